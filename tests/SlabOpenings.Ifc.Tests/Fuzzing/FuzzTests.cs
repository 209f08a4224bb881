using System.Text;
using System.Text.RegularExpressions;
using SlabOpenings.Core;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests.Fuzzing;

/// <summary>A damaged file is refused, or gives a model that accounts for every slab, opening and request left in it.</summary>
internal sealed partial class FuzzTests
{
    private enum Outcome
    {
        Refused,
        ReadWithRemarks,
        Read,
    }

    [Test]
    public void The_specimen_is_read_whole()
    {
        var model = IfcText.Read(Specimen.Text);
        Assert.That(model.Unread.Select(unread => unread.Cause).Concat(model.Notices.Select(notice => notice.Text)), Is.Empty);
        Assert.That(Element().Count(Specimen.Text), Is.EqualTo(6));
        Assert.That(Lost(Specimen.Text, model), Is.Empty);
    }

    [Test]
    public void Some_damaged_files_lose_nothing() => Fuzz(Enumerable.Range(0, 200), model => model);

    [Test]
    [Explicit("Takes some minutes.")]
    public void Many_damaged_files_lose_nothing_and_can_be_idealised() => Fuzz(Enumerable.Range(200, 10_000), IfcText.Idealise);

    [Test]
    public void Whatever_part_of_a_hole_is_spoilt_no_slab_passes_without_it([Values("loop", "cut", "opening")] string kind)
    {
        var ifc = new IfcText();
        var (outline, axes) = (ifc.Polyline("0,0 4000,0 4000,3000 0,3000"), ifc.Axes());
        var plain = ifc.Extrusion(ifc.Profile(outline), axes: axes);
        var firstOfHole = ifc.ToString().IndexOf("ENDSEC;\nEND", StringComparison.Ordinal);
        var loop = ifc.Polyline("500,500 900,500 900,900");
        var slab = ifc.Product("IFCSLAB", kind switch
        {
            "loop" => ifc.Extrusion(ifc.Add($"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outline},({loop}))")),
            "cut" => ifc.Add($"IFCBOOLEANRESULT(.DIFFERENCE.,{plain},{ifc.Extrusion(ifc.Profile(loop))})"),
            _ => plain,
        });
        if (kind == "opening")
            ifc.Opening(slab, ifc.Extrusion(ifc.Profile(loop)));

        var text = ifc.ToString();
        var spoilt =
            from part in Part().Matches(text, firstOfHole)
            from wrong in new[] { "$", "#9999", "7", "'a'", "IFCNONE" }
            select text.Remove(part.Index, part.Length).Insert(part.Index, wrong);
        var deleted = text[firstOfHole..].Split('\n').SkipLast(3).Select(line => text.Replace(line, ""));
        Assert.That(spoilt.Concat(deleted).Where(file => Read(file) is { } model && IsSolid(model)), Is.Empty);

        static bool IsSolid(BuildingModel model) =>
            model is { Slabs: [{ Cutouts: [], Body.Shadow.Area: 12e6 }], Unread: [], Requests: [], Notices: [] };
    }

    private static void Fuzz(IEnumerable<int> seeds, Func<BuildingModel, object> use)
    {
        List<string> failures = [];
        var outcomes = seeds.Select(Try).ToList().CountBy(outcome => outcome).ToDictionary();
        TestContext.Out.WriteLine(string.Join(", ", outcomes.Select(outcome => $"{outcome.Key}: {outcome.Value}")));
        Assert.That(failures, Is.Empty, string.Join('\n', failures.Take(20)));
        Assert.That(outcomes.Keys, Is.EquivalentTo(Enum.GetValues<Outcome>()));

        Outcome Try(int seed)
        {
            var text = new Mutations(seed).Of(Specimen.Text);
            try
            {
                if (Read(text) is not { } model)
                    return Outcome.Refused;
                use(model);
                failures.AddRange(Lost(text, model).Select(id => $"Seed {seed} loses {id}: {Changes(text)}"));
                return model.Unread.Count + model.Notices.Count > 0 ? Outcome.ReadWithRemarks : Outcome.Read;
            }
            catch (Exception crash)
            {
                failures.Add($"Seed {seed} crashes: {Changes(text)} {crash}");
                return Outcome.Refused;
            }
        }
    }

    private static BuildingModel? Read(string text)
    {
        try
        {
            return IfcText.Read(Encoding.Latin1.GetBytes(text));
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private static IEnumerable<string> Lost(string text, BuildingModel model)
    {
        HashSet<string> lines = [.. text.Split('\n')];
        HashSet<string> kept =
        [
            .. model.Slabs.Select(slab => slab.Element)
                .Concat(model.Slabs.SelectMany(slab => slab.Cutouts).Concat(model.Requests).Select(cutout => cutout.Element))
                .Concat(model.Unread.Select(unread => unread.Element))
                .Select(element => element.Source.Split(' ')[1]),
            .. model.Notices.SelectMany(notice => Number().Matches(notice.Text)).Select(number => number.Value),
        ];
        return
            from element in Element().Matches(Specimen.Text)
            let id = element.Groups[1].Value
            where lines.Contains(element.Value) && !kept.Contains(id) && !IsInAnother(id, text)
            select id;
    }

    /// <summary>Damage may give an opening to a column, or give a whole parts that are read in its place.</summary>
    private static bool IsInAnother(string id, string text) =>
        SlabOrColumn().Matches(text).Select(other => other.Groups).Any(other =>
            text.Contains($",{id},({other[1]}));") || (other[2].Value == "COLUMN" && text.Contains($",{other[1]},{id});")));

    private static string Changes(string text)
    {
        var (before, after) = (Specimen.Text.Split('\n'), text.Split('\n'));
        return string.Join(' ', before.Except(after).Select(line => $"-{line}").Concat(after.Except(before)));
    }

    [GeneratedRegex(@"^(#\d+)=IFC(SLAB|OPENINGELEMENT|BUILDINGELEMENTPROXY)\(.*$", RegexOptions.Multiline)]
    private static partial Regex Element();

    [GeneratedRegex(@"(#\d+)=IFC(SLAB|COLUMN)\(")]
    private static partial Regex SlabOrColumn();

    /// <summary>A reference, a list of numbers or an entity's name.</summary>
    [GeneratedRegex(@"(?<=[(,])#\d+|\([\d,]+\)|(?<==)IFC\w+")]
    private static partial Regex Part();

    [GeneratedRegex(@"#\d+")]
    private static partial Regex Number();
}
