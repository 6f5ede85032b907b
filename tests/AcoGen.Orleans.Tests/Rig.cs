using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Orleans.Storage;
using Orleans.TestingHost;

namespace AcoGen.Orleans.Tests;

/// <summary>Silos in this process that have a solver, with a storage that outlives them. It records what they do.</summary>
internal sealed class Rig : IAsyncDisposable
{
    private Rig(short silos)
    {
        var builder = new InProcessTestClusterBuilder(silos);
        builder.Options.ConfigureFileLogging = false;
        builder.ConfigureHost(host => host.Logging.ClearProviders());
        builder.ConfigureSilo((options, silo) =>
        {
            silo.Services.AddSingleton<IGrainStorage>(
                services => new Storage(this, services.GetRequiredService<IGrainStorageSerializer>()));
            silo.Configure<WorkerOptions>(worker => worker.Threads = 1);
            silo.AddAntSolver(
                "ranking", instance => Build(options.SiloName, instance), (problem, seed) => Create(options.SiloName, problem, seed));
            silo.AddAntSolver(
                "digest", instance => new Ranking(SHA256.HashData(instance)), (problem, seed) => Create(options.SiloName, problem, seed));
        });
        Silos = builder.Build();
    }

    public InProcessTestCluster Silos { get; }

    public ConcurrentDictionary<GrainId, BinaryData> Records { get; } = [];

    /// <summary>A silo's name for each problem that it built.</summary>
    public ConcurrentQueue<string> Builders { get; } = [];

    /// <summary>A silo's name for each solver that it created.</summary>
    public ConcurrentQueue<string> Creators { get; } = [];

    public static async Task<Rig> StartAsync(short silos)
    {
        var rig = new Rig(silos);
        await rig.Silos.DeployAsync();
        return rig;
    }

    public WorkerOptions OptionsOf(int silo) => Silos.Silos[silo].ServiceProvider.GetRequiredService<Workers.Worker>().Options;

    public ValueTask DisposeAsync() => Silos.DisposeAsync();

    private Ranking Build(string silo, byte[] instance)
    {
        Builders.Enqueue(silo);
        return instance.Length > 0 ? new(instance) : throw new FormatException("There are no scores.");
    }

    private RankingSolver Create(string silo, Ranking problem, long seed)
    {
        Creators.Enqueue(silo);
        return new(problem, new() { Seed = seed });
    }

    /// <summary>It holds bytes, in the form that Orleans stores by default.</summary>
    private sealed class Storage(Rig rig, IGrainStorageSerializer serializer) : IGrainStorage
    {
        public Task ReadStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            grainState.RecordExists = rig.Records.TryGetValue(grainId, out BinaryData bytes);
            grainState.State = bytes is null ? (T)RuntimeHelpers.GetUninitializedObject(typeof(T)) : serializer.Deserialize<T>(bytes);
            return Task.CompletedTask;
        }

        public Task WriteStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            if (grainState.RecordExists && !rig.Records.ContainsKey(grainId))
            {
                throw new InconsistentStateException("The record has gone.");
            }

            rig.Records[grainId] = serializer.Serialize(grainState.State);
            return ReadStateAsync(stateName, grainId, grainState);
        }

        public Task ClearStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState)
        {
            rig.Records.TryRemove(grainId, out _);
            return ReadStateAsync(stateName, grainId, grainState);
        }
    }
}
