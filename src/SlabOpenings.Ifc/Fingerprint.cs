using System.Security.Cryptography;

namespace SlabOpenings.Ifc;

internal static class Fingerprint
{
    /// <summary>The SHA-256 of some bytes, in hexadecimal.</summary>
    public static string Of(ArraySegment<byte> bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(bytes.Array!, bytes.Offset, bytes.Count);
        return string.Concat(hash.GetHashAndReset().Select(part => $"{part:x2}"));
    }
}
