namespace AcoGen.Cli.Running;

/// <summary>Runs a solver, or islands of them.</summary>
internal delegate SolveResult Solving(Stop stop, Action<SolveProgress> observer, CancellationToken cancellation);

/// <summary>One call to a solver, with whatever is to be recorded after each iteration.</summary>
internal sealed class ObservedRun(Solving solve)
{
    public ProgressLine? Progress { get; init; }

    public RunHashes? Hashes { get; init; }

    public Convergence? Convergence { get; init; }

    public TraceFile? Trace { get; init; }

    public CheckpointSaver? Checkpoints { get; init; }

    public bool LostARecord => Trace is { HasFailed: true } || Checkpoints is { LastSaveFailed: true };

    public SolveResult Solve(Stop stop, CancellationToken cancellation)
    {
        SolveResult result;
        using (Progress)
        using (Trace)
        {
            result = solve(stop, Observe, cancellation);
        }

        Checkpoints?.Save();
        return result;
    }

    private void Observe(SolveProgress progress)
    {
        Hashes?.RecordIteration();
        Convergence?.Record(progress);
        Trace?.Record(progress);
        if (Checkpoints is { IsDue: true })
        {
            // The trace goes first, so that it never lags behind the checkpoint that a resumed run starts from.
            Trace?.Flush();
            Checkpoints.Save();
        }

        if (Progress is { IsDue: true })
        {
            Progress.Show($"iteration {progress.Iterations}  best {Figures.Cost(progress.BestCost)}");
        }
    }
}
