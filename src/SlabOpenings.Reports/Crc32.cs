namespace SlabOpenings.Reports;

/// <summary>The check sum of PNG and of zip archives (ISO 3309).</summary>
internal static class Crc32
{
    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(OfByte)];

    public static uint Of(byte[] data)
    {
        var sum = uint.MaxValue;
        foreach (var value in data)
            sum = Table[(sum ^ value) & 0xFF] ^ (sum >> 8);
        return ~sum;
    }

    private static uint OfByte(int value) =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (sum, _) => (sum & 1) == 1 ? 0xEDB88320 ^ (sum >> 1) : sum >> 1);
}
