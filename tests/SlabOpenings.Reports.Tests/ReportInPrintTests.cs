using System.Text;
using System.Text.RegularExpressions;

namespace SlabOpenings.Reports.Tests;

internal sealed class ReportInPrintTests : BrowserFixture
{
    [TestCase("")]
    [TestCase("_Provision_for_void_1200x800_Ventilation_Supply_Air_Level_01_Zone_North_Revision_C_0123456789")]
    public async Task Nothing_overflows_the_page_or_its_cell(string suffix)
    {
        await Open(new Example(new(7.4e8, -1.05e9), suffix));
        await Page.ClickAsync("summary");
        await LayOutForPrint();
        var overflowing = await Page.EvaluateAsync<string[]>("""
            [...document.querySelectorAll("main, main :not(svg *, .shared)")]
              .filter(element => element.getBoundingClientRect().right > innerWidth + 1
                || element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1)
              .map(element => element.outerHTML.slice(0, 100))
            """);
        Assert.That(overflowing, Is.Empty);
    }

    [Test]
    public async Task Every_sheet_starts_a_page_of_A4()
    {
        await Open(new Example(Sleeves: 3));
        await Page.FillAsync("#search", "no such opening");
        var withoutSheets = await Pages();
        await Page.FillAsync("#search", "sleeve");
        var withThreeShortSheets = await Pages();
        Assert.That(withThreeShortSheets, Has.Count.EqualTo(withoutSheets.Count + 3).And.All.Match(@"^59[45]\S* 84[12]"));
    }

    [Test]
    public async Task One_sheet_can_be_printed_alone()
    {
        await Open();
        await Page.EvaluateAsync("() => { window.print = () => {}; }");
        await Page.ClickAsync("#opening-5 button.print");
        Assert.That(await Pages(), Has.Count.EqualTo(1));
        Assert.That(await Pages(), Has.Count.GreaterThan(5), "the next print is of the whole report again");
    }

    /// <summary>The width and height of each printed page, in points.</summary>
    private async Task<List<string>> Pages()
    {
        var pdf = Encoding.Latin1.GetString(await Page.PdfAsync(new() { PreferCSSPageSize = true }));
        return [.. Regex.Matches(pdf, @"/MediaBox \[0 0 ([^\]]+)\]").Select(match => match.Groups[1].Value)];
    }
}
