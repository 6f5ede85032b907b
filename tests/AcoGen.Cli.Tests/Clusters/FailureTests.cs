using System.Diagnostics;
using System.Text.Json.Nodes;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>Three workers and a real Redis.</summary>
internal sealed class FailureTests : ClusterTest
{
    private const string Flags = "--algorithm mmas --ants 4 --rho 0.1 --islands 5 --iterations 200 --migrate-every 5";

    private readonly List<Process> _workers = [];
    private readonly Dictionary<Process, string> _ports = [];
    private string _inProcess;

    private string Plant => Scratch("plant.dat");

    private string[] Command => ["solve", Plant, "--json", .. Flags.Split(' ')];

    [SetUp]
    public void ReplaceLostWorkers()
    {
        _workers.RemoveAll(worker => worker.HasExited);
        Process[] added = [.. Enumerable.Range(0, 3 - _workers.Count).Select(_ => Cluster.StartWorker())];
        _workers.AddRange(added);
        Write("plant.dat", IslandCommandTests.Plant);
        _inProcess ??= Gist(Run(Command));
        Array.ForEach(added, worker => _ports[worker] = LoopbackCluster.Ready(worker).Split("127.0.0.1 at ports ")[1].Split(' ')[0]);
    }

    [TearDown]
    public void Nothing_is_left_in_Redis() => Assert.That(Cluster.States, Is.Empty);

    /// <summary>Or the other tests could not tell if work was lost.</summary>
    [Test]
    public void The_run_that_the_tests_disturb_still_improves_in_its_second_half() =>
        Assert.That(Solve(Plant, Flags.Replace("200", "100")).Cost, Is.GreaterThan(Solve(Plant, Flags).Cost));

    [Test]
    public void A_fleet_travels_with_its_files_and_flags()
    {
        string flags = "--speed 30 --open --scale 2.5 --ants 8 --islands 3 --iterations 70 --seed 5";
        string[] files = ["--fleet", Write("vans.csv", File.ReadAllText(Sample("fleet.csv")))];
        Assert.That(
            Gist(Solve(Sample("deliveries.csv"), flags, [.. files, "--cluster", Cluster.Address])),
            Is.EqualTo(Gist(Solve(Sample("deliveries.csv"), flags, files))));
    }

    [Test]
    public void A_workers_refusal_of_a_parameter_reaches_the_user() =>
        Solve(Towns, "--algorithm mmas --rho 5 --islands 2 --cluster", Cluster.Address).AssertRefused("--rho");

    [Test]
    public void Ctrl_C_gives_the_best_so_far()
    {
        Process client = Underway("solve", Plant, "--json", "--algorithm", "as", "--islands", "4", "--time", "100");
        Signal(client, "INT");
        Outcome outcome = Finish(client);
        Assert.That((outcome.Status, outcome["stopReason"], outcome.Solution.Length), Is.EqualTo((0, "cancelled", 40)));
    }

    [Test]
    public void Repeating_the_command_of_a_killed_client_picks_its_run_up()
    {
        LoopbackCluster.Kill(Underway(Command));
        Outcome outcome = Run([.. Command, "--cluster", Cluster.Address]);
        Assert.That(outcome.Error, Does.Match("has this run up to iteration [1-9]"));
        Assert.That(Gist(outcome), Is.EqualTo(_inProcess));
    }

    [Test]
    public void A_restart_of_Redis_does_not_change_the_result() =>
        Assert.That(Despite(() => Cluster.RestartRedis(after: TimeSpan.FromSeconds(0.5))), Is.EqualTo(_inProcess));

    /// <summary>Both at once, as it takes seconds to notice a dead worker.</summary>
    [Test]
    public void A_killed_worker_changes_no_result_and_bench_records_every_run_once()
    {
        string[] bench = ["bench", Plant, "--config", "mmas --ants 4", "--seeds", "60", "--iterations", "200", "--output"];
        Process experiment = Cluster.StartTool([.. bench, Scratch("there.csv")]);
        LoopbackCluster.WaitFor(() => new FileInfo(Scratch("there.runs.csv")) is { Exists: true, Length: > 100 });
        Signal(experiment, "STOP");

        string result = Despite(() =>
        {
            Signal(experiment, "CONT");
            LoopbackCluster.Kill(_workers[0]);
            Assert.That(experiment.HasExited, Is.False, "The experiment ended too early to show anything.");
        });

        Assert.That((result, Finish(experiment).Status), Is.EqualTo((_inProcess, 0)));
        Run([.. bench, Scratch("here.csv")]);
        Assert.That(Runs("there.runs.csv"), Is.EquivalentTo(Runs("here.runs.csv")).And.Exactly(61).Items);
        Assert.That(LastCosts("there.runs.curves.csv"), Is.EquivalentTo(LastCosts("here.runs.curves.csv")));

        IEnumerable<string> LastCosts(string name) => File.ReadLines(Scratch(name)).Select(row => row.Split(',')[4].Split(' ')[^1]);

        IEnumerable<string> Runs(string name) => File.ReadLines(Scratch(name)).Select(row => string.Join(',', row.Split(',')[..5]));
    }

