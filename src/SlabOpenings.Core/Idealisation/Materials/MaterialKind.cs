namespace SlabOpenings.Core.Idealisation.Materials;

/// <summary>What a material's name says it is.</summary>
internal enum MaterialKind
{
    Unknown,
    Concrete,
    LightweightConcrete,
    Masonry,
    Steel,
    Timber,
    Glass,
    Drywall,

    /// <summary>Insulation, air and membranes.</summary>
    Insulation,

    /// <summary>Screed, plaster, tiles, fill and cladding.</summary>
    Finish,
}
