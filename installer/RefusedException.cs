namespace SlabOpenings.Installer;

/// <summary>No installer was made. The message says why, and what to do.</summary>
internal sealed class RefusedException(string message) : Exception(message);
