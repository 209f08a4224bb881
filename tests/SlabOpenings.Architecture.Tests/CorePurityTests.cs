using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SlabOpenings.Architecture.Tests;

/// <summary>The core runs inside other people's programs, on several threads at once.</summary>
internal sealed class CorePurityTests
{
    private const string OutsideWorld =
        @"^System\.(Console|Net\.|Diagnostics\.(Process|Trace|Debug)\b|IO\.(File|Directory|Drive|Path|Stream(Reader|Writer)))";

    private const string Changeable =
        @"^System\.(Collections\.(Concurrent\.|Generic\.(?!IReadOnly|IEnumerable|I?\w*Comparer))|Random|Text\.StringBuilder)";

    [Test]
    public void It_touches_no_console_file_process_or_network()
    {
        var touched =
            from type in Compiled.Types("Core")
            from used in type.Mentions()
            where Regex.IsMatch(used.FullName, OutsideWorld)
            select $"{type.Outermost().Name} uses {used.FullName}";

        Assert.That(touched.Distinct(), Is.Empty);
    }

    [Test]
    public void No_static_field_can_be_set_or_added_to()
    {
        var fields = Compiled.Types("Core").Where(type => !IsCacheOfDelegates(type)).SelectMany(type => type.Fields)
            .Where(field => field is { IsStatic: true, IsLiteral: false }).ToList();
        var mutable = fields.Where(field => !field.IsInitOnly || Regex.IsMatch(field.FieldType.FullName, Changeable));

        Assert.That(fields, Is.Not.Empty);
        Assert.That(mutable.Select(field => field.FullName), Is.Empty);
    }

    /// <summary>The compiler keeps lambdas and method groups in such types.</summary>
    private static bool IsCacheOfDelegates(TypeDefinition type) => type.Name.StartsWith('<');
}
