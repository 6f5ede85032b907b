using AcoGen.Orleans.Messages;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Orleans;

namespace AcoGen.Orleans.Clients;

/// <summary>A client's view of the workers that have one solver. It follows them as they join and leave, until it is disposed.</summary>
internal sealed class Cluster : IDisposable
{
    private readonly PeriodicTimer _roll = new(TimeSpan.FromSeconds(2));

    private Cluster(IClusterClient client, string solver)
    {
        Grains = client;
        Need = new(solver, Need.OwnVersion);
        Logger = client.ServiceProvider.GetRequiredService<ILoggerFactory>().CreateLogger(Log.Category);
        Seats = new(client, Need, Logger);
        Retries = new(Logger);
    }

    public IGrainFactory Grains { get; }

    public Need Need { get; }

    public ILogger Logger { get; }

    public Seats Seats { get; }

    public Retries Retries { get; }

    /// <exception cref="ClusterException">No worker will run the solver.</exception>
    public static async Task<Cluster> JoinAsync(IClusterClient client, string solver, CancellationToken cancellation)
    {
        var cluster = new Cluster(client, solver);
        try
        {
            await cluster.Retries.TryAsync(cluster.Seats.RefreshAsync, cancellation).ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
        }
        catch
        {
            cluster.Dispose();
            throw;
        }

        _ = cluster.FollowAsync();
        return cluster;
    }

    /// <summary>Tries a call that tidies up, which must not keep a result from the user for long. Returns whether it did.</summary>
    /// <param name="cancellation">The work's own. Whoever has cancelled, or run out of time, is in more of a hurry.</param>
    public async Task<bool> WindUpAsync(Func<Task> call, CancellationToken cancellation)
    {
        using var grace = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        using CancellationTokenRegistration hurry = cancellation.Register(() => grace.CancelAfter(TimeSpan.FromSeconds(3)));
        return await Retries.TryAsync(call, grace.Token).ConfigureAwait(false);
    }

    public void Dispose() => _roll.Dispose();

    private async Task FollowAsync()
    {
        // A failure here will be met by the islands' own calls, which report it.
        while (await _roll.WaitForNextTickAsync().ConfigureAwait(false))
        {
            await Seats.RefreshAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
