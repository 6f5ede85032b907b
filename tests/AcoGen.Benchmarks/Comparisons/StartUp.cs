using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The wall time of a plain solve of one iteration, nearly all of which is compiling, beside an earlier release's.</summary>
internal static class StartUp
{
    public static void Run(Bench bench)
    {
        string[] tools = bench.EarlierAcoGen is { } earlier ? [Binaries.Tool, earlier] : [Binaries.Tool];
        Markdown.Header(["Instance", .. ((string[])["Median", "Least", "Earlier, median", "Earlier, least"])[..(2 * tools.Length)]]);
        foreach (var (set, name) in (ReadOnlySpan<(string, string)>)
            [("tsplib", "berlin52.tsp"), ("qaplib", "nug12.dat"), ("openshop", "gp10-01.txt")])
        {
            // The tools take turns, so that a drift in the machine's speed meets both.
            string[] command = ["solve", bench.PathOf(set, name), "--iterations", "1"];
            double[][] rounds = [.. Enumerable.Range(0, 4 * bench.Seeds).Select(_ => Array.ConvertAll(tools, Milliseconds))];
            Markdown.Row(
            [
                Path.GetFileNameWithoutExtension(name),
                .. from tool in Enumerable.Range(0, tools.Length)
                   let times = Array.ConvertAll(rounds, round => round[tool])
                   from figure in (double[])[Numbers.Median(times), times.Min()]
                   select $"{figure:F0} ms",
            ]);

            double Milliseconds(string tool) => 1e3 * Outcome.Of(tool, command, bench.Scratch, "Cost:", "iteration in").Seconds;
        }
    }
}
