using Microsoft.Playwright;

namespace SlabOpenings.Reports.Tests;

/// <summary>Tests of a report in Chromium. Each also fails on a script error or a request to anywhere.</summary>
[Category("Browser")]
internal abstract class BrowserFixture
{
    private readonly List<string> faults = [];
    private Chromium? chromium;
    private IPage? page;

    protected IPage Page => page ?? throw new InvalidOperationException("No report is open.");

    [OneTimeSetUp]
    public async Task StartBrowser() => chromium = await Chromium.Start();

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
    }

    [SetUp]
    public void ForgetFaults() => faults.Clear();

    [TearDown]
    public async Task ClosePage()
    {
        if (page is not null)
            await page.CloseAsync();
        Assert.That(faults, Is.Empty);
    }

    protected async Task Open(Example? example = null) =>
        page = await chromium!.Open((example ?? new Example()).Build().Html(), faults);

    /// <summary>The text of each element that the selector finds.</summary>
    protected async Task<IReadOnlyList<string>> Texts(string selector) =>
        [.. (await Page.Locator(selector).AllTextContentsAsync()).Select(text => text.Trim())];

    /// <summary>Lays the report out for print, as wide as the text of an A4 page.</summary>
    protected async Task LayOutForPrint()
    {
        await Page.SetViewportSizeAsync(680, 1000);
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
    }
}
