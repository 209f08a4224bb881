namespace Autodesk.Revit.DB;

public partial class CurveElement : Element
{
    internal CurveElement(Curve curve) => (GeometryCurve, Kind) = (curve, BuiltInCategory.OST_Lines);

    public Curve GeometryCurve { get; }

    public Element? LineStyle
    {
        get => Get<Element?>(nameof(LineStyle), null) is { IsValidObject: true } style ? style : null;
        set =>
            Set(nameof(LineStyle), value as GraphicsStyle ?? throw new Exceptions.ArgumentException("That is not a line style."));
    }
}

public class DetailCurve : CurveElement
{
    internal DetailCurve(Curve curve)
        : base(curve)
    {
    }
}

public partial class View
{
    /// <summary>Whatever is drawn in a view joins its workset, so a view that a colleague owns refuses it.</summary>
    internal T Draw<T>(T element)
        where T : Element
    {
        if (Owner is { } owner && owner != Document.Application.Username)
            Document.Post(FailureSeverity.Error, $"Can't edit the view until '{owner}' relinquishes it.");
        return Document.Add(element);
    }
}
