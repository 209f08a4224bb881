using System.IO.Compression;
using System.Text;
using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Step;

/// <summary>Gets a model's text as bytes, unzipped and without a byte order mark. A file is known by its content.</summary>
internal static class StepSource
{
    /// <summary>Enough to tell a wrong file by, before room is made for all of it.</summary>
    private const int HeadBytes = 4096;

    public static ArraySegment<byte> Load(string path)
    {
        if (Directory.Exists(path))
            throw new BadInputException(path, null, "this is a folder; name the IFC files in it");
        if (!File.Exists(path))
            throw new BadInputException(path, null, "there is no such file");
        var text = Decoded(ReadAll(path));
        return OtherFormats.WhyNotStep(text) is { } cause ? throw new BadInputException(path, null, cause) : text;
    }

    private static byte[] ReadAll(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var isZip = file.ReadByte() == 'P' && file.ReadByte() == 'K';
            file.Position = 0;
            return isZip ? Unzip(path, file) : Read(path, file, file.Length);
        }
        catch (InvalidDataException)
        {
            throw new BadInputException(path, null, "the zip archive is damaged, cut short or locked with a password");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new BadInputException(path, null, $"the file cannot be read ({error.Message.TrimEnd('.')})");
        }
    }

    private static byte[] Unzip(string path, Stream file)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read);

        // macOS adds a "._" file of attributes beside each real one.
        var entries =
            archive.Entries.Where(entry => entry.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal)).ToList();
        var models = entries.Count == 1
            ? entries
            : entries.FindAll(entry => entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase));
        if (models.Count == 0)
            throw new BadInputException(path, null, OtherFormats.WhyNoModelIn(entries.ConvertAll(entry => entry.Name)));
        if (models is not [var model])
            throw new BadInputException(path, null, $"the zip archive holds {models.Count} IFC files; unpack it first");
        if (model.Length > Math.Max(ReadLimits.FreelyUnzippedBytes, ReadLimits.ZipRatio * file.Length))
        {
            var limit = ReadLimits.MoreThan(ReadLimits.ZipRatio, "times its size");
            throw new BadInputException(path, null, $"the zip archive unpacks to {limit}, as no model does");
        }

        using var content = model.Open();
        return Read(path, content, model.Length);
    }

    private static byte[] Read(string path, Stream stream, long length)
    {
        var bytes = new byte[Math.Min(length, HeadBytes)];
        Fill(bytes, 0, stream);
        if (Decoded(bytes) is var head && !head.All(OtherFormats.IsSpace) && OtherFormats.WhyNotStep(head) is { } cause)
            throw new BadInputException(path, null, cause);
        if (length > ReadLimits.FileBytes)
        {
            throw new BadInputException(
                path, null,
                $"the model is larger than {ReadLimits.FileBytes / 1_000_000_000} GB; export fewer elements or storeys");
        }

        var filled = bytes.Length;
        Array.Resize(ref bytes, (int)length);
        Fill(bytes, filled, stream);
        return bytes;
    }

    private static void Fill(byte[] bytes, int filled, Stream stream)
    {
        while (filled < bytes.Length)
        {
            var read = stream.Read(bytes, filled, bytes.Length - filled);
            filled += read > 0 ? read : throw new EndOfStreamException("it is shorter than its stated size");
        }
    }

    private static ArraySegment<byte> Decoded(byte[] bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new(bytes, 3, bytes.Length - 3),
        [0xFF, 0xFE, 0, 0, ..] => ToUtf8(Encoding.UTF32, bytes, 4),
        [0, 0, 0xFE, 0xFF, ..] => ToUtf8(new UTF32Encoding(bigEndian: true, byteOrderMark: false), bytes, 4),
        [0xFF, 0xFE, ..] => ToUtf8(Encoding.Unicode, bytes, 2),
        [0xFE, 0xFF, ..] => ToUtf8(Encoding.BigEndianUnicode, bytes, 2),
        [> 0, 0, ..] => ToUtf8(Encoding.Unicode, bytes, 0),
        [0, > 0, ..] => ToUtf8(Encoding.BigEndianUnicode, bytes, 0),
        _ => new(bytes),
    };

    private static ArraySegment<byte> ToUtf8(Encoding from, byte[] bytes, int start) =>
        new(Encoding.Convert(from, Encoding.UTF8, bytes, start, bytes.Length - start));
}
