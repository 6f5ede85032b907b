using AcoGen.Orleans.Clients;
using AcoGen.Orleans.Workers;
using AcoGen.Telemetry;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace AcoGen.Orleans;

/// <summary>Runs <see cref="Islands"/> and single colonies on an Orleans cluster.</summary>
public static class AntCluster
{
    /// <summary>Makes a silo a worker for a solver. The silo needs a default grain storage, for the islands' checkpoints.</summary>
    /// <typeparam name="TProblem">What is built from an instance. A worker's islands share it.</typeparam>
    /// <param name="silo">The silo.</param>
    /// <param name="name">What clients call the solver. Put a version in it if workers with different code may meet.</param>
    /// <param name="buildProblem">Builds the problem from the bytes that a client gives.</param>
    /// <param name="createSolver">Creates an island's generated solver, with the given seed.</param>
    public static ISiloBuilder AddAntSolver<TProblem>(
        this ISiloBuilder silo, string name, Func<byte[], TProblem> buildProblem, Func<TProblem, long, IAntSolver> createSolver)
    {
        ArgumentNullException.ThrowIfNull(createSolver);
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(buildProblem);
        if (silo.Services.Any(service => service.ServiceType == typeof(Registration) && name.Equals(service.ServiceKey)))
        {
            throw new ArgumentException($"This silo already has a solver named '{name}'.", nameof(name));
        }

        silo.Services.TryAddSingleton<Worker>();
        silo.Services.AddKeyedSingleton<Registration>(name, instance =>
        {
            TProblem problem = buildProblem(instance);
            return seed => createSolver(problem, seed);
        });
        return silo;
    }

    /// <summary>
    /// Runs islands on the workers, with the result that <see cref="Islands.Solve"/> gives. If the caller dies, the same call picks the run
    /// up. A run that ends, for any reason but an exception, leaves nothing in storage once its last caller has returned.
    /// </summary>
    /// <param name="client">A client of the cluster, or a silo's own.</param>
    /// <param name="solver">The name under which the workers have the solver.</param>
    /// <param name="instance">What they build the problem from. It is sent once.</param>
    /// <inheritdoc cref="Islands.Solve" path="/param[@name!='createSolver']"/>
    /// <exception cref="ClusterException">
    /// No worker will run the solver, it has failed, the storage cannot hold the run, or the cluster has long been silent.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled before any worker had answered.</exception>
    public static async Task<SolveResult> SolveAsync(
        this IClusterClient client,
        string solver,
        byte[] instance,
        IslandOptions options,
        Stop stop,
        Action<SolveProgress>? observer = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentException.ThrowIfNullOrEmpty(solver);
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(options);
        Stop.RequireEnd(stop, cancellationToken);
        using Cluster cluster = await Cluster.JoinAsync(client, solver, cancellationToken).ConfigureAwait(false);
        var run = new ClusterRun(cluster, new InstanceUpload(instance), options, stop);
        return await MeteredRun.AroundAsync(cluster.Meter, () => run.SolveAsync(observer, cancellationToken)).ConfigureAwait(false);
    }

    /// <summary>
    /// Runs one colony on one thread of a worker, as <see cref="IAntSolver.Solve(Stop, CancellationToken)"/> would. Calls on one client
    /// spread over the workers' threads, and waiting for a thread counts against no time limit. If the worker dies, the run starts over.
    /// </summary>
    /// <param name="client">A client of the cluster, or a silo's own.</param>
    /// <param name="solver">The name under which the workers have the solver.</param>
    /// <param name="instance">What they build the problem from. It is sent once.</param>
    /// <param name="seed">The solver's seed.</param>
    /// <param name="stop">When to stop.</param>
    /// <param name="observer">Called once the run has ended: with its improvements as the worker timed them, and last its result.</param>
    /// <param name="cancellationToken">Abandons the run.</param>
    /// <exception cref="ClusterException">No worker will run the solver, it has failed, or the cluster has long been silent.</exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static async Task<SolveResult> SolveAloneAsync(
        this IClusterClient client,
        string solver,
        byte[] instance,
        long seed,
        Stop stop,
        Action<SolveProgress>? observer = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentException.ThrowIfNullOrEmpty(solver);
        ArgumentNullException.ThrowIfNull(instance);
        Stop.RequireEnd(stop, CancellationToken.None);
        using Cluster cluster = await Cluster.JoinAsync(client, solver, cancellationToken).ConfigureAwait(false);
        return await MeteredRun
            .AroundAsync(cluster.Meter, () => LoneRun.SolveAsync(cluster, new(instance), seed, stop, observer, cancellationToken))
            .ConfigureAwait(false);
    }

    /// <summary>The threads of all the workers that now have a solver, and so how many runs can go on side by side.</summary>
    /// <param name="client">A client of the cluster, or a silo's own.</param>
    /// <param name="solver">The name under which the workers have the solver.</param>
    /// <param name="cancellationToken">Gives up waiting for an answer.</param>
    /// <exception cref="ClusterException">No worker will run the solver, or the cluster has long been silent.</exception>
    public static async Task<int> CountThreadsAsync(
        this IClusterClient client, string solver, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(client);
        ArgumentException.ThrowIfNullOrEmpty(solver);
        using Cluster cluster = await Cluster.JoinAsync(client, solver, cancellationToken).ConfigureAwait(false);
        return cluster.Seats.Count;
    }
}
