using System.Globalization;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Session;

/// <summary>Keeps the latest report of each project in the user's own folder, as the project's may be in the cloud.</summary>
internal sealed class ReportFiles(string userFolder)
{
    private const int LongestName = 80;

    private readonly object turn = new();

    /// <returns>The path of the page.</returns>
    public string Write(string title, BuildingAssessment assessment)
    {
        var (json, html) = (Print(ResultsJson.Write), Print(HtmlReport.Write));
        var name =
            string.Concat(title.Take(LongestName).Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'));
        var folder = Path.Combine(userFolder, "Reports", name);
        var page = Path.Combine(folder, "report.html");
        lock (turn)
        {
            Directory.CreateDirectory(folder);
            File.WriteAllText(Path.Combine(folder, "results.json"), json);
            File.WriteAllText(page, html);
        }

        return page;

        string Print(Action<BuildingAssessment, TextWriter> write)
        {
            using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
            write(assessment, text);
            return text.ToString();
        }
    }
}
