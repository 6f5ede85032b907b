using AcoGen.Orleans.Messages;
using AcoGen.Telemetry;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace AcoGen.Orleans.Clients;

/// <summary>A client's view of the workers that have one solver. It tracks them as they join and leave, until it is disposed.</summary>
internal sealed class Cluster : IDisposable
{
    // How long cleaning up may delay a result: normally, and once the run has been cancelled or is out of time.
    private static readonly TimeSpan CleanUpTimeout = TimeSpan.FromSeconds(30), CancelledTimeout = TimeSpan.FromSeconds(3);

    private readonly PeriodicTimer _refreshTimer = new(TimeSpan.FromSeconds(2));

    private Cluster(IClusterClient client, string solver)
    {
        Grains = client;
        Need = new(solver, Need.OwnVersion);
        Logger = client.ServiceProvider.GetRequiredService<ILoggerFactory>().CreateLogger(Log.Category);
        Seats = new(client, Need, Logger);
        Retries = new(Logger, TimeProvider.System);
        Meter = new(solver);
    }

    public IGrainFactory Grains { get; }

    public Need Need { get; }

    public ILogger Logger { get; }

    public Seats Seats { get; }

    public Retries Retries { get; }

    public SolverMeter Meter { get; }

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

    /// <summary>Retries a clean-up call for a limited time, and returns whether it succeeded.</summary>
    /// <param name="cancellation">The run's token. Cancelling it shortens the time limit, but does not end the call at once.</param>
    public async Task<bool> WindUpAsync(Func<Task> call, CancellationToken cancellation)
    {
        using var grace = new CancellationTokenSource(CleanUpTimeout);
        using CancellationTokenRegistration hurry = cancellation.Register(() => grace.CancelAfter(CancelledTimeout));
        return await Retries.TryAsync(call, grace.Token).ConfigureAwait(false);
    }

    public void Dispose() => _refreshTimer.Dispose();

    private async Task FollowAsync()
    {
        // Failures are ignored here, since the islands' own calls will run into them and report them.
        while (await _refreshTimer.WaitForNextTickAsync().ConfigureAwait(false))
        {
            await Seats.RefreshAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
