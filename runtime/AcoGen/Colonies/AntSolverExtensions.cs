namespace AcoGen;

/// <summary>What generated solvers can do beyond <see cref="IAntSolver"/>.</summary>
public static class AntSolverExtensions
{
    /// <summary>
    /// Solves on a thread of its own, which ends with the run, so the thread pool stays free. Cancelling gives the best solution so far,
    /// and does not throw.
    /// </summary>
    /// <param name="observer">Called on the run's thread after each iteration. It may use the solver.</param>
    /// <inheritdoc cref="IAntSolver.Solve(Stop, CancellationToken)" path="/*[not(self::summary)]"/>
    public static Task<SolveResult> SolveAsync(
        this IAntSolver solver, Stop stop, Action<SolveProgress>? observer = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        Stop.RequireEnd(stop, cancellationToken);
        return solver is SolverBase generated
            ? generated.SolveOnOwnThread(stop, observer, cancellationToken)
            : new OwnThread<SolveResult>(() => solver.Solve(stop, observer, cancellationToken)).Start();
    }

    /// <inheritdoc cref="SolveAsync(IAntSolver, Stop, Action{SolveProgress}, CancellationToken)"/>
    public static Task<SolveResult> SolveAsync(this IAntSolver solver, Stop stop, CancellationToken cancellationToken) =>
        solver.SolveAsync(stop, observer: null, cancellationToken);

    /// <summary>
    /// Solves on a thread of its own, and gives ever better feasible solutions, of which the last is the run's best. The run never waits,
    /// so a slow reader skips some. Leaving the loop ends the run.
    /// </summary>
    /// <param name="stop">When to stop. With <see langword="default"/>, the run goes on until the reader leaves or cancels.</param>
    /// <param name="cancellationToken">Ends the run. The best solution is still given, and nothing is thrown.</param>
    public static IAsyncEnumerable<ImprovedSolution> ImprovementsAsync(
        this IAntSolver solver, Stop stop, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        return ImprovementStream.ReadAsync(solver, (observer, ending) => solver.SolveAsync(stop, observer, ending), cancellationToken);
    }

    /// <summary>Writes the bytes of a checkpoint file to a stream, which need not seek and is left open.</summary>
    public static void SaveCheckpoint(this IAntSolver solver, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solver);
        CheckpointStreams.Write(stream, bytes => solver.WriteCheckpoint(bytes));
    }

    /// <summary>Continues a saved run from the rest of a stream, which need not seek and is left open.</summary>
    /// <exception cref="InputFormatException">
    /// The bytes are damaged, or are for another instance or configuration. The solver is unchanged.
    /// </exception>
    public static void LoadCheckpoint(this IAntSolver solver, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(solver);
        CheckpointStreams.Read(stream, bytes => solver.ReadCheckpoint(bytes, CheckpointStreams.Name));
    }

    /// <summary>
    /// Goes on from what another solver has learnt, as after the problem has changed. Each trail takes the same multiple of its initial
    /// value, so the two may differ in unit, variant and candidates. A move that is new starts at the initial value.
    /// </summary>
    /// <param name="solver">A solver of a classic variant other than <see cref="Variant.Population"/>.</param>
    /// <param name="source">A solver of any classic variant, which is not running.</param>
    /// <param name="formerNodes">
    /// For each node, or each variable of a choice problem, its number in the source's problem, or -1 if it is new. Leave it out if the
    /// numbers are the same.
    /// </param>
    /// <exception cref="NotSupportedException">A solver has no table of trails that can be copied.</exception>
    public static void CopyTrailsFrom(this IAntSolver solver, IAntSolver source, ReadOnlySpan<int> formerNodes = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        ArgumentNullException.ThrowIfNull(source);
        if (solver == source)
        {
            throw new ArgumentException("A solver cannot copy its own trails.", nameof(source));
        }

        Generated(solver).CopyTrails(Generated(source), formerNodes);

        static SolverBase Generated(IAntSolver solver) =>
            solver as SolverBase ?? throw new NotSupportedException($"{solver.GetType().Name} is not a generated solver.");
    }
}
