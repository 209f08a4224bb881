namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>A point in a triangle, as the weights of its corners, which sum to 1.</summary>
internal readonly record struct MeshPoint(int Triangle, double A, double B, double C);
