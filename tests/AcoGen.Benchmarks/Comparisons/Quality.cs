using System.Collections.Concurrent;
using AcoGen.Benchmarks.Programs;
using static AcoGen.Benchmarks.Comparisons.Contest;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The mean excess over the optimum that each program reaches on one thread, in equal wall time.</summary>
internal static class Quality
{
    private const double Limit = 10;

    public static void RunTsp(Bench bench)
    {
        var iterations = new ConcurrentDictionary<Instance, Lazy<int>>();
        Column?[] columns =
        [
            Ours(bench, bench.Seeds)[0],
            bench.AcoTsp is null ? null : new("ACOTSP", bench.Seeds, (tsp, seed, seconds) =>
                bench.AcoTspQap(bench.AcoTsp, tsp.File, seed, $"--mmas -l 3 -t {seconds}")),
            bench.FocusedAco is null ? null : new("Focused ACO", bench.Seeds, (tsp, seed, seconds) =>
                bench.Faco(tsp.File, seed, $"-i {iterations.GetOrAdd(tsp, _ => new(() => bench.FacoIterationsIn(tsp.File, seconds))).Value}")),
            new("OR-Tools", 1, (tsp, _, seconds) => OrTools.Route(tsp.File, seconds)),
        ];
        Print(bench, "tsplib", columns, Rows(Limit, "rat783.tsp", "pr1002.tsp", "pr2392.tsp", "fnl4461.tsp"));
    }

    public static void RunAtsp(Bench bench) => Print(bench, "tsplib", Ours(bench, 1), Rows(5, "*.atsp"));

    public static void RunQap(Bench bench)
    {
        Column? peer = bench.AcoQap is null ? null : new("ACOQAP", bench.Seeds, (qap, seed, seconds) =>
            bench.AcoTspQap(bench.AcoQap, qap.File, seed, $"--mmas -t {seconds}"));
        Print(bench, "qaplib", [.. Ours(bench, bench.Seeds), peer], Rows(Limit, "tai50a.dat", "sko100a.dat", "tai100a.dat", "tai80b.dat"));
    }

    public static void RunOpenShop(Bench bench) => Print(
        bench,
        "openshop",
        [.. Ours(bench, 1), new("CP-SAT", 1, (shop, seed, seconds) => OrTools.Schedule(shop.File, seed, seconds))],
        Rows(Limit, "ta10x10_*", "ta15x15_*", "ta20x20_*", "gp10-*", "j7-*", "j8-*"));

    private static (string, double)[] Rows(double seconds, params string[] patterns) => [.. patterns.Select(pattern => (pattern, seconds))];
}
