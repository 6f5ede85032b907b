using BenchmarkDotNet.Attributes;

namespace AcoGen.Benchmarks.Micro;

/// <summary>One iteration of a loop with its parameters compiled in, and of the same loop with all of them set at run time.</summary>
public partial class SpecialisationBenchmarks
{
    private readonly IAntSolver[] _solvers;

    public SpecialisationBenchmarks()
    {
        var random = new Random(1);
        Tsp tsp = Tsp.FromCoordinates(Enumerable.Range(0, 1000).Select(_ => (random.NextDouble(), random.NextDouble())));
        double[,] durations = new double[10, 10];
        for (int i = 0; i < durations.Length; i++)
        {
            durations[i / 10, i % 10] = random.Next(1, 100);
        }

        OpenShop shop = OpenShop.FromMatrix(durations);
        _solvers = [new Mmas(tsp), new TunableMmas(tsp), new Acs(tsp), new TunableAcs(tsp), new Shop(shop), new TunableShop(shop)];

        // An iteration gets cheaper as the colony converges, so all are measured after that.
        foreach (IAntSolver solver in _solvers)
        {
            for (int i = 0; i < 1000; i++)
            {
                solver.Step();
            }
        }
    }

    [GlobalCleanup]
    public void DisposeOfSolvers() => Array.ForEach(_solvers, solver => solver.Dispose());

    [Benchmark(Description = "MMAS on 1,000 cities, compiled in")]
    public void CompiledMmas() => _solvers[0].Step();

    [Benchmark(Description = "MMAS on 1,000 cities, tunable")]
    public void TunedMmas() => _solvers[1].Step();

    [Benchmark(Description = "ACS on 1,000 cities, compiled in")]
    public void CompiledAcs() => _solvers[2].Step();

    [Benchmark(Description = "ACS on 1,000 cities, tunable")]
    public void TunedAcs() => _solvers[3].Step();

    [Benchmark(Description = "MMAS on a 10 x 10 shop with Beta = 0, compiled in")]
    public void CompiledShop() => _solvers[4].Step();

    [Benchmark(Description = "MMAS on a 10 x 10 shop with Beta = 0, tunable")]
    public void TunedShop() => _solvers[5].Step();

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Candidates = 16)]
    private sealed partial class Mmas;

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Candidates = 16, Tunable = Parameters.All)]
    private sealed partial class TunableMmas;

    [AntColony<Tsp>(Variant.AntColonySystem, Candidates = 16)]
    private sealed partial class Acs;

    [AntColony<Tsp>(Variant.AntColonySystem, Candidates = 16, Tunable = Parameters.All)]
    private sealed partial class TunableAcs;

    [AntColony<OpenShop>(Variant.MaxMinAntSystem, Beta = 0)]
    private sealed partial class Shop;

    [AntColony<OpenShop>(Variant.MaxMinAntSystem, Beta = 0, Tunable = Parameters.All)]
    private sealed partial class TunableShop;
}
