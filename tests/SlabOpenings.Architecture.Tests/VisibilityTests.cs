namespace SlabOpenings.Architecture.Tests;

/// <summary>What is public must be kept for ever.</summary>
internal sealed class VisibilityTests
{
    [TestCase("Core")]
    [TestCase("Ifc")]
    [TestCase("Reports")]
    [TestCase("Cli")]
    public void Nothing_is_public_but_the_library_s_API(string project) =>
        Assert.That(Compiled.Types(project).Where(type => type.IsPublic && type.Namespace != "SlabOpenings.Core.Api"), Is.Empty);

    [Test]
    public void In_the_add_in_exactly_what_Revit_loads_is_public()
    {
        var types = Compiled.Types("Revit");
        var loaded = types.Where(type => type.BaseType?.Name is "ExternalApplication" or "ExternalCommand"
            || type.Interfaces.Any(implemented => implemented.InterfaceType.Name == "IExternalCommandAvailability"));

        Assert.That(types.Where(type => type.IsPublic), Is.Not.Empty.And.EquivalentTo(loaded));
    }
}
