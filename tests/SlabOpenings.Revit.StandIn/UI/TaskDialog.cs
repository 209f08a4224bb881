namespace Autodesk.Revit.UI;

[Flags]
public enum TaskDialogCommonButtons
{
    None = 0,
    Yes = 2,
    No = 4,
}

public enum TaskDialogResult
{
    None = 0,
    Yes = 6,
    No = 7,
    Close = 8,
}

public sealed class TaskDialog(string title) : IDisposable
{
    private TaskDialogResult defaultButton;

    public string Title => title;

    public bool TitleAutoPrefix { get; set; } = true;

    public string MainInstruction { get; set; } = "";

    public string MainContent { get; set; } = "";

    public TaskDialogCommonButtons CommonButtons { get; set; }

    public TaskDialogResult DefaultButton
    {
        get => defaultButton;
        set => defaultButton = Offers(value) ? value : throw new Exceptions.ArgumentException("The dialog has no such button.");
    }

    public TaskDialogResult Show()
    {
        var revit = UIApplication.Calling;
        revit.Dialogs.Add(this);
        return Offers(revit.Answer) ? revit.Answer : TaskDialogResult.Close;
    }

    public void Dispose()
    {
    }

    private bool Offers(TaskDialogResult button) =>
        Enum.TryParse<TaskDialogCommonButtons>(button.ToString(), out var flag) && (CommonButtons & flag) != 0;
}
