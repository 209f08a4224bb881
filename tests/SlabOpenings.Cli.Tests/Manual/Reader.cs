namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>Keeps one checkout for all the tests of the manual, since the sample takes seconds to check.</summary>
[SetUpFixture]
internal sealed class Reader
{
    public static Checkout Checkout { get; } = new();

    [OneTimeTearDown]
    public void Leave() => Checkout.Dispose();
}
