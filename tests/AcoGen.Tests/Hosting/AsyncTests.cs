using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Hosting;

internal sealed class AsyncTests
{
    private static readonly Stop Never = Stop.AfterIterations(long.MaxValue);

    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver("QAP flows", "knapsack", "fleet", "model, schedule")
        .Where(test => test.Arguments is ["Mmas" or "Focused", _]);

    [TestCaseSource(nameof(Cases))]
    public async Task Awaiting_and_streaming_give_the_plain_run(string name, Scenario scenario)
    {
        using IAntSolver plain = scenario.Create(name), awaited = scenario.Create(name), streamed = scenario.Create(name);
        Stop stop = Stop.AfterIterations(60);
        SolveResult expected = plain.Solve(stop), result = await awaited.SolveAsync(stop);
        List<ImprovedSolution> found = await streamed.ImprovementsAsync(stop).ToListAsync();

        Assert.That(result.Solution, Is.EqualTo(expected.Solution));
        Assert.That(streamed.BestSolution.ToArray(), Is.EqualTo(expected.Solution));
        Assert.That(found[^1].Cost, Is.EqualTo(expected.Cost).Within(1e-9).Percent);
        Assert.That(found.Select(better => plain.Problem.Maximize ? -better.Cost : better.Cost), Is.Ordered.Descending.And.Unique);
        Assert.That(
            found.Select(better => ((CompilerServices.SolverBase)plain).Colony.ValueOf(better.Solution)),
            Is.EqualTo(found.Select(better => better.Cost)).Within(1e-9).Percent);
    }

    [Test]
    public async Task A_run_has_a_thread_of_its_own_which_ends_with_it([Values] bool isOwn)
    {
        using IAntSolver solver = Slow(isOwn);
        using var cancellation = new CancellationTokenSource();
        (Thread Thread, bool IsPooled) worker = default;
        SolveResult result = await solver.SolveAsync(default, Observe, cancellation.Token);

        Assert.That((result.StopReason, result.IsFeasible, worker.IsPooled), Is.EqualTo((StopReason.Cancelled, true, false)));
        Assert.That(worker.Thread != Thread.CurrentThread && worker.Thread.Join(TimeSpan.FromSeconds(30)));

        void Observe(SolveProgress progress)
        {
            worker = (Thread.CurrentThread, Thread.CurrentThread.IsThreadPoolThread);
            cancellation.Cancel();
        }
    }

    [Test]
    public async Task A_solver_is_running_as_soon_as_the_call_returns()
    {
        for (int trial = 0; trial < 50; trial++)
        {
            IAntSolver solver = Slow();
            Task<SolveResult> run = solver.SolveAsync(Never);
            _ = solver.BestCost;
            Assert.That(solver.Step, Throws.InvalidOperationException);
            Assert.That(() => { _ = solver.SolveAsync(Never); }, Throws.InvalidOperationException);
            solver.Dispose();
            Assert.That((await run).StopReason, Is.EqualTo(StopReason.Cancelled));
            Assert.That(() => { _ = solver.SolveAsync(Never); }, Throws.TypeOf<ObjectDisposedException>());
        }
    }

    [Test]
    public void A_failure_reaches_the_caller_and_leaves_the_solver_free()
    {
        bool fails = false;
        using var solver = new OnTours.Mmas(Examples.Points(20), new() { LocalSearch = () => new Meddler(() => _ = fails ? throw new IOException() : 0) });
        solver.Step();
        fails = true;
        Assert.That(() => solver.SolveAsync(Never), Throws.TypeOf<IOException>());
        Assert.That(async () => await solver.ImprovementsAsync(Never).ToListAsync(), Throws.TypeOf<IOException>());
        Assert.That(() => { _ = solver.SolveAsync(default); }, Throws.ArgumentException);
        fails = false;
        Assert.That(solver.Solve(Stop.AfterIterations(2)).Iterations, Is.EqualTo(3));
    }

    [Test]
    public async Task Leaving_the_loop_ends_the_run([Values] bool isOwn)
    {
        using IAntSolver solver = Slow(isOwn);
        ImprovedSolution first = await solver.ImprovementsAsync(default).FirstAsync();

        long iterations = solver.Iterations;
        solver.Step();
        Assert.That((solver.Iterations, solver.BestCost <= first.Cost), Is.EqualTo((iterations + 1, true)));
    }

    [Test]
    public async Task A_slow_reader_does_not_hold_the_run_up_and_gets_the_best_after_cancelling()
    {
        using IAntSolver solver = Slow();
        using var cancellation = new CancellationTokenSource();
        List<double> costs = [];
        await foreach (ImprovedSolution better in solver.ImprovementsAsync(default).WithCancellation(cancellation.Token))
        {
            costs.Add(better.Cost);
            while (costs.Count == 1 && solver.BestCost >= better.Cost)
            {
                await Task.Delay(1);
            }

            await cancellation.CancelAsync();
        }

        Assert.That(costs, Has.Count.GreaterThan(1));
        Assert.That(costs[^1], Is.EqualTo(solver.BestCost));
    }

    /// <summary>It goes on improving for hundreds of iterations.</summary>
    private static IAntSolver Slow(bool isOwn = false) =>
        new OnTours.Mmas(Examples.Points(60), new() { Ants = 2 }) is var solver && isOwn ? new OwnSolver(solver) : solver;
}
