using AcoGen.Orleans.Messages;
using Microsoft.Extensions.Logging;
using Orleans;
using Orleans.Runtime;
using Orleans.Runtime.Placement;

namespace AcoGen.Orleans.Clients;

/// <summary>
/// The threads of the workers that will run a solver. A leg takes as long as the busiest worker, so islands are dealt out over these as
/// placement hints: Orleans's own strategies even the load out only on average.
/// </summary>
internal sealed class Seats(IGrainFactory grains, Need need, ILogger logger)
{
    private readonly Dictionary<SiloAddress, Task<int>> _answers = [];
    private readonly HashSet<string> _told = [];
    private volatile SiloAddress[] _seats = [];

    public int Count => _seats.Length;

    /// <summary>Has this flow of execution place new grains at a seat, counted round and round, and gives its worker.</summary>
    public SiloAddress Take(long seat)
    {
        SiloAddress[] seats = _seats;
        return Aim(seats[seat % seats.Length]);
    }

    /// <summary>Asks who is there now. If nobody will work, it throws, and the seats stay as they were.</summary>
    public async Task RefreshAsync()
    {
        var hosts = await grains.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true).ConfigureAwait(false);
        SiloAddress[] workers = [.. hosts.Keys.Order()];
        foreach (SiloAddress worker in workers.Where(worker => !IsSettled(_answers.GetValueOrDefault(worker))))
        {
            _answers[worker] = AskAsync(worker);
        }

        Task<int>[] answers = Array.ConvertAll(workers, worker => _answers[worker]);
        await Task.WhenAny(Task.WhenAll(answers)).ConfigureAwait(false);

        // Each worker's first thread comes before any second one, so that a few islands spread out.
        SiloAddress[] seats =
        [
            .. from worker in workers
               where _answers[worker].IsCompletedSuccessfully
               from thread in Enumerable.Range(0, _answers[worker].Result)
               orderby thread
               select worker,
        ];
        Exception[] errors = [.. answers.Select(answer => answer.Exception?.InnerException).OfType<Exception>()];
        _seats = seats.Length > 0 ? seats
            : throw errors.OrderBy(error => error is ClusterException).FirstOrDefault(new ClusterException("The cluster has no worker."));
        foreach (ClusterException refusal in errors.OfType<ClusterException>().Where(refusal => _told.Add(refusal.Message)))
        {
            logger.Refused(refusal.Message);
        }
    }

    private static bool IsSettled(Task<int>? answer) =>
        answer is { IsCompletedSuccessfully: true } or { Exception.InnerException: ClusterException };

    private static SiloAddress Aim(SiloAddress worker)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, worker);
        return worker;
    }

    private async Task<int> AskAsync(SiloAddress worker) =>
        await grains.GetGrain<IWorkerGrain>(Aim(worker).ToParsableString()).Threads(need).ConfigureAwait(false);
}
