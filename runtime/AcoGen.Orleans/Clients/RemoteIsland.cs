using System.Security.Cryptography;
using System.Text;
using AcoGen.Migration;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Clients;

/// <summary>An island is not at the iteration that the run's <see cref="Standing"/> records.</summary>
internal sealed class OutOfStepException(long from, bool isLost) : Exception
{
    public long From => from;

    /// <summary>Whether its checkpoint is known to be lost. Otherwise another client may just be ahead.</summary>
    public bool IsLost => isLost;
}

/// <summary>What the islands of one run have in common.</summary>
/// <param name="Identity">All else that decides the run, so that the same request finds it again and no other does.</param>
internal sealed record ClusterJob(Cluster Cluster, InstanceUpload Instance, FormattableString Identity)
{
    public byte[] Hash { get; } = SHA256.HashData(
        Encoding.UTF8.GetBytes($"{Cluster.Need}\n{Instance.Key}\n{FormattableString.Invariant(Identity)}"));

    public BestSeen Seen { get; } = new();

    public string Key => Convert.ToHexStringLower(Hash, 0, 16);
}

/// <summary>The client's side of one island: it repeats its order to the grain until the leg is done.</summary>
internal sealed class RemoteIsland(ClusterJob job, int number, long seed, long seat, bool isKept)
{
    private readonly Cluster _cluster = job.Cluster;
    private readonly IIslandGrain _grain = job.Cluster.Grains.GetGrain<IIslandGrain>(number, job.Key);

    /// <summary>Those of the last finished leg, if the island is not kept.</summary>
    public Improvement[] Improvements { get; private set; } = [];

    public Task ClearAsync(CancellationToken cancellation) => _cluster.WindUpAsync(_grain.Clear, cancellation);

    /// <inheritdoc cref="IIslands.AdvanceAsync"/>
    public async Task<Report?> AdvanceAsync(Leg leg, Action<Glimpse> observer, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
        {
            return null;
        }

        var status = new Status(Phase.Idle);
        while (await _cluster.Retries.TryWatchingAsync(SendOrderAsync, cancellation).ConfigureAwait(false))
        {
            switch (status.Phase)
            {
                case Phase.Done:
                    Improvements = status.Improvements ?? [];
                    return status.Report;
                case Phase.OutOfStep or Phase.LostCheckpoint:
                    throw new OutOfStepException(leg.From, isLost: status.Phase == Phase.LostCheckpoint);
                case Phase.LacksInstance:
                    await job.Instance.SendAsync(_cluster, cancellation).ConfigureAwait(false);
                    break;
            }
        }

        Report? report = null;
        await _cluster.WindUpAsync(async () => report = await _grain.Halt(leg.From).ConfigureAwait(false), cancellation)
            .ConfigureAwait(false);
        job.Seen.Consider(report);
        return report;

        async Task SendOrderAsync()
        {
            var order = new Order(_cluster.Need, job.Instance.Key, seed, leg, _cluster.Seats.Take(seat), isKept);
            Hear(await _grain.Advance(order, job.Seen.Cost).ConfigureAwait(false));
            while (status.Phase == Phase.Working && !cancellation.IsCancellationRequested)
            {
                Hear(await _grain.Watch(leg.From, job.Seen.Cost).ConfigureAwait(false));
            }
        }

        void Hear(Status answer)
        {
            status = answer;
            job.Seen.Consider(answer.Report);
            observer(job.Seen.Limit(answer.Glimpse));
        }
    }
}
