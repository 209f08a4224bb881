using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>Sets labels on one drawing so that none covers another. The first to be set get the nearest places.</summary>
internal sealed class Labels(Box paper)
{
    private const double Height = 11;
    private const double CharacterWidth = 5.6;
    private const double RingSpacing = 7;

    /// <summary>Farther out than this, a label may cover an obstacle rather than stray from its subject.</summary>
    private const int ClearRings = 8;

    private const int Rings = 20;

    private readonly Occupancy labels = new(paper);
    private readonly Occupancy obstacles = new(paper);

    /// <summary>How many labels found no room.</summary>
    public int Omitted { get; private set; }

    public void Avoid(IEnumerable<Box> boxes)
    {
        foreach (var box in boxes)
            obstacles.Take(box);
    }

    /// <summary>A label beside its subject, with a leader to it.</summary>
    public Node? Beside(Box subject, string style, string text)
    {
        if (Find(subject, new Box(subject.Centre, WidthOf(text), Height)) is not { } box)
        {
            Omitted++;
            return null;
        }

        labels.Take(box.Grown(1));
        var tip = subject.NearestTo(box.Centre);
        return Tag($"g.label.{style}", Svg.Line("leader", box.NearestTo(tip), tip), Svg.Rectangle(box), Svg.Text(box.Centre, text));
    }

    public static double WidthOf(string text) => Math.Max(Height, 5 + CharacterWidth * text.Length);

    private bool IsFree(Box box) => paper.Contains(box) && labels.IsFree(box);

    private Box? Find(Box subject, Box label) =>
        Places(subject, label, ClearRings).Where(box => IsFree(box) && obstacles.IsFree(box))
            .Concat(Places(subject, label, Rings).Where(IsFree))
            .Cast<Box?>().FirstOrDefault();

    /// <summary>Rings of places round the subject, from the nearest outwards, each starting at the upper right.</summary>
    private static IEnumerable<Box> Places(Box subject, Box label, int rings) =>
        from ring in Enumerable.Range(0, rings)
        let gap = 4 + RingSpacing * ring
        let count = 8 * (1 + ring / 2)
        from index in Enumerable.Range(0, count)
        let direction = Vec.AtAngle(2 * Math.PI * index / count - Math.PI / 4)
        let onSquare = direction / Math.Max(Math.Abs(direction.X), Math.Abs(direction.Y))
        let touching = new Vec(onSquare.X * (subject.Width + label.Width) / 2, onSquare.Y * (subject.Height + label.Height) / 2)
        select label with { Centre = subject.Centre + touching + direction * gap };
}
