using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>Tours built in a second, one run at a time.</summary>
internal static class Throughput
{
    private const int Ants = 25;

    private delegate Outcome Trial(int seed, int iterations);

    public static void Run(Bench bench)
    {
        Markdown.Header("Instance", "Algorithm", "Iterations", "AcoGen, tours/s", "Peer, tours/s", "Ratio", "AcoGen, excess", "Peer, excess");
        foreach (Instance tsp in bench.Find("tsplib", "pr1002.tsp", "pr2392.tsp", "fnl4461.tsp"))
        {
            string common = $"--threads 1 --local-search none --ants {Ants} --beta 2";
            if (bench.FocusedAco is not null)
            {
                // The peer's lower trail limit: p-best is 0.1, and a choice has n / 2 rivals.
                int size = Tsplib.Read(tsp.File).Size;
                double perChoice = Math.Pow(0.1, 1.0 / size), ratio = (1 - perChoice) / (((size / 2.0) - 1) * perChoice);
                Compare(bench, tsp, "MMAS, against Focused ACO's", 1000,
                    (seed, count) => bench.AcoGen(tsp.File, seed, $"--algorithm mmas {common} --candidates 16 --rho 0.02 --min-trail-ratio {ratio} --iterations {count}"),
                    (seed, count) => bench.Faco(tsp.File, seed, $"--alg mmas --ants {Ants} --cand-list-size 16 --beta 2 --rho 0.98 --local-search 0 -i {count}"));
            }

            if (bench.AcoTsp is not null)
            {
                Compare(bench, tsp, "ACS, against ACOTSP's", 200,
                    (seed, count) => bench.AcoGen(tsp.File, seed, $"--algorithm acs {common} --candidates 20 --iterations {count}"),
                    (seed, count) => bench.AcoTspQap(bench.AcoTsp, tsp.File, seed, $"--acs -l 0 -m {Ants} -g 20 -t 0 -s {count * Ants}"));
            }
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

    private static void Compare(Bench bench, Instance tsp, string title, int iterations, Trial ours, Trial peer)
    {
        var runs = Enumerable.Range(1, bench.Seeds).Select(seed => (Ours: ours(seed, iterations), Peer: peer(seed, iterations))).ToArray();
        var (ourRate, peerRate) = (Rate(runs.Select(run => run.Ours), ours), Rate(runs.Select(run => run.Peer), peer));
        Markdown.Row(
            tsp.Name, title, $"{iterations}", $"{ourRate:N0}", $"{peerRate:N0}", $"{ourRate / peerRate:F2}",
            Numbers.MeanAndError([.. runs.Select(run => tsp.Excess(run.Ours.Cost))]),
            Numbers.MeanAndError([.. runs.Select(run => tsp.Excess(run.Peer.Cost))]));

        // The peers count some of their set-up as search, so each program's time for one iteration is taken off.
        double Rate(IEnumerable<Outcome> outcomes, Trial run) =>
            Ants * (iterations - 1) / (outcomes.Average(outcome => outcome.LoopSeconds) - run(1, 1).LoopSeconds);
    }
}
