using AcoGen.CompilerServices;
using AcoGen.Migration;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

internal sealed class IslandTests
{
    private static readonly Scenario Plant = Scenario.Named("QAP flows");
    private static readonly IslandOptions Four = new() { Count = 4, Seed = 5, Interval = 3, Threads = 2 };

    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver().Where(test => test.Arguments is ["Mmas" or "Focused", _]);

    private static IEnumerable<TestCaseData> OneOfEachKind => Scenario
        .WithEverySolver("ties", "knapsack", "fleet", "choices", "model, schedule")
        .Where(test => test.Arguments is ["SiAcs" or "Focused", _]);

    [TestCaseSource(nameof(OneOfEachKind))]
    public void Islands_are_colonies_that_receive_each_others_best_solutions(string name, Scenario scenario)
    {
        IAntSolver[] plain = [.. Enumerable.Range(0, 4).Select(i => Creator(name, scenario)(Island.SeedOf(5, i)))];
        double sign = plain[0].Problem.Maximize ? -1 : 1;
        (double Cost, int[] Solution) best = (sign * double.PositiveInfinity, []);
        for (int leg = 0; leg < 4; leg++)
        {
            if (leg > 0)
            {
                int[][] migrants = [.. plain.DistinctBy(solver => (float)solver.BestCost)
                    .OrderByDescending(solver => sign * solver.BestCost).Select(solver => solver.BestSolution.ToArray())];
                Array.ForEach(plain, solver => ((SolverBase)solver).Receive(migrants));
            }

            best = (sign * double.PositiveInfinity, []);
            foreach (IAntSolver solver in plain.Select(solver => solver.After(3)))
            {
                best = (float)(sign * solver.BestCost) < (float)(sign * best.Cost) ? (solver.BestCost, [.. solver.BestSolution]) : best;
            }
        }

        List<IAntSolver> created = [];
        SolveResult result = Islands.Solve(Keeping, Four with { Threads = 1 }, Stop.AfterIterations(12));

        Assert.That(
            (result.Cost, result.Iterations, result.Seed, result.StopReason), Is.EqualTo((best.Cost, 12L, 5L, StopReason.Iterations)));
        Assert.That(result.Solution, Is.EqualTo(best.Solution));
        Assert.That(created.Select(Runs.Trails), Is.EquivalentTo(plain.Select(Runs.Trails)));
        Array.ForEach(plain, solver => solver.Dispose());

        IAntSolver Keeping(long seed)
        {
            created.Add(Creator(name, scenario)(seed));
            return created[^1];
        }
    }

    [TestCaseSource(nameof(OneOfEachKind))]
    public void Neither_the_threads_nor_the_cost_unit_changes_the_result(string name, Scenario scenario) => Assert.That(
        Islands.Solve(Creator(name, scenario, scale: 1024), Four with { Threads = 4, Interval = null }, Stop.AfterIterations(40)).Solution,
        Is.EqualTo(Islands.Solve(Creator(name, scenario), Four with { Threads = 1, Interval = null }, Stop.AfterIterations(40)).Solution));

    /// <summary>This is what lets a cluster give the in-process result.</summary>
    [TestCaseSource(nameof(Cases))]
    public async Task An_island_that_is_rebuilt_from_its_checkpoint_at_every_step_goes_the_same_way(string name, Scenario scenario)
    {
        using var threads = new SemaphoreSlim(1);
        using IAntSolver other = Creator(name, scenario)(1).After(25);
        using IAntSolver novice = Creator(name, scenario)(3).After(1);
        int[][] migrants = [[.. novice.BestSolution], [.. other.BestSolution]];
        Leg[] legs = [new(0, Stop.AfterIterations(2), []), new(2, Stop.AfterIterations(5), migrants)];
        using Island straight = NewIsland();
        (byte[] Bytes, long From)? saved = null;
        foreach (Leg leg in legs)
        {
            Report expected = await straight.AdvanceAsync(leg, _ => { }, CancellationToken.None), actual;
            do
            {
                using Island island = NewIsland();
                using var pause = new CancellationTokenSource();
                if (saved is var (bytes, from))
                {
                    island.Restore(bytes, from);
                }

                actual = await island.AdvanceAsync(leg, _ => pause.Cancel(), pause.Token);
                saved = (island.Save(), leg.From);
            }
            while (actual.Reason == StopReason.Cancelled);

            Assert.That((actual.Cost, actual.Iterations, actual.Reason), Is.EqualTo((expected.Cost, expected.Iterations, expected.Reason)));
            Runs.AssertSame<byte>(saved.Value.Bytes, straight.Save(), "The checkpoint");
        }

        Island NewIsland() => new(Creator(name, scenario), seed: 2, threads);
    }

