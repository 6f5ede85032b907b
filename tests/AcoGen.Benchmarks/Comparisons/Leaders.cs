using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>Tours beside the best heuristics. LKH's limit leaves out its preprocessing, so ours is its wall time in the same trial.</summary>
internal static class Leaders
{
    private const double Limit = 10;

    // GA-EAX has no time limit, and beyond this many cities takes minutes.
    private const int MostCitiesForEax = 6000;

    private static readonly string[] Names =
        ["u1817", "rl1889", "d2103", "pcb3038", "fl3795", "fnl4461", "rl5934", "pla7397", "rl11849", "d15112"];

    public static void RunLkh(Bench bench)
    {
        Markdown.Header("Instance", "Limit, s", "AcoGen", "Alpha = 0", "LKH");
        Instance[] instances = Instances(bench);
        var trials = bench.RunAll(from tsp in instances from seed in Enumerable.Range(1, bench.Seeds) select (tsp, seed), trial =>
        {
            Outcome peer = bench.Lkh is null ? new(double.NaN, Limit) : bench.LinKernighanHelsgaun(trial.tsp.File, trial.seed, Limit);
            double seconds = Math.Max(Limit, peer.Seconds);
            double[] costs = [.. Contest.Ours(bench, 1).Select(column => column.Run(trial.tsp, trial.seed, seconds).Cost), peer.Cost];
            return (Instance: trial.tsp, Seconds: seconds, Excess: Array.ConvertAll(costs, trial.tsp.Excess));
        });
        foreach (Instance? tsp in instances.Append(null))
        {
            var rows = trials.Where(trial => tsp is null || trial.Instance == tsp).ToArray();
            Markdown.Row([
                tsp?.Name ?? "Mean",
                $"{rows.Average(row => row.Seconds):F0}",
                .. Enumerable.Range(0, 3).Select(column => $"{rows.Average(row => row.Excess[column]):F3}%"),
            ]);
        }
    }

    /// <summary>GA-EAX runs to its end, and then we get as long.</summary>
    public static void RunEax(Bench bench)
    {
        Markdown.Header("Instance", "GA-EAX", "AcoGen");
        Instance[] instances = bench.Eax is null ? [] : [.. Instances(bench).Where(tsp => Tsplib.Read(tsp.File).Size <= MostCitiesForEax)];
        string[][] rows = bench.RunAll(instances, tsp =>
        {
            Outcome peer = bench.EdgeAssembly(tsp.File, members: 100), ours = Contest.Ours(bench, 1)[0].Run(tsp, 1, peer.Seconds);
            return (string[])[tsp.Name, .. new[] { peer, ours }.Select(run => $"{tsp.Excess(run.Cost):F3}% ({run.Seconds:F0} s)")];
        });
        Array.ForEach(rows, Markdown.Row);
    }

    private static Instance[] Instances(Bench bench) => bench.Find("tsplib", [.. Names.Select(name => $"{name}.tsp")]);
}
