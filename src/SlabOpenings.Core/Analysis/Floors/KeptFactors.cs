namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>Which plates of an analysis stay factorised, so that windows of them can be solved again. Each is large.</summary>
internal enum KeptFactors
{
    None,
    After,
    BeforeAndAfter,
}
