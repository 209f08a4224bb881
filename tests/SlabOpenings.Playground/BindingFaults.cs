using System.Diagnostics;
using System.Windows.Controls;

namespace SlabOpenings.Playground;

/// <summary>Collects what WPF otherwise only tells a debugger: bindings that fail and resources that are missing.</summary>
internal sealed class BindingFaults : TraceListener
{
    private readonly List<string> lines = [];

    public BindingFaults()
    {
        PresentationTraceSources.Refresh();
        TraceSource[] sources = [PresentationTraceSources.DataBindingSource, PresentationTraceSources.ResourceDictionarySource];
        foreach (var source in sources)
        {
            source.Switch.Level = SourceLevels.Warning;
            source.Listeners.Add(this);
        }

        // Silence proves nothing unless a wrong binding is heard.
        new TextBlock { DataContext = this }.SetBinding(TextBlock.TextProperty, "NoSuchProperty");
        Camera.Settle();
        if (lines.Count == 0)
            throw new InvalidOperationException("WPF does not report binding errors here.");
        lines.Clear();
    }

    public IReadOnlyList<string> Lines => [.. lines.Distinct()];

    /// <summary>Only the heading of an entry comes this way.</summary>
    public override void Write(string? message)
    {
    }

    public override void WriteLine(string? message) => lines.Add(message ?? "");
}
