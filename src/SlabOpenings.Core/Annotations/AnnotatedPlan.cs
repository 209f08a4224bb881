using System.Globalization;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Annotations;

/// <summary>An opening on a plan, and the outline that shows it.</summary>
internal sealed record ShownOpening(OpeningResult Result, Geometry Outline);

/// <summary>What is drawn for one opening.</summary>
internal sealed record Annotation(OpeningResult Result, IReadOnlyList<Stroke> Strokes, IReadOnlyList<Note> Notes);

/// <summary>The lines and labels of one level: a label for each verdict, and the bars of each remedy that suffices.</summary>
internal static class AnnotatedPlan
{
    private const int LongestName = 28;

    /// <summary>Each is tried for a leader, so more would cost time and gain little.</summary>
    private const int MostTargets = 8;

    /// <param name="openings">Those without a verdict are only kept clear.</param>
    /// <param name="obstacles">What else no label may cover.</param>
    /// <param name="scale">50 for 1:50.</param>
    /// <param name="token">Cancels.</param>
    public static IReadOnlyList<Annotation> Of(
        IReadOnlyList<ShownOpening> openings, IEnumerable<Box> obstacles, double scale, CancellationToken token)
    {
        var layout = new NoteLayout(scale);
        foreach (var box in obstacles.Concat(openings.SelectMany(shown => shown.Outline.Polygons()).Select(Around)))
            layout.KeepClear(box);

        var remedies = DrawnRemedy.In(openings.Select(shown => shown.Result))
            .ToDictionary(drawn => drawn.Owner.Opening.Element.Id, drawn => drawn.Remedy);
        var judged = openings.Where(shown => shown.Result.Verdict is not null)
            .OrderBy(shown => shown.Result.Opening.Element.Id, StringComparer.Ordinal)
            .Select(shown => (Shown: shown, Sets: SetsOf(shown.Result)))
            .ToList();
        foreach (var stroke in judged.SelectMany(item => item.Sets).SelectMany(Stroke.Of))
            layout.Avoid(stroke.Line);

        // Verdicts first, so that they get the nearest places.
        List<Note> headings = [.. judged.Select(item => Place(Heading(item.Shown.Result), [Within(item.Shown.Outline)]))];
        return
        [
            .. judged.Select((item, i) => new Annotation(
                item.Shown.Result,
                [.. item.Sets.SelectMany(Stroke.Of).Distinct()],
                [headings[i], .. item.Sets.Select(set => Place(Caption(set), Targets(set)))])),
        ];

        IReadOnlyList<BarSet> SetsOf(OpeningResult result) =>
            remedies.TryGetValue(result.Opening.Element.Id, out var remedy)
                ? [.. remedy.Bars.Where(set => set.Lines.Count > 0)]
                : [];

        Note Place(string text, IReadOnlyList<Vec> targets)
        {
            token.ThrowIfCancellationRequested();
            return layout.Place(text, targets);
        }
    }

    private static Box Around(Geometry shape) =>
        new(Vec.Of(shape.EnvelopeInternal.Centre), shape.EnvelopeInternal.Width, shape.EnvelopeInternal.Height);

    private static Vec Within(Geometry outline) => Vec.Of(outline.InteriorPoint.Coordinate);

    private static string Heading(OpeningResult result)
    {
        var name = string.Concat(result.Opening.Element.Label.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
        var text = new StringInfo(name);
        var brief = text.LengthInTextElements <= LongestName ? name : text.SubstringByTextElements(0, LongestName - 1) + "…";
        var verdict = $"{result.Verdict}".ToUpperInvariant() + (result.Provisional ? " (provisional)" : "");
        return $"{brief} {result.Size}".Trim() + ": " + verdict;
    }

    private static string Caption(BarSet set)
    {
        var (faces, what) = (set.Role, set.Face) switch
        {
            (BarRole.Link, _) => (1, "link legs"),
            (BarRole.UBar, _) => (1, "U-bars"),
            (_, BarFace.Top) => (1, "top"),
            (_, BarFace.Bottom) => (1, "bottom"),
            (BarRole.Diagonal, _) => (2, "diagonals, top + bottom"),
            _ => (2, "top + bottom"),
        };
        var count = string.Join(" + ", Enumerable.Repeat(set.Count / faces, faces));
        return FormattableString.Invariant($"{set.Mark}: {count} Ø{set.DiameterMm:0.#} × {set.LengthMm:0} {what}");
    }

    /// <summary>Points on the drawn lines near their ends, where they stand out from the other sets.</summary>
    private static IReadOnlyList<Vec> Targets(BarSet set)
    {
        var ends = Stroke.Of(set).SelectMany(stroke => new[] { stroke.Line.At(0.04), stroke.Line.At(0.96) });
        List<Vec> points = [.. set.Role != BarRole.Link && ends.Any() ? ends : set.Lines.Select(leg => leg.Start)];
        return
        [
            .. Enumerable.Range(0, MostTargets)
                .Select(i => Vec.AtAngle(2 * Math.PI * (i + 0.3) / MostTargets))
                .Select(direction => points.OrderByDescending(direction.Dot).First())
                .Distinct(),
        ];
    }
}
