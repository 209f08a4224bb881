using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Step;

/// <summary>Reads the tokens of ISO 10303-21 from a position in a file's bytes.</summary>
internal sealed class StepScanner(string path, byte[] bytes, int position)
{
    private static readonly bool[] InName = Letters(letter =>
        letter is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or (>= 'a' and <= 'z') or '_' or '-');

    private static readonly bool[] InNumber = Letters(letter => letter is (>= '0' and <= '9') or '.' or '-' or '+' or 'E' or 'e');
    private static readonly bool[] InValue = Letters(letter => letter is not ('\'' or '/' or ';' or '=' or '(' or ')'));

    public int Position { get; private set; } = position;

    /// <summary>Such as <c>line 7</c>. It is counted on demand, which is slow.</summary>
    public string Line => LineAt(Position);

    public bool IsBeforeDigit => Position + 1 < bytes.Length && char.IsDigit((char)bytes[Position + 1]);

    /// <summary>The next character that is neither space nor comment. It is not consumed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char Peek() => Current() is > (byte)' ' and not (byte)'/' and var letter ? (char)letter : PeekBeyondSpace();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(char expected)
    {
        if (Peek() != expected)
            return false;
        Position++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(char expected)
    {
        if (!Take(expected))
            throw Unexpected(expected);
    }

    /// <summary>Passes a name, and returns where it began.</summary>
    public int SkipName()
    {
        if (!char.IsLetter(Peek()))
            throw Unexpected("a name");
        var start = Position;
        SkipAll(InName);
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
        var (at, end, id) = (Position, Math.Min(bytes.Length, Position + ReadLimits.IdDigits + 1), 0L);
        while (at < end && (char)bytes[at] is >= '0' and <= '9')
            id = id * 10 + (bytes[at++] - '0');
        Position = at - Position is > 0 and <= ReadLimits.IdDigits ? at : throw BadId(at);
        return id;
    }

    /// <summary>Passes a list without making its values; only its brackets, strings and comments are checked.</summary>
    public void SkipList()
    {
        Expect('(');
        for (var depth = 1; depth > 0;)
        {
            SkipAll(InValue);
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
                case '(' when ++depth > ReadLimits.ListDepth:
                    throw Fault($"lists are nested more than {ReadLimits.ListDepth} deep");
                case ')':
                    depth--;
                    break;
            }

            Position++;
        }
    }

    /// <summary>Passes <c>$</c>, <c>*</c> or a binary value, of which none is needed.</summary>
    public void SkipUnset()
    {
        if (bytes[Position++] != '"')
            return;
        SkipAll(InName);
        Expect('"');
    }

    public string ReadString()
    {
        var start = Position;
        SkipString();
        return StepText.Decode(bytes, start + 1, Position - start - 2);
    }

    public double ReadNumber()
    {
        var start = Position;
        SkipAll(InNumber);
        var digits = bytes.AsSpan(start, Position - start);
        if (Utf8Parser.TryParse(digits, out double number, out var used) && used == digits.Length)
            return number;
        var text = Encoding.ASCII.GetString(bytes, start, digits.Length);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            ? number
            : throw Fault($"{text} is not a number");
    }

    public BadInputException Fault(string cause) => FaultAt(Position, cause);

    public BadInputException FaultAt(int offset, string cause) => new(path, LineAt(offset), cause);

    public BadInputException Unexpected(string expected) =>
        Fault($"expected {expected} but found "
            + (Current() is > 32 and < 127 ? $"'{(char)Current()}'" : $"the byte {Current()}"));

    private static bool[] Letters(Func<char, bool> isAmong)
    {
        var letters = new bool[byte.MaxValue + 1];
        for (var letter = 0; letter < letters.Length; letter++)
            letters[letter] = isAmong((char)letter);
        return letters;
    }

    private char PeekBeyondSpace()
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

    /// <summary>A line ends in LF, CRLF or CR.</summary>
    private string LineAt(int offset)
    {
        var line = 1;
        for (var i = 0; i < Math.Min(offset, bytes.Length); i++)
            line += bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')) ? 1 : 0;
        return FormattableString.Invariant($"line {line}");
    }

    /// <summary>Most of a file's bytes pass through this loop, which is why it works on copies of the fields.</summary>
    private void SkipAll(bool[] letters)
    {
        var (text, at) = (bytes, Position);
        while (at < text.Length && letters[text[at]])
            at++;
        Position = at;
        if (at == text.Length)
            throw CutShort();
    }

    private void SkipString()
    {
        var start = Position;
        for (var isOpen = true; isOpen;)
        {
            var end = Array.IndexOf(bytes, (byte)'\'', Position + 1);
            Position = end >= 0 ? end + 1 : throw FaultAt(start, "a string never ends; the file may be cut short");
            isOpen = bytes[end - 1] == '\\' && bytes.AsSpan(start, end - start).EndsWith(@"\S\"u8)
                ? GoesOnAfterShiftedApostrophe()
                : Current() == '\'';
        }

        // Past a stray apostrophe, strings and entities change places until the next, and those entities would be lost.
        if ((char)Current() is not (',' or ')') && bytes.AsSpan(start, Position - start) is var text
            && text.IndexOfAny((byte)'\r', (byte)'\n') >= 0 && text.IndexOf((byte)'=') >= 0)
            throw FaultAt(start, "a string runs on into the next entity, so an apostrophe is missing or one too many");
    }

    /// <summary>
    /// The apostrophe in <c>\S\'</c>, which stands for §, is doubled by some exporters and not by others. Only what follows
    /// tells whether the string has ended.
    /// </summary>
    private bool GoesOnAfterShiftedApostrophe()
    {
        while (Current() == '\'')
            Position++;
        if ((char)Current() is ',' or ')')
            return false;
        Position--;
        return true;
    }

    private void SkipComment()
    {
        Position += 3;
        while (Current() != '/' || bytes[Position - 1] != '*')
            Position++;
        Position++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte Current() => Position < bytes.Length ? bytes[Position] : throw CutShort();

    private BadInputException CutShort() => Fault("the file is cut short: it ends before END-ISO-10303-21;");

    private BadInputException Unexpected(char expected) => Unexpected($"'{expected}'");

    private BadInputException BadId(int end) => end == Position
        ? Unexpected("the number of an entity")
        : Fault($"the number of an entity has {ReadLimits.MoreThan(ReadLimits.IdDigits, "digits")}");
}
