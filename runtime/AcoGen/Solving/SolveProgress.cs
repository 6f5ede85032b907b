namespace AcoGen;

/// <summary>The state of a run after an iteration.</summary>
public readonly record struct SolveProgress
{
    /// <summary>The iterations of the whole run so far.</summary>
    public long Iterations { get; init; }

    /// <summary>The time spent in this call.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The cost of the best solution so far; infinite while none is feasible.</summary>
    public double BestCost { get; init; }

    /// <summary>The cost of this iteration's best ant; infinite if none was feasible.</summary>
    public double IterationBestCost { get; init; }

    /// <summary>Whether this iteration improved the best solution.</summary>
    public bool Improved { get; init; }
}
