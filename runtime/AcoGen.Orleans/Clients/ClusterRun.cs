using AcoGen.Migration;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Clients;

/// <summary>A run of islands on a cluster: resumes it from storage, drives it with the coordinator, and deletes its state.</summary>
internal sealed class ClusterRun : IIslands
{
    private readonly Cluster _cluster;
    private readonly IslandOptions _options;
    private readonly Stop _stop;
    private readonly IRunGrain _grain;
    private readonly RemoteIsland[] _islands;
    private readonly BestSeen _seen;
    private readonly Guid _client = Guid.NewGuid();
    private bool _hasStartedOver;
    private Task _lastKeep = Task.CompletedTask;

    public ClusterRun(Cluster cluster, InstanceUpload instance, IslandOptions options, Stop stop)
    {
        // The time limit is not part of the run's identity: it does not steer the run, and starts again when the run is resumed.
        var job = new ClusterJob(cluster, instance,
            $"{options.Count} {options.Seed} {options.Interval} [{string.Join(' ', options.Initial ?? [])}] {stop with { Time = null }}");
        _cluster = cluster;
        _options = options;
        _stop = stop;
        _seen = job.Seen;
        _grain = cluster.Grains.GetGrain<IRunGrain>(job.Key);

        // Runs begin at different seats, so that small ones do not all crowd the first worker.
        long firstSeat = BitConverter.ToUInt32(job.Hash);
        _islands =
        [
            .. Enumerable.Range(0, options.Count)
                .Select(i => new RemoteIsland(job, i, Island.SeedOf(options.Seed, i), firstSeat + i, isKept: true)),
        ];
    }

    public async Task<SolveResult> SolveAsync(Action<SolveProgress>? observer, CancellationToken cancellation)
    {
        using var following = new PeriodicTimer(IRunGrain.FollowInterval);
        _ = FollowAsync(following);
        var coordinator = new Coordinator(this, _options, _stop, observer, _cluster.Meter);
        for (OutOfStepException? failure = null; ;)
        {
            Standing standing = await PickUpAsync(failure, cancellation).ConfigureAwait(false);
            try
            {
                SolveResult result = await coordinator.SolveAsync(standing, cancellation).ConfigureAwait(false);
                following.Dispose();
                CancellationToken hurry = result.StopReason == StopReason.Time ? new(canceled: true) : cancellation;
                if (!await _cluster.WindUpAsync(() => AfterKeepingAsync(() => _grain.Leave(_client, _options.Count)), hurry)
                    .ConfigureAwait(false))
                {
                    _cluster.Logger.NotCleared();
                }

                return _seen.Improve(result);
            }
            catch (OutOfStepException error)
            {
                failure = error;
            }
        }
    }

    public Task<Report?> AdvanceAsync(int island, Leg leg, Action<Glimpse> observer, CancellationToken cancellation) =>
        _islands[island].AdvanceAsync(leg, observer, cancellation);

    public Task KeepAsync(Standing standing, CancellationToken cancellation) =>
        standing.Best is null ? Task.CompletedTask : _cluster.Retries.TryAsync(() => _lastKeep = _grain.Keep(standing), cancellation);

    private async Task FollowAsync(PeriodicTimer timer)
    {
        // Failures are ignored here, since the islands' own calls will run into them and report them.
        do
        {
            await _grain.Follow(_client).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        while (await timer.WaitForNextTickAsync().ConfigureAwait(false));
    }

    private async Task AfterKeepingAsync(Func<Task> clear)
    {
        // Cancelling abandons a call that is under way, and Orleans keeps no order between calls. A late one would write the state again.
        await _lastKeep.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await clear().ConfigureAwait(false);
    }

    private void NoteLoss()
    {
        if (_hasStartedOver)
        {
            throw new ClusterException("The cluster's storage has lost checkpoints of this run twice, as a full Redis does when its " +
                "policy evicts keys. Give it more memory, or use fewer islands.")
            {
                IsLossOfCheckpoints = true,
            };
        }

        _hasStartedOver = true;
        _cluster.Logger.StartingOver();
    }

    /// <param name="failure">How an island was out of step. Unless another client has taken the run further, it starts over.</param>
    private async Task<Standing> PickUpAsync(OutOfStepException? failure, CancellationToken cancellation)
    {
        Standing standing = Standing.Start;
        await _cluster.Retries.TryAsync(async () => standing = await _grain.Read().ConfigureAwait(false) ?? standing, cancellation)
            .ConfigureAwait(false);
        _seen.Consider(standing.Best);
        if (failure is not null && (failure.IsLost || standing.Iterations == failure.From))
        {
            await _cluster.Retries.TryAsync(() => AfterKeepingAsync(() => _grain.Clear(_options.Count)), cancellation)
                .ConfigureAwait(false);
            standing = Standing.Start;
        }

        // Storage that is behind the failure has lost all of the run, or another client has started it over.
        if (standing.Iterations <= failure?.From && !cancellation.IsCancellationRequested)
        {
            NoteLoss();
        }

        if (standing.Iterations > 0)
        {
            _cluster.Logger.PickedUp(standing.Iterations);
        }

        return standing;
    }
}
