using System.Diagnostics;

namespace AcoGen.Benchmarks.InProcess;

/// <summary>One iteration of a loop with its parameters compiled in, and of the same loop with all of them set at run time.</summary>
internal static partial class SpecialisationBenchmark
{
    private const int Rounds = 41;
    private const int IterationsInARound = 50;

    // An iteration gets cheaper as the colony converges, so all are measured after this many.
    private const int IterationsToConverge = 1000;

    public static void Run()
    {
        var random = new Random(1);
        Tsp tsp = Tsp.FromCoordinates(Enumerable.Range(0, 1000).Select(_ => (random.NextDouble(), random.NextDouble())));
        double[,] durations = new double[10, 10];
        for (int i = 0; i < durations.Length; i++)
        {
            durations[i / 10, i % 10] = random.Next(1, 100);
        }

        OpenShop shop = OpenShop.FromMatrix(durations);
        Markdown.Header("One iteration", "Compiled in, µs", "Tunable, µs", "Ratio");
        Compare("MMAS on 1,000 cities", new Mmas(tsp), new TunableMmas(tsp));
        Compare("ACS on 1,000 cities", new Acs(tsp), new TunableAcs(tsp));
        Compare("MMAS on a 10 x 10 shop with Beta = 0", new Shop(shop), new TunableShop(shop));
    }

    /// <summary>The two take short turns, so that a change in the machine's speed reaches both.</summary>
    private static void Compare(string title, IAntSolver compiled, IAntSolver tunable)
    {
        using (compiled)
        using (tunable)
        {
            compiled.Solve(Stop.AfterIterations(IterationsToConverge));
            tunable.Solve(Stop.AfterIterations(IterationsToConverge));
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Compiled: Microseconds(compiled), Tunable: Microseconds(tunable))).ToArray();
            double first = Numbers.Median(rounds.Select(round => round.Compiled)), second = Numbers.Median(rounds.Select(round => round.Tunable));
            Markdown.Row(title, $"{first:N0}", $"{second:N0}", $"{first / second:F2}");
        }
    }

    private static double Microseconds(IAntSolver solver)
    {
        long started = Stopwatch.GetTimestamp();
        for (int i = 0; i < IterationsInARound; i++)
        {
            solver.Step();
        }

        return Stopwatch.GetElapsedTime(started).TotalMicroseconds / IterationsInARound;
    }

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
