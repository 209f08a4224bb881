namespace SlabOpenings.Core.Idealisation;

/// <summary>Confines a failure of the geometry to the element or floor that caused it.</summary>
internal static class Attempt
{
    /// <param name="work">What may fail.</param>
    /// <param name="instead">Takes the cause as a phrase, and must make the failure visible.</param>
    public static T To<T>(Func<T> work, Func<string, T> instead)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            return instead(fault.Message.TrimEnd('.'));
        }
    }
}
