using NetTopologySuite.Geometries;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.HandChecks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;

namespace SlabOpenings.Reports;

/// <summary>An opening with its number in the report, and the slab and floor that it lies in.</summary>
internal sealed record Entry(int Number, OpeningResult Result, SurveyedSlab? Slab, FloorResult? Floor)
{
    public Topic? Topic { get; init; }

    public ApprovalStatus? Approval { get; init; }

    /// <summary>Null where there is no earlier run to compare with.</summary>
    public Revision? Revision { get; init; }

    public ProposedMove? Proposal { get; init; }

    /// <summary>Null where it lies in no floor.</summary>
    public FloorIndex? Index => Indexing?.Value;

    /// <summary>Shared by the entries of a floor, and made only for the files that need it.</summary>
    public Lazy<FloorIndex>? Indexing { private get; init; }

    /// <summary>The move that is asked of its owner, or else the suggested one.</summary>
    public (Geometry Plan, Vec Shift)? Move =>
        Proposal is { } asked ? (Riser.PlanOf(Opening).Shifted(asked.Shift), asked.Shift)
        : Result.Move is { } found ? (found.Plan, found.Shift)
        : null;

    public Opening Opening => Result.Opening;

    public string Label => Numbers.Fixed(Number);

    public string Anchor => $"opening-{Label}";

    public bool HasSheet => Result.Verdict is not null;

    /// <summary>The remedy to build; null where none is needed or none suffices.</summary>
    public Remedy? Built => DrawnRemedy.Sufficient(Result);

    /// <summary>Retrofits are compared side by side, and only the one to build is set out in full.</summary>
    public IEnumerable<Remedy> RemediesInFull =>
        Result.Remedies.Where(remedy => !remedy.IsRetrofit() || ReferenceEquals(remedy, Built));

    /// <summary>It has a shape, and no member fills it.</summary>
    public bool IsOnPlan => !Opening.IsFilled && !Opening.Plan.IsEmpty;

    public string Status => VerdictStyle.Status(Result.Verdict);

    /// <summary>The number with the sign of its verdict, as on a plan.</summary>
    public string PlanLabel => VerdictStyle.Sign(Result.Verdict) + Label;

    /// <summary>That of the slab, because a request is often filed under the storey below.</summary>
    public string Storey => Slab?.Element.Storey is { Length: > 0 } storey ? storey : Opening.Element.Storey;

    public StripAdvice? StripAdvice =>
        Floor?.HandCheck?.Advice.TryGetValue(Opening.Element.Id, out var advice) == true ? advice : null;

    public string Place => Floor?.Floor.Name ?? Storey;
}
