using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Api;

/// <summary>From best to worst. None is zero, so a value that was never set is no pass.</summary>
public enum OpeningVerdict
{
    /// <summary>Small, alone and away from supports: bars are pushed aside or missed.</summary>
    Minor = 1,

    /// <summary>Every check passes; it needs only edge bars and the replacement of interrupted bars.</summary>
    Adequate = 2,

    /// <summary>A check fails, and a designed remedy makes all pass.</summary>
    Strengthen = 3,

    /// <summary>Outside the methods or short of data; the reason says what would settle it.</summary>
    Refer = 4,

    /// <summary>It hits a support, or no remedy suffices.</summary>
    Relocate = 5,
}

internal static class OpeningVerdicts
{
    public static OpeningVerdict ToPublic(this Verdict verdict) => verdict switch
    {
        Verdict.Minor => OpeningVerdict.Minor,
        Verdict.Adequate => OpeningVerdict.Adequate,
        Verdict.Strengthen => OpeningVerdict.Strengthen,
        Verdict.Refer => OpeningVerdict.Refer,
        Verdict.Relocate => OpeningVerdict.Relocate,
        _ => throw new ArgumentOutOfRangeException(nameof(verdict)),
    };
}
