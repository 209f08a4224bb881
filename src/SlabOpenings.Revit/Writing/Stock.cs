using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing;

/// <summary>
/// The elements of ours that serve every opening. Each is made when it is first needed and not changed afterwards, so the user
/// may rename and restyle it.
/// </summary>
internal sealed class Stock(Document document, IEnumerable<Tagged> ours)
{
    private readonly List<Tagged> items = [.. ours.Where(item => item.Tag.OpeningId.Length == 0)];

    public Document Document => document;

    public T? Find<T>(string role, string key)
        where T : Element =>
        items.Where(item => item.Tag.Role == role && item.Tag.Key == key)
            .Select(item => item.Element).OfType<T>().FirstOrDefault();

    /// <summary>Within a step.</summary>
    public T Get<T>(string role, string key, Func<T> make)
        where T : Element
    {
        if (Find<T>(role, key) is { } found)
            return found;
        var made = make();
        var tag = new Tag(role, Key: key, Content: made is View view ? Usage.Furniture(view) : "");
        items.Add(new Tagged(Ours.Claim(made, tag), tag));
        return made;
    }

    public IEnumerable<T> All<T>()
        where T : Element => new FilteredElementCollector(document).OfClass(typeof(T)).Cast<T>();

    /// <summary>A name that no element of the class has.</summary>
    public string FreeName<T>(string name)
        where T : Element
    {
        var names = new HashSet<string>(All<T>().Select(element => element.Name), StringComparer.OrdinalIgnoreCase);
        var plain = string.Concat(name.Select(letter => "\\:{}[]|;<>?`~".Any(letter.Equals) ? '-' : letter));
        return Enumerable.Range(2, names.Count).Select(number => FormattableString.Invariant($"{plain} ({number})"))
            .Prepend(plain)
            .First(candidate => !names.Contains(candidate));
    }
}
