namespace AcoGen;

/// <summary>A solution that is better than all that a run has given before.</summary>
public sealed class ImprovedSolution
{
    internal ImprovedSolution(double cost, int[] solution, long iterations, TimeSpan elapsed)
    {
        Cost = cost;
        Solution = solution;
        Iterations = iterations;
        Elapsed = elapsed;
    }

    /// <summary>Its cost, which is finite.</summary>
    public double Cost { get; }

    /// <summary>Its nodes, numbered from 0. The array is the caller's own.</summary>
    public int[] Solution { get; }

    /// <summary>The iterations of the whole run when it was taken.</summary>
    public long Iterations { get; }

    /// <summary>The time spent in this call when it was taken.</summary>
    public TimeSpan Elapsed { get; }
}
