namespace Autodesk.Revit.DB;

public enum HorizontalTextAlignment
{
    Left,
    Right,
    Center,
}

public enum VerticalTextAlignment
{
    Top,
    Bottom,
    Middle,
}

public enum TextNoteLeaderTypes
{
    TNLT_STRAIGHT_L,
    TNLT_STRAIGHT_R,
}

public class TextNoteOptions(ElementId typeId)
{
    public ElementId TypeId => typeId;

    public HorizontalTextAlignment HorizontalAlignment { get; set; }

    public VerticalTextAlignment VerticalAlignment { get; set; }
}

public class TextNoteType : ElementType
{
    internal TextNoteType()
    {
        Set(BuiltInParameter.TEXT_FONT, "Times New Roman");
        Set(BuiltInParameter.TEXT_SIZE, 0.02);
    }

    public ElementType Duplicate(string name) =>
        Document.Add(new TextNoteType { Name = Names.Checked<TextNoteType>(Document, name) });
}

public class TextNote : Element
{
    /// <summary>Ten miles, in feet.</summary>
    private const double Furthest = 52_800;

    private TextNote(XYZ position, string text) => (Coord, Text, Kind) = (position, text + "\r", BuiltInCategory.OST_TextNotes);

    public XYZ Coord { get; }

    /// <summary>Revit ends it with a carriage return.</summary>
    public string Text { get; }

    public static TextNote Create(Document document, ElementId viewId, XYZ position, string text, TextNoteOptions options) =>
        document.GetElement(viewId) is View { IsTemplate: false } view && document.GetElement(options.TypeId) is TextNoteType type
        && position.GetLength() < Furthest
            ? view.Draw(new TextNote(position, text) { OwnerView = view, Type = type })
            : throw new Exceptions.ArgumentException("The view, the type or the position does not suit a text note.");

    public Leader AddLeader(TextNoteLeaderTypes leaderType) => new(this) { End = Coord };
}

public class Leader
{
    private readonly TextNote note;

    internal Leader(TextNote note) => this.note = note;

    public XYZ End
    {
        get => note.Get(nameof(Leader), note.Coord);
        set => note.Set(nameof(Leader), value);
    }
}
