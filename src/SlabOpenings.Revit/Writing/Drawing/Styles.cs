using Autodesk.Revit.DB;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>How our elements look. Every method may make an element, so all belong within a step.</summary>
internal sealed class Styles(Stock stock)
{
    public const string Prefix = "Slab openings - ";

    public Document Document => stock.Document;

    /// <summary>Colours a marker in every view, without any change to the view.</summary>
    public Material Material(Verdict verdict) => stock.Get(Role.Material, verdict.Key(), () =>
    {
        var id = Autodesk.Revit.DB.Material.Create(Document, stock.FreeName<Material>(Prefix + verdict.Key()));
        var material = (Material)Document.GetElement(id)!;
        material.Color = material.SurfaceForegroundPatternColor = material.CutForegroundPatternColor = Palette.Fill(verdict);
        material.SurfaceForegroundPatternId = material.CutForegroundPatternId = SolidFill();
        return material;
    });

    public OverrideGraphicSettings Overrides(Verdict verdict) => new OverrideGraphicSettings()
        .SetProjectionLineColor(Palette.Line(verdict))
        .SetCutLineColor(Palette.Line(verdict))
        .SetSurfaceForegroundPatternId(SolidFill())
        .SetSurfaceForegroundPatternColor(Palette.Fill(verdict))
        .SetCutForegroundPatternId(SolidFill())
        .SetCutForegroundPatternColor(Palette.Fill(verdict));

    public GraphicsStyle LineStyle(Pen pen)
    {
        var (name, colour) = pen switch
        {
            Pen.Top => ("top bars", 0xb3261e),
            Pen.Bottom => ("bottom bars", 0x1f4e79),
            Pen.BothFaces => ("bars on both faces", 0x59636e),
            Pen.PartsOnTop => ("retrofit on top", 0xc2185b),
            Pen.PartsUnderneath => ("retrofit underneath", 0x00739e),
            Pen.PartsThrough => ("retrofit through the slab", 0x6a3fa0),
            _ => ("links", 0x1e7142),
        };
        return stock.Get(Role.LineStyle, pen.Key(), () =>
        {
            var lines = Category.GetCategory(Document, BuiltInCategory.OST_Lines);
            var style = Document.Settings.Categories.NewSubcategory(lines, stock.FreeName<GraphicsStyle>(Prefix + name));
            style.LineColor = Palette.Rgb(colour);
            style.SetLineWeight(pen is Pen.Top or Pen.Bottom or Pen.Links ? 3 : 2, GraphicsStyleType.Projection);
            if (pen is Pen.Bottom or Pen.PartsUnderneath)
                style.SetLinePatternId(Dashes().Id, GraphicsStyleType.Projection);
            Document.Regenerate();
            return style.GetGraphicsStyle(GraphicsStyleType.Projection);
        });
    }

    /// <summary>
    /// The font, size and width are those that the layout allows for. Every project has a text type to start from.
    /// </summary>
    public TextNoteType TextType() => stock.Get(Role.TextType, "", () =>
    {
        var type = (TextNoteType)stock.All<TextNoteType>().First().Duplicate(stock.FreeName<TextNoteType>(Prefix + "labels"));
        type.get_Parameter(BuiltInParameter.TEXT_FONT)?.Set("Arial");
        type.get_Parameter(BuiltInParameter.TEXT_SIZE)?.Set(Feet.FromMm(Note.TextHeightMm));
        type.get_Parameter(BuiltInParameter.TEXT_WIDTH_SCALE)?.Set(1.0);
        type.get_Parameter(BuiltInParameter.LEADER_OFFSET_SHEET)?.Set(Feet.FromMm(Note.TextHeightMm / 4));
        foreach (var off in new[] { BuiltInParameter.TEXT_STYLE_BOLD, BuiltInParameter.TEXT_BOX_VISIBILITY })
            type.get_Parameter(off)?.Set(0);
        return type;
    });

    /// <summary>For a zone of a placement map. Every project has a type to start from.</summary>
    public FilledRegionType ZoneType(string key, string name, Verdict colour) => stock.Get(Role.MapType, key, () =>
    {
        var type = (FilledRegionType)stock.All<FilledRegionType>().First()
            .Duplicate(stock.FreeName<FilledRegionType>(Prefix + name));
        type.ForegroundPatternId = SolidFill();
        type.ForegroundPatternColor = Palette.Line(colour);
        type.BackgroundPatternId = ElementId.InvalidElementId;
        type.IsMasking = false;
        return type;
    });

    private LinePatternElement Dashes() => stock.Get(Role.LinePattern, "", () =>
    {
        var pattern = new LinePattern(stock.FreeName<LinePatternElement>(Prefix + "dashes"));
        pattern.SetSegments(
        [
            new LinePatternSegment(LinePatternSegmentType.Dash, Feet.FromMm(3)),
            new LinePatternSegment(LinePatternSegmentType.Space, Feet.FromMm(1)),
        ]);
        return LinePatternElement.Create(Document, pattern);
    });

    /// <summary>Its name is translated, so it is found by what it is.</summary>
    private ElementId SolidFill() =>
        stock.All<FillPatternElement>()
            .FirstOrDefault(fill => fill.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })?.Id
        ?? ElementId.InvalidElementId;
}
