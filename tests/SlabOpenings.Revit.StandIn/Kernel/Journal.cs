namespace Autodesk.Revit.DB;

/// <summary>What one transaction did, and how to take it back.</summary>
internal sealed class Journal(string name)
{
    private readonly Stack<Action> undo = [];

    public string Name => name;

    public HashSet<ElementId> Added { get; } = [];

    public HashSet<ElementId> Modified { get; } = [];

    public HashSet<ElementId> Deleted { get; } = [];

    public List<FailureMessageAccessor> Failures { get; } = [];

    public int Length => undo.Count;

    public void Record(Action takeBack) => undo.Push(takeBack);

    public void TakeBack(int toLength = 0)
    {
        while (undo.Count > toLength)
            undo.Pop()();
    }
}
