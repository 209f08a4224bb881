namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A point or direction in space, with z upwards.</summary>
internal readonly record struct Vec3(double X, double Y, double Z)
{
    public static Vec3 UnitX => new(1, 0, 0);

    public static Vec3 UnitY => new(0, 1, 0);

    public static Vec3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Unit => this * (1 / Length);

    public Vec InPlan => new(X, Y);

    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vec3 At(Vec point, double z = 0) => new(point.X, point.Y, z);

    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vec3 Cross(Vec3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>What is left without the part along a unit vector.</summary>
    public Vec3 Across(Vec3 unit) => this - unit * Dot(unit);

    /// <summary>A record's own would print <see cref="Unit"/>, and so never end.</summary>
    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###}, {Z:0.###})");
}
