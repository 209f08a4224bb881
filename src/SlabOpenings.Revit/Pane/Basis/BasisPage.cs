using CommunityToolkit.Mvvm.ComponentModel;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>A tab of the form.</summary>
internal abstract class BasisPage(string title) : ObservableObject
{
    public event Action? Edited;

    public string Title => title;

    /// <summary>The keys that it gives to the basis.</summary>
    public abstract JObject Values();

    /// <summary>Brings the first thing that is wrong into view, and says what it is. Null if all is right.</summary>
    public abstract string? ShowFault();

    public override string ToString() => title;

    protected void OnEdited() => Edited?.Invoke();
}

internal sealed class SettingsPage : BasisPage
{
    public SettingsPage(string title, FieldSet settings)
        : base(title)
    {
        Settings = settings;
        settings.Edited += OnEdited;
    }

    public FieldSet Settings { get; }

    public override JObject Values() => Settings.Values();

    public override string? ShowFault() => Settings.Fault.Length > 0 ? Settings.Fault : null;
}
