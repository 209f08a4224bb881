using System.Text;

namespace SlabOpenings.Ifc.Step;

/// <summary>Numbers the entity names of a file, so that millions of entities need no string of their own.</summary>
internal sealed class TypeNames(byte[] bytes)
{
    private readonly Dictionary<(int Start, int Length), int> spellings = new(new SameLetters(bytes));
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> names = [];

    /// <summary>The names in capitals, each at its number.</summary>
    public IReadOnlyList<string> All => names;

    public int NumberOf(int start, int length) =>
        spellings.TryGetValue((start, length), out var number)
            ? number
            : spellings[(start, length)] = NumberOf(Encoding.ASCII.GetString(bytes, start, length).ToUpperInvariant());

    public int NumberOf(string name)
    {
        if (numbers.TryGetValue(name, out var number))
            return number;
        names.Add(name);
        return numbers[name] = names.Count - 1;
    }

    private sealed class SameLetters(byte[] bytes) : IEqualityComparer<(int Start, int Length)>
    {
        public bool Equals((int Start, int Length) x, (int Start, int Length) y) =>
            bytes.AsSpan(x.Start, x.Length).SequenceEqual(bytes.AsSpan(y.Start, y.Length));

        public int GetHashCode((int Start, int Length) name) =>
            (name.Length << 16) ^ (bytes[name.Start + name.Length / 2] << 8) ^ bytes[name.Start + name.Length - 1];
    }
}
