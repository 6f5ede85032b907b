using System.Diagnostics;
using AcoGen.Benchmarks.Programs;
using AcoGen.Cli.Tests.Clusters;

namespace AcoGen.Benchmarks.Clusters;

/// <summary>What a cluster costs beside islands in one process, with one-thread workers and a real Redis on loopback.</summary>
internal static class ClusterCosts
{
    private const string Tabu = "--algorithm mmas --local-search tabu --ants 4";

    private static readonly (string Set, string File, int Islands, int Migrations)[] Migrations =
    [
        ("vrp/cvrp", "X-n627-k43.vrp", 8, 200),
        ("qaplib", "tai100b.dat", 8, 100),
        ("tsplib", "pr1002.tsp", 8, 50),
        ("tsplib", "d15112.tsp", 8, 10),
        ("vrp/cvrp", "X-n101-k25.vrp", 1000, 10),
    ];

    /// <summary>Thirty intervals, each of which a trial run makes about a second of work.</summary>
    public static void RunSpeed(Bench bench)
    {
        string file = bench.PathOf("qaplib", "tai100a.dat"), two = $"{Tabu} --islands 2 --threads 2";
        int interval = (int)Math.Ceiling(3000 / bench.AcoGen(file, 0, $"{two} --iterations 3000").LoopSeconds);
        string flags = $"{two} --migrate-every {interval} --iterations {30 * interval}";
        using var cluster = new LoopbackCluster();
        Start(cluster, workers: 2);
        bench.AcoGen(file, 0, $"{two} --iterations 20 --cluster {cluster.Address}");
        Markdown.Header("Seed", "In process", "On two workers", "Ratio", "Without start-up");
        foreach (int seed in Enumerable.Range(1, Math.Min(3, bench.Seeds)))
        {
            Outcome here = bench.AcoGen(file, seed, flags), there = bench.AcoGen(file, seed, $"{flags} --cluster {cluster.Address}");
            Markdown.Row(
                $"{seed}", $"{here.Seconds:F1} s", $"{there.Seconds:F1} s",
                $"{there.Seconds / here.Seconds:F3}", $"{there.LoopSeconds / here.LoopSeconds:F3}");
        }
    }

    /// <summary>The difference between a run that migrates after every iteration and one that does so once.</summary>
    public static void RunMigration(Bench bench)
    {
        using var cluster = new LoopbackCluster();
        Start(cluster, workers: 2);
        Markdown.Header("Instance", "Islands", "To Redis, each island", "All traffic, each island", "In process", "On the cluster");
        foreach (var (set, name, islands, migrations) in Migrations)
        {
            string file = bench.PathOf(set, name), flags = $"--islands {islands} --threads 2 --iterations {migrations + 1}";
            string there = $"{flags} --cluster {cluster.Address}";

            // The first run has the workers compile the code and read the instance.
            Measure($"{there} --migrate-every 1");
            var (local, remote) = (PerMigration(flags), PerMigration(there));
            Markdown.Row(
                Path.GetFileNameWithoutExtension(name), $"{islands}",
                $"{remote.Stored / islands / 1e3:F1} kB", $"{remote.Sent / islands / 1e3:F1} kB",
                $"{local.Seconds * 1e3:F1} ms", $"{remote.Seconds * 1e3:F1} ms");

            (double Seconds, double Stored, double Sent) PerMigration(string flags)
            {
                var (often, never) = (Measure($"{flags} --migrate-every 1"), Measure($"{flags} --migrate-every {migrations + 1}"));
                return ((often.Seconds - never.Seconds) / migrations,
                    (often.Stored - never.Stored) / migrations, (often.Sent - never.Sent) / migrations);
            }

            (double Seconds, double Stored, double Sent) Measure(string flags)
            {
                var (stored, sent) = (BytesToRedis(cluster), BytesOnLoopback());
                return (bench.AcoGen(file, 1, flags).LoopSeconds, BytesToRedis(cluster) - stored, BytesOnLoopback() - sent);
            }
        }
    }

    /// <summary>Each mishap comes a quarter of the way through a run on three workers.</summary>
    public static void RunFailures(Bench bench)
    {
        const int Iterations = 400;
        const string Flags = $"{Tabu} --islands 6 --migrate-every 10";
        string file = bench.PathOf("qaplib", "tai100a.dat"), trace = Path.Combine(bench.Scratch, "trace.csv");
        string[] command = ["solve", file, "--json", "--seed", "1", "--trace", trace, .. $"{Flags} --iterations {Iterations}".Split(' ')];
        double expected = bench.AcoGen(file, 1, $"{Flags} --iterations {Iterations}").Cost;
        using var cluster = new LoopbackCluster();
        Process[] workers = Start(cluster, workers: 3);
        Markdown.Header("Mishap", "Difference from the in-process cost", "Longest wait for a migration", "Keys left");
        Row("None", _ => { });
        Row("`kill -9` of the client, and the command repeated", LoopbackCluster.Kill);
        Row("`kill -9` of Redis, and a restart 5 s later", _ => cluster.RestartRedis(TimeSpan.FromSeconds(5)));
        Row("One worker of three is frozen for 60 s, and joins again", _ =>
        {
            cluster.Signal(workers[2], "STOP");
            Thread.Sleep(TimeSpan.FromSeconds(60));
            cluster.Signal(workers[2], "CONT");
            LoopbackCluster.NextLine(workers[2]);
            LoopbackCluster.Ready(workers[2]);
        });
        Row("`kill -9` of one worker of three", _ => LoopbackCluster.Kill(workers[0]));
        Row("`kill -9` of one worker of two", _ => LoopbackCluster.Kill(workers[1]));

        void Row(string title, Action<Process> mishap)
        {
            File.Delete(trace);
            Process client = cluster.StartTool(command);
            LoopbackCluster.WaitFor(() => File.Exists(trace) && Traced().Any(row => row.Iterations >= Iterations / 4));
            mishap(client);
            client = client is { HasExited: true, ExitCode: not 0 } ? cluster.StartTool(command) : client;
            double cost = Numbers.After("\"cost\":", client.StandardOutput.ReadToEnd());
            double[] met = [0, .. Traced().Where(row => row.Iterations % 10 == 0).Select(row => row.Seconds)];
            double longest = met.Zip(met.Skip(1), (one, next) => next - one).Max();
            Markdown.Row(title, $"{cost - expected}", $"{longest:F1} s", $"{cluster.States.Length}");
        }

        IEnumerable<(double Iterations, double Seconds)> Traced() => File.ReadLines(trace).Skip(1).Select(row => row.Split(','))
            .Where(cells => cells.Length == 4).Select(cells => (Numbers.Parse(cells[0]), Numbers.Parse(cells[1])));
    }

    private static Process[] Start(LoopbackCluster cluster, int workers)
    {
        Process[] started = [.. Enumerable.Range(0, workers).Select(_ => cluster.StartWorker())];
        Array.ForEach(started, worker => LoopbackCluster.Ready(worker));
        return started;
    }

    private static double BytesToRedis(LoopbackCluster cluster) => Numbers.After("total_net_input_bytes:", cluster.Ask("info", "stats"));

    /// <summary>Of the whole machine, with the headers of TCP and IP.</summary>
    private static double BytesOnLoopback() => Numbers.After(" lo:", File.ReadAllText("/proc/net/dev"));
}
