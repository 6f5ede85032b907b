using System.Diagnostics;
using AcoGen.Migration;
using AcoGen.Numerics;
using AcoGen.Orleans.Messages;
using Orleans.Placement;

namespace AcoGen.Orleans.Workers;

/// <param name="From">The start of the island's latest leg.</param>
/// <param name="Report">How far it got; cancelled if the leg is unfinished. A new island has none.</param>
[GenerateSerializer]
internal sealed record KeptIsland(long From, Report? Report, byte[]? Checkpoint);

/// <summary>
/// An island, whose state is its checkpoint. It works off the grain scheduler for one checkpoint interval at a time, and then saves itself.
/// Each interval needs a new order, so an island whose client has died soon stops.
/// </summary>
[RandomPlacement]
internal sealed class IslandGrain([PersistentState("island")] IPersistentState<KeptIsland> kept, Worker worker)
    : Grain, IIslandGrain, IDisposable
{
    private static readonly TimeSpan LongestWatch = TimeSpan.FromSeconds(0.5);

    private Island? _island;
    private ImprovementLog _log = new();
    private Task<Phase>? _work;
    private CancellationTokenSource _pause = new();
    private bool _isHalted;
    private Glimpse _glimpse;

    // A client shows only costs whose solutions it holds, so that it can return them whatever happens here.
    private volatile Report? _best;

    public Task<Status> Advance(Order order, double knownCost)
    {
        bool isSeated = order.Seat.Equals(worker.Address);
        if (worker.Refusal(order.Need) is { } refusal)
        {
            // If this is not the island's assigned worker, the error is one that the client retries, since that worker may accept it.
            DeactivateOnIdle();
            throw isSeated ? new ClusterException(refusal) : new InvalidOperationException(refusal);
        }

        long from = order.Leg.From;
        if (_work is null && Finished(from) is null)
        {
            bool follows = kept.State.From == from || Finished(kept.State.From)?.Iterations == from;
            if (!follows)
            {
                DeactivateOnIdle();
                return Task.FromResult(new Status(Phase.OutOfStep));
            }

            // It migrates only after it has worked here, so that an unreachable seat cannot keep it from working.
            if (!isSeated && _island is not null)
            {
                // A grain that merely deactivates is often revived where it was. The call's placement hint names the seat.
                _island.Dispose();
                _island = null;
                MigrateOnIdle();
                return Task.FromResult(new Status(Phase.Idle));
            }

            _pause.Dispose();
            _pause = CancellationTokenSource.CreateLinkedTokenSource(worker.Disposal);
            _isHalted = false;
            _log = new();
            _work = WorkAsync(order, _pause);
        }

        return Watch(from, knownCost);
    }

    public async Task<Status> Watch(long from, double knownCost)
    {
        Phase phase = Phase.Idle;
        if (_work is { } work)
        {
            if (await Task.WhenAny(work, Task.Delay(LongestWatch)) != work)
            {
                return Unfinished(Phase.Working);
            }

            _work = null;
            if (!work.IsCompletedSuccessfully || work.Result == Phase.LostCheckpoint)
            {
                // What is in memory may not be what was saved.
                DeactivateOnIdle();
            }

            phase = await work;
        }

        return phase != Phase.LostCheckpoint && Finished(from) is { } report
            ? new(Phase.Done, _glimpse, report, [.. _log.Improvements.Select(Improvement.Of)])
            : Unfinished(phase);

        Status Unfinished(Phase phase) => new(phase, _glimpse, _best is { } best && best.Beats(knownCost) ? best : null);
    }

    public async Task<Report?> Halt(long from)
    {
        _isHalted = true;
        await PauseAsync();
        return kept.State.From == from ? kept.State.Report : null;
    }

    public async Task Clear()
    {
        await Halt(0);
        DeactivateOnIdle();
        await kept.EraseAsync();
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) => PauseAsync();

    public void Dispose()
    {
        _island?.Dispose();
        _pause.Dispose();
    }

    private Report? Finished(long from) =>
        kept.State is { Report: { Reason: not StopReason.Cancelled } report } && kept.State.From == from ? report : null;

    private async Task PauseAsync()
    {
        _pause.Cancel();
        await Task.WhenAny(_work ?? Task.CompletedTask);
    }

    private async Task<Phase> WorkAsync(Order order, CancellationTokenSource pause)
    {
        if (_island is null)
        {
            _island = await worker.CreateIslandAsync(order);
            if (_island is null)
            {
                return Phase.LacksInstance;
            }

            if (kept.State.Checkpoint is { } checkpoint)
            {
                _island.Restore(checkpoint, kept.State.From);
            }
        }

        if (await SolveAsync(_island, order, pause) is { } state)
        {
            kept.State = state;

            // A client that halts an island wants its answer at once.
            if (order.IsKept && !(_isHalted && Finished(state.From) is null) && !await kept.TryOverwriteAsync())
            {
                return Phase.LostCheckpoint;
            }
        }

        return Phase.Idle;
    }

    private async Task<KeptIsland?> SolveAsync(Island island, Order order, CancellationTokenSource pause)
    {
        Stopwatch? worked = null;
        try
        {
            return await island.AdvanceAsync(order.Leg, Observe, pause.Token) is { } report
                ? new(order.Leg.From, report, order.IsKept ? await Task.Run(island.Save) : null)
                : null;
        }
        catch (Exception error)
        {
            throw worker.Failure(error);
        }

        // Work pauses only between iterations, so that an iteration longer than the checkpoint interval still completes.
        void Observe(Glimpse glimpse)
        {
            _glimpse = glimpse;
            if (!order.IsKept)
            {
                _log.Record(new() { Iterations = glimpse.Iterations, Elapsed = glimpse.Elapsed, BestCost = glimpse.BestCost });
                return;
            }

            if (Tolerance.IsBetter(glimpse.BestCost, _best?.Cost ?? double.PositiveInfinity, glimpse.Maximize))
            {
                _best = island.TryReport(glimpse) ?? _best;
            }

            if ((worked ??= Stopwatch.StartNew()).Elapsed >= worker.Options.CheckpointInterval)
            {
                pause.Cancel();
            }
        }
    }
}
