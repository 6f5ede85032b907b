using System.Collections.Concurrent;
using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The mean excess over the optimum that each program reaches on one thread, in equal wall time.</summary>
internal static class Quality
{
    private const double Limit = 10;

    private delegate Outcome Run(Instance instance, int seed, double seconds);

    public static void RunTsp(Bench bench) =>
        CompareTours(bench, bench.AcoTsp, Rows(Limit, "rat783.tsp", "pr1002.tsp", "pr2392.tsp", "fl3795.tsp", "fnl4461.tsp"));

    /// <summary>ACOTSP takes fewer than 6,000 cities.</summary>
    public static void RunLargeTsp(Bench bench) => CompareTours(bench, acoTsp: null, Rows(30, "d15112.tsp"));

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

    private static void CompareTours(Bench bench, string? acoTsp, (string, double)[] rows)
    {
        var iterations = new ConcurrentDictionary<Instance, Lazy<int>>();
        Column?[] columns =
        [
            .. Ours(bench, bench.Seeds),
            acoTsp is null ? null : new("ACOTSP", bench.Seeds, (tsp, seed, seconds) =>
                bench.AcoTspQap(acoTsp, tsp.File, seed, $"--mmas -l 3 -t {seconds}")),
            bench.FocusedAco is null ? null : new("Focused ACO", bench.Seeds, (tsp, seed, seconds) =>
                bench.Faco(tsp.File, seed, $"-i {iterations.GetOrAdd(tsp, _ => new(() => bench.FacoIterationsIn(tsp.File, seconds))).Value}")),
            bench.Lkh is null ? null : new("LKH", 1, (tsp, seed, seconds) => bench.LinKernighanHelsgaun(tsp.File, seed, seconds)),
            new("OR-Tools", 1, (tsp, _, seconds) => OrTools.Route(tsp.File, seconds)),
        ];
        Print(bench, "tsplib", columns, rows);
    }

    private static (string, double)[] Rows(double seconds, params string[] patterns) => [.. patterns.Select(pattern => (pattern, seconds))];

    // The target only ends a run that could not improve, which saves time.
    private static Column[] Ours(Bench bench, int seeds) =>
    [
        new("AcoGen", seeds, (on, seed, seconds) => bench.AcoGen(on.File, seed, $"--threads 1 --time {seconds} --target {on.Optimum}")),
        new("Alpha = 0", seeds, (on, seed, seconds) => bench.AcoGen(on.File, seed, $"--threads 1 --time {seconds} --target {on.Optimum} --alpha 0")),
    ];

    private static void Print(Bench bench, string set, Column?[] wanted, (string Pattern, double Seconds)[] rows)
    {
        Column[] columns = [.. wanted.OfType<Column>()];
        Markdown.Header(["Instances", "Limit", .. columns.Select(column => column.Title)]);
        foreach (var (pattern, seconds) in rows)
        {
            // The programs take turns, so that a slow spell of the machine falls on all of them.
            Instance[] instances = bench.Find(set, pattern);
            var trials = (
                from instance in instances
                from seed in Enumerable.Range(1, bench.Seeds)
                from column in columns
                where seed <= column.Seeds
                select (Instance: instance, Seed: seed, Column: column)).ToArray();
            var results = new ConcurrentBag<(Column Column, double Excess, double Seconds)>();
            Parallel.ForEach(Partitioner.Create(trials, EnumerablePartitionerOptions.NoBuffering), new() { MaxDegreeOfParallelism = bench.Jobs }, trial =>
            {
                Outcome outcome = trial.Column.Run(trial.Instance, trial.Seed, seconds);
                results.Add((trial.Column, trial.Instance.Excess(outcome.Cost), outcome.Seconds));
            });
            Markdown.Row([
                instances is [var only] ? only.Name : $"`{pattern}` ({instances.Length})",
                $"{seconds} s",
                .. columns.Select(column => Cell([.. results.Where(result => result.Column == column).Select(result => (result.Excess, result.Seconds))], instances.Length > 1)),
            ]);
        }
    }

    private static string Cell((double Excess, double Seconds)[] runs, bool showsWorst)
    {
        double mean = runs.Average(run => run.Excess), worst = runs.Max(run => run.Excess);
        string detail = $"{runs.Average(run => run.Seconds):F1} s" + (showsWorst && worst > 0 ? $"; worst {worst:F2}%" : "");
        return double.IsFinite(mean) ? $"{mean:F3}% ({detail})" : $"none ({detail})";
    }

    private sealed record Column(string Title, int Seeds, Run Run);
}
