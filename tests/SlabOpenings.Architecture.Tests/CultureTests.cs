using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SlabOpenings.Architecture.Tests;

/// <summary>What the analyzers miss, on paths that no other test may take. Revit runs in its user's culture.</summary>
internal sealed class CultureTests
{
    private const string Fraction = @"System\.(Double|Single|Decimal)\b";

    [Test]
    public void No_fraction_is_printed_and_no_text_is_sorted_in_the_users_culture(
        [Values("Core", "Ifc", "Reports", "Cli", "Revit")] string project)
    {
        // PrintMembers is the compiler's, for a record's ToString.
        var found =
            from type in Compiled.Types(project)
            from method in type.Methods
            where method.HasBody && method.Name != "PrintMembers"
            from call in CultureBound(method.Body.Instructions.Select(step => step.Operand).OfType<MethodReference>())
            select $"{type.Outermost().Name}.{method.Name} calls {call.Name}";

        Assert.That(found, Is.Empty);
    }

    private static IEnumerable<MethodReference> CultureBound(IEnumerable<MethodReference> calls)
    {
        Stack<bool> openTextsHaveCulture = new();
        foreach (var call in calls)
        {
            var hasCulture = Regex.IsMatch(call.FullName, "IFormatProvider|IComparer");
            if (call.DeclaringType.Name != "DefaultInterpolatedStringHandler")
            {
                if (!hasCulture && (Prints(call) || SortsText(call)))
                    yield return call;
            }
            else if (call.Name == ".ctor")
                openTextsHaveCulture.Push(hasCulture);
            else if (call.Name == "ToStringAndClear")
                openTextsHaveCulture.TryPop(out _);
            else if (Regex.IsMatch(call.FullName, Fraction) && !openTextsHaveCulture.Peek())
                yield return call;
        }
    }

    private static bool Prints(MethodReference call) => Regex.IsMatch(
        call.FullName, $@"{Fraction}::ToString|String::(Join|Concat)<{Fraction}|StringBuilder::Append\({Fraction}");

    private static bool SortsText(MethodReference call) =>
        call is GenericInstanceMethod generic && Regex.IsMatch(call.Name, "^(Order|ThenBy|Min|Max)")
        && generic.GenericArguments[^1].FullName == "System.String";
}
