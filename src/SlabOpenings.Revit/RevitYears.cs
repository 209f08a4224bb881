using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;

namespace SlabOpenings.Revit;

/// <summary>Every call that differs between the years of Revit.</summary>
internal static class RevitYears
{
    /// <summary>Null from 2025 on, where .NET accepts a newer version of a library than was asked for.</summary>
    public static Libraries? ResolveLibraries() =>
#if NETFRAMEWORK
        new(Path.GetDirectoryName(typeof(RevitYears).Assembly.Location));
#else
        null;
#endif

    /// <summary>A bar without hooks along the curves. Null if no shape fits them and none can be made.</summary>
    public static Rebar? CreateRebar(Element host, RebarStyle style, RebarBarType type, XYZ normal, IList<Curve> curves)
    {
#if REVIT2026_OR_LATER
        using var plainEnds = new BarTerminationsData(host.Document);
        return Rebar.CreateFromCurves(host.Document, style, type, host, normal, curves, plainEnds, true, true);
#else
        const RebarHookOrientation unused = RebarHookOrientation.Right;
        return Rebar.CreateFromCurves(host.Document, style, type, null, null, host, normal, curves, unused, unused, true, true);
#endif
    }
}
