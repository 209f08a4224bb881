using Autodesk.Revit.UI;

namespace SlabOpenings.Revit.Session;

/// <summary>Revit's own dialogs. They need its API context.</summary>
internal static class Dialogs
{
    public static void Tell(string headline, string text)
    {
        using var dialog = Create(headline, text);
        dialog.Show();
    }

    public static bool Confirm(string question, string text)
    {
        using var dialog = Create(question, text);
        dialog.CommonButtons = TaskDialogCommonButtons.Yes | TaskDialogCommonButtons.No;
        dialog.DefaultButton = TaskDialogResult.No;
        return dialog.Show() == TaskDialogResult.Yes;
    }

    private static TaskDialog Create(string headline, string text) =>
        new("Slab openings") { TitleAutoPrefix = false, MainInstruction = headline, MainContent = text };
}
