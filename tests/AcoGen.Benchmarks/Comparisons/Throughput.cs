using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>The paper's own loops beside their fastest peers: how many tours they build in a second, and how good those are.</summary>
internal static class Throughput
{
    private const int Ants = 25;

    private delegate Outcome Trial(int seed, int iterations);

    /// <summary>One run at a time.</summary>
    public static void Run(Bench bench)
    {
        Markdown.Header("Instance", "Algorithm", "Iterations", "AcoGen, tours/s", "Peer, tours/s", "Ratio");
        foreach (var (tsp, title, iterations, ours, peer) in Matches(bench, "pr1002.tsp", "pr2392.tsp", "fnl4461.tsp"))
        {
            var runs = Enumerable.Range(1, bench.Seeds).Select(seed => (Ours: ours(seed, iterations), Peer: peer(seed, iterations))).ToArray();
            var (ourRate, peerRate) = (Rate(runs.Select(run => run.Ours), ours), Rate(runs.Select(run => run.Peer), peer));
            Markdown.Row(tsp.Name, title, $"{iterations}", $"{ourRate:N0}", $"{peerRate:N0}", $"{ourRate / peerRate:F2}");

            // The peers count some of their set-up as search, so each program's time for one iteration is taken off.
            double Rate(IEnumerable<Outcome> outcomes, Trial run) =>
                Ants * (iterations - 1) / (outcomes.Average(outcome => outcome.LoopSeconds) - run(1, 1).LoopSeconds);
        }
    }

    public static void RunQuality(Bench bench)
    {
        Markdown.Header("Instance", "Algorithm", "Iterations", "AcoGen", "Peer");
        foreach (var (tsp, title, iterations, ours, peer) in Matches(bench, "pr2392.tsp", "fnl4461.tsp"))
        {
            Markdown.Row(tsp.Name, title, $"{iterations}", Excess(ours), Excess(peer));

            string Excess(Trial run) => Numbers.MeanAndError([
                .. ParallelEnumerable.Range(1, bench.Seeds).WithDegreeOfParallelism(bench.Jobs)
                    .Select(seed => tsp.Excess(run(seed, iterations).Cost)),
            ]);
        }
    }

    public static void RunThreads(Bench bench)
    {
        Instance tsp = bench.Find("tsplib", "pr2392.tsp")[0];
        Markdown.Header($"On {tsp.Name}", "One thread, s", "Two threads, s", "Ratio", "Two separate runs at once");
        foreach (string flags in (string[])["--iterations 500", "--algorithm mmas --local-search 2opt --iterations 100"])
        {
            // Two runs that share nothing show how much a second core can give on this machine.
            var runs = Enumerable.Range(1, bench.Seeds)
                .Select(seed => (One: Seconds(seed, 1), Two: Seconds(seed, 2), Apart: ParallelEnumerable.Range(0, 2).Average(_ => Seconds(seed, 1))))
                .ToArray();
            var (one, two) = (runs.Average(run => run.One), runs.Average(run => run.Two));
            Markdown.Row($"`{flags}`", $"{one:F2}", $"{two:F2}", $"{one / two:F2}", $"{2 * one / runs.Average(run => run.Apart):F2}");

            double Seconds(int seed, int threads) => bench.AcoGen(tsp.File, seed, $"{flags} --threads {threads}").LoopSeconds;
        }
    }

    private static IEnumerable<(Instance Tsp, string Title, int Iterations, Trial Ours, Trial Peer)> Matches(Bench bench, params string[] files)
    {
        string common = $"--threads 1 --local-search none --ants {Ants} --beta 2";
        foreach (Instance tsp in bench.Find("tsplib", files))
        {
            if (bench.FocusedAco is not null)
            {
                // The peer's lower trail limit: p-best is 0.1, and a choice has n / 2 rivals.
                int size = Tsplib.Read(tsp.File).Size;
                double perChoice = Math.Pow(0.1, 1.0 / size), ratio = (1 - perChoice) / (((size / 2.0) - 1) * perChoice);
                yield return (tsp, "MMAS, against Focused ACO's", 1000,
                    (seed, count) => bench.AcoGen(
                        tsp.File, seed, $"--algorithm mmas {common} --candidates 16 --rho 0.02 --min-trail-ratio {ratio} --iterations {count}"),
                    (seed, count) => bench.Faco(
                        tsp.File, seed, $"--alg mmas --ants {Ants} --cand-list-size 16 --beta 2 --rho 0.98 --local-search 0 -i {count}"));
            }

            if (bench.AcoTsp is not null)
            {
                yield return (tsp, "ACS, against ACOTSP's", 200,
                    (seed, count) => bench.AcoGen(tsp.File, seed, $"--algorithm acs {common} --candidates 20 --iterations {count}"),
                    (seed, count) => bench.AcoTspQap(bench.AcoTsp, tsp.File, seed, $"--acs -l 0 -m {Ants} -g 20 -t 0 -s {count * Ants}"));
            }
        }
    }
}
