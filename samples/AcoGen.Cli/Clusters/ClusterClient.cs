using System.Runtime.CompilerServices;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Running;
using AcoGen.Experiments;
using AcoGen.Orleans;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans;
using Orleans.Configuration;
using Orleans.Hosting;
using Orleans.Messaging;

namespace AcoGen.Cli.Clusters;

/// <summary>A command's connection to a cluster of the tool's workers.</summary>
internal sealed class ClusterClient : IDisposable
{
    private readonly Membership _membership;
    private readonly ServiceProvider _services;
    private readonly IClusterClient _client;
    private readonly PeriodicTimer _recount = new(TimeSpan.FromSeconds(2));
    private volatile int _threads;

    public ClusterClient(ClusterAccess access, Terminal terminal)
    {
        _membership = new(access);

        // A host would take Ctrl-C for itself.
        var services = new ServiceCollection();
        Membership.AddTo(services, terminal, isVerbose: false);
        _services = services.AddOrleansClient(Configure).BuildServiceProvider();
        try
        {
            AwaitWorker(terminal);
            Connect();
            _client = _services.GetRequiredService<IClusterClient>();
            _threads = Wait(_client.CountThreadsAsync(Membership.Name));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The threads of all its workers. They may join and leave at any time, which <see cref="FollowAsync"/> notices.</summary>
    public int Threads => _threads;

    private IList<Uri> Gateways
    {
        get
        {
            try
            {
                return _services.GetRequiredService<IGatewayListProvider>().GetGateways().GetAwaiter().GetResult();
            }
            catch (global::Orleans.Clustering.Redis.RedisClusteringException)
            {
                // Redis has just lost the list.
                return [];
            }
            catch (Exception error) when (Redis.IsFailure(error))
            {
                throw new UsageException(error is StackExchange.Redis.RedisServerException
                    ? Redis.Refusal(_membership.Address, error)
                    : $"Redis at {_membership.Address} has stopped answering.");
            }
        }
    }

    /// <param name="parcel">The instance and the algorithm.</param>
    public Solving Islands(byte[] parcel, IslandOptions options) => (stop, observer, cancellation) =>
        Wait(_client.SolveAsync(Membership.Name, parcel, options, stop, observer, cancellation));

    public Runner Runner(byte[] parcel, Stop stop) => (seed, report, cancellation) =>
        Task.FromResult(Wait(_client.SolveAloneAsync(Membership.Name, parcel, seed, stop, report, cancellation)));

    /// <summary>Counts the threads again at intervals, until the client is disposed.</summary>
    public async Task FollowAsync()
    {
        while (await _recount.WaitForNextTickAsync())
        {
            // A failure is left to the runs, which meet it too and report it.
            Task<int> counting = _client.CountThreadsAsync(Membership.Name);
            await ((Task)counting).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            _threads = counting.IsCompletedSuccessfully ? counting.Result : _threads;
        }
    }

    // Inlined, this would load the cluster's assemblies in every run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Dispose()
    {
        _recount.Dispose();
        _services.Dispose();
        _membership.Dispose();
    }

    private T Wait<T>(Task<T> task)
    {
        try
        {
            return task.GetAwaiter().GetResult();
        }
        catch (ClusterException error)
        {
            string? evictions = error.IsLossOfCheckpoints ? _membership.Evictions : null;
            throw new UsageException(Terminal.AsClause($"{error.Message} {evictions}".TrimEnd()));
        }
    }

    private void Configure(IClientBuilder client)
    {
        client.UseRedisClustering(_membership.Configure)
            .UseConnectionRetryFilter((_, _) => Task.FromResult(false))
            .Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = TimeSpan.FromSeconds(2))
            .Configure<ClientMessagingOptions>(options => options.ResponseTimeout = TimeSpan.FromSeconds(5));
        if (_membership.Tls is { } tls)
        {
            client.UseTls(tls);
        }
    }

    /// <summary>A script starts its workers and its run at one stroke, so the first worker gets five seconds to appear.</summary>
    private void AwaitWorker(Terminal terminal)
    {
        for (int look = 0; Gateways.Count == 0; look++)
        {
            if (look == 0)
            {
                terminal.Note("waiting for a worker to join.");
            }
            else if (look == 20)
            {
                string address = _membership.Address;
                throw new UsageException($"the cluster at {address} has no worker. Start one with 'acogen worker --cluster {address}'.");
            }

            Thread.Sleep(250);
        }
    }

    private void Connect()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(15));
        try
        {
            Task.WhenAll(_services.GetServices<IHostedService>().Select(service => service.StartAsync(patience.Token)))
                .GetAwaiter().GetResult();
        }
        catch (Exception)
        {
            string example = Gateways is [var first, ..] ? $", {first.Authority} for one" : "";
            throw new UsageException($"no worker of the cluster at {_membership.Address} accepts a connection{example}. " +
                "They have stopped, cannot be reached from here, or do not have the same --certificate as this command.");
        }
    }
}
