namespace SlabOpenings.Installer.Tests;

internal sealed class ReleaseTests
{
    [TestCase(null, TestName = "A_build_against_the_packages_may_be_released")]
    [TestCase("Autodesk, Inc.", TestName = "A_build_against_an_installed_Revit_may_be_released")]
    public void May_be_released(string? publisher)
    {
        using var builds = new MockBuilds();
        Assert.That(ReleaseCheck.Objection(builds.Add(2025, publisher: publisher)), Is.Null);
    }

    [TestCase("SlabOpenings.Revit.StandIn, Version=0.1.0.0", null, "against the stand-in")]
    [TestCase("Something.Else, Version=25.0.0.0", null, "not built against RevitAPI.dll")]
    [TestCase("RevitAPI, Version=26.0.0.0", null, "another year")]
    [TestCase("RevitAPI, Version=25.0.0.0", "none", "against a facade")]
    public void One_build_against_another_API_stops_the_release(string api, string? publisher, string reason)
    {
        using var builds = new MockBuilds();
        var msi = new Msi([builds.Add(2024), builds.Add(2025, api: api, publisher: publisher)], new(1, 2, 3), IsTest: false);
        var output = Path.Combine(builds.Bin, "out");

        Assert.That(() => msi.Write(output), Refusal(reason).And.Message.Contains(msi.Builds[1].Folder));
        Assert.That(output, Does.Not.Exist);
    }

    [TestCase("2025.1.0.0", false, "no code in it")]
    [TestCase("2025.2.0.0", true, "than the one beside it")]
    public void The_Toolkit_must_be_real_and_the_one_compiled_against(string version, bool hasCode, string reason)
    {
        using var builds = new MockBuilds();
        var build = builds.Add(2025);
        MockBuilds.WriteToolkit(build, version, hasCode);
        Assert.That(ReleaseCheck.Objection(build), Does.Contain(reason));
    }

    [Test]
    public void Revits_own_assemblies_are_not_released()
    {
        using var builds = new MockBuilds();
        var build = builds.Add(2025);
        File.WriteAllText(build.Library("RevitAPIUI"), "");
        Assert.That(ReleaseCheck.Objection(build), Does.Contain("RevitAPIUI.dll"));
    }

    [Test]
    public void The_years_are_those_with_a_Release_build_and_the_version_is_theirs()
    {
        using var builds = new MockBuilds();
        AddInBuild[] expected = [builds.Add(2023), builds.Add(2027)];
        Directory.CreateDirectory(Path.Combine(builds.Bin, "2025", "Debug"));

        Assert.That(AddInBuild.FindAll(builds.Bin), Is.EqualTo(expected));
        Assert.That(AddInBuild.VersionOf(expected), Is.EqualTo(new Version(1, 2, 3)));
    }

    [Test]
    public void A_build_left_from_another_version_is_refused()
    {
        using var builds = new MockBuilds();
        Assert.That(() => AddInBuild.VersionOf([builds.Add(2023, "1.1.0.0"), builds.Add(2027)]), Refusal("1.1.0 for 2023"));
    }

    [Test]
    public void Missing_unfinished_and_damaged_builds_are_refused()
    {
        using var builds = new MockBuilds();
        Assert.That(() => AddInBuild.FindAll(builds.Bin), Refusal("no Release build"));

        var build = builds.Add(2025);
        File.Delete(build.Manifest);
        Assert.That(() => AddInBuild.FindAll(builds.Bin), Refusal("lacks the add-in or its manifest"));

        File.WriteAllText(build.AddIn, "text");
        Assert.That(() => ReleaseCheck.Objection(build), Refusal("not a .NET assembly"));
    }

    private static NUnit.Framework.Constraints.Constraint Refusal(string text) =>
        Throws.TypeOf<RefusedException>().With.Message.Contains(text);
}
