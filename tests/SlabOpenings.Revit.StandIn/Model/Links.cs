using System.Collections;

namespace Autodesk.Revit.DB;

public enum AttachmentType
{
    Overlay = 2,
    Attachment = 3,
}

public partial class RevitLinkInstance : Instance
{
    internal RevitLinkInstance() => Kind = BuiltInCategory.OST_RvtLinks;

    /// <summary>Null when the link is not loaded.</summary>
    public Document? GetLinkDocument() => Read(((RevitLinkType)Type!).Linked);
}

public partial class RevitLinkType : ElementType
{
    internal RevitLinkType()
    {
    }

    public bool IsNestedLink { get; internal set; }

    public AttachmentType AttachmentType { get; set; } = AttachmentType.Overlay;

    internal Document? Linked { get; set; }

    internal Dictionary<ElementId, ElementId> PhaseMap { get; } = [];

    /// <summary>From each phase of the host to the phase of the link that is shown in it.</summary>
    public IDictionary<ElementId, ElementId> GetPhaseMap() =>
        Read(Linked) is null
            ? throw new Exceptions.InvalidOperationException("The link is not loaded.")
            : PhaseMap.ToDictionary();
}

public partial class Phase : Element
{
    internal Phase()
    {
    }

    /// <summary>Its place in time, which need not be that of its id.</summary>
    internal int Sequence { get; init; }
}

public class PhaseArray : IEnumerable
{
    private readonly IReadOnlyList<Phase> phases;

    internal PhaseArray(IReadOnlyList<Phase> phases) => this.phases = phases;

    public IEnumerator GetEnumerator() => phases.GetEnumerator();
}

public partial class Document
{
    /// <summary>The earliest first.</summary>
    public PhaseArray Phases => new([.. Elements.OfType<Phase>().OrderBy(phase => phase.Sequence)]);
}
