using AcoGen.Migration;
using AcoGen.Telemetry;

namespace AcoGen;

/// <summary>
/// <see cref="Islands"/> in this process that can be awaited, continued and saved. Stopping and continuing give the same solutions as one
/// long call. It takes one call at a time, and <see cref="Dispose"/> at any time.
/// </summary>
public sealed class IslandSolver : IDisposable
{
    private readonly Func<long, IAntSolver> _createSolver;
    private readonly SolverMeter _meter = new(nameof(IslandSolver));
    private readonly CancellationTokenSource _disposal = new();
    private readonly Lock _lock = new();
    private LocalIslands _islands;
    private bool _isInUse;
    private bool _isDisposed;

    /// <summary>Creates no solver yet.</summary>
    /// <inheritdoc cref="Islands.Solve" path="/param[@name='createSolver' or @name='options']"/>
    public IslandSolver(Func<long, IAntSolver> createSolver, IslandOptions options)
    {
        ArgumentNullException.ThrowIfNull(createSolver);
        ArgumentNullException.ThrowIfNull(options);
        _createSolver = createSolver;
        _islands = new(createSolver, options);
    }

    /// <summary>
    /// Runs the islands on threads of their own until a stop criterion is met. Calling again continues the run, with the criteria
    /// counted afresh.
    /// </summary>
    /// <inheritdoc cref="Islands.Solve" path="/*[@name='stop' or @name='observer' or @name='cancellationToken' or self::exception]"/>
    public Task<SolveResult> SolveAsync(Stop stop, Action<SolveProgress>? observer = null, CancellationToken cancellationToken = default)
    {
        Stop.RequireEnd(stop, cancellationToken);
        Enter();
        return MeteredRun.AroundAsync(_meter, () => ContinueAsync(stop, observer, cancellationToken));
    }

    /// <inheritdoc cref="SolveAsync(Stop, Action{SolveProgress}, CancellationToken)"/>
    public Task<SolveResult> SolveAsync(Stop stop, CancellationToken cancellationToken) => SolveAsync(stop, null, cancellationToken);

    /// <inheritdoc cref="SolveAsync(Stop, Action{SolveProgress}, CancellationToken)"/>
    public SolveResult Solve(Stop stop, Action<SolveProgress>? observer = null, CancellationToken cancellationToken = default) =>
        SolveAsync(stop, observer, cancellationToken).GetAwaiter().GetResult();

    /// <inheritdoc cref="IAntSolver.SaveCheckpoint"/>
    public void SaveCheckpoint(string path) => Exclusively(() => Checkpoint.Save(path, Write));

    /// <inheritdoc cref="AntSolverExtensions.SaveCheckpoint"/>
    public void SaveCheckpoint(Stream stream) => Exclusively(() => CheckpointStreams.Write(stream, Write));

    /// <summary>Continues a saved run, exactly as it would have gone on. The seed is the checkpoint's; the threads may differ.</summary>
    /// <exception cref="InputFormatException">
    /// The file is damaged, or is for another instance, configuration, count or interval. The islands are unchanged.
    /// </exception>
    public void LoadCheckpoint(string path) => Exclusively(() =>
    {
        using FileStream file = File.OpenRead(path);
        Load(file, path);
    });

    /// <inheritdoc cref="AntSolverExtensions.LoadCheckpoint"/>
    public void LoadCheckpoint(Stream stream) =>
        Exclusively(() => CheckpointStreams.Read(stream, bytes => Load(bytes, CheckpointStreams.Name)));

    /// <summary>Disposes of the islands' solvers. A run that is under way stops as if cancelled.</summary>
    public void Dispose()
    {
        lock (_lock)
        {
            _isDisposed = true;
            if (!_isInUse)
            {
                _islands.Dispose();
            }
        }

        _disposal.Cancel();
    }

    private async Task<SolveResult> ContinueAsync(Stop stop, Action<SolveProgress>? observer, CancellationToken cancellation)
    {
        try
        {
            using var ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _disposal.Token);

            // Counting from the island that is furthest on lets all the others catch up with it.
            long done = _islands.Iterations;
            Stop inAll = stop with { Iterations = stop.Iterations is { } more ? done + Math.Min(more, long.MaxValue - done) : null };
            var coordinator = new Coordinator(_islands, _islands.Options, inAll, observer, _meter);
            try
            {
                return await coordinator.SolveAsync(_islands.Standing with { ImprovedAt = done }, ending.Token).ConfigureAwait(false);
            }
            finally
            {
                _islands.Standing = coordinator.Resumption;
            }
        }
        finally
        {
            Exit();
        }
    }

    private void Write(Stream stream) => IslandCheckpoint.Write(stream, _islands);

    private void Load(Stream stream, string name)
    {
        LocalIslands loaded = IslandCheckpoint.Read(stream, name, _createSolver, _islands.Options);
        _islands.Dispose();
        _islands = loaded;
    }

    private void Exclusively(Action call)
    {
        Enter();
        try
        {
            call();
        }
        finally
        {
            Exit();
        }
    }

    private void Enter()
    {
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            if (_isInUse)
            {
                throw new InvalidOperationException("These islands are already running. Save or continue them once that call has ended.");
            }

            _isInUse = true;
        }
    }

    private void Exit()
    {
        lock (_lock)
        {
            _isInUse = false;
            if (_isDisposed)
            {
                _islands.Dispose();
            }
        }
    }
}