    [Test]
    public void By_default_an_interval_is_a_quarter_of_the_run_and_at_least_16()
    {
        Standing standing = Standing.Start;
        List<long> ends = [];
        while (standing.ReasonToStop(Stop.AfterIterations(160)) is null)
        {
            ends.Add(MigrationSchedule.NextLeg(standing, new() { Count = 1 }, Stop.AfterIterations(160)).Stop.Iterations.Value);
            standing = standing.After([new Report(1, [0], ends[^1], default, StopReason.Iterations, Maximize: false)]);
        }

        Assert.That(ends, Is.EqualTo(new[] { 16, 32, 48, 64, 80, 100, 125, 156, 160 }));
    }

    [Test]
    public void Stagnation_counts_from_the_migration_that_last_brought_an_improvement()
    {
        List<SolveProgress> seen = [];
        SolveResult result = Islands.Solve(Creator("Mmas", Plant), Four, Stop.AfterStagnation(20), seen.Add);
        long improved = seen.Last(progress => progress.Improved).Iterations;

        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Stagnation, ((improved + 2) / 3 * 3) + 20)));
        Assert.That(seen.Select(progress => progress.Iterations), Is.Ordered.And.Unique);
        Assert.That(seen[^1].BestCost, Is.EqualTo(result.Cost).And.LessThan(seen[0].BestCost));
    }

    [Test]
    public void A_target_ends_the_run_in_the_leg_that_reaches_it()
    {
        double target = Islands.Solve(Creator("Mmas", Plant), Four, Stop.AfterIterations(30)).Cost;
        SolveResult result = Islands.Solve(Creator("Mmas", Plant), Four, Stop.AtCost(target) | Stop.AfterIterations(1000));
        Assert.That((result.StopReason, result.Cost), Is.EqualTo((StopReason.Target, target)));
        Assert.That(result.Iterations, Is.InRange(1, 30));
    }

    [Test]
    public void A_time_limit_ends_even_an_endless_leg_with_a_solution([Values(0, 0.05)] double seconds)
    {
        SolveResult result =
            Islands.Solve(Creator("Mmas", Plant), Four with { Interval = long.MaxValue }, Stop.AfterTime(TimeSpan.FromSeconds(seconds)));
        Assert.That((result.StopReason, result.Cost), Is.EqualTo((StopReason.Time, Plant.AtScale(1).Cost(result.Solution))));
    }

    [Test]
    public void The_observer_hears_of_a_long_leg_and_may_cancel_it()
    {
        using var cancellation = new CancellationTokenSource();
        SolveResult result = Islands.Solve(
            Creator("Mmas", Plant), Four with { Interval = long.MaxValue }, default, _ => cancellation.Cancel(), cancellation.Token);
        Assert.That((result.StopReason, result.IsFeasible, result.Iterations > 0), Is.EqualTo((StopReason.Cancelled, true, true)));
    }

    [Test]
    public void A_failure_on_one_island_stops_the_others_and_is_thrown() => Assert.That(
        () => Islands.Solve(
            seed => seed == 5 ? Creator("Mmas", Plant)(seed) : throw new InvalidDataException(),
            Four with { Interval = long.MaxValue },
            Stop.AfterIterations(long.MaxValue)),
        Throws.TypeOf<InvalidDataException>());

    [Test]
    public void Mistakes_are_refused()
    {
        Assert.That(() => Islands.Solve(_ => Plant.Create("Mmas"), Four, Stop.AfterIterations(1)), Refused("the seed that it is given"));
        Assert.That(() => Islands.Solve(Creator("Mmas", Plant), Four, default), Refused("Nothing would end"));
        Assert.That(
            () => Islands.Solve(Creator("Mmas", Plant), Four with { Initial = [1] }, Stop.AfterIterations(1)), Refused("not a solution"));
        Assert.That(() => Four with { Count = 0 }, Refused("Count"));
        Assert.That(() => Four with { Interval = 0 }, Refused("Interval"));

        static NUnit.Framework.Constraints.Constraint Refused(string cause) =>
            Throws.InstanceOf<ArgumentException>().With.Message.Contains(cause);
    }

    private static Func<long, IAntSolver> Creator(string name, Scenario scenario, double scale = 1) =>
        seed => scenario.Create(name, scale, options => options with { Seed = seed });
}
