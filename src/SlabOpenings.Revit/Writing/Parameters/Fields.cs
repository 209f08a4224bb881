namespace SlabOpenings.Revit.Writing.Parameters;

/// <summary>Our shared parameters. Models, tags and schedules know them by GUID, so none may change.</summary>
internal static class Fields
{
    public static Field Verdict { get; } = new(
        "Opening verdict", new("c0cce3fe-eb5a-4db1-879d-91091761ea0e"), FieldKind.Text,
        "relocate, refer, strengthen, adequate or minor.");

    public static Field Utilisation { get; } = new(
        "Opening utilisation", new("7ed84dbe-6447-4aa5-bb2a-fbbd9bb3a3cd"), FieldKind.Number,
        "The greatest utilisation, before any remedy.");

    public static Field GoverningCheck { get; } = new(
        "Opening governing check", new("42bfc75e-57b5-4d1e-90bf-6af182ec1f1c"), FieldKind.Text,
        "The check with the greatest utilisation.");

    public static Field Remedy { get; } = new(
        "Opening remedy", new("278e9f34-306a-49c8-8e76-b8a9b2ec322e"), FieldKind.Text,
        "What must be added, where that suffices.");

    public static Field Provisional { get; } = new(
        "Opening provisional", new("5d93ab65-f1ad-46dd-a481-acebab452d20"), FieldKind.YesNo,
        "The verdict rests on assumptions that are yet to be confirmed.");

    public static Field Approval { get; } = new(
        "Opening approval", new("0f1651ed-14f0-4d2d-8ea9-bef714d98bda"), FieldKind.Text, "approved, rejected or lapsed.");

    public static Field DateChecked { get; } = new(
        "Opening date checked", new("e5310902-164a-4798-98d2-6c1f732907c7"), FieldKind.Text, "The day of the last check.");

    public static Field Name { get; } = new(
        "Opening name", new("a5f597a8-53c0-4f36-9923-0079a2061da2"), FieldKind.Text, "The name of the opening.");

    public static Field Id { get; } = new(
        "Opening id", new("c0a05d4e-f059-4f19-b8b6-461a03786b0c"), FieldKind.Text,
        "Its id in the report. Only markers have one.");

    public static Field Storey { get; } = new(
        "Opening storey", new("a7f7cfb9-2f47-4ad0-8b09-119ab6454f67"), FieldKind.Text, "The storey of the opening.");

    public static Field Size { get; } = new(
        "Opening size", new("2409d437-4b7e-4646-86fa-e2ae85abd188"), FieldKind.Text, "In mm.");

    public static Field Reason { get; } = new(
        "Opening reason", new("7fcebac9-7444-4ce4-b023-8e92aef6c5bf"), FieldKind.Text, "Why the verdict is what it is.");

    public static Field Proposal { get; } = new(
        "Opening proposal", new("46d1b8a9-0e73-4c52-a6f8-3b97d2c40e1d"), FieldKind.Text, "A move that is asked of its owner.");

    public static Field Summary { get; } = new(
        "Openings summary", new("bbe8f0e3-7816-4271-ad2f-8a1feaaa0855"), FieldKind.Text,
        "The verdicts of the openings in a floor.");

    /// <summary>In the order of the schedule's columns.</summary>
    public static IReadOnlyList<Field> OfOpening { get; } =
    [
        Storey, Name, Size, Verdict, Utilisation, GoverningCheck, Remedy, Provisional, Approval, Reason, DateChecked, Id,
        Proposal,
    ];

    public static IReadOnlyList<Field> OfFloor { get; } = [Summary, DateChecked];

    public static IReadOnlyList<Field> All { get; } = [.. OfOpening, Summary];
}
