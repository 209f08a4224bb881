using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>Makes one column of all that is modelled in one place, and tells columns from walls by their proportions.</summary>
internal static class Columns
{
    /// <summary>EN 1992-1-1 5.3.1(7).</summary>
    private const double LongestInThicknesses = 4;

    /// <summary>What reaches less far below the soffit is a head, not a shaft.</summary>
    private const double HeadMm = 1500.5;

    public static (List<Bearer> Points, List<Bearer> Lines) Sort(IReadOnlyList<Bearer> bearers, Skeleton skeleton)
    {
        var columns = bearers.Where(bearer => bearer.Member.Kind == MemberKind.Column)
            .Linked(column => column.Section, 0, (a, b) => a.Section.ConvexHull().Overlap(b.Section.ConvexHull()) > 0.051)
            .Select(same => Merge(same, skeleton))
            .ToLookup(column => column.Member.Material != MaterialKind.Steel && IsLong(column.Section));
        var walls = new PlanIndex<Bearer>(
            bearers.Where(bearer => bearer.Member.Kind == MemberKind.Wall).Concat(columns[true]), wall => wall.Section);

        List<Bearer> points = [.. columns[false].Where(column => !IsInsideConcrete(column, walls))];
        var lines = new List<Bearer>();
        foreach (var wall in walls.All)
        {
            var pieces = wall.Section.Pieces().InOrderWithin(wall.Section, piece => piece)
                .ToLookup(piece => IsPier(piece, wall, walls, points));
            if (pieces[false].Any())
                lines.Add(wall with { Section = Plan.Union(pieces[false]) });
            points.AddRange(pieces[true].Select((pier, i) => wall with
            {
                Element = i == 0 && !pieces[false].Any() ? wall.Element : DerivedIds.Numbered(wall.Element, "pier", i + 1),
                Section = pier,
                Findings = [.. wall.Findings, "a short wall, taken as a column"],
            }));
        }

        return (points, lines);
    }

    /// <summary>Of duplicates the slenderest concrete one counts, since the others may be its casing.</summary>
    private static Bearer Merge(List<Bearer> same, Skeleton skeleton)
    {
        var soffitMm = same[0].Layer.BottomMm;
        var parts = same.SelectMany(column => skeleton.Stack(column.Member, soffitMm - HeadMm))
            .Where(member => member.Kind == MemberKind.Column).Distinct()
            .ToLookup(member => member.BottomMm < soffitMm - HeadMm);
        var chief = parts[true].DefaultIfEmpty(same[0].Member)
            .OrderByDescending(member => member.BuildUp.Kind == MaterialKind.Concrete).ThenBy(member => member.Shadow.Size())
            .ThenBy(member => Areas.Whole(Math.Abs(member.TopMm - soffitMm))).First();
        var own = same.FirstOrDefault(column => column.Member == chief);
        var section = InCone([.. parts[false].Append(chief).SelectMany(member => member.Slices)], soffitMm);
        var copies = parts[true].Count();
        return new Bearer(chief, section, same[0].Layer)
        {
            Rises = same.Any(column => column.Rises),
            Findings =
            [
                .. copies > 1 ? [FormattableString.Invariant($"{copies} duplicates merged")] : Array.Empty<string>(),
                .. own?.Findings ?? [],
            ],
        };
    }

    /// <summary>The top section, as far as it lies within 45 degrees of every section below it.</summary>
    private static Geometry InCone(IReadOnlyList<Prism> prisms, double soffitMm)
    {
        var slices = prisms.Slices().Where(slice => slice.BottomMm < soffitMm - BodyCuts.LevelMm).Reverse().ToList();
        var topMm = Math.Min(soffitMm, slices[0].TopMm);
        var inCone = slices.Skip(1)
            .Aggregate(slices[0].Plan, (section, slice) => section.And(slice.Plan.ConvexHull().Grown(topMm - slice.TopMm)));
        return inCone.IsEmpty ? slices[0].Plan : inCone;
    }

    private static bool IsLong(Geometry section) =>
        Oblong.Around(section) is var box && box.LengthMm > LongestInThicknesses * box.WidthMm + 1;

    private static bool IsInsideConcrete(Bearer column, PlanIndex<Bearer> walls) =>
        column.Section.ShareIn(
            Plan.Union(walls.Near(column.Section).Where(wall => wall.Member.IsConcrete).Select(wall => wall.Section))) > 0.97;

    private static bool IsPier(Polygon piece, Bearer wall, PlanIndex<Bearer> walls, List<Bearer> columns) =>
        Oblong.Around(piece).LengthMm < LongestInThicknesses * wall.WidthMm + 1 && piece.Area > 0.7 * piece.ConvexHull().Area
        && !walls.Near(piece, Areas.TouchMm).Concat(columns)
            .Any(other => other.Member != wall.Member && other.Section.Meets(piece));
}
