using System.Collections;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Drawing;

/// <summary>Which pixels of a paper are taken. A search costs the same however many boxes there are.</summary>
internal sealed class Occupancy(Box paper)
{
    private readonly int width = (int)paper.Width + 1;
    private readonly int height = (int)paper.Height + 1;
    private readonly BitArray taken = new(((int)paper.Width + 1) * ((int)paper.Height + 1));

    public void Take(Box box)
    {
        foreach (var pixel in Pixels(box))
            taken[pixel] = true;
    }

    public bool IsFree(Box box) => !Pixels(box).Any(taken.Get);

    private IEnumerable<int> Pixels(Box box)
    {
        for (var y = Math.Max(0, (int)box.Top); y <= box.Bottom && y < height; y++)
        {
            for (var x = Math.Max(0, (int)box.Left); x <= box.Right && x < width; x++)
                yield return y * width + x;
        }
    }
}
