using AcoGen.Benchmarks.Models;
using AcoGen.Benchmarks.Own;

namespace AcoGen.Benchmarks.Clusters;

/// <summary>Two islands on two threads for 5 s, beside one colony for 8 s, where an ant is too quick to share among threads.</summary>
internal static class SecondCore
{
    private static readonly TimeSpan Together = TimeSpan.FromSeconds(5), Alone = TimeSpan.FromSeconds(8);

    public static void Run(Bench bench)
    {
        Markdown.Header("Instance", "One thread, 5 s", "One thread, 8 s", "Two islands, 5 s");
        foreach (Instance instance in bench.Find("models/roster", "Instance7.txt", "Instance12.txt", "Instance19.txt"))
        {
            var roster = new Roster(Ward.Read(instance.File));
            Print(bench, instance, seed => ModelSolvers.Focused(roster, new() { Seed = seed }));
        }

        int[] optima = Tables.Numbers(bench.PathOf("own", "wtbest100b.txt"));
        foreach (int number in (int[])[86, 113])
        {
            IProblem jobs = Tables.Tardiness(bench.PathOf("own", "wt100.txt"), number);
            Print(bench, new($"wt100-{number}", optima[number - 1]), seed => Solvers.Focused(jobs, new() { Seed = seed }));
        }
    }

    private static void Print(Bench bench, Instance instance, Func<long, IAntSolver> create)
    {
        Stop atOptimum = Stop.AtCost(instance.Optimum);
        var (alone, together) = (new List<(double Early, double Late)>(), new List<double>());

        // The two take turns, so that a slow spell of the machine falls on both.
        foreach (int[] seeds in Enumerable.Range(1, bench.Seeds).Chunk(2))
        {
            alone.AddRange(bench.RunAll(seeds, SolveAlone));
            together.AddRange(seeds.Select(seed =>
                Islands.Solve(create, new() { Count = 2, Threads = 2, Seed = seed }, Stop.AfterTime(Together) | atOptimum).Cost));
        }

        Markdown.Row(instance.Name, Excess(alone.Select(run => run.Early)), Excess(alone.Select(run => run.Late)), Excess(together));

        (double Early, double Late) SolveAlone(int seed)
        {
            using IAntSolver solver = create(seed);
            return (solver.Solve(Stop.AfterTime(Together) | atOptimum).Cost, solver.Solve(Stop.AfterTime(Alone - Together) | atOptimum).Cost);
        }

        string Excess(IEnumerable<double> costs) => Numbers.MeanAndError([.. costs.Select(instance.Excess)]);
    }
}
