namespace AcoGen;

/// <summary>Which solutions deposit pheromone after an iteration.</summary>
public enum Depositor
{
    /// <summary>Every ant of the iteration.</summary>
    AllAnts,

    /// <summary>The best ant of the iteration.</summary>
    IterationBest,

    /// <summary>The best solution since the start, or since the last restart.</summary>
    BestSoFar,

    /// <summary>
    /// The iteration's best at first, then the best-so-far more and more often, and always after 250 iterations. A restart begins the
    /// schedule again.
    /// </summary>
    Scheduled,
}
