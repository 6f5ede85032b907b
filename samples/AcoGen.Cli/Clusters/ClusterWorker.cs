using System.Runtime.InteropServices;
using AcoGen.Cli.Flags;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans;
using Orleans.Configuration;
using Orleans.Runtime;
using StackExchange.Redis;

namespace AcoGen.Cli.Clusters;

/// <summary>A silo that runs the tool's solvers for any client of its cluster.</summary>
internal sealed class ClusterWorker(WorkerEndpoints endpoints, int threads, bool isVerbose, Terminal terminal)
{
    private const string JoiningAdvice = "It must reach every other worker, and have the same --certificate as they do.";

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
                leaving.Token.WaitHandle.WaitOne(SiloSettings.Heartbeat);
            }
        }

        PosixSignalRegistration LeaveOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            leaving.Cancel();
        });
    }

    /// <summary>Its islands have gone to other workers, so it must not save them. A silo in that state may well fail to stop.</summary>
    private static void StopAtOnce(IHost host) => Attempt(host.StopAsync(new CancellationToken(canceled: true)));

    private static void Attempt(Task task) => task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private static string WhyNotJoined(Exception cause, string redis) =>
        cause is RedisServerException ? Redis.Refusal(redis, cause) : $"{JoiningAdvice} {cause.Message.Split(". ")[0]}";

    /// <summary>Works as one silo until it is to leave, or is expelled. Returns false if it could not join again.</summary>
    private bool TryServe(EndpointOptions chosen, Membership membership, IConnectionMultiplexer storage, CancellationToken leaving)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(leaving);
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseOrleans(silo => SiloSettings.Apply(silo, chosen, membership, storage, threads));
        Membership.AddTo(builder.Services, terminal, isVerbose);
        builder.Services.AddSingleton<IFatalErrorHandler>(new Expulsion(ending));
        using IHost host = builder.Build();
        try
        {
            host.StartAsync(ending.Token).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            string why = ending.IsCancellationRequested
                ? $"The cluster has refused it. {JoiningAdvice}"
                : WhyNotJoined(error.GetBaseException(), membership.Address);
            if (!leaving.IsCancellationRequested)
            {
                if (!_hasJoined)
                {
                    throw new UsageException($"this worker could not join the cluster. {why}");
                }

                terminal.Note($"this worker could not join again, and will keep trying. {why}");
            }

            StopAtOnce(host);
            return false;
        }

        _hasJoined = true;
        terminal.Error.WriteLine($"Ready with {Figures.Count(threads, "thread")} in the cluster at {membership.Address}, " +
            $"{endpoints.Describe(chosen)}{(membership.Tls is null ? "" : " with mutual TLS")}.");
        SiloAddress address = host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        bool isForgotten = false;
        while (!isForgotten && !ending.Token.WaitHandle.WaitOne(SiloSettings.Heartbeat))
        {
            isForgotten = membership.HasForgotten(address);
        }

        if (isForgotten)
        {
            // A silo that stops writes that into the list, and would try for minutes if there were none.
            Attempt(host.Services.GetRequiredService<IMembershipTable>().InitializeMembershipTableAsync(true, leaving));
        }

        if (leaving.IsCancellationRequested)
        {
            host.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
            return true;
        }

        terminal.Note(isForgotten
            ? "Redis has lost the list of workers. This one joins again."
            : "the cluster has given this worker up, as it does one that is frozen or cut off. It joins again.");
        StopAtOnce(host);
        return true;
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
