using AcoGen.CompilerServices;
using AcoGen.Migration;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

internal sealed class MigrationTests
{
    private static IEnumerable<TestCaseData> Cases => Scenario.WithEverySolver().Where(test => test.Arguments is ["Mmas" or "Focused", _]);

    [TestCase(false, new[] { 0, 4, 1 })]
    [TestCase(true, new[] { 1, 4, 0 })]
    public void Migrants_are_feasible_and_differ_in_cost_and_the_best_comes_last(bool maximize, int[] islands)
    {
        double[] costs = [9, 5, maximize ? double.NegativeInfinity : double.PositiveInfinity, 5, 7];
        Assert.That(MigrantsOf(costs, nodes: 1, maximize), Is.EqualTo(islands));
    }

    [TestCase(1, 8)]
    [TestCase(1 << 20, 2)]
    [TestCase(1 << 21, 1)]
    public void Only_the_best_few_of_many_islands_send_a_migrant(int nodes, int migrants) => Assert.That(
        MigrantsOf([.. Enumerable.Range(1, 9).Select(cost => (double)cost)], nodes, maximize: false),
        Is.EqualTo(Enumerable.Range(0, migrants).Reverse()));

    [TestCaseSource(nameof(Cases))]
    public void After_a_migration_each_island_has_the_best_solution_unless_it_polishes_its_own(string name, Scenario scenario)
    {
        using IAntSolver novice = Create(name, scenario, seed: 1).After(1), expert = Create(name, scenario, seed: 2).After(20);
        double sign = expert.Problem.Maximize ? -1 : 1, best = Math.Min(sign * novice.BestCost, sign * expert.BestCost);
        int[][] migrants = [[.. novice.BestSolution], [.. expert.BestSolution]];
        foreach (IAntSolver solver in new[] { novice, expert })
        {
            bool polishes = ((SolverBase)solver).CurrentRun.Colony is RebuildingColony;
            double own = sign * solver.BestCost;
            ((SolverBase)solver).Receive(migrants);
            Assert.That(sign * solver.BestCost, polishes ? Is.EqualTo(own) : Is.LessThanOrEqualTo(best + (1e-9 * Math.Abs(best))));
            Assert.That(solver.Problem.Cost(solver.BestSolution), Is.EqualTo(solver.BestCost).Within(1e-7).Percent);
            Assert.That(solver.Problem.Cost(solver.After(3).BestSolution), Is.EqualTo(solver.BestCost).Within(1e-7).Percent);
        }
    }

    [Test]
    public void A_focused_colony_remembers_a_migrant_that_is_worse_than_its_best([Values("fleet", "QAP flows", "choices")] string name)
    {
        Scenario scenario = Scenario.Named(name);
        using IAntSolver novice = Create("Focused", scenario, seed: 1).After(1), expert = Create("Focused", scenario, seed: 2);
        int[][] bests = [.. Enumerable.Range(0, 20).Select(_ => expert.After(1).BestSolution.ToArray()).DistinctBy(_ => expert.BestCost)];
        ((SolverBase)novice).Receive([bests[^1]]);
        var (cost, memory) = (novice.BestCost, Memory());

        ((SolverBase)novice).Receive([bests[^2]]);
        Assert.That(novice.BestCost, Is.EqualTo(cost));
        Assert.That(Memory(), Is.Not.EqualTo(memory));

        byte[] Memory()
        {
            using var checkpoint = new MemoryStream();
            Colonies.Checkpoint.Write(((SolverBase)novice).CurrentRun, checkpoint);
            return checkpoint.ToArray();
        }
    }

    [Test]
    public void A_migrant_that_is_no_solution_is_refused()
    {
        using IAntSolver solver = Create("Focused", Scenario.Named("fleet"), seed: 1).After(1);
        Assert.That(() => ((SolverBase)solver).Receive([[1, 1]]), Throws.ArgumentException.With.Message.Contains("not a solution"));
    }

    private static IAntSolver Create(string name, Scenario scenario, long seed) =>
        scenario.Create(name, change: options => options with { Seed = seed });

    /// <summary>The islands whose solutions travel, in order.</summary>
    private static IEnumerable<int> MigrantsOf(double[] costs, int nodes, bool maximize) => Standing.Start
        .After([.. costs.Select((cost, island) => new Report(cost, [.. Enumerable.Repeat(island, nodes)], 1, default, default, maximize))])
        .Migrants.Select(migrant => migrant[0]);
}
