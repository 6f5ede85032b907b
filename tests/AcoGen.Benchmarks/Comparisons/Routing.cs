using AcoGen.Benchmarks.Programs;
using static AcoGen.Benchmarks.Comparisons.Contest;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The tool's default on fleets, beside the reference solvers. The instances that it was tuned on have rows of their own.</summary>
internal static class Routing
{
    private static readonly string[] TunedOn =
    [
        "X-n186-k15", "X-n214-k11", "X-n242-k48", "X-n270-k35", "X-n367-k17", "X-n480-k70", "X-n716-k35", "X-n819-k171",
        "R104", "R110", "R112", "R207", "R211", "RC106", "RC203", "RC208",
    ];

    public static void RunCapacitated(Bench bench) =>
        Compare(bench, bench.Find("vrp/cvrp", "X-*.vrp"), seconds: 10, [.. Ours(bench, bench.Seeds), Peer(bench, "HGS-CVRP", bench.Hgs, "-log 0")]);

    public static void RunSolomon(Bench bench) => Compare(
        bench, bench.Find("vrp/solomon", "*.txt"), seconds: 5, [Ours(bench, bench.Seeds)[0], Peer(bench, "HGS-VRPTW", bench.HgsVrptw, "-useWallClockTime 1")]);

    public static void RunRich(Bench bench)
    {
        Markdown.Header("Instances", "Limit", "AcoGen");
        foreach (string set in (string[])["vrptw", "pcvrptw", "mdvrptw", "hfvrp", "pdptw"])
        {
            PrintRow(bench, bench.Find($"vrp/{set}", "*.vrp", "*.txt"), set, Ours(bench, bench.Seeds)[..1], bench.Seconds ?? 30);
        }
    }

    /// <summary>Several trips with release times, and stops that allow only some vehicles.</summary>
    public static void RunTripsAndSites(Bench bench)
    {
        Markdown.Header("Instances", "Limit", "AcoGen");
        foreach (string set in (string[])["mtvrptwr", "sdvrptw"])
        {
            PrintEach(bench, bench.Find($"vrp/{set}", "*.vrp"), $"Mean of {set}", Ours(bench, bench.Seeds)[..1], bench.Seconds ?? 30);
        }
    }

    public static void RunLarge(Bench bench)
    {
        Instance huge = bench.Find("vrp/cvrp", "Flanders2.vrp")[0], large = bench.Find("vrp/cvrp", "X-n1001-k43.vrp")[0];
        Markdown.Header(huge.Name, "Excess", "Wall time", "Peak memory");
        foreach (string limit in (string[])["--iterations 0", "--time 120"])
        {
            Outcome outcome = bench.AcoGen(huge.File, seed: 1, $"--threads 1 {limit}");
            Markdown.Row($"`{limit}`", $"{huge.Excess(outcome.Cost):F2}%", $"{outcome.Seconds:F1} s", $"{outcome.PeakMegabytes:F0} MB");
        }

        double[] ratios = [.. Enumerable.Range(1, 5).Select(seed => Loop(seed, threads: 1) / Loop(seed, threads: 2))];
        Console.WriteLine($"\nTwo threads on {large.Name}: {Numbers.Median(ratios):F2} times one, from {ratios.Min():F2} to {ratios.Max():F2}.");

        double Loop(int seed, int threads) => bench.AcoGen(large.File, seed, $"--threads {threads} --iterations 40000").LoopSeconds;
    }

    private static Column? Peer(Bench bench, string title, string? program, string flags) => program is null
        ? null
        : new(title, bench.Seeds, (on, seed, seconds) => bench.HybridGeneticSearch(program, on.File, seed, $"-t {seconds} {flags}"));

    private static void Compare(Bench bench, Instance[] instances, double seconds, Column?[] wanted)
    {
        Column? orTools = bench.HasOrTools ? new("OR-Tools", 1, (on, _, limit) => OrTools.Fleet(on.File, limit)) : null;
        Column[] columns = [.. wanted.Append(orTools).OfType<Column>()];
        Markdown.Header(["Instances", "Limit", .. columns.Select(column => column.Title)]);
        foreach (var part in instances.GroupBy(instance => TunedOn.Contains(instance.Name)).OrderBy(part => part.Key))
        {
            PrintRow(bench, [.. part], part.Key ? "Tuned on" : "Not tuned on", columns, bench.Seconds ?? seconds);
        }
    }
}
