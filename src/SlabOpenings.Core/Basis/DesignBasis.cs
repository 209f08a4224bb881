using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.Tr55;

namespace SlabOpenings.Core.Basis;

/// <summary>What the engineer says and the model does not. Null means not given. A later rule overrides an earlier one.</summary>
internal sealed record DesignBasis
{
    public static DesignBasis Empty { get; } = new();

    /// <summary>The name of the file that it came from.</summary>
    public string? Source { get; init; }

    /// <summary>The user's own remark. It changes no result.</summary>
    public string? Note { get; init; }

    /// <summary>The annex, with any single values overridden.</summary>
    public NationalValues? National { get; init; }

    public CombinationRule? Combination { get; init; }

    /// <summary>The code that governs punching.</summary>
    public PunchingCode? PunchingModel { get; init; }

    /// <summary>How far short of the soffit a column or concrete wall may stop and still carry the slab.</summary>
    public double? SupportGapMm { get; init; }

    /// <summary>Multiplies every element size: 0.5 halves the mesh.</summary>
    public double? MeshScale { get; init; }

    /// <summary>Carbon strips that may be used besides those of <see cref="CfrpStrip.Catalogue"/>.</summary>
    public IReadOnlyList<CfrpStrip> Strips { get; init; } = [];

    public Rates? Rates { get; init; }

    /// <summary>The yield strength of plates and beams.</summary>
    public double? SteelFyMpa { get; init; }

    /// <summary>The gap all round between a service, with its insulation, and the concrete.</summary>
    public double? ServiceClearanceMm { get; init; }

    /// <summary>Holes for services with less concrete than this between them become one.</summary>
    public double? ServiceMergeMm { get; init; }

    /// <summary>The sizes of holes for services are multiples of this.</summary>
    public double? ServiceStepMm { get; init; }

    public IReadOnlyList<SlabRule> Slabs { get; init; } = [];

    public IReadOnlyList<OpeningRule> Openings { get; init; } = [];

    public IReadOnlyList<MemberRule> Members { get; init; } = [];
}
