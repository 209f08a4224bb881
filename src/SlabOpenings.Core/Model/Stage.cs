namespace SlabOpenings.Core.Model;

/// <summary>When an opening comes into being.</summary>
internal enum Stage
{
    /// <summary>Part of the original design: present before and after, with no verdict.</summary>
    Existing,

    /// <summary>Formed before casting: bars can be moved and added.</summary>
    Planned,

    /// <summary>Cut into hardened concrete: bars are severed and lose their anchorage.</summary>
    Cut,
}
