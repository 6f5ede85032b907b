using System.Runtime.InteropServices;
using AcoGen.Cli.Bench;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Solvers;
using AcoGen.Orleans;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Hosting;
using Orleans.Persistence;
using Orleans.Runtime;
using Orleans.Serialization;
using Orleans.Storage;
using StackExchange.Redis;

namespace AcoGen.Cli.Clusters;

/// <summary>A silo that runs the tool's solvers for any client of its cluster.</summary>
internal sealed class ClusterWorker(WorkerEndpoints endpoints, int threads, bool isVerbose, Terminal terminal)
{
    private const string JoiningAdvice = "It must reach every other worker, and have the same --certificate as they do.";

    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(3);

    // All of a worker's islands save at once, and each may have tens of megabytes.
    private static readonly TimeSpan SlowestSave = TimeSpan.FromMinutes(2);

    private bool _hasJoined;

    /// <summary>Returns after Ctrl-C or SIGTERM, once its islands are saved and it has left.</summary>
    public void Run(ClusterAccess access)
    {
        using var leaving = new CancellationTokenSource();
        EndpointOptions chosen = endpoints.Choose();
        using var membership = new Membership(access);

        // Checkpoints have a connection of their own, or heartbeats would wait behind them.
        using ConnectionMultiplexer storage = Redis.Connect(access, SlowestSave);
        using PosixSignalRegistration interrupt = LeaveOn(PosixSignal.SIGINT), terminate = LeaveOn(PosixSignal.SIGTERM);
        using PosixSignalRegistration quit = LeaveOn(PosixSignal.SIGQUIT);

        // Orleans never takes back a silo that it has given up for dead, so each turn is a new one at the same address.
        while (!leaving.IsCancellationRequested)
        {
            if (!TryServe(chosen, membership, storage, leaving.Token))
            {
                leaving.Token.WaitHandle.WaitOne(Heartbeat);
            }
        }

        PosixSignalRegistration LeaveOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            leaving.Cancel();
        });
    }

    /// <summary>Failures are noticed in seconds, not the minutes that suit a service. A false alarm costs only a little work.</summary>
    private static void Configure(ClusterMembershipOptions options)
    {
        options.ProbeTimeout = options.IAmAliveTablePublishTimeout = options.TableRefreshTimeout = Heartbeat;

        // Long enough to outlast workers that were killed and are still listed.
        options.MaxJoinAttemptTime = TimeSpan.FromMinutes(1);
    }

    private static void Configure(RedisStorageOptions options, IConnectionMultiplexer redis, Serializer serializer)
    {
        options.ConfigurationOptions = new();
        options.DeleteStateOnClear = true;
        options.CreateMultiplexer = _ => Redis.Share(redis);

        // For runs that nobody picks up.
        options.EntryExpiry = TimeSpan.FromDays(30);

        // The default, JSON, would create whichever types a value in Redis names.
        options.GrainStorageSerializer = new OrleansGrainStorageSerializer(serializer);
    }

    private static void Configure(EndpointOptions options, EndpointOptions chosen)
    {
        options.AdvertisedIPAddress = chosen.AdvertisedIPAddress;
        options.SiloPort = chosen.SiloPort;
        options.GatewayPort = chosen.GatewayPort;
        options.SiloListeningEndpoint = chosen.SiloListeningEndpoint;
        options.GatewayListeningEndpoint = chosen.GatewayListeningEndpoint;
    }

    /// <summary>Its islands have gone to other workers, so it must not save them. A silo in that state may well fail to stop.</summary>
    private static void StopAtOnce(IHost host) => host.StopAsync(new CancellationToken(canceled: true))
        .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private static string WhyNotJoined(Exception error) => error.GetBaseException().Message.Split(". ")[0] is var cause
        && cause.Contains("OOM command", StringComparison.Ordinal) ? $"Redis is full: {cause}" : $"{JoiningAdvice} {cause}";

    /// <summary>Works as one silo until it is to leave, or is expelled. Returns false if it could not join again.</summary>
    private bool TryServe(EndpointOptions chosen, Membership membership, IConnectionMultiplexer storage, CancellationToken leaving)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(leaving);
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseOrleans(silo => Configure(silo, chosen, membership, storage));
        builder.Services.AddSingleton<IFatalErrorHandler>(new Expulsion(ending));
        using IHost host = builder.Build();
        try
        {
            host.StartAsync(ending.Token).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            string why = ending.IsCancellationRequested ? $"The cluster has refused it. {JoiningAdvice}" : WhyNotJoined(error);
            if (!leaving.IsCancellationRequested)
            {
                terminal.Note(_hasJoined
                    ? $"this worker could not join again, and will keep trying. {why}"
                    : throw new UsageException($"this worker could not join the cluster. {why}"));
            }

            StopAtOnce(host);
            return false;
        }

        _hasJoined = true;
        terminal.Error.WriteLine($"Ready with {Figures.Count(threads, "thread")} in the cluster at {membership.Address}, " +
            $"{endpoints.Describe(chosen)}{(membership.Tls is null ? "" : " with mutual TLS")}.");
        ending.Token.WaitHandle.WaitOne();
        if (leaving.IsCancellationRequested)
        {
            host.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
            return true;
        }

        terminal.Note("the cluster has given this worker up, as it does one that is frozen or cut off. It joins again.");
        StopAtOnce(host);
        return true;
    }

    private void Configure(ISiloBuilder silo, EndpointOptions chosen, Membership membership, IConnectionMultiplexer redis)
    {
        Membership.AddTo(silo.Services, terminal, isVerbose);
        silo.UseRedisClustering(membership.Configure)
            .Configure<EndpointOptions>(options => Configure(options, chosen))
            .AddRedisGrainStorageAsDefault(storage =>
                storage.Configure<Serializer>((options, serializer) => Configure(options, redis, serializer)))
            .Configure<ClusterMembershipOptions>(Configure)
            .Configure<WorkerOptions>(options => options.Threads = threads)
            .AddAntSolver(
                Membership.Name, Parcel.Unpack, (job, seed) => SolverFactory.Create(job.Problem, job.Algorithm.With(seed, threads: 1)));
        if (membership.Tls is { } tls)
        {
            silo.UseTls(tls);
        }
    }

    /// <summary>Takes the place of Orleans's own handler, which would end the process with a crash dump.</summary>
    private sealed class Expulsion(CancellationTokenSource ending) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null)
        {
            try
            {
                _ = ending.CancelAsync();
            }
            catch (ObjectDisposedException)
            {
                // The silo has been replaced already.
            }
        }
    }
}
