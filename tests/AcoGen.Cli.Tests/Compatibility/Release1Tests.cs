namespace AcoGen.Cli.Tests.Compatibility;

/// <summary>Files that release 1's tool wrote. Every later release must open them, so they are never written again.</summary>
internal sealed class Release1Tests : ToolTest
{
    private const string RunFlags = "--seed 3 --iterations 6";

    private static readonly Saved[] Checkpoints =
    [
        new("tour", "plane16.tsp", "", 3566),
        new("qap-tabu", "offices12.dat", "", 896),
        new("qap-2opt", "sparse10.dat", "", 4770),
        new("shop", "tight6x6.txt", "", 634),
        new("as", "plane16.tsp", "--algorithm as", 3691),
        new("mmas", "plane16.tsp", "--algorithm mmas", 3868),
        new("acs", "plane16.tsp", "--algorithm acs", 3586),
        new("eas", "plane16.tsp", "--algorithm eas", 3587),
        new("ras", "plane16.tsp", "--algorithm ras", 3868),
        new("bwas", "plane16.tsp", "--algorithm bwas", 3566),
        new("focused", "plane16.tsp", "--algorithm focused", 3624),
        new("strong", "plane16.tsp", "--algorithm acs --normalization strong --q0 0.7", 3623),
        new("hypercube", "sparse10.dat", "--algorithm mmas --normalization hypercube --depositor scheduled --p-best 0.2", 6873),
        new("searched", "plane16.tsp", "--algorithm mmas --local-search oropt --rho 0.2 --candidates 5", 3566),
        new("short-tabu", "offices12.dat", "--algorithm mmas --local-search tabu --ants 3", 896),
        new("stops", "stops.csv", "", 8297.481757740075),
        new("globe", "globe14.tsp", "--algorithm mmas", 72290),
    ];

    [TestCaseSource(nameof(Checkpoints))]
    public void A_checkpoint_resumes_with_the_command_line_that_saved_it(Saved saved)
    {
        Outcome opened = Resume(saved, $"{saved.Flags} {RunFlags}"), continued = Resume(saved, $"{saved.Flags} --iterations 9");
        Assert.That(opened.Cost, Is.EqualTo(saved.Cost).Within(1e-10).Percent);
        Assert.That((opened["iterations"], continued["iterations"], continued["seed"]), Is.EqualTo(("6", "9", "3")));
        Assert.That(continued.Cost, Is.AtMost(opened.Cost));
    }

    [TestCaseSource(nameof(Checkpoints))]
    public void A_checkpoint_resumes_alone_as_it_does_with_its_flags(Saved saved)
    {
        Outcome alone = Resume(saved, "--iterations 9"), flagged = Resume(saved, $"{saved.Flags} --iterations 9");
        Assert.That((alone["sequenceHash"], alone["stateHash"]), Is.EqualTo((flagged["sequenceHash"], flagged["stateHash"])));
    }

    [TestCase("qap-tabu", "offices12.dat", "--local-search tabu")]
    [TestCase("qap-2opt", "sparse10.dat", "--local-search 2opt")]
    [TestCase("shop", "tight6x6.txt", "--depositor best-so-far")]
    public void A_checkpoint_of_a_former_default_goes_on_with_that_default(string name, string instance, string flags) => Assert.That(
        Resume(new Saved(name, instance, "", 0), "--iterations 9")["stateHash"],
        Is.EqualTo(Solve(Find(instance), $"{flags} --seed 3 --iterations 9 --fingerprint")["stateHash"]));

    [Test]
    public void A_checkpoint_with_trails_for_every_stop_of_a_shared_place_resumes()
    {
        var saved = new Saved("parcels", "parcels80.csv", "", 3842.462741375824);
        Outcome opened = Resume(saved, RunFlags), continued = Resume(saved, "--iterations 30");
        Assert.That((opened["iterations"], continued["iterations"]), Is.EqualTo(("6", "30")));
        Assert.That(new[] { continued.Cost, opened.Cost, saved.Cost * (1 + 1e-12) }, Is.Ordered);
    }

    [Test]
    public void The_runs_in_a_journal_count_as_finished()
    {
        string runs = Write("bench.runs.csv", File.ReadAllText(Find("bench.runs.csv")));
        Outcome outcome = Run(
            "bench", Find("plane16.tsp"), Find("globe14.tsp"), Find("stops.csv"), Find("offices12.dat"), "--config", "default",
            "--config", "greedy: as --beta 5", "--seeds", "1", "--iterations", "3", "--output", Scratch("bench.csv"));
        Assert.That(outcome.Error, Does.Contain("8 of 8 runs are already"));
        Assert.That(File.ReadAllText(runs), Is.EqualTo(File.ReadAllText(Find("bench.runs.csv"))));
    }

    [TestCase("plane16.tsp", "route", "tour", 3979)]
    [TestCase("offices12.dat", "assignment", "sln", 1102)]
    [TestCase("workshop6x5.txt", "schedule", "txt", 221)]
    public void A_solution_opens_in_every_format(string instance, string name, string ownFormat, double cost) => Assert.That(
        new[] { ownFormat, "csv", "tsv", "json" }.Select(kind => Run("evaluate", Find(instance), Find($"{name}.{kind}"), "--json").Cost),
        Is.All.EqualTo(cost));

    private static Outcome Resume(Saved saved, string flags) =>
        Solve(Find(saved.Instance), $"{flags} --fingerprint --resume", Find($"{saved.Name}.checkpoint"));

    private static string Find(string name) =>
        Repository.File($"tests/AcoGen.Cli.Tests/Compatibility/Release1/{name}") is var path && File.Exists(path) ? path : Sample(name);

    /// <summary>A run that was saved with these flags and <see cref="RunFlags"/>, and its best cost by then.</summary>
    internal sealed record Saved(string Name, string Instance, string Flags, double Cost)
    {
        public override string ToString() => Name;
    }
}
