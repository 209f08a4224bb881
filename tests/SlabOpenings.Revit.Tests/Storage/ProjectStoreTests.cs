using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Basis;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Tests.Storage;

internal sealed class ProjectStoreTests
{
    // Version 1, as it stands in users' models. Never edit these, nor the schemas in Put.
    private const string FrozenBasis = """{ "formatVersion": 1, "note": "Issue A", "slabs": [{ "coverMm": 30 }] }""";
    private const string FrozenApproval = """
        { "decision": "approved", "by": "engineer", "at": "2026-03-02T12:00:00.0000000+01:00",
          "comment": "2026-03-01T08:00:00Z", "fingerprint": "1 00ff adequate 0.75 1200" }
        """;

    private static readonly (string Id, string Name) BasisSchema = ("5f0c7be2-93d4-4a61-b8a7-2e6d41c9f053", "SlabOpeningsBasis");
    private static readonly (string Id, string Name) ApprovalSchema =
        ("c41e8a37-6b52-4d09-9f1c-7a83d5e2b6f4", "SlabOpeningsApproval");
    private static readonly DateTimeOffset Noon = new(2026, 3, 2, 12, 0, 0, TimeSpan.FromHours(1));
    private static readonly Approval Approved =
        new("duct", Decision.Approved, "engineer", Noon, "2026-03-01T08:00:00Z", "1 00ff adequate 0.75 1200");

    private Document document = null!;

    [SetUp]
    public void OpenDocument() =>
        document = new Document(new Autodesk.Revit.ApplicationServices.Application(), "Project") { IsWorkshared = true };

    [Test]
    public void What_version_1_stored_is_read()
    {
        Put(BasisSchema, FrozenBasis);
        Put(ApprovalSchema, FrozenApproval, "duct");
        var basis = ProjectStore.ReadBasis(document);
        Assert.That((basis.Note, basis.Slabs.Single().CoverMm), Is.EqualTo(("Issue A", 30.0)));
        Assert.That(ProjectStore.ReadApprovals(document).Readable, Is.EqualTo([Approved]));
    }

    [Test]
    [SetCulture("th-TH")]
    public void A_decision_is_added_beside_one_that_a_colleague_has_borrowed()
    {
        Put(ApprovalSchema, FrozenApproval, "duct").Owner = "colleague";
        var rejected = Approved with { Decision = Decision.Rejected, At = Noon.AddDays(1), Comment = "\"Příliš\" <velký>\n\\" };
        UndoStep.Run(document, "reject", () => ProjectStore.AddApproval(document, rejected));
        Assert.That(ProjectStore.ReadApprovals(document).Readable, Is.EqualTo([Approved, rejected]));
    }

    [Test]
    public void Of_two_bases_after_synchronising_the_later_counts_and_saving_leaves_one()
    {
        Put(BasisSchema, """{ "formatVersion": 1, "note": "Later" }""", day: 3);
        Put(BasisSchema, FrozenBasis);
        Assert.That(ProjectStore.ReadBasis(document).Note, Is.EqualTo("Later"));
        Save(new DesignBasis { Note = "Mine" });
        Assert.That((ProjectStore.ReadBasis(document).Note, document.Elements.Count), Is.EqualTo(("Mine", 1)));
    }

    [Test]
    public void A_saved_basis_counts_even_if_a_borrowed_duplicate_is_dated_later()
    {
        Put(BasisSchema, FrozenBasis, day: 8).Owner = "colleague";
        Put(BasisSchema, FrozenBasis, day: 9);
        Save(new DesignBasis { Note = "Mine" });
        Assert.That(ProjectStore.ReadBasis(document).Note, Is.EqualTo("Mine"));
    }

    [Test]
    public void A_basis_that_a_colleague_is_changing_is_not_replaced()
    {
        Put(BasisSchema, FrozenBasis).Owner = "colleague";
        Assert.That(() => Save(DesignBasis.Empty), Throws.TypeOf<ChangeRefusedException>().With.Message.Contains("colleague"));
    }

    [TestCase(2, FrozenBasis)]
    [TestCase(1, """{ "formatVersion": 2 }""")]
    public void A_basis_from_a_later_release_is_neither_read_nor_replaced(int version, string json)
    {
        Put(BasisSchema, json, version: version);
        Assert.That(() => ProjectStore.ReadBasis(document), Throws.TypeOf<BadInputException>().With.Message.Contains("release"));
        Assert.That(() => Save(DesignBasis.Empty), Throws.TypeOf<BadInputException>());
    }

    [TestCase(2, FrozenApproval)]
    [TestCase(1, "{ \"decision\": ")]
    [TestCase(1, "{ \"decision\": [] }")]
    public void A_decision_that_cannot_be_read_hides_the_one_before_it(int version, string json)
    {
        Put(ApprovalSchema, FrozenApproval, "duct");
        Put(ApprovalSchema, FrozenApproval, "pipe");
        Put(ApprovalSchema, json, "duct", version, day: 3);
        var stored = ProjectStore.ReadApprovals(document);
        Assert.That((stored.Readable.Single().OpeningId, stored.Unreadable), Is.EqualTo(("pipe", 1)));
    }

    [Test]
    public void Deleting_keeps_and_reports_what_is_borrowed_or_newer()
    {
        Put(BasisSchema, FrozenBasis);
        Put(ApprovalSchema, FrozenApproval, "duct");
        Element[] kept = [Put(ApprovalSchema, FrozenApproval, "pipe"), Put(ApprovalSchema, "", "flue", version: 2)];
        kept[0].Owner = "colleague";
        UndoStep.Run(document, "clear", () => Assert.That(ProjectStore.DeleteAll(document), Has.Count.EqualTo(2)));
        Assert.That(document.Elements, Is.EqualTo(kept));
    }

    private void Save(DesignBasis basis) =>
        UndoStep.Run(document, "basis", () => ProjectStore.SaveBasis(document, basis, Noon.AddDays(3)));

    private DataStorage Put((string Id, string Name) schema, string json, string subject = "", int version = 1, int day = 2)
    {
        using var builder = new SchemaBuilder(new Guid(schema.Id)).SetSchemaName(schema.Name);
        builder.AddSimpleField("FormatVersion", typeof(int));
        builder.AddSimpleField("Subject", typeof(string));
        builder.AddSimpleField("SavedAt", typeof(string));
        builder.AddSimpleField("Json", typeof(string));
        using var entity = new Entity(builder.Finish());
        entity.Set("FormatVersion", version);
        entity.Set("Subject", subject);
        entity.Set("SavedAt", $"2026-03-0{day}T11:00:00.0000000Z");
        entity.Set("Json", json);
        return document.Build(() =>
        {
            var holder = DataStorage.Create(document);
            holder.SetEntity(entity);
            return holder;
        });
    }
}
