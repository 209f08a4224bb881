namespace SlabOpenings.Architecture.Tests;

/// <summary>What dotnet format checks only after compiling every project once more.</summary>
internal sealed class LayoutTests
{
    [Test]
    public void Usings_are_sorted_with_those_of_System_first([Values("src", "tests", "installer")] string folder) =>
        Assert.That(SourceFile.In(folder).Where(file => !IsSorted(file.Usings)).Select(file => file.Name), Is.Empty);

    private static bool IsSorted(IEnumerable<string> usings) =>
        usings.SequenceEqual(usings.OrderBy(Group).ThenBy(text => text, StringComparer.OrdinalIgnoreCase));

    private static int Group(string directive) => directive.Split('.', ' ') switch
    {
        [_, "=", ..] => 4,
        ["static", "System", ..] => 2,
        ["static", ..] => 3,
        ["System", ..] => 0,
        _ => 1,
    };
}
