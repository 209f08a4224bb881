using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The rules that every object and list in a design basis or a calculation's input keeps.</summary>
internal static class Tokens
{
    private const int MostItems = 10_000;

    public static JObject AsObject(this JToken token) =>
        token as JObject ?? throw BadValueException.Expected("keys and values in { }", token);

    /// <summary>The value of a key in any letter case. Null means not given.</summary>
    public static JToken? Given(this JObject json, string key) =>
        json.GetValue(key, StringComparison.OrdinalIgnoreCase) is { Type: not JTokenType.Null } value ? value : null;

    public static void RefuseKeysBut(this JObject json, IReadOnlyList<string> known)
    {
        if (json.Properties().FirstOrDefault(key => !known.Contains(key.Name, StringComparer.OrdinalIgnoreCase)) is { } unknown)
            throw new BadValueException(unknown, $"unknown key; {Spelling.Advice(unknown.Name, known)}");
    }

    /// <summary>The items of a list, which are named by a plural if there are too many.</summary>
    public static IEnumerable<JToken> Bounded(this JArray list, string plural) => list.Count <= MostItems
        ? list
        : throw new BadValueException(list, FormattableString.Invariant($"there are more than {MostItems:N0} {plural}"));
}
