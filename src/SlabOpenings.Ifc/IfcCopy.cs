using SlabOpenings.Core;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Ifc.Step;
using static SlabOpenings.Ifc.Step.StepLines;

namespace SlabOpenings.Ifc;

/// <summary>Copies a model with a property set for each opening added after its data, and nothing changed.</summary>
internal static class IfcCopy
{
    private const string SetName = "SlabOpenings_Result";

    private const int LongestLabel = 255;

    /// <summary>An opening that is only a hole in a slab's shape has its set on the slab.</summary>
    /// <exception cref="BadInputException">The model cannot be read, or holds results already.</exception>
    public static void Write(string path, BuildingAssessment assessment, History history, Stream copy, CancellationToken token)
    {
        var text = StepSource.Load(path);
        var (file, bytes) = (new StepFile(path, text, token), text.Array!);
        if (file.All("IFCPROPERTYSET").FirstOrDefault(set => set.Text(2) == SetName) is { } earlier)
        {
            throw new BadInputException(
                path, Reference(earlier.Id), "it holds the results of an earlier check; copy the model as it was exported");
        }

        var lines = new StepLines(file.LastId, NewLine(bytes.AsSpan(0, file.EndOfData)));
        var hosted =
            from result in assessment.Openings
            from host in result.Opening.Aliases.Prepend(result.Opening.Element).Select(element => Find(element, file))
                .OfType<Entity>().GroupBy(entity => entity.Id, (_, same) => same.First())
            group (host, result) by host.Id;
        foreach (var onOneHost in hosted)
        {
            // Worst first, and numbered after that, since an element's sets must differ in name.
            var unique = DerivedIds.Unique("_");
            foreach (var (host, result) in onOneHost)
                Attach(host, unique(SetName), result, history, lines);
        }

        var added = lines.Bytes;
        copy.Write(bytes, 0, file.EndOfData);
        copy.Write(added, 0, added.Length);
        copy.Write(bytes, file.EndOfData, bytes.Length - file.EndOfData);
    }

    /// <summary>The last that the text uses.</summary>
    private static string NewLine(ReadOnlySpan<byte> text) => text[..(text.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)] switch
    {
        [.., (byte)'\r', (byte)'\n'] => "\r\n",
        [.., (byte)'\r'] => "\r",
        _ => "\n",
    };

    /// <summary>By its place, which a derived id keeps. The GlobalId tells apart files of the same name.</summary>
    private static Entity? Find(Element element, StepFile file) =>
        long.TryParse(element.Source[(element.Source.LastIndexOf('#') + 1)..], out var id)
        && file.Find(id) is { } entity
        && entity.Place == element.Source
        && element.Id.StartsWith(entity.Text(0), StringComparison.Ordinal)
            ? entity
            : null;

    private static void Attach(Entity host, string name, OpeningResult result, History history, StepLines lines)
    {
        var owner = host[1].Ids.Select(Reference).FirstOrDefault() ?? "$";
        var seed = $"{host.Place} {result.Opening.Element.Id}";
        List<string> properties =
        [
            .. from property in Properties(result, history)
               where property.Value is not null
               select lines.Add("IFCPROPERTYSINGLEVALUE", Quoted(property.Name), "$", property.Value, "$"),
        ];
        var set =
            lines.Add("IFCPROPERTYSET", GlobalId($"set {seed}"), owner, Quoted(name), "$", $"({string.Join(",", properties)})");
        lines.Add("IFCRELDEFINESBYPROPERTIES", GlobalId($"relation {seed}"), owner, "$", "$", $"({Reference(host.Id)})", set);
    }

    private static IEnumerable<(string Name, string? Value)> Properties(OpeningResult result, History history) =>
    [
        ("OpeningId", Label(result.Opening.Element.Id)),
        ("Size", Label(result.Size)),
        ("Stage", Label(result.Opening.Stage.Value.ToString().ToLowerInvariant())),
        ("Verdict", Label(result.Verdict?.ToString().ToLowerInvariant())),
        ("Provisional", result.Verdict is null ? null : $"IFCBOOLEAN(.{(result.Provisional ? 'T' : 'F')}.)"),
        ("Utilisation", result.Utilisation is { } ratio ? $"IFCREAL({Real(Shown(ratio))})" : null),
        ("Reason", Text(result.Reason)),
        ("Remedy", Text(DrawnRemedy.Sufficient(result)?.Summary)),
        ("Move", Text(result.Move?.Text ?? result.NoMove)),
        ("Approval", Label(history.Approvals.TryGetValue(result.Opening.Element.Id, out var approval) ? approval.Word : null)),
    ];

    /// <summary>As in results.json: a failing one never shows as 1, and 999 stands for anything greater.</summary>
    private static double Shown(double utilisation) =>
        utilisation <= 1 ? utilisation : utilisation < 999 ? Math.Max(utilisation, 1.001) : 999;

    private static string? Label(string? text) =>
        text is { Length: > 0 and <= LongestLabel } ? $"IFCLABEL({Quoted(text)})" : Text(text);

    private static string? Text(string? text) => text is { Length: > 0 } ? $"IFCTEXT({Quoted(text)})" : null;
}
