using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Tours;

internal sealed class TourSearchTests
{
    [Test]
    public void No_reversal_improves_what_two_opt_leaves([Range(1, 20)] int seed)
    {
        // With nine cities, every other one is a neighbour.
        Tsp tsp = Examples.Matrix(9, symmetric: true, limit: 100, seed: seed);
        int[] tour = Descend(tsp, new TwoOpt(tsp), seed);

        var reversed = from first in Enumerable.Range(0, 9)
                       from end in Enumerable.Range(first + 1, 9 - first)
                       select tsp.Cost([.. tour[..first], .. tour[first..end].Reverse(), .. tour[end..]]);
        Assert.That(reversed.Min(), Is.EqualTo(tsp.Cost(tour)));
    }

    [Test]
    public void No_exchange_improves_what_is_left_of_an_asymmetric_tour([Range(1, 20)] int seed)
    {
        Tsp tsp = Examples.Matrix(9, symmetric: false, limit: 100, seed: seed);
        int[] tour = Descend(tsp, new TwoOpt(tsp), seed);

        var exchanged = from first in Enumerable.Range(0, 9)
                        from middle in Enumerable.Range(first, 9 - first)
                        from end in Enumerable.Range(middle, 10 - middle)
                        select tsp.Cost([.. tour[..first], .. tour[middle..end], .. tour[first..middle], .. tour[end..]]);
        Assert.That(exchanged.Min(), Is.EqualTo(tsp.Cost(tour)));
    }

    [TestCase(3, "lists node 3 twice")]
    [TestCase(9, "lists node 9,")]
    public void A_search_refuses_what_is_not_a_tour(int last, string reason)
    {
        var search = new LinKernighan(Examples.Points(9));
        int[] cities = [0, 1, 2, 3, 4, 5, 6, 7, last];

        Assert.That(() => search.Improve(cities, 9, new SearchContext(1)), Throws.ArgumentException.With.Message.Contains(reason));
    }

    [Test]
    public void Each_search_does_better_than_the_one_that_it_extends()
    {
        Tsp tsp = Examples.Points(500);
        ILocalSearch[] searches = [new TwoOpt(tsp), new OrOpt(tsp), new LinKernighan(tsp)];

        double[] costs = [.. searches.Select(search => Enumerable.Range(1, 5).Average(seed => tsp.Cost(Descend(tsp, search, seed))))];

        Assert.That(costs[1], Is.LessThan(0.99 * costs[0]));
        Assert.That(costs[2], Is.LessThan(0.99 * costs[1]));
    }

    [Test]
    public void No_focused_ant_beats_the_best_so_far_and_the_best_cost_is_true([Values] bool symmetric)
    {
        Tsp tsp = Examples.Matrix(120, symmetric, limit: 1000);
        using var solver = new OnTours.Focused(tsp, new() { LocalSearch = () => new TwoOpt(tsp) });
        double first = double.NaN;

        solver.Solve(Stop.AfterIterations(120), progress =>
        {
            first = progress.Iterations == 1 ? progress.BestCost : first;
            Assert.That(progress.IterationBestCost, Is.EqualTo(Enumerable.Range(0, solver.Ants).Min(solver.Cost)).And.AtLeast(progress.BestCost));
            Assert.That(progress.BestCost, Is.EqualTo(tsp.Cost(solver.BestSolution)));
        });

        Assert.That(solver.BestCost, Is.LessThan(first));
    }

    private static int[] Descend(Tsp tsp, ILocalSearch search, int seed)
    {
        // A city is looked at again only when its own edges change, so one pass may miss a move.
        int[] tour = Instances.Shuffled(new Random(seed), tsp.Size);
        for (double before = double.MaxValue; tsp.Cost(tour) < before - 1e-9;)
        {
            before = tsp.Cost(tour);
            search.Improve(tour, tour.Length, new SearchContext(seed));
            Assert.That(tsp.Cost(tour), Is.AtMost(before + 1e-9));
        }

        return tour;
    }
}
