using System.Globalization;
using System.Text;
using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Step;

/// <summary>Reads the tokens of ISO 10303-21 from a position in a file's bytes.</summary>
internal sealed class StepScanner(string path, byte[] bytes, int position)
{
    private const int DeepestList = 32;
    private const int MostIdDigits = 15;

    public int Position { get; private set; } = position;

    /// <summary>The next character that is neither space nor comment. It is not consumed.</summary>
    public char Peek()
    {
        while (true)
        {
            var letter = Current();
            if (letter == '/' && Position + 1 < bytes.Length && bytes[Position + 1] == '*')
                SkipComment();
            else if (letter <= ' ')
                Position++;
            else
                return (char)letter;
        }
    }

    public bool Take(char expected)
    {
        if (Peek() != expected)
            return false;
        Position++;
        return true;
    }

    public void Expect(char expected)
    {
        if (!Take(expected))
            throw Unexpected($"'{expected}'");
    }

    /// <summary>Passes a name, and returns where it began.</summary>
    public int SkipName()
    {
        if (!char.IsLetter(Peek()))
            throw Unexpected("a name");
        var start = Position;
        while ((char)Current() is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or (>= 'a' and <= 'z') or '_' or '-')
            Position++;
        return Position > start ? start : throw Unexpected("a name");
    }

    public string ReadName()
    {
        var start = SkipName();
        return Encoding.ASCII.GetString(bytes, start, Position - start).ToUpperInvariant();
    }

    public long ReadId()
    {
        Expect('#');
        var start = Position;
        long id = 0;
        while ((char)Current() is >= '0' and <= '9' && Position - start < MostIdDigits)
            id = id * 10 + (bytes[Position++] - '0');
        return Position > start ? id : throw Unexpected("the number of an entity");
    }

    /// <summary>Passes a list without making its values; only its brackets, strings and comments are checked.</summary>
    public void SkipList()
    {
        Expect('(');
        for (var depth = 1; depth > 0;)
        {
            switch ((char)Current())
            {
                case '\'':
                    SkipString();
                    continue;
                case '/' when Position + 1 < bytes.Length && bytes[Position + 1] == '*':
                    SkipComment();
                    continue;
                case ';' or '=':
                    throw Unexpected("')'");
                case '(' when ++depth > DeepestList:
                    throw Fault($"lists are nested more than {DeepestList} deep");
                case ')':
                    depth--;
                    break;
            }

            Position++;
        }
    }

    /// <summary>Reads a list that <see cref="SkipList"/> has passed before, which bounds its depth.</summary>
    public List<StepValue> ReadList()
    {
        Expect('(');
        List<StepValue> items = [];
        if (Take(')'))
            return items;
        do
            items.Add(ReadValue());
        while (Take(','));
        return Take(')') ? items : throw Unexpected("',' or ')'");
    }

    public BadInputException Fault(string cause) => FaultAt(Position, cause);

    public BadInputException FaultAt(int offset, string cause) =>
        new(path, $"line {1 + bytes.Take(offset).Count(letter => letter == '\n')}", cause);

    private StepValue ReadValue()
    {
        switch (Peek())
        {
            case '$' or '*':
                Position++;
                return default;
            case '#':
                return new(StepKind.Reference, ReadId());
            case '(':
                return new(StepKind.List, Items: ReadList());
            case '\'':
                var start = Position;
                SkipString();
                return new(StepKind.Text, Text: StepText.Decode(bytes, start + 1, Position - start - 2));
            case '.' when !char.IsDigit((char)bytes[Position + 1]):
                Position++;
                var name = ReadName();
                Expect('.');
                return new(StepKind.Enumeration, Text: name);
            case '-' or '+' or '.' or (>= '0' and <= '9'):
                return new(StepKind.Number, ReadNumber());
            case var letter when char.IsLetter(letter):
                var type = ReadName();
                return ReadList().FirstOrDefault() with { Type = type };
            default:
                throw Unexpected("a value");
        }
    }

    private double ReadNumber()
    {
        var start = Position;
        while ((char)Current() is (>= '0' and <= '9') or '.' or '-' or '+' or 'E' or 'e')
            Position++;
        var text = Encoding.ASCII.GetString(bytes, start, Position - start);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"{text} is not a number");
    }

    private void SkipString()
    {
        var start = Position;
        do
        {
            var end = Array.IndexOf(bytes, (byte)'\'', Position + 1);
            Position = end >= 0 ? end + 1 : throw FaultAt(start, "a string never ends; the file may be cut short");
        }
        while (Current() == '\'');
    }

    private void SkipComment()
    {
        Position += 3;
        while (Current() != '/' || bytes[Position - 1] != '*')
            Position++;
        Position++;
    }

    private byte Current() =>
        Position < bytes.Length ? bytes[Position] : throw Fault("the file is cut short: it ends before END-ISO-10303-21;");

    private BadInputException Unexpected(string expected) =>
        Fault($"expected {expected} but found "
            + (Current() is > 32 and < 127 ? $"'{(char)Current()}'" : $"the byte {Current()}"));
}
