using AcoGen.Cli.Solvers;
using AcoGen.Orleans;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Hosting;
using Orleans.Persistence;
using Orleans.Serialization;
using Orleans.Storage;
using StackExchange.Redis;

namespace AcoGen.Cli.Clusters;

/// <summary>How a worker's silo is set up: its membership, its storage and its solver.</summary>
internal static class SiloSettings
{
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(3);

    public static void Apply(ISiloBuilder silo, EndpointOptions chosen, Membership membership, IConnectionMultiplexer redis, int threads)
    {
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
}
