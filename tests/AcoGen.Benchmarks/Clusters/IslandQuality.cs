using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Clusters;

/// <summary>Eight islands beside the best of the same eight colonies kept apart.</summary>
internal static class IslandQuality
{
    private static readonly (string Set, string File, int Iterations)[] Rows =
    [
        ("tsplib", "rl5915.tsp", 128),
        ("qaplib", "tai150b.dat", 128),
        ("qaplib", "tai100a.dat", 128),
        ("qaplib", "sko100a.dat", 128),
        ("vrp/cvrp", "X-n627-k43.vrp", 8192),
    ];

    public static void Run(Bench bench)
    {
        Markdown.Header("Instance", "Iterations", "Best of 8 apart", "8 islands", "Gain", "Won, lost");
        foreach (var (set, file, iterations) in Rows)
        {
            Instance instance = bench.Find(set, file)[0];

            // A run that ends before its first migration is the best of separate runs.
            double[] apart = Excesses($"--migrate-every {iterations}"), together = Excesses("");
            double[] gains = [.. apart.Zip(together, (one, other) => one - other)];
            Markdown.Row(
                instance.Name, $"{iterations}", $"{apart.Average():F3}%", $"{together.Average():F3}%", Numbers.MeanAndError(gains, "F3"),
                $"{gains.Count(gain => gain > 0)}, {gains.Count(gain => gain < 0)}");

            double[] Excesses(string flags) =>
            [
                .. Enumerable.Range(1, bench.Seeds).Select(seed => instance.Excess(
                    bench.AcoGen(instance.File, seed, $"--islands 8 --threads {bench.Jobs} --iterations {iterations} {flags}").Cost)),
            ];
        }
    }
}
