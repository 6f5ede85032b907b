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

    /// <summary>FILO2 has no time limit. It does 25,000 iterations, and then we get its wall time.</summary>
    public static void RunFilo(Bench bench)
    {
        Markdown.Header("Instance", "Time", "AcoGen", "FILO2", "AcoGen's peak memory");
        Instance[] instances = bench.Filo is null ? [] : bench.Find("vrp/cvrp", "Antwerp1.vrp", "Flanders*.vrp");
        var trials = bench.RunAll(from vrp in instances from seed in Enumerable.Range(1, bench.Seeds) select (vrp, seed), trial =>
        {
            Outcome peer = bench.Filo(trial.vrp.File, trial.seed, iterations: 25_000);
            return (Instance: trial.vrp, Peer: peer, Ours: Ours(bench, 1)[0].Run(trial.vrp, trial.seed, peer.Seconds));
        });
        foreach (var runs in trials.GroupBy(trial => trial.Instance))
        {
            Markdown.Row(
                runs.Key.Name, $"{runs.Average(run => run.Peer.Seconds):F0} s",
                Numbers.MeanAndError([.. runs.Select(run => runs.Key.Excess(run.Ours.Cost))]),
                Numbers.MeanAndError([.. runs.Select(run => runs.Key.Excess(run.Peer.Cost))]),
                $"{runs.Max(run => run.Ours.PeakMegabytes):F0} MB");
        }
    }

    public static void RunLarge(Bench bench)
    {
        Instance huge = bench.Find("vrp/cvrp", "Flanders2.vrp")[0], large = bench.Find("vrp/cvrp", "X-n1001-k43.vrp")[0];
        Outcome first = bench.AcoGen(huge.File, seed: 1, "--threads 1 --iterations 0");
        Console.WriteLine($"The first plan of {huge.Name}: {huge.Excess(first.Cost):F2}% after {first.Seconds:F1} s.");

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
