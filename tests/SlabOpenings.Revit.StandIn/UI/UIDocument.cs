using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI;

public class UIDocument
{
    private readonly UIApplication revit;
    private readonly List<UIView> windows = [];
    private View activeView;

    internal UIDocument(UIApplication revit, View view)
    {
        (this.revit, Document, activeView) = (revit, view.Document, view);
        Selection = new Selection.Selection(Document);
        windows.Add(new UIView(view));
    }

    public Document Document { get; }

    public Selection.Selection Selection { get; }

    public View? ActiveGraphicalView => Document.Read(activeView.IsValidObject ? activeView : null);

    public View ActiveView
    {
        get => Document.Read(activeView);
        set
        {
            if (Document.IsModifiable || revit.ActiveUIDocument != this || value.IsTemplate)
                throw new Exceptions.InvalidOperationException(
                    "The document is inactive or in a transaction, or the view is a template.");
            Document.ActiveView = activeView = value;
            if (!windows.Any(window => window.View == value))
                windows.Add(new UIView(value));
            revit.RaiseViewActivated(Document);
        }
    }

    public IList<UIView> GetOpenUIViews() => [.. windows.Where(window => Document.Read(window.View.IsValidObject))];
}

public class UIView
{
    internal UIView(View view) => View = view;

    public ElementId ViewId => View.Id;

    internal View View { get; }

    internal (XYZ From, XYZ To)? Zoomed { get; private set; }

    public void ZoomAndCenterRectangle(XYZ viewCorner1, XYZ viewCorner2) => Zoomed = View.Read((viewCorner1, viewCorner2));
}
