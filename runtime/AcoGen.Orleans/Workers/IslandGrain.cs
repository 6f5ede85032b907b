using System.Diagnostics;
using AcoGen.Migration;
using AcoGen.Orleans.Messages;
using Orleans;
using Orleans.Placement;
using Orleans.Runtime;

namespace AcoGen.Orleans.Workers;

/// <param name="From">The start of the island's latest leg.</param>
/// <param name="Report">How far it got; cancelled if the leg is unfinished. A new island has none.</param>
[GenerateSerializer]
internal sealed record KeptIsland(long From, Report? Report, byte[]? Checkpoint);

/// <summary>
/// An island, whose state is its checkpoint. It works in shifts, off the grain scheduler, and saves itself after each. Every shift needs
/// an order, so an island whose client has died soon rests.
/// </summary>
[RandomPlacement]
internal sealed class IslandGrain([PersistentState("island")] IPersistentState<KeptIsland> kept, Worker worker)
    : Grain, IIslandGrain, IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.5);

    private Island? _island;
    private Task<Phase>? _shift;
    private CancellationTokenSource _rest = new();
    private bool _isHalted;
    private Glimpse _glimpse;

    public Task<Status> Advance(Order order)
    {
        bool isSeated = order.Seat.Equals(worker.Address);
        if (worker.Refusal(order.Need) is { } refusal)
        {
            // An island that only landed here may be welcome elsewhere.
            DeactivateOnIdle();
            throw isSeated ? new ClusterException(refusal) : new InvalidOperationException(refusal);
        }

        long from = order.Leg.From;
        if (_shift is null && Finished(from) is null)
        {
            bool follows = kept.State.From == from || Finished(kept.State.From)?.Iterations == from;
            if (!follows)
            {
                DeactivateOnIdle();
                return Task.FromResult(new Status(Phase.OutOfStep));
            }

            // It moves only after a shift, so a seat that cannot be reached does not keep it from working.
            if (!isSeated && _island is not null)
            {
                // A grain that merely deactivates is often revived where it was. The call's placement hint names the seat.
                _island.Dispose();
                _island = null;
                MigrateOnIdle();
                return Task.FromResult(new Status(Phase.Idle));
            }

            (_rest, _isHalted) = (new(), false);
            _shift = WorkAsync(order, _rest);
        }

        return Watch(from);
    }

    public async Task<Status> Watch(long from)
    {
        Phase phase = Phase.Idle;
        if (_shift is { } shift)
        {
            if (await Task.WhenAny(shift, Task.Delay(Moment)) != shift)
            {
                return new(Phase.Working, _glimpse);
            }

            _shift = null;
            if (!shift.IsCompletedSuccessfully)
            {
                // What is in memory may not be what was saved.
                DeactivateOnIdle();
            }

            phase = await shift;
        }

        return Finished(from) is { } report ? new(Phase.Done, _glimpse, report) : new(phase, _glimpse);
    }

    public async Task<Report?> Halt(long from)
    {
        _isHalted = true;
        await RestAsync();
        return kept.State.From == from ? kept.State.Report : null;
    }

    public async Task Clear()
    {
        await Halt(0);
        DeactivateOnIdle();
        await kept.EraseAsync();
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) => RestAsync();

    public void Dispose()
    {
        _island?.Dispose();
        _rest.Dispose();
    }

    private Report? Finished(long from) =>
        kept.State is { Report: { Reason: not StopReason.Cancelled } report } && kept.State.From == from ? report : null;

    private async Task RestAsync()
    {
        _rest.Cancel();
        await Task.WhenAny(_shift ?? Task.CompletedTask);
    }

    private async Task<Phase> WorkAsync(Order order, CancellationTokenSource rest)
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

        if (await SolveAsync(_island, order, rest) is { } state)
        {
            kept.State = state;

            // A client that halts an island wants its answer at once.
            if (order.IsKept && !(_isHalted && Finished(state.From) is null))
            {
                await kept.WriteStateAsync();
            }
        }

        return Phase.Idle;
    }

    private async Task<KeptIsland?> SolveAsync(Island island, Order order, CancellationTokenSource rest)
    {
        Stopwatch? worked = null;
        try
        {
            return await island.AdvanceAsync(order.Leg, Observe, rest.Token) is { } report
                ? new(order.Leg.From, report, order.IsKept ? await Task.Run(island.Save) : null)
                : null;
        }
        catch (Exception error)
        {
            throw worker.Failure(error);
        }

        // A shift ends between two iterations, so that even the slowest one gets done.
        void Observe(Glimpse glimpse)
        {
            _glimpse = glimpse;
            if (order.IsKept && (worked ??= Stopwatch.StartNew()).Elapsed >= worker.Options.CheckpointInterval)
            {
                rest.Cancel();
            }
        }
    }
}
