using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Building;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class RoundTripTests
{
    [Test]
    public void What_we_wrote_is_no_input_so_a_second_check_changes_nothing()
    {
        var scene = new Scene();
        scene.Project.AddSketchLoop(scene.Project.Floor, TestProject.Square(3000, 2200, 300));
        var first = Check();
        scene.Write(first);
        var planned = first.Assessment.Openings.First(result => result.Remedies.Count > 0).Opening.Element.Id;
        RebarWriter.Write(scene.Document, first, planned);
        var before = scene.Snapshot();

        Assert.That(scene.Write(Check()), Is.Empty);
        Assert.That(scene.Snapshot(), Is.EqualTo(before));
        Assert.That(scene.All(Role.Marker), Has.Count.EqualTo(4));
        Assert.That(scene.All(Role.Bar), Is.Not.Empty);
        Assert.That(
            Bindings.Holders(scene.Document).Except(scene.All(Role.Marker)),
            Is.EquivalentTo([scene.Project.Floor, scene.Second, scene.Shaft, scene.Provision]));

        CheckOutcome Check()
        {
            var read = ModelReader.Read(scene.Document, CancellationToken.None);
            var basis = new DesignBasis { Openings = [new OpeningRule { Stage = Core.Model.Stage.Planned }] };
            var assessment = Assessor.Assess(read.Model, basis, null, CancellationToken.None);
            return new CheckOutcome(read, assessment, [], new Dictionary<string, ApprovalStatus>(), default);
        }
    }
}
