namespace AcoGen.Migration;

/// <summary>The iterations that an island is to run from one migration to the next, or to the end of the run.</summary>
/// <param name="From">The iterations that it has done before.</param>
/// <param name="Stop">Its iterations count from the start of the whole run.</param>
/// <param name="Migrants">To be taken in first, in this order.</param>
internal sealed record Leg(long From, Stop Stop, int[][] Migrants);

/// <summary>An island's progress in the middle of a leg.</summary>
internal readonly record struct Glimpse(long Iterations, double BestCost, double IterationBestCost, bool Maximize)
{
    /// <summary>The time at work, counted as a <see cref="Report"/> counts it. It is known only in the island's own process.</summary>
    public TimeSpan Elapsed { get; init; }
}

/// <summary>How an island ended a leg.</summary>
/// <param name="Elapsed">The time at work, which includes creating the solver but not waiting for a thread.</param>
internal sealed record Report(double Cost, int[] Solution, long Iterations, TimeSpan Elapsed, StopReason Reason, bool Maximize)
{
    /// <summary>How broken an infeasible solution of a model is. All other reports have the same grade.</summary>
    public Grade Grade { get; init; }

    /// <summary>Whether it is feasible, and really better than a cost, which may be infinite.</summary>
    public bool Beats(double cost) => Tolerance.IsBetter(Cost, cost, Maximize);
}
