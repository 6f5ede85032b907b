namespace AcoGen;

/// <summary>
/// Improves solutions. Each thread has its own instance, which may keep buffers. For one seed to give one run, the outcome of a
/// call must not depend on earlier calls.
/// </summary>
public interface ILocalSearch
{
    /// <summary>Improves a complete solution in place, and returns its new length.</summary>
    /// <param name="buffer">The solution, followed by room up to the problem's longest.</param>
    /// <param name="length">The length of the solution.</param>
    /// <param name="context">The ant's random numbers, and the signal to give up.</param>
    int Improve(Span<int> buffer, int length, SearchContext context);
}
