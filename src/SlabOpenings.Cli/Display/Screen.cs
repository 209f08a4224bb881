using System.Text.RegularExpressions;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace SlabOpenings.Cli.Display;

/// <summary>Standard output or error, on which a model's names never act as markup or control codes.</summary>
internal sealed partial class Screen(IAnsiConsole console)
{
    private const int PipedWidth = 80;

    // Lines longer than this are hard to read, however wide the window.
    private const int GreatestWidth = 110;
    private const int LeastTextWidth = 20;

    public TextWriter Writer => console.Profile.Out.Writer;

    /// <summary>Whether a line can be redrawn.</summary>
    public bool IsLive => console.Profile.Capabilities is { Ansi: true, Interactive: true };

    public static Screen Of(TextWriter writer, bool isRedirected)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isRedirected ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = isRedirected ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Interactive = isRedirected ? InteractionSupport.No : InteractionSupport.Yes,
            // The default enrichers turn colour on for build servers, even in a pipe.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (isRedirected)
            console.Profile.Width = PipedWidth;
        return new Screen(console);
    }

    public void Blank() => Writer.WriteLine();

    /// <summary>One line however long, for paths and messages that get copied or searched for.</summary>
    public void Unwrapped(string text) => Writer.WriteLine(Harmless(text));

    /// <summary>Wraps the text in a column to the right of the label.</summary>
    public void Paragraph(string text, Style? style = null, string label = "", Style? labelStyle = null)
    {
        var width = Math.Max(LeastTextWidth, Math.Min(console.Profile.Width, GreatestWidth) - label.Length);
        IRenderable wrapped = new Text(Harmless(text));
        foreach (var line in Segment.SplitLines(wrapped.Render(RenderOptions.Create(console), width)))
        {
            var words = string.Concat(line.Select(segment => segment.Text)).TrimEnd();
            console.Write(new Paragraph().Append(label, labelStyle ?? Style.Plain).Append(words, style ?? Style.Plain));
            Blank();
            label = new string(' ', label.Length);
        }
    }

    /// <summary>Shows a spinner during the work, which is handed a way to change the text beside it.</summary>
    public T WithStatus<T>(string first, Func<Action<string>, T> work) =>
        console.Status().Start(Escaped(first), status => work(text => status.Status(Escaped(text))));

    private static string Escaped(string text) => Markup.Escape(Harmless(text));

    private static string Harmless(string text) => Controls().Replace(text, " ");

    /// <summary>Control codes, line breaks, and the marks that reverse the direction of what follows.</summary>
    [GeneratedRegex(@"[\p{Cc}\u2028-\u202E\u2066-\u2069]+")]
    private static partial Regex Controls();
}
