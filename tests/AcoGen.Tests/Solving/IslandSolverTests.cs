using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

internal sealed class IslandSolverTests
{
    private static readonly Scenario Plant = Scenario.Named("QAP flows");
    private static readonly IslandOptions Three = new() { Count = 3, Seed = 5, Interval = 8, Threads = 1 };

    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver("ties", "QAP flows", "knapsack", "fleet", "model, schedule")
        .Where(test => test.Arguments is ["Mmas" or "Focused", _]);

    /// <summary>Equal checkpoints show that every island is in the same state, and not only the best one.</summary>
    [TestCaseSource(nameof(Cases))]
    public async Task Stopping_saving_and_loading_anywhere_gives_the_one_long_run(string name, Scenario scenario)
    {
        using IslandSolver straight = Create(name, scenario, Three);
        SolveResult expected = await straight.SolveAsync(Stop.AfterIterations(30)), result = null;

        byte[] saved = null;
        foreach (int more in (int[])[0, 3, 5, 8, 1, 13])
        {
            // The seed is the checkpoint's.
            using IslandSolver islands = Create(name, scenario, saved is null ? Three : Three with { Seed = 0, Threads = 3 });
            if (saved is not null)
            {
                islands.LoadCheckpoint(new MemoryStream(saved));
            }

            result = await islands.SolveAsync(Stop.AfterIterations(more));
            saved = Save(islands);
        }

        Assert.That((result.Cost, result.Iterations, result.Seed), Is.EqualTo((expected.Cost, expected.Iterations, 5L)));
        Assert.That(result.Solution, Is.EqualTo(expected.Solution));
        Assert.That(saved, Is.EqualTo(Save(straight)));
    }

    [Test]
    public async Task Islands_that_were_cut_off_at_different_iterations_catch_up([Values(1, 5, 30, 70, 130)] int cutAt)
    {
        using var cancellation = new CancellationTokenSource();
        int ants = 0;
        IslandOptions options = Three with { Initial = [.. Enumerable.Range(0, 30)] };
        using IslandSolver straight = new(Solver(() => { }), options), resumed = new(Solver(() => { }), options);
        using var cut = new IslandSolver(Solver(() => (++ants == cutAt ? cancellation : null)?.Cancel()), options);

        SolveResult first = await cut.SolveAsync(default, cancellation.Token);
        string path = Path.GetTempFileName();
        cut.SaveCheckpoint(path);
        resumed.LoadCheckpoint(path);
        File.Delete(path);
        Assert.That((await resumed.SolveAsync(Stop.AfterTime(TimeSpan.Zero) | Stop.AfterIterations(0))).Cost, Is.LessThanOrEqualTo(first.Cost));
        foreach (IslandSolver islands in (IslandSolver[])[cut, resumed])
        {
            await islands.SolveAsync(Stop.AfterIterations(40 - first.Iterations));
        }

        await straight.SolveAsync(Stop.AfterIterations(40));
        Assert.That(first.StopReason, Is.EqualTo(StopReason.Cancelled));
        Assert.That(new[] { Save(cut), Save(resumed) }, Is.All.EqualTo(Save(straight)));

        static Func<long, IAntSolver> Solver(Action meddle) =>
            seed => new OnTours.Mmas(Examples.Points(30), new() { Seed = seed, Ants = 2, LocalSearch = () => new Meddler(meddle) });
    }

    [Test]
    public async Task Islands_whose_observer_threw_go_on_to_the_one_long_run([Values(1, 8, 16)] int throwsFrom)
    {
        using IslandSolver straight = Create("Mmas", Plant, Three), thrown = Create("Mmas", Plant, Three);
        await straight.SolveAsync(Stop.AfterIterations(40));

        await Assert.ThatAsync(() => thrown.SolveAsync(Stop.AfterIterations(24), Observe), Throws.TypeOf<IOException>());
        long done = (await thrown.SolveAsync(Stop.AfterIterations(0))).Iterations;
        await thrown.SolveAsync(Stop.AfterIterations(40 - done));

        Assert.That(Save(thrown), Is.EqualTo(Save(straight)));

        void Observe(SolveProgress progress)
        {
            if (progress.Iterations >= throwsFrom)
            {
                throw new IOException("The log is full.");
            }
        }
    }

    [Test]
    public async Task A_checkpoint_that_does_not_fit_is_refused_with_the_cause_and_changes_nothing()
    {
        using IslandSolver islands = Create("Mmas", Plant, Three);
        using IAntSolver single = Plant.Create("Mmas");
        await islands.SolveAsync(Stop.AfterIterations(10));
        byte[] saved = Save(islands);
        using var ofOne = new MemoryStream();
        single.SaveCheckpoint(ofOne);

        await RefusesAsync(Create("Mmas", Plant, Three with { Count = 2 }), saved, "saved with Count = 3, and these islands have Count = 2");
        await RefusesAsync(Create("Mmas", Plant, Three with { Interval = null }), saved, "these islands have the default Interval");
        await RefusesAsync(Create("Focused", Plant, Three), saved, "it was saved with Algorithm");
        await RefusesAsync(Create("Mmas", Scenario.Named("ties"), Three), saved, "another instance");
        await RefusesAsync(Create("Mmas", Plant, Three), saved[..^20], "damaged or incomplete");
        await RefusesAsync(Create("Mmas", Plant, Three), ofOne.ToArray(), "one colony, and not islands");
        Assert.That(() => single.LoadCheckpoint(new MemoryStream(saved)), Throws.Exception.With.Message.Contains("only an IslandSolver"));

        static async Task RefusesAsync(IslandSolver islands, byte[] bytes, string cause)
        {
            using (islands)
            {
                await islands.SolveAsync(Stop.AfterIterations(2));
                byte[] before = Save(islands);
                Assert.That(() => islands.LoadCheckpoint(new MemoryStream(bytes)), Throws.TypeOf<InputFormatException>().With.Message.Contains(cause));
                Assert.That(Save(islands), Is.EqualTo(before));
            }
        }
    }

    [Test]
    public async Task Running_islands_refuse_a_second_call_and_stop_when_disposed_of()
    {
        IslandSolver islands = Create("Mmas", Plant, Three);
        Task<SolveResult> run = islands.SolveAsync(Stop.AfterIterations(long.MaxValue));
        Assert.That(() => Save(islands), Throws.InvalidOperationException);
        islands.Dispose();

        Assert.That((await run).StopReason, Is.EqualTo(StopReason.Cancelled));
        Assert.That(() => Save(islands), Throws.TypeOf<ObjectDisposedException>());
    }

    private static IslandSolver Create(string name, Scenario scenario, IslandOptions options) =>
        new(seed => scenario.Create(name, change: own => own with { Seed = seed }), options);

    private static byte[] Save(IslandSolver islands)
    {
        using var bytes = new MemoryStream();
        islands.SaveCheckpoint(bytes);
        return bytes.ToArray();
    }
}
