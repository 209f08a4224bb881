namespace SlabOpenings.Revit.Pane;

/// <summary>What to do next, for a pane that has no openings to list.</summary>
internal sealed record Guidance(string Heading, string Text, IReadOnlyList<string> Steps)
{
    public static Guidance For(PaneState state) => state switch
    {
        { Document: null } => new("No project is open", "Open a project with concrete floors to check their openings.", []),
        { Progress: not null } => new("Checking the openings", "They will be listed here, worst first.", []),
        { Assessment: null } => new(
            "Not checked yet",
            "A check gives every opening in a concrete floor a verdict to Eurocode 2, with its reason and its reinforcement.",
            [
                "Give loads and bars under Design basis on the ribbon. Otherwise they are assumed, and verdicts provisional.",
                "Choose Check model. View checks only the floors in the active view, and Selection those that you have selected.",
                "Go through the openings here, worst first, and approve or reject each.",
            ]),
        { Assessment.Slabs.Count: 0 } => new(
            "No floors were found", "Check the whole model, and make sure that the link with the structure is loaded.", []),
        _ => new(
            "No openings were found",
            "The floors that were checked have no holes and no requests for any. If the requests are in a link, load it.",
            []),
    };
}
