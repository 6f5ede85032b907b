using System.ComponentModel;
using System.Diagnostics;
using AcoGen.Telemetry;

namespace AcoGen.CompilerServices;

/// <summary>The base of every generated solver. Use it through the solver's own class or <see cref="IAntSolver"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class SolverBase : IAntSolver
{
    private readonly Gate _gate = new();
    private readonly SolverMeter _meter;
    private readonly Func<Declaration, Colony>? _createColony;
    private Run _run;
    private volatile bool _isDisposed;
    private bool _hasBeenAsked;

    /// <summary>Starts the worker threads, and does as much of the set-up as takes a moment.</summary>
    /// <param name="colony">The generated loop.</param>
    protected SolverBase(Colony colony)
    {
        _meter = new(GetType().Name);
        _run = new Run(colony);
    }

    /// <summary>The same, for a loop that can be created again with the tunable parameters of a checkpoint.</summary>
    /// <param name="createColony">Creates the generated loop.</param>
    protected SolverBase(Declaration declaration, Func<Declaration, Colony> createColony)
        : this(createColony(declaration)) => _createColony = createColony;

    /// <inheritdoc/>
    public IProblem Problem => Colony.Problem;

    /// <inheritdoc/>
    public int Ants => Colony.Declaration.Ants;

    /// <inheritdoc/>
    public long Iterations => Colony.Iterations;

    /// <inheritdoc/>
    public double BestCost => _gate.IsTakenElsewhere ? _run.RunningBestValue : WithResult.BestValue;

    /// <inheritdoc/>
    public ReadOnlySpan<int> BestSolution => AtRest.WithResult.BestSolution;

    /// <inheritdoc/>
    public double ReferenceCost => WithResult.ReferenceValue;

    internal int Origins => Colony.Origins;

    internal int Targets => Colony.Targets;

    internal Colony Colony => _run.Colony;

    internal Run CurrentRun => _run;

    /// <summary>Whether its calls are legs of a larger run, which has the span and shows the best cost.</summary>
    internal bool IsIsland { get; set; }

    // Writing a solution out uses buffers that a running iteration needs.
    private SolverBase AtRest => _gate.IsTakenElsewhere ? throw AlreadyRunning() : this;

    // A new solver has its reference solution. One that has been given a deadline has only what it found by then.
    private Run WithResult => _hasBeenAsked ? _run : Started;

    private Run Started
    {
        get
        {
            if (!_run.IsStarted)
            {
                using Call call = Enter();
                _run.TryStart();
            }

            return _run;
        }
    }

    /// <inheritdoc/>
    public SolveResult Solve(Stop stop, CancellationToken cancellationToken = default) => Solve(stop, null, cancellationToken);

    /// <inheritdoc/>
    public SolveResult Solve(Stop stop, Action<SolveProgress>? observer, CancellationToken cancellationToken = default)
    {
        Stop.RequireEnd(stop, cancellationToken);
        long started = Stopwatch.GetTimestamp();
        _hasBeenAsked = true;
        using Call call = Enter();
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return SolveMetered(stop, observer, started, cancellationToken);
    }

    /// <inheritdoc/>
    public void Step()
    {
        _hasBeenAsked = true;
        using Call call = Enter();
        Colony.Compiled?.RequireCurrent();
        Colony.Interruption.Disarm();
        ObjectDisposedException.ThrowIf(_isDisposed || !TryIterate(), this);
    }

    /// <inheritdoc/>
    public ReadOnlySpan<int> Solution(int ant) => AtRest.Colony.SolutionOf(Below(Ants, ant, nameof(ant)));

    /// <inheritdoc/>
    public double Cost(int ant) => AtRest.Colony.ValueOf(Below(Ants, ant, nameof(ant)));

    /// <inheritdoc/>
    public double Pheromone(int from, int to) =>
        Started.Colony.PheromoneOf(Below(Origins, from, nameof(from)), Below(Targets, to, nameof(to)));

    /// <inheritdoc/>
    public double Heuristic(int from, int to) =>
        Started.Colony.HeuristicOf(Below(Origins, from, nameof(from)), Below(Targets, to, nameof(to)));

    /// <inheritdoc/>
    public bool Offer(ReadOnlySpan<int> solution)
    {
        using Call call = Enter();
        bool isBetter = _run.Offer(Checked(solution));
        _hasBeenAsked = true;
        return isBetter;
    }

    /// <inheritdoc/>
    public void SaveCheckpoint(string path)
    {
        using Call call = Enter();
        Checkpoint.Save(path, stream => Checkpoint.Write(_run, stream));
    }

    /// <inheritdoc/>
    public void LoadCheckpoint(string path)
    {
        using Call call = Enter();
        using FileStream file = File.OpenRead(path);
        Load(file, path);
    }

    /// <summary>Ends the worker threads. The results can still be read. A run on another thread stops as if cancelled.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        Interlocked.MemoryBarrier();
        if (_gate.IsTaken)
        {
            Colony.Interruption.Abort();
        }

        EndThreadsIfDisposed();
        GC.SuppressFinalize(this);
    }

    /// <summary>Takes in the solutions of other islands. The solver's own best solution is no news to it.</summary>
    internal void Receive(int[][] migrants)
    {
        int[] own = [.. Started.BestSolution];
        using Call call = Enter();
        foreach (int[] migrant in migrants.Where(migrant => !migrant.SequenceEqual(own)))
        {
            Colony.Receive(Checked(migrant));
        }
    }

    internal void CopyTrails(SolverBase source, ReadOnlySpan<int> formerNodes)
    {
        var (own, former) = (Started.Colony, source.Started.Colony);
        using Call call = Enter(), reading = source.Enter();
        own.CopyTrails(former, formerNodes);
    }

    /// <param name="stream">Must be empty, and able to seek and to be read.</param>
    internal void WriteCheckpoint(Stream stream)
    {
        using Call call = Enter();
        Checkpoint.Write(_run, stream);
    }

    /// <param name="name">What an error calls the stream.</param>
    internal void LoadCheckpoint(Stream stream, string name)
    {
        using Call call = Enter();
        Load(stream, name);
    }

    private void Load(Stream stream, string name)
    {
        var (colony, state) = Checkpoint.Read(stream, name, Colony, _createColony);
        if (colony != Colony)
        {
            Run former = _run;
            _run = new Run(colony);
            former.Dispose();
        }

        _run.Load(state);
        _hasBeenAsked = state.IsStarted || double.IsFinite(_run.BestValue);
    }

    private static int Below(int count, int value, string name) => (uint)value < (uint)count
        ? value
        : throw new ArgumentOutOfRangeException(name, value, FormattableString.Invariant($"It must be from 0 to {count - 1}."));

    private static InvalidOperationException AlreadyRunning() =>
        new("This solver is already running. Use it from one thread at a time, or from its observer; create a solver for each run.");

    private ReadOnlySpan<int> Checked(ReadOnlySpan<int> solution) => Colony.WhyNotSolution(solution) is { } reason
        ? throw new ArgumentException($"{Guard.Show(solution)} is not a solution: {reason}.", nameof(solution))
        : solution;

    private Call Enter() => _gate.TryEnter() ? new Call(this) : throw AlreadyRunning();

    // Whichever comes last does this: Dispose, or the end of the call that it found under way.
    private void EndThreadsIfDisposed()
    {
        if (_isDisposed && _gate.TryEnter())
        {
            _run.Dispose();
            _gate.Exit();
        }
    }

    private readonly ref struct Call(SolverBase solver)
    {
        public void Dispose()
        {
            solver.Colony.Interruption.Disarm();
            solver._gate.Exit();
            solver.EndThreadsIfDisposed();
        }
    }
}
