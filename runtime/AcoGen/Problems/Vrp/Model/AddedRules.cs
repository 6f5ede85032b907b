namespace AcoGen.Routing;

/// <summary>
/// A user's rules on routes, as those who judge a plan see them. Any thread may ask. A route that is asked about must keep the built-in
/// limits.
/// </summary>
internal abstract class AddedRules
{
    /// <summary>By how much one more stop typically changes their costs; 0 if it was never seen to.</summary>
    public abstract double TypicalCost { get; }

    /// <summary>What they add to a route's cost, and whether it keeps their constraints.</summary>
    public abstract (double Cost, bool IsKept) Judge(Vehicle vehicle, ReadOnlySpan<int> stops);

    /// <summary>The constraints that a route breaks, each in words that follow the name of its vehicle.</summary>
    public abstract string[] Breaches(Vehicle vehicle, ReadOnlySpan<int> stops);

    public abstract void AddTo(ref Hash64 hash);
}
