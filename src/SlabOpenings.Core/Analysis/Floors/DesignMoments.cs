using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The moments that each layer of bars must carry, by Wood and Armer (1968), at every node, in kNm/m.</summary>
internal static class DesignMoments
{
    /// <summary>
    /// The sagging design moment along one direction, from the plate's moments along it, across it and in twist. It is
    /// negative where that face needs no bars. Pass all three negated for hogging.
    /// </summary>
    public static double WoodArmer(double along, double across, double twist) =>
        across + Math.Abs(twist) >= 0 ? along + Math.Abs(twist) : along + twist * twist / Math.Abs(across);

    /// <summary>Over all combinations, and the load patterns that are worst for the moment alone and with either twist.</summary>
    public static double[] Envelope(PlateSolution solution, int nodes, LoadEnvelope envelope, BarLayer layer)
    {
        var sign = layer.IsTop() ? -1e-3 : 1e-3;
        var moments = new double[nodes];
        var driver = new double[solution.CaseCount];
        for (var node = 0; node < nodes; node++)
        {
            var along = layer.IsX() ? solution.Mx(node) : solution.My(node);
            var across = layer.IsX() ? solution.My(node) : solution.Mx(node);
            var twist = solution.Mxy(node);
            for (var side = -1; side <= 1; side++)
            {
                for (var i = 0; i < driver.Length; i++)
                    driver[i] = sign * (along[i] + side * twist[i]);
                var imposed = (
                    Along: LoadEnvelope.Imposed(along, driver),
                    Across: LoadEnvelope.Imposed(across, driver),
                    Twist: LoadEnvelope.Imposed(twist, driver));
                foreach (var combination in envelope.Combinations)
                {
                    moments[node] = Math.Max(moments[node], WoodArmer(
                        sign * combination.Of(along[0], imposed.Along),
                        sign * combination.Of(across[0], imposed.Across),
                        sign * combination.Of(twist[0], imposed.Twist)));
                }
            }
        }

        return moments;
    }

    /// <summary>For the bottom bars with every bay loaded; negative where the slab hogs.</summary>
    public static double[] SaggingAllLoaded(PlateSolution solution, int nodes, LoadEnvelope envelope, bool x)
    {
        var moments = new double[nodes];
        for (var node = 0; node < nodes; node++)
        {
            var (mx, my) = (envelope.AllLoaded(solution.Mx(node)), envelope.AllLoaded(solution.My(node)));
            moments[node] = WoodArmer(x ? mx : my, x ? my : mx, envelope.AllLoaded(solution.Mxy(node))) / 1000;
        }

        return moments;
    }
}
