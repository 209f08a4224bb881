using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Step;

/// <summary>
/// An IFC file's bytes and an index of its entities, whose attributes are parsed only on demand, on any thread.
/// </summary>
internal sealed class StepFile
{
    private const int RecentCount = 1024;
    private const int LongestRecentBytes = 1000;

    /// <summary>As in <c>#1=A();</c>.</summary>
    private const int ShortestEntityBytes = 7;

    /// <summary>
    /// Short entities that were parsed lately, each at the remainder of its id. Storeys, types and directions are asked
    /// for again and again. Threads may overwrite each other's, which only costs another parse.
    /// </summary>
    private readonly Entity?[] recent = new Entity?[RecentCount];

    private readonly byte[] bytes;
    private readonly TypeNames types;
    private readonly long[] ids;
    private readonly Entry[] entries;
    private int count;
    private int startOfData;
    private bool isSorted = true;

    public StepFile(string path, ArraySegment<byte> text, CancellationToken cancellation)
    {
        Path = path;
        bytes = text.Array!;
        types = new TypeNames(bytes);

        // Every entity has an equals sign, so the index is sized once and never copied.
        var most = Math.Min(CountOf((byte)'=', bytes), bytes.Length / ShortestEntityBytes + 1);
        (ids, entries) = (new long[most], new Entry[most]);
        IndexSections(ScannerAt(text.Offset), cancellation);
        if (!isSorted)
            SortById();
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileName(Path);

    public long LastId => count == 0 ? 0 : ids[count - 1];

    /// <summary>The offset of the keyword that follows the last entity, where more can be added.</summary>
    public int EndOfData { get; private set; }

    /// <summary>The first word of the data that is in some code page, and its line; null where all is ASCII or UTF-8.</summary>
    public (string Line, string Word)? FirstInCodePage() =>
        count > 0 && StepText.FirstInCodePage(bytes, startOfData) is var (offset, word) ? (ScannerAt(offset).Line, word) : null;

    public BadInputException FaultAt(int offset, string cause) => ScannerAt(offset).Fault(cause);

    public bool Has(long id) => Array.BinarySearch(ids, 0, count, id) >= 0;

    public Entity? Find(long id) =>
        recent[id % RecentCount] is { } known && known.Id == id ? known
        : Array.BinarySearch(ids, 0, count, id) is >= 0 and var index ? At(index)
        : null;

    /// <summary>The entities of exactly these types, in the order of their ids.</summary>
    public IEnumerable<Entity> All(params string[] typeNames)
    {
        var isWanted = types.Among(typeNames);
        if (Array.IndexOf(isWanted, true) < 0)
            yield break;
        for (var i = Next(isWanted, 0); i < count; i = Next(isWanted, i + 1))
            yield return At(i);
    }

    public StepValue[] AttributesOf(Entity entity, int offset)
    {
        var scanner = ScannerAt(offset);
        var attributes = Attributes(scanner);
        if (scanner.Position - offset <= LongestRecentBytes)
            recent[entity.Id % RecentCount] = entity;
        return attributes;
    }

    private static StepValue[] Attributes(StepScanner scanner)
    {
        if (scanner.Peek() == '(')
            return ComplexInstance.Read(scanner).Attributes;
        scanner.SkipName();
        return new ValueReader(scanner).ReadList();
    }

    private static int CountOf(byte letter, ReadOnlySpan<byte> text)
    {
        var found = 0;
        for (; text.IndexOf(letter) is >= 0 and var index; found++)
            text = text.Slice(index + 1);
        return found;
    }

    private int Next(bool[] isWanted, int from)
    {
        while (from < count && !isWanted[entries[from].Type])
            from++;
        return from;
    }

    private Entity At(int index) => new(this, ids[index], types[entries[index].Type], entries[index].Offset);

    private StepScanner ScannerAt(int offset) => new(Path, bytes, offset);

    private void IndexSections(StepScanner scanner, CancellationToken cancellation)
    {
        var hasSchema = false;
        for (var keyword = ""; keyword != "END-ISO-10303-21"; scanner.Expect(';'))
        {
            cancellation.ThrowIfCancellationRequested();
            if (scanner.Peek() == '#')
            {
                IndexEntity(scanner);
                EndOfData = 0;
                continue;
            }

            var start = scanner.Position;
            EndOfData = EndOfData == 0 ? start : EndOfData;
            keyword = scanner.ReadName();
            if (scanner.Peek() == '(')
                scanner.SkipList();
            if (keyword.StartsWith("IFC", StringComparison.Ordinal))
                throw scanner.FaultAt(start, $"{keyword} has no number");
            hasSchema |= keyword == "FILE_SCHEMA" && NamesIfc(start);
            startOfData = count == 0 ? scanner.Position : startOfData;
        }

        if (!hasSchema && !All("IFCPROJECT").Any())
            throw new BadInputException(Path, "header", "no FILE_SCHEMA is named, so this is not known to be IFC");
        CheckRest(scanner.Position);
    }

    /// <summary>False where the schema is left blank. Another schema refuses the file.</summary>
    private bool NamesIfc(int offset)
    {
        var names = StepSchema.Names(Attributes(ScannerAt(offset)).FirstOrDefault());
        return StepSchema.WhyNotRead(names) is { } cause ? throw FaultAt(offset, cause) : names.Count > 0;
    }

    /// <summary>Padding or a signature may follow the end, but entities there would be lost.</summary>
    private void CheckRest(int end)
    {
        var rest = bytes.AsSpan(end);
        if (Math.Max(rest.IndexOf("=IFC"u8), rest.IndexOf("= IFC"u8)) is >= 0 and var index)
            throw FaultAt(end + index, "entities follow END-ISO-10303-21; if these are two models, give each a file of its own");
    }

    private void IndexEntity(StepScanner scanner)
    {
        var id = scanner.ReadId();
        scanner.Expect('=');
        var isComplex = scanner.Peek() == '(';
        var offset = isComplex ? scanner.Position : scanner.SkipName();
        var nameLength = scanner.Position - offset;
        scanner.SkipList();
        var type = isComplex ? types.NumberOf(ComplexInstance.Read(ScannerAt(offset)).Type) : types.NumberOf(offset, nameLength);
        if (type >= ReadLimits.EntityTypes)
            throw scanner.Fault($"there are {ReadLimits.MoreThan(ReadLimits.EntityTypes, "kinds of entity")}, as in no schema");
        isSorted &= count == 0 || ids[count - 1] < id;
        (ids[count], entries[count]) = (id, new Entry(offset, type));
        count++;
    }

    private void SortById()
    {
        Array.Sort(ids, entries, 0, count);
        for (var i = 1; i < count; i++)
        {
            if (ids[i - 1] == ids[i])
                throw FaultAt(Math.Max(entries[i - 1].Offset, entries[i].Offset), $"#{ids[i]} is defined twice");
        }
    }

    private readonly record struct Entry(int Offset, int Type);
}
