using AcoGen.Colonies;
using AcoGen.CompilerServices;
using AcoGen.Problems;
using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Reference;

/// <summary>Focused on the QAP and the open shop, with lists and full costs.</summary>
internal sealed class PlainNestTests
{
    private const double LowerLimit = 0.02;

    /// <summary>The reference is told the ants' solutions and work, and works out the nest, its seasons and its trails.</summary>
    [TestCase("QAP flows", 8)]
    [TestCase("open shop, search", 4)]
    public void The_trails_follow_the_plain_reference(string name, int members)
    {
        using IAntSolver solver = Scenario.Named(name).Create("Focused");
        var (problem, best, ants, seasons) = (solver.Problem, solver.BestSolution.ToArray(), 0, 0);
        List<int[]> nest = [];
        double owed = 0, credit = 0;
        while (seasons < 2)
        {
            solver.Step();
            var (wasFull, before, bestBefore, isPolishing) = (nest.Count == members, Progress(), best, owed > 0);
            IReadOnlyList<Forager> foragers = ((RebuildingColony)((SolverBase)solver).Colony).Foragers;
            Assert.That(foragers.Select(ant => ant.Tactic == Rebuilder.Polish), Has.All.EqualTo(isPolishing));
            foreach (int[] solution in Enumerable.Range(0, solver.Ants).Select(ant => solver.Solution(ant).ToArray()))
            {
                best = Cost(solution) < Cost(best) ? solution : best;
                if (!isPolishing)
                {
                    Admit(solution);
                    ants += wasFull ? 1 : 0;
                }
            }

            credit = !isPolishing ? credit : best != bestBefore ? 15 * problem.Size : credit - solver.Ants;
            owed += problem is Qap ? foragers.Sum(ant => ant.Work) * ((credit > 0 ? 0.88 : 0.15) - (isPolishing ? 1 : 0)) : 0;
            if (Progress() >= 1)
            {
                (nest, members, ants, seasons) = ([], 2 * members, 0, seasons + 1);
            }
            else if (before < 0.75 && Progress() >= 0.75)
            {
                Admit(best);
            }

            Runs.AssertSame<int>(solver.BestSolution, best, "The best solution");
            Runs.AssertSame<double>(solver.Trails(), [.. Enumerable.Range(0, problem.Size * problem.Size).Select(Trail)], "The trails");
        }

        double Cost(int[] solution) => problem.Cost(solution);

        double Progress() => ants / (20 * members * Math.Sqrt(members));

        double Trail(int index) => double.Lerp(
            LowerLimit, 1, (double)nest.Count(member => member[index / problem.Size] == index % problem.Size) / Math.Max(1, nest.Count));

        void Admit(int[] solution)
        {
            if (nest.Count < members)
            {
                nest.Add(solution);
                return;
            }

            int[] nearest = nest.MinBy(Distance), rival = Distance(nearest) <= problem.Size * (1 - Progress()) ? nearest : nest.MaxBy(Cost);
            nest[nest.IndexOf(rival)] = Cost(solution) <= Cost(rival) ? solution : rival;

            int Distance(int[] member) => Cost(member) == Cost(solution) ? 0 : member.Zip(solution).Count(pair => pair.First != pair.Second);
        }
    }

    [Test]
    public void Facilities_are_placed_in_order_of_regret([Range(0, 3)] int seed, [Values(1, 2, 9, 19)] int loose)
    {
        Qap qap = Instances.Assignment(seed, size: 19, limit: 200);
        int[] whole = Instances.Shuffled(new Random(seed), qap.Size), actual = [.. Enumerable.Repeat(-1, loose), .. whole[loose..]];
        int[] expected = [.. actual];
        new RegretPlacement(new(qap), qap.Size).Complete(actual, [.. Enumerable.Range(0, loose)], [.. whole.Take(loose)], new SearchContext(0));

        while (expected.Contains(-1))
        {
            var (facility, costs) = (
                from waiting in Enumerable.Range(0, loose)
                where expected[waiting] < 0
                let sorted = whole.Except(expected).Select(location => (location, Cost: Cost(waiting, location))).OrderBy(at => at.Cost).ToList()
                orderby sorted[Math.Min(1, sorted.Count - 1)].Cost - sorted[0].Cost descending, sorted[0].Cost descending
                select (waiting, sorted)).First();
            expected[facility] = costs[0].location;
        }

        Assert.That(actual, Is.EqualTo(expected));

        double Cost(int facility, int location) => (2 * qap.Flow(facility, facility) * qap.Distance(location, location))
            + Enumerable.Range(0, qap.Size).Where(other => expected[other] >= 0).Sum(other =>
                (qap.Flow(facility, other) + qap.Flow(other, facility))
                * (qap.Distance(location, expected[other]) + qap.Distance(expected[other], location)));
    }
}
