using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The wall time of a plain solve of one iteration.</summary>
internal static class StartUp
{
    public static void Run(Bench bench)
    {
        Markdown.Header("Instance", "Median", "Least");
        foreach (var (set, name) in (ReadOnlySpan<(string, string)>)
            [("tsplib", "berlin52.tsp"), ("qaplib", "nug12.dat"), ("openshop", "gp10-01.txt"), ("vrp/cvrp", "X-n101-k25.vrp")])
        {
            string[] command = ["solve", bench.PathOf(set, name), "--iterations", "1"];
            double[] times = [.. Enumerable.Range(0, 4 * bench.Seeds).Select(_ => Milliseconds())];
            Markdown.Row(Path.GetFileNameWithoutExtension(name), $"{Numbers.Median(times):F0} ms", $"{times.Min():F0} ms");

            double Milliseconds() => 1e3 * Outcome.Of(bench.Tool, command, bench.Scratch, "Cost:", "iteration in").Seconds;
        }
    }
}
