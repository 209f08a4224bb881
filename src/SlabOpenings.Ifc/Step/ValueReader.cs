namespace SlabOpenings.Ifc.Step;

/// <summary>Makes the values of one entity from its tokens. It is a struct because millions of entities each need one.</summary>
internal struct ValueReader(StepScanner scanner)
{
    private const int ShortList = 16;

    private int count;

    /// <summary>Reads a list that <see cref="StepScanner.SkipList"/> has passed before, which bounds its depth.</summary>
    public StepValue[] ReadList()
    {
        scanner.Expect('(');
        if (scanner.Take(')'))
            return [];
        var items = ReadItems(0);
        return scanner.Take(')') ? items : throw scanner.Unexpected("',' or ')'");
    }

    /// <summary>
    /// The items from an index on, in an array with room for those before. Nearly all lists are short, and their items
    /// wait on the stack until the length is known.
    /// </summary>
    private StepValue[] ReadItems(int index)
    {
        var item = ReadValue();
        var items = !scanner.Take(',') ? new StepValue[index + 1]
            : index < ShortList ? ReadItems(index + 1)
            : ReadManyItems(index + 1);
        items[index] = item;
        return items;
    }

    private StepValue[] ReadManyItems(int index)
    {
        List<StepValue> items = new(new StepValue[index]);
        do
            items.Add(ReadValue());
        while (scanner.Take(','));
        return [.. items];
    }

    private StepValue ReadValue()
    {
        if (++count > ReadLimits.ValuesOfEntity)
            throw TooMany();
        switch (scanner.Peek())
        {
            case '$' or '*' or '"':
                scanner.SkipUnset();
                return default;
            case '#':
                return new(StepKind.Reference, scanner.ReadId());
            case '(':
                return new(StepKind.List, Items: ReadList());
            case '\'':
                return new(StepKind.Text, Text: scanner.ReadString());
            case '.' when !scanner.IsBeforeDigit:
                scanner.Expect('.');
                var name = scanner.ReadName();
                scanner.Expect('.');
                return new(StepKind.Enumeration, Text: name);
            case '-' or '+' or '.' or (>= '0' and <= '9'):
                return new(StepKind.Number, scanner.ReadNumber());
            case ',' or ')':
                throw scanner.Fault($"a value is missing beside a comma. Write $ for none; {DecimalCommas.Advice}");
            case var letter when char.IsLetter(letter):
                return ReadTyped();
            default:
                throw scanner.Unexpected("a value");
        }
    }

    /// <summary>Where the type wraps more than one value, they stay a list, which nothing takes for a number.</summary>
    private StepValue ReadTyped()
    {
        var type = scanner.ReadName();
        if (scanner.Peek() != '(')
            throw scanner.Fault(type[0] == 'E' ? $"{type} is not a value; {DecimalCommas.Advice}" : $"{type} is not a value");
        return ReadList() switch
        {
            [] => new(StepKind.Unset, Type: type),
            [var wrapped] => wrapped with { Type = type },
            var several => new(StepKind.List, Items: several, Type: type),
        };
    }

    private readonly BadEntityException TooMany() =>
        new($"the entity in {scanner.Line} has {ReadLimits.MoreThan(ReadLimits.ValuesOfEntity, "values")}");
}
