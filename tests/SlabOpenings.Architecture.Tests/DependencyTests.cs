using System.Text.RegularExpressions;
using Mono.Cecil;

namespace SlabOpenings.Architecture.Tests;

internal sealed class DependencyTests
{
    /// <summary>Each folder may use those before it.</summary>
    private static readonly Dictionary<string, string[]> Order = new()
    {
        ["Core"] =
        [
            "Spatial", "Model", "Codes", "Basis", "Idealisation", "Analysis", "Checks", "Remedies", "HandChecks", "Assessment",
            "Placement", "Calculators", "Annotations", "Approvals", "Revisions", "Rechecks", "Api",
        ],
        ["Ifc"] = ["Step", "Shapes", "Elements"],
        ["Reports"] = ["Reading", "Markup", "Drawing", "Json", "Pages", "HandOver", "Maps", "Files"],
        ["Cli"] = ["Display", "Files", "Commands"],
        ["Revit"] = ["Storage", "Reading", "Writing", "Pane", "Session", "Commands"],
    };

    private static IEnumerable<string> Projects => Order.Keys;

    [TestCase("Core")]
    [TestCase("Ifc", "Core")]
    [TestCase("Reports", "Core")]
    [TestCase("Cli", "Core", "Ifc", "Reports")]
    [TestCase("Revit", "Core", "Reports")]
    public void A_project_uses_only_those_beneath_it(string project, params string[] beneath)
    {
        var used = Compiled.Types(project).SelectMany(type => type.Mentions()).Select(type => type.Space().Split('.'))
            .Where(space => space[0] == "SlabOpenings").Select(space => space[1]).Distinct();

        Assert.That(used, Is.EquivalentTo(beneath.Append(project)));
    }

    [TestCaseSource(nameof(Projects))]
    public void Every_file_is_in_the_namespace_of_its_folder_and_every_folder_has_its_turn(string project)
    {
        var files = SourceFile.Of(project).Where(file => file.Name != "SlabOpenings.Cli/Program.cs").ToList();

        Assert.That(files.Where(file => !file.Namespaces.SequenceEqual([file.Place])).Select(file => file.Name), Is.Empty);
        Assert.That(files.Select(file => FolderOf(file.Place)).OfType<string>().Distinct(), Is.SubsetOf(Order[project]));
    }

    /// <summary>A type that is in no folder may serve all or use all, but no folder may reach a later one through it.</summary>
    [TestCaseSource(nameof(Projects))]
    public void A_folder_uses_only_those_before_it(string project)
    {
        var uses = Compiled.Types(project)
            .SelectMany(type => type.Mentions().Select(used => (User: type.Outermost(), Used: used.Outermost())))
            .Where(use => IsIn(project, use.Used.Namespace)).ToLookup(use => use.User.FullName, use => use.Used);
        var backwards =
            from type in Compiled.Types(project)
            where !type.IsNested && FolderOf(type.Namespace) is not null
            from used in Reached(type, uses, [])
            where Turn(project, used.Namespace) > Turn(project, type.Namespace)
            select $"{type.FullName} uses {used.FullName}";

        Assert.That(uses, Is.Not.Empty);
        Assert.That(backwards.Distinct(), Is.Empty);
    }

    [TestCaseSource(nameof(Projects))]
    public void A_folder_imports_only_those_before_it(string project)
    {
        var backwards =
            from file in SourceFile.Of(project)
            where FolderOf(file.Place) is not null
            from import in file.Imports
            where IsIn(project, import) && Turn(project, import) > Turn(project, file.Place)
            select $"{file.Name} imports {import}";

        Assert.That(backwards, Is.Empty);
    }

    [TestCase("Core", "Analysis.Meshing", @"^SlabOpenings\.Core\.(Model|Codes|Basis|Idealisation|Analysis\.(Plates|Floors))")]
    [TestCase("Core", "Analysis.Plates", @"^SlabOpenings\.Core\.(Model|Codes|Basis|Idealisation|Analysis\.Floors)")]
    [TestCase("Revit", "Pane", @"^(Autodesk|Nice3point|SlabOpenings\.Revit\.(Storage|Reading|Writing))")]
    public void A_folder_that_stands_apart_knows_nothing_of_its_surroundings(string project, string folder, string unknown)
    {
        var types = Compiled.Types(project).Where(type => IsIn($"{project}.{folder}", type.Space())).ToList();
        var known =
            from type in types
            from used in type.Mentions()
            where Regex.IsMatch(used.Space(), unknown)
            select $"{type.Outermost().Name} uses {used.FullName}";

        Assert.That(types, Is.Not.Empty);
        Assert.That(known.Distinct(), Is.Empty);
    }

    [Test]
    public void The_manual_lists_the_folders_of_the_core_in_this_order()
    {
        var page = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "architecture.md"));
        var listed = Regex.Matches(page, @"^\| (?:`(\w+)`(?:, )?)+ \|", RegexOptions.Multiline)
            .SelectMany(row => row.Groups[1].Captures).Select(name => name.Value).Intersect(Order["Core"]).ToList();

        Assert.That(listed, Is.Not.Empty.And.EqualTo(Order["Core"].Intersect(listed)));
    }

    private static IEnumerable<TypeReference> Reached(
        TypeReference user, ILookup<string, TypeReference> uses, HashSet<string> seen) =>
        uses[user.FullName].Where(used => seen.Add(used.FullName))
            .SelectMany(used => FolderOf(used.Namespace) is null ? Reached(used, uses, seen) : [used]);

    private static bool IsIn(string place, string space) =>
        $"{space}.".StartsWith($"SlabOpenings.{place}.", StringComparison.Ordinal);

    private static string? FolderOf(string space) => space.Split('.').ElementAtOrDefault(2);

    private static int Turn(string project, string space) => Array.IndexOf(Order[project], FolderOf(space));
}
