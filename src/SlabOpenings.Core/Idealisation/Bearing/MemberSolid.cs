using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>A column, wall or beam, measured and judged on whether it could carry a slab.</summary>
internal sealed class MemberSolid
{
    public MemberSolid(Member member, DesignBasis basis)
    {
        member.Body.Verify();
        Model = member;
        (BottomMm, TopMm) = (member.Body.BottomMm, member.Body.TopMm);
        Slices = member.Body.Prisms.Slices();
        BuildUp = BuildUp.Of(member.Element, member.Materials);
        ThicknessMm = Kind == MemberKind.Column ? Oblong.Around(Shadow).WidthMm : CentreLine.ThicknessMm(Shadow);
        CoreMm = BuildUp.HasOtherLayers ? Math.Min(BuildUp.CoreMm ?? ThicknessMm, ThicknessMm) : ThicknessMm;
        Material = BuildUp.Kind == MaterialKind.Unknown && Kind != MemberKind.Wall ? BySection() : BuildUp.Kind;
        GivenBearing = basis.Members.Given(Element, rule => rule.Bearing);
        (WhyNotBearing, Doubt) = GivenBearing switch
        {
            true => (null, null),
            false => ("the design basis says that they do not bear", null),
            null => BearingRules.Judge(this),
        };
    }

    public Member Model { get; }

    public Element Element => Model.Element;

    public MemberKind Kind => Model.Kind;

    public Geometry Shadow => Model.Body.Shadow;

    public double BottomMm { get; }

    public double TopMm { get; }

    public IReadOnlyList<Prism> Slices { get; }

    public BuildUp BuildUp { get; }

    /// <summary>Of its plan, with all layers.</summary>
    public double ThicknessMm { get; }

    /// <summary>Of its bearing layer.</summary>
    public double CoreMm { get; }

    public MaterialKind Material { get; }

    public bool? GivenBearing { get; }

    /// <summary>A clause that follows "because", for several members; null if it can bear.</summary>
    public string? WhyNotBearing { get; }

    /// <summary>What to confirm if it is taken as a support.</summary>
    public string? Doubt { get; }

    public bool CanBear => WhyNotBearing is null;

    public bool IsConcrete => Material == MaterialKind.Concrete;

    public bool IsPrecast => FloorSystems.IsPrecast(Element, Model.Materials);

    public double ModulusMpa => Material.ModulusMpa(BuildUp.Concrete);

    public double UnitWeightKnM3 => BuildUp.HasOtherLayers ? BuildUp.UnitWeightKnM3 : Material.UnitWeightKnM3();

    public string Label => Element.Called(Kind.ToString().ToLowerInvariant());

    /// <summary>A column or beam with no known material is steel if it is thin-walled, and else concrete.</summary>
    private MaterialKind BySection()
    {
        var envelopeMm3 = (Kind == MemberKind.Column ? Shadow.ConvexHull() : Shadow).Area * (TopMm - BottomMm);
        var isSlender = Kind == MemberKind.Column ? Slices.All(slice => slice.Plan.Area < 0.4 * slice.Plan.ConvexHull().Area)
            : Slices.VolumeMm3() < 0.4 * envelopeMm3;
        return isSlender ? MaterialKind.Steel : MaterialKind.Concrete;
    }
}
