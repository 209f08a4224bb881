using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

/// <summary>Models hold these for ever. Add to them, but change nothing.</summary>
internal sealed class StoredFormTests
{
    [TestCase("Opening verdict", "c0cce3fe-eb5a-4db1-879d-91091761ea0e", "Text")]
    [TestCase("Opening utilisation", "7ed84dbe-6447-4aa5-bb2a-fbbd9bb3a3cd", "Number")]
    [TestCase("Opening governing check", "42bfc75e-57b5-4d1e-90bf-6af182ec1f1c", "Text")]
    [TestCase("Opening remedy", "278e9f34-306a-49c8-8e76-b8a9b2ec322e", "Text")]
    [TestCase("Opening provisional", "5d93ab65-f1ad-46dd-a481-acebab452d20", "YesNo")]
    [TestCase("Opening approval", "0f1651ed-14f0-4d2d-8ea9-bef714d98bda", "Text")]
    [TestCase("Opening date checked", "e5310902-164a-4798-98d2-6c1f732907c7", "Text")]
    [TestCase("Opening name", "a5f597a8-53c0-4f36-9923-0079a2061da2", "Text")]
    [TestCase("Opening id", "c0a05d4e-f059-4f19-b8b6-461a03786b0c", "Text")]
    [TestCase("Opening storey", "a7f7cfb9-2f47-4ad0-8b09-119ab6454f67", "Text")]
    [TestCase("Opening size", "2409d437-4b7e-4646-86fa-e2ae85abd188", "Text")]
    [TestCase("Opening reason", "7fcebac9-7444-4ce4-b023-8e92aef6c5bf", "Text")]
    [TestCase("Opening proposal", "46d1b8a9-0e73-4c52-a6f8-3b97d2c40e1d", "Text")]
    [TestCase("Openings summary", "bbe8f0e3-7816-4271-ad2f-8a1feaaa0855", "Text")]
    public void A_parameter_keeps_its_identity(string name, string id, string kind)
    {
        Assert.That(
            Fields.All.Select(field => (field.Name, $"{field.Guid}", $"{field.Kind}")),
            Has.One.EqualTo((name, id, kind)));
        Assert.That(
            File.ReadAllText(Path.Combine(Folders.Repository, "docs", "reference", "revit-add-in.md")),
            Does.Contain($"{name} | `{id}`"));
    }

    [Test]
    public void A_marker_of_the_first_release_is_recognised()
    {
        var project = new TestProject();
        var marker = project.Add(new DirectShape());
        (string Field, string Value)[] stored =
        [
            ("Role", "marker"), ("OpeningId", "o"), ("SlabId", "s"), ("Key", "k"), ("Content", "c"),
            ("UniqueId", marker.UniqueId),
        ];
        using var builder = new SchemaBuilder(new Guid("6f0c2b7e-41d3-4a58-9e17-c35a80d94b21"))
            .SetSchemaName("SlabOpeningsElement1");
        Array.ForEach(stored, pair => builder.AddSimpleField(pair.Field, typeof(string)));
        using var entity = new Entity(builder.Finish());
        Array.ForEach(stored, pair => entity.Set(pair.Field, pair.Value));
        project.Edit(() => marker.SetEntity(entity));
        Assert.That(Ours.TagOf(marker), Is.EqualTo(new Tag(Role.Marker, "o", "s", "k", "c")));
    }

    /// <summary>
    /// Bars whose stamp differs are removed. The expected text is the first 15 bytes of SHA-256 of <c>a|12 -3</c>, from Python.
    /// </summary>
    [Test]
    public void A_stamp_keeps_its_form() => Assert.That(Stamp.Of("a", [12.2, -3.0]), Is.EqualTo("mB2qsl3yV5IciwcrCIWV"));
}
