using SlabOpenings.Core;

namespace SlabOpenings.Reports.Reading;

/// <summary>Opens what the user names, and says in one line why it cannot.</summary>
internal static class InputFile
{
    private const int Megabyte = 1_000_000;

    /// <summary>The file may be open in another program.</summary>
    /// <exception cref="BadInputException">The file system does not let it be read, or it is too large.</exception>
    public static T Read<T>(string path, int mostMegabytes, Func<Stream, T> read)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return file.CanSeek && file.Length > (long)mostMegabytes * Megabyte
                ? throw TooLarge(path, mostMegabytes)
                : read(file);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new BadInputException(path, null, "there is no such file");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(path, null, Directory.Exists(path) ? "this is a folder, not a file" : fault.Message);
        }
    }

    /// <exception cref="BadInputException">The file system does not let it be read, or it is too large.</exception>
    public static byte[] Bytes(string path, int mostMegabytes) =>
        Read(path, mostMegabytes, file => file.UpTo(mostMegabytes) ?? throw TooLarge(path, mostMegabytes));

    /// <summary>All that is left of a stream, or null if that is more than the limit, whatever length it claims.</summary>
    public static byte[]? UpTo(this Stream stream, int mostMegabytes)
    {
        using var held = new MemoryStream();
        var buffer = new byte[1 << 14];
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            if (held.Length + count > (long)mostMegabytes * Megabyte)
                return null;
            held.Write(buffer, 0, count);
        }

        return held.ToArray();
    }

    public static bool AreSame(string path, string other) =>
        string.Equals(Path.GetFullPath(path), Path.GetFullPath(other), StringComparison.OrdinalIgnoreCase);

    private static BadInputException TooLarge(string path, int mostMegabytes) =>
        new(path, null, $"it is larger than {Numbers.Fixed(mostMegabytes)} MB, the limit for a file of this kind");
}
