using System.Text;
using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Gives each element of a run an id of its own: its GlobalId, unless that is missing or taken.</summary>
internal sealed class Identities(ICollection<Notice> notices)
{
    private readonly Dictionary<string, string> placesById = [];

    public string Claim(Entity element)
    {
        var globalId = element.Text(0);
        var id = globalId;
        while (id.Length == 0 || placesById.ContainsKey(id))
            id = $"{globalId}~{Digest(id + element.Place)}";
        placesById[id] = element.Place;
        if (id != globalId)
        {
            var cause = globalId.Length == 0 ? "It has no GlobalId" : $"Its GlobalId is also that of {placesById[globalId]}";
            notices.Add(new Notice(element.Place, $"{cause}, so it is listed as {id}."));
        }

        return id;
    }

    private static string Digest(string text) => Fingerprint.Of(new(Encoding.UTF8.GetBytes(text))).Substring(0, 8);
}
