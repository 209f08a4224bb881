using System.Security.Cryptography;
using System.Text;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Revit.Writing;

/// <summary>A short text that changes when what an element was made from changes.</summary>
internal static class Stamp
{
    /// <summary>Lengths count to the nearest mm.</summary>
    public static string Of(string text, IEnumerable<double> lengthsMm)
    {
        var whole = lengthsMm.Select(length => FormattableString.Invariant($"{(long)Areas.Whole(length)}"));
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{text}|{string.Join(" ", whole)}"));
        return Convert.ToBase64String(hash.GetHashAndReset(), 0, 15);
    }

    public static string Of(string text, params Vec[] points) => Of(text, points.SelectMany(point => new[] { point.X, point.Y }));
}
