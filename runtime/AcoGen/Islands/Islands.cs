namespace AcoGen;

/// <summary>Runs several colonies, each with its own seed, that pass good solutions on at fixed iterations.</summary>
public static class Islands
{
    /// <summary>Runs the islands in this process. A seed and a number of iterations give one result, on any threads.</summary>
    /// <remarks>To await, continue or save them, use an <see cref="IslandSolver"/>.</remarks>
    /// <param name="createSolver">Creates an island's solver with the given seed. It is called on several threads at once.</param>
    /// <param name="options">The number of islands, and how they run.</param>
    /// <param name="stop">When to stop. Iterations are those of each island.</param>
    /// <param name="observer">Called at each migration and ten times a second; one call at a time, on any thread.</param>
    /// <param name="cancellationToken">Ends the run early, with the best solution so far.</param>
    /// <exception cref="ArgumentException">Nothing would end the run, or a solver does not have the seed that it was given.</exception>
    public static SolveResult Solve(
        Func<long, IAntSolver> createSolver,
        IslandOptions options,
        Stop stop,
        Action<SolveProgress>? observer = null,
        CancellationToken cancellationToken = default)
    {
        using var islands = new IslandSolver(createSolver, options);
        return islands.Solve(stop, observer, cancellationToken);
    }
}
