using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Drawing;

/// <summary>
/// Takes the model's plan to the paper, in pixels with y downwards. Browsers draw in single precision,
/// so a model at map coordinates must never reach them as it is.
/// </summary>
/// <param name="Centre">The point of the model in the middle of the paper.</param>
/// <param name="Scale">Pixels per mm.</param>
/// <param name="Width">Of the paper.</param>
/// <param name="Height">Of the paper.</param>
internal sealed record View(Vec Centre, double Scale, double Width, double Height)
{
    public Box Paper => new(new Vec(Width / 2, Height / 2), Width, Height);

    /// <summary>What can be seen, and a little more so that lines cut at its edge stay out of sight.</summary>
    public Polygon Window => Plan.Rectangle(Centre, (Width + 20) / Scale, (Height + 20) / Scale);

    /// <summary>Shows the extent as large as the paper allows.</summary>
    public static View Fit(Envelope extent, double width, double height, double margin)
    {
        var scale = Math.Min(
            (width - 2 * margin) / Math.Max(extent.Width, 1), (height - 2 * margin) / Math.Max(extent.Height, 1));
        return new View(Vec.Of(extent.Centre), scale, width, height);
    }

    /// <summary>The same, on paper no higher than the extent needs.</summary>
    public static View FitAndTrim(Envelope extent, double width, double greatestHeight, double margin)
    {
        var view = Fit(extent, width, greatestHeight, margin);
        return view with { Height = Math.Ceiling(extent.Height * view.Scale + 2 * margin) };
    }

    public Vec ToPaper(Vec point) => new(Width / 2 + (point.X - Centre.X) * Scale, Height / 2 - (point.Y - Centre.Y) * Scale);

    public Box BoxOf(Geometry shape)
    {
        var extent = shape.EnvelopeInternal;
        return new Box(ToPaper(Vec.Of(extent.Centre)), extent.Width * Scale, extent.Height * Scale);
    }

    /// <summary>The paper that a line takes up, as a row of small boxes.</summary>
    public IEnumerable<Box> Trace(Segment line)
    {
        const double size = 4;
        var steps = 1 + (int)(line.Length * Scale / size);
        return Enumerable.Range(0, steps + 1).Select(step => new Box(ToPaper(line.At((double)step / steps)), size, size));
    }

    public bool Shows(Geometry shape) => !shape.IsEmpty && BoxOf(shape).Overlaps(Paper);
}
