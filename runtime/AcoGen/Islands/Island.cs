using System.Diagnostics;

namespace AcoGen.Migration;

/// <summary>One colony of a run, wherever it lives. It has no solver until it first works.</summary>
/// <param name="threads">Shared by the islands of a process, which take turns.</param>
internal sealed class Island(Func<long, IAntSolver> createSolver, long seed, SemaphoreSlim threads) : IDisposable
{
    private readonly CopyBudget _copies = new();
    private IAntSolver? _solver;
    private byte[]? _checkpoint;

    /// <summary>The start of the leg in which it last worked, or <see langword="null"/> if it has not worked yet.</summary>
    public long? LegStart { get; private set; }

    public long Iterations => _solver?.Iterations ?? 0;

    /// <summary>The first has the run's own seed, so that a single island is the plain run.</summary>
    public static long SeedOf(long seed, int island) =>
        island == 0 ? seed : (long)RandomStream.Mix(RandomStream.Mix((ulong)seed) + (ulong)island);

    /// <summary>
    /// Runs or resumes a leg on a thread of its own. Gives <see langword="null"/> if it was cancelled while it waited for a free one.
    /// </summary>
    public async Task<Report?> AdvanceAsync(Leg leg, Action<Glimpse> observer, CancellationToken cancellation)
    {
        try
        {
            await threads.WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            return null;
        }

        try
        {
            return await new OwnThread<Report>(() => Advance(leg, observer, cancellation)).Start().ConfigureAwait(false);
        }
        finally
        {
            threads.Release();
        }
    }

    /// <summary>Its best solution in the middle of a leg, if there is time to copy it. Only its observer may ask.</summary>
    public Report? TryReport(Glimpse glimpse) => _copies.IsDue && _copies.CopyBest(_solver!) is var (cost, solution)
        ? new(cost, solution, glimpse.Iterations, glimpse.Elapsed, StopReason.Cancelled, glimpse.Maximize)
        : null;

    /// <summary>The checkpoint of an island that has worked.</summary>
    public byte[] Save()
    {
        using var bytes = new MemoryStream();
        _solver!.WriteCheckpoint(bytes);
        return bytes.ToArray();
    }

    /// <summary>Makes a new island go on from a checkpoint.</summary>
    /// <param name="from">The start of the leg in which it was saved.</param>
    public void Restore(byte[] checkpoint, long from)
    {
        _checkpoint = checkpoint;
        LegStart = from;
    }

    /// <summary>Creates the solver if there is none, and has it load any checkpoint.</summary>
    /// <param name="name">What an error calls the checkpoint.</param>
    public IAntSolver Prepare(string name = "an island's checkpoint")
    {
        if (_solver is null)
        {
            using CreationLock creating = CreationLock.Enter();
            _solver = createSolver(seed);
        }

        (_solver as SolverBase)?.IsIsland = true;
        if (_checkpoint is not null)
        {
            _solver.ReadCheckpoint(new MemoryStream(_checkpoint), name);
            _checkpoint = null;
        }

        return _solver;
    }

    public void Dispose() => _solver?.Dispose();

    private static void ReceiveMigrants(IAntSolver solver, Leg leg)
    {
        if (leg.From == 0 || solver is not SolverBase generated)
        {
            Array.ForEach(leg.Migrants, migrant => solver.Offer(migrant));
        }
        else if (leg.Migrants.Length > 0)
        {
            generated.Receive(leg.Migrants);
        }
    }

    private Report Advance(Leg leg, Action<Glimpse> observer, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        IAntSolver solver = Prepare();
        if (LegStart != leg.From)
        {
            ReceiveMigrants(solver, leg);
        }

        LegStart = leg.From;
        TimeSpan setUp = Stopwatch.GetElapsedTime(started);
        Stop rest = leg.Stop with
        {
            Iterations = leg.Stop.Iterations - solver.Iterations,
            Time = leg.Stop.Time - setUp,
        };
        bool maximize = solver.Problem.Maximize;
        SolveResult result = solver.Solve(rest, Observe, cancellation);
        if (result.Seed != seed)
        {
            throw new ArgumentException("An island's solver must have the seed that it is given: seed => new Solver(problem, " +
                "new() { Seed = seed }). Otherwise all islands do the same work.");
        }

        return new(result.Cost, result.Solution, result.Iterations, Stopwatch.GetElapsedTime(started), result.StopReason, maximize)
        {
            // Focused measures breaches in units of its own run, which differ from island to island.
            Grade = !result.IsFeasible && solver.Problem is IModel model ? model.Compiled.GradeOf(result.Solution) : default,
        };

        void Observe(SolveProgress progress) => observer(
            new(progress.Iterations, progress.BestCost, progress.IterationBestCost, maximize) { Elapsed = setUp + progress.Elapsed });
    }
}