    [Test]
    public void A_worker_that_is_told_to_stop_leaves_cleanly()
    {
        Assert.That(Despite(() => Signal(_workers[1], "TERM")), Is.EqualTo(_inProcess));
        Assert.That(Finish(_workers[1]), Is.EqualTo(new Outcome(0, "", "")));
    }

    [Test]
    public void Ctrl_C_on_one_of_two_clients_leaves_the_run_to_the_other()
    {
        string[] command = ["solve", Plant, "--json", "--algorithm", "mmas", "--ants", "4", "--islands", "2", "--migrate-every", "20", "--time", "100"];
        Process first = Underway(command), second = Cluster.StartTool([.. command, "--trace", Scratch("second.csv")]);
        LoopbackCluster.WaitFor(() => Traced().Length > 2);
        Signal(first, "INT");
        long reached = long.Parse(Finish(first)["iterations"], null);
        Assert.That(Cluster.States, Is.Not.Empty);

        LoopbackCluster.WaitFor(() => Traced()[^1].Iteration > reached + 100);
        Signal(second, "INT");
        Outcome outcome = Finish(second);
        Assert.That(outcome.Error, Does.Not.Contain("starts over"));
        Assert.That(outcome.Cost, Is.LessThanOrEqualTo(Traced().Min(row => row.Best)));

        (long Iteration, double Best)[] Traced() => !File.Exists(Scratch("second.csv")) ? [] :
        [
            .. File.ReadLines(Scratch("second.csv")).Skip(1).Select(row => row.Split(',')).Where(cells => cells is [_, _, not "", _])
                .Select(cells => (long.Parse(cells[0], null), double.Parse(cells[2], null))),
        ];
    }

    /// <summary>The others take half a minute to give up a frozen worker, as the benchmark shows. Here their verdict is written for them.</summary>
    [Test]
    public void A_worker_that_was_given_up_while_it_was_frozen_joins_again()
    {
        Process frozen = _workers[^1];
        string port = _ports[frozen];
        string result = Despite(() =>
        {
            Signal(frozen, "STOP");
            string table = Cluster.Ask("keys", "*/members/*"), row = Cluster.Ask("hkeys", table).Split('\n').Single(key => key.Contains($":{port}:"));
            JsonNode entry = JsonNode.Parse(Cluster.Ask("hget", table, row));
            entry["Status"] = "Dead";
            Cluster.Ask("hset", table, row, entry.ToJsonString());
            Cluster.Ask("hincrby", table, "Version", "1");
            Signal(frozen, "CONT");
        });

        Assert.That(LoopbackCluster.NextLine(frozen), Does.Contain("It joins again"));
        Assert.That((result, LoopbackCluster.Ready(frozen).Contains($"ports {port} ")), Is.EqualTo((_inProcess, true)));

        // It is a full worker again: alone, it does a run.
        _workers[..^1].ForEach(other => Signal(other, "TERM"));
        _workers[..^1].ForEach(other => other.WaitForExit());
        Assert.That(Gist(Run([.. Command, "--cluster", Cluster.Address])), Is.EqualTo(_inProcess));
    }

    /// <summary>Returns once the islands have first met.</summary>
    private Process Underway(params string[] command)
    {
        Process client = Cluster.StartTool(command);
        LoopbackCluster.WaitFor(() => Cluster.States.Any(key => key.EndsWith("/run", StringComparison.Ordinal)));
        return client;
    }

    private string Despite(Action mishap)
    {
        Process client = Underway(Command);
        Assert.That(Cluster.States, Is.Not.Empty, "The run ended too early to show anything.");
        mishap();
        return Gist(Finish(client));
    }
}
