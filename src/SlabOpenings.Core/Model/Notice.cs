namespace SlabOpenings.Core.Model;

/// <summary>Something about the input that the user should know and that does not stop the run.</summary>
/// <param name="Place">The file and the place in it.</param>
/// <param name="Text">A whole sentence.</param>
internal sealed record Notice(string Place, string Text);
