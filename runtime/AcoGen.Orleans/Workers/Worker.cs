using AcoGen.Migration;
using AcoGen.Orleans.Messages;
using AcoGen.Threading;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Orleans.Storage;

namespace AcoGen.Orleans.Workers;

/// <summary>A registered solver: builds a problem from an instance's bytes.</summary>
internal delegate SolverFactory Registration(byte[] instance);

/// <summary>Creates solvers for a problem that has been built.</summary>
internal delegate IAntSolver SolverFactory(long seed);

/// <summary>What the islands of a silo share: its solvers, its threads, and the problems that it has lately built.</summary>
internal sealed class Worker(IServiceProvider services, IGrainFactory grains, ILocalSiloDetails silo, IOptions<WorkerOptions> options)
    : IDisposable
{
    private static readonly TimeSpan ProblemLifetime = TimeSpan.FromMinutes(5);

    private readonly SemaphoreSlim _threads = new(options.Value.Threads);
    private readonly CancellationTokenSource _disposal = new();
    private readonly MemoryCache _problems = new(new MemoryCacheOptions());

    /// <summary>A silo that the others have given up stops without telling its grains, whose threads must end all the same.</summary>
    public CancellationToken Disposal => _disposal.Token;

    public SiloAddress Address => silo.SiloAddress;

    public WorkerOptions Options => options.Value;

    /// <summary>Why it will not work for a client, or <see langword="null"/> if it will.</summary>
    public string? Refusal(Need need) =>
        need.Version != Options.Version ? Says($"has version {Options.Version} of AcoGen, and refuses a client of version {need.Version}.")
        : services.GetKeyedService<Registration>(need.Solver) is null ? Says($"has no solver named '{need.Solver}'.")
        : services.GetService<IGrainStorage>() is null ? Says("has no default grain storage, which islands need for their checkpoints.")
        : null;

    /// <summary>Wraps a solver's own failure, which would only recur, in the exception that clients do not retry.</summary>
    public ClusterException Failure(Exception error) => new(Says($"failed: {error.Message}"));

    /// <summary>Gives <see langword="null"/> if the cluster does not hold the instance.</summary>
    public async Task<Island?> CreateIslandAsync(Order order)
    {
        Task<SolverFactory?>? building;
        var key = (order.Need.Solver, order.Instance);
        lock (_problems)
        {
            if (!_problems.TryGetValue(key, out building) || building is null or { IsFaulted: true } or { IsCompleted: true, Result: null })
            {
                building = Task.Run(() => BuildAsync(order));
                _problems.Set(key, building, new MemoryCacheEntryOptions { SlidingExpiration = ProblemLifetime });
            }
        }

        return await building is { } create ? new Island(seed => create(seed), order.Seed, _threads) : null;
    }

    public void Dispose()
    {
        _disposal.Cancel();
        _problems.Dispose();
    }

    private string Says(string what) => $"The worker at {Address.Endpoint} {what}";

    private async Task<SolverFactory?> BuildAsync(Order order)
    {
        byte[]? instance = await InstanceGrain.FetchAsync(grains.GetGrain<IInstanceGrain>(order.Instance));
        Registration build = services.GetRequiredKeyedService<Registration>(order.Need.Solver);
        try
        {
            // Grains run on the thread pool, which a large file would hold up.
            return instance is null ? null : await new OwnThread<SolverFactory>(() => build(instance)).Start();
        }
        catch (Exception error)
        {
            throw Failure(error);
        }
    }
}
