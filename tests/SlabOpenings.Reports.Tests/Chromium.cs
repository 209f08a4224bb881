using Microsoft.Playwright;

namespace SlabOpenings.Reports.Tests;

/// <summary>The machine's own Chromium, showing reports from a scratch folder.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("slab-openings-");

    /// <summary>Skips the calling tests where there is no Chromium.</summary>
    public static async Task<Chromium> Start()
    {
        var executable = Find();
        if (executable is null)
            Assert.Ignore("Needs Chromium: put `chromium` on the PATH, or name it in the variable CHROMIUM.");
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = executable,
            Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"],
        });
        return new Chromium(playwright, browser);
    }

    /// <summary>Opens the text as a file. Errors, console messages and requests for anything else are faults.</summary>
    public async Task<IPage> Open(string html, List<string> faults)
    {
        var path = Path.Combine(folder.FullName, Path.GetRandomFileName() + ".html");
        await File.WriteAllTextAsync(path, html);
        var address = new Uri(path).AbsoluteUri;
        var page = await browser.NewPageAsync(new() { Offline = true });
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.Add(message.Text);
        page.Request += (_, request) =>
        {
            if (request.Url != address && !request.Url.StartsWith("data:", StringComparison.Ordinal))
                faults.Add(request.Url);
        };
        await page.GotoAsync(address);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        folder.Delete(recursive: true);
    }

    private static string? Find() =>
        Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } named
            ? named
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .Select(directory => Path.Combine(directory, OperatingSystem.IsWindows() ? "chromium.exe" : "chromium"))
                .FirstOrDefault(File.Exists);
}
