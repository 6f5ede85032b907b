using AcoGen.Cli.Flags;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Orleans.Clustering.Redis;
using Orleans.Configuration;
using Orleans.Connections.Security;
using Orleans.Runtime;
using StackExchange.Redis;

namespace AcoGen.Cli.Clusters;

/// <summary>What the workers and the clients of the tool's cluster have in common: its name, its Redis and its certificate.</summary>
internal sealed class Membership(ClusterAccess access) : IDisposable
{
    /// <summary>Of the cluster, and of the one solver that its workers register.</summary>
    public const string Name = "acogen";

    public Action<TlsOptions>? Tls { get; } = access.Certificate is { } path ? MutualTls.With(path) : null;

    public string Address { get; } = Redis.Show(access.Address);

    /// <inheritdoc cref="Redis.Evictions"/>
    public string? Evictions => Redis.Evictions(Connection);

    private ConnectionMultiplexer Connection { get; } = Redis.Connect(access, patience: TimeSpan.FromSeconds(5));

    public static void AddTo(IServiceCollection services, Terminal terminal, bool isVerbose) => services
        .AddLogging(logging => logging.AddProvider(new Notes(terminal, isVerbose)))
        .Configure<ClusterOptions>(options => options.ClusterId = options.ServiceId = Name);

    /// <summary>The provider insists on options of its own, though it is handed the connection.</summary>
    public void Configure(RedisClusteringOptions options)
    {
        options.ConfigurationOptions = new();
        options.CreateMultiplexer = _ => Redis.Share(Connection);
    }

    /// <summary>A Redis that restarts empty, or evicts any key, forgets its workers. Orleans would only log that, for ever.</summary>
    public bool HasForgotten(SiloAddress worker)
    {
        try
        {
            RedisKey members = new RedisClusteringOptions().CreateRedisKey(new() { ClusterId = Name, ServiceId = Name });
            return !Connection.GetDatabase().HashExists(members, worker.ToString());
        }
        catch (Exception error) when (Redis.IsFailure(error))
        {
            return false;
        }
    }

    public void Dispose() => Connection.Dispose();
}
