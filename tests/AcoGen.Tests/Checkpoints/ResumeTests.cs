using AcoGen.Checkpoints;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Checkpoints;

internal sealed class ResumeTests : CheckpointFixture
{
    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver()
        .Where(test => test.Arguments is ["SiAcs" or "Mmas" or "Focused", _] or [_, Scenario { Name: "ties, 5 candidates" }]);

    [TestCaseSource(nameof(Cases))]
    public void A_resumed_run_equals_the_uninterrupted_one_on_other_threads(string name, Scenario scenario)
    {
        using IAntSolver straight = scenario.Create(name);
        using IAntSolver resumed = scenario.Create(name, change: options => options with { Seed = 99, Threads = 2 }).After(2);
        foreach (int iterations in (int[])[0, 3])
        {
            straight.After(iterations).SaveCheckpoint(Saved);
            resumed.LoadCheckpoint(Saved);
            Runs.AssertIdentical(resumed, straight, iterations: 0);
            Runs.AssertIdentical(resumed, straight, iterations: iterations == 0 ? 5 : 24);
        }

        Assert.That(resumed.Solve(Stop.AfterIterations(0)).Seed, Is.EqualTo(7));
    }

    [Test]
    public void A_run_cancelled_inside_an_iteration_resumes_exactly(
        [Values("Mmas", "Acs", "Focused")] string name, [Values(0, 3)] int before, [Values(1, 25)] int callsBeforeCancelling,
        [Values(1, 2)] int threads)
    {
        Tsp tsp = Examples.Points(60);
        using var cancellation = new CancellationTokenSource();
        int callsLeft = -1;
        var problem = new OwnTour(tsp.Size, Distance);
        var options = new SolverOptions { Threads = threads, LocalSearch = () => new OrOpt(problem) };
        using IAntSolver cancelled = Create().After(before), resumed = Create(), straight = Create().After(before + 2);

        callsLeft = callsBeforeCancelling;
        SolveResult result = cancelled.Solve(default, cancellation.Token);
        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Cancelled, (long)before)));
        cancelled.SaveCheckpoint(Saved);
        resumed.LoadCheckpoint(Saved);

        Runs.AssertIdentical(resumed, cancelled, iterations: 2);
        Runs.AssertIdentical(resumed, straight, iterations: 10);

        IAntSolver Create() => Catalogue.Create(name, problem, options);

        double Distance(int from, int to)
        {
            if (Interlocked.Decrement(ref callsLeft) == 0)
            {
                cancellation.Cancel();
            }

            return tsp.Distance(from, to);
        }
    }

    [Test]
    public void A_run_that_was_saved_with_other_candidates_keeps_them_and_all_their_trails()
    {
        Tsp tsp = Examples.Points(40);
        using IAntSolver first = Create().After(3), resumed = Create(), again = Create();
        first.SaveCheckpoint(Saved);
        var (identity, state) = ReadSaved();
        SavedTrails trails = state.Trails;
        int[] changed = [.. Enumerable.Range(0, tsp.Size).Select(city => (8 * city) + 7)];
        foreach (int i in changed)
        {
            trails.Set(i, Enumerable.Range(0, tsp.Size).MaxBy(city => tsp.Distance(trails.Row(i), city)), 1 + i);
        }

        using (FileStream stream = File.Create(Saved))
        {
            CheckpointFormat.Write(stream, identity, state);
        }

        resumed.LoadCheckpoint(Saved);
        Assert.That(changed.Select(i => resumed.Pheromone(trails.Row(i), trails.Node(i))), Is.EqualTo(changed.Select(i => 1.0 + i)));
        resumed.After(2).SaveCheckpoint(Saved);
        again.LoadCheckpoint(Saved);
        Runs.AssertIdentical(again, resumed, iterations: 3);

        IAntSolver Create() => Catalogue.Create("Mmas", tsp, new() { Candidates = 8 });
    }

    [Test]
    public void An_offer_made_just_before_saving_survives([Values("Mmas", "Acs", "Focused")] string name)
    {
        Tsp tsp = Examples.Points(40);
        using IAntSolver expert = new OnTours.Mmas(tsp, new() { LocalSearch = () => new OrOpt(tsp) }).After(2);
        using IAntSolver straight = Catalogue.Create(name, tsp).After(1), resumed = Catalogue.Create(name, tsp);
        Assert.That(straight.Offer(expert.BestSolution));

        straight.SaveCheckpoint(Saved);
        resumed.LoadCheckpoint(Saved);
        Runs.AssertIdentical(resumed, straight, iterations: 5);
    }

    [Test]
    public void A_run_without_a_solution_yet_resumes([Values("SiMmas", "Focused")] string name)
    {
        const double None = double.PositiveInfinity;
        var star = Tsp.FromMatrix(new[,] { { 0, 1, 2, 3 }, { 1, 0, None, None }, { 2, None, 0, None }, { 3, None, None, 0 } });
        using IAntSolver straight = Catalogue.Create(name, star).After(2), resumed = Catalogue.Create(name, star);

        straight.SaveCheckpoint(Saved);
        resumed.LoadCheckpoint(Saved);
        Runs.AssertIdentical(resumed, straight, iterations: 3);
    }

    [Test]
    public void Saving_leaves_one_file_and_a_failed_save_leaves_none()
    {
        using IAntSolver solver = Scenario.Named("ties").Create("Mmas");
        string taken = Directory.CreateDirectory(Path.Combine(Folder, "taken")).FullName;
        File.WriteAllText(Saved + ".partial", "left by a killed process");
        solver.SaveCheckpoint(Saved);

        Assert.That(() => solver.SaveCheckpoint(taken), Throws.InstanceOf<IOException>().Or.TypeOf<UnauthorizedAccessException>());
        Assert.That(Directory.GetFiles(Folder), Is.EqualTo(new[] { Saved }));
    }
}
