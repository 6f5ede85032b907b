using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

/// <summary>Tiny and degenerate tours, paths, fixed edges and missing edges.</summary>
internal sealed class TourFormTests
{
    private static readonly string[] Searches = ["none", nameof(TwoOpt), nameof(OrOpt), nameof(LinKernighan)];

    private static readonly Dictionary<string, Func<Tsp, Tsp>> Forms = new()
    {
        ["tour"] = tsp => tsp,
        ["tour from a city"] = tsp => tsp.StartingAt(tsp.Size - 1),
        ["path"] = tsp => tsp.AsPath(),
        ["path from a city"] = tsp => tsp.AsPath(start: tsp.Size / 2),
        ["path to a city"] = tsp => tsp.AsPath(end: 0),
        ["path between cities"] = tsp => tsp.AsPath(tsp.Size - 1, 0),
        ["fixed edges"] = tsp => tsp.WithFixedEdges(new[] { (1, 2), (2, 3), (5, 6) }.Where(edge => edge.Item2 < tsp.Size)),
        ["fixed edges from a city"] = tsp =>
            tsp.WithFixedEdges(new[] { (1, 2), (2, 3) }.Where(edge => edge.Item2 < tsp.Size)).StartingAt(2 % tsp.Size),
    };

    private static IEnumerable<string> FormNames => Forms.Keys;

    // This one's heuristic divides by the distance from city 0 to city 1.
    private static IEnumerable<string> Solvers => Catalogue.TourSolvers.Where(name => name != nameof(OnTours.SiOwnHeuristic));

    [Test]
    public void One_two_and_three_cities_solve([ValueSource(nameof(Solvers))] string name, [Range(1, 3)] int size)
    {
        foreach (Tsp tsp in (Tsp[])[Examples.Points(size), Examples.Matrix(size, symmetric: false)])
        {
            using IAntSolver solver = Catalogue.Create(name, tsp, new() { Candidates = 2 }).After(3);
            AssertOptimal(solver, tsp, Instances.BruteForce(tsp));
        }
    }

    [Test]
    public void Tiny_instances_solve_in_every_form(
        [Values("Mmas", "Acs", "Focused")] string name, [ValueSource(nameof(FormNames))] string form, [Range(1, 4)] int size)
    {
        foreach (Tsp tsp in new[] { Examples.Points(size), Examples.Matrix(size, symmetric: false) }.Select(Forms[form]))
        {
            AssertOptimalWithEverySearch(name, tsp);
        }
    }

    [Test]
    public void Cities_in_one_place_solve_at_once([ValueSource(nameof(Solvers))] string name, [Values(4, 30)] int candidates)
    {
        foreach (Tsp tsp in (Tsp[])[Tsp.FromCoordinates(Enumerable.Repeat((2.5, 7.0), 20)), Tsp.FromMatrix(new double[20, 20])])
        {
            using IAntSolver solver =
                Catalogue.Create(name, tsp, new() { Ants = 3, Candidates = candidates, LocalSearch = () => new LinKernighan(tsp) });
            SolveResult result = solver.Solve(Stop.AfterIterations(10));

            Assert.That((result.Cost, result.StopReason, result.Iterations), Is.EqualTo((0.0, StopReason.Optimal, 0L)));
            Assert.That(solver.After(3).Solution(0).ToArray().Order(), Is.EqualTo(Enumerable.Range(0, 20)));
            Assert.That(solver.Trails().Concat(solver.Heuristics()).All(double.IsFinite));
        }
    }

    [Test]
    public void Every_form_reaches_the_brute_force_optimum(
        [Values("Mmas", "Acs", "Focused")] string name, [ValueSource(nameof(FormNames))] string form, [Values] bool symmetric,
        [Values(0, 0.4)] double missing) =>
        AssertOptimalWithEverySearch(name, Forms[form](Examples.Matrix(8, symmetric, limit: 50, missing)));

    [Test]
    public void Every_ant_keeps_to_the_form(
        [Values("As", "Acs", "Focused")] string name, [ValueSource(nameof(FormNames))] string form,
        [ValueSource(nameof(Searches))] string search)
    {
        foreach (Tsp tsp in new[] { Examples.Grid(30), Examples.Matrix(30, symmetric: false) }.Select(Forms[form]))
        {
            using IAntSolver solver = Create(name, tsp, search, new() { Ants = 4, Candidates = 4 });
            for (int built = 0; built < 40; built++)
            {
                int[] solution = solver.After(built % 4 == 0 ? 1 : 0).Solution(built % 4).ToArray();
                Assert.That(WhyNotInForm(tsp, solution), Is.Null, string.Join(' ', solution));
            }
        }
    }

    [Test]
    public void An_instance_without_a_tour_is_reported_infeasible(
        [Values("As", "SiMmas", "Acs", "Bwas", "Focused")] string name, [ValueSource(nameof(Searches))] string search)
    {
        // Two islands, and no edge between them.
        Tsp tsp = Tsp.FromMatrix(Table(8, (from, to) => from / 4 == to / 4 ? from + to : double.PositiveInfinity));
        using IAntSolver solver = Create(name, tsp, search, new());
        SolveResult result = solver.Solve(Stop.AfterStagnation(10));

        Assert.That((result.IsFeasible, result.Cost, result.Solution.Length), Is.EqualTo((false, double.PositiveInfinity, 0)));
        Assert.That(result.ToString(), Does.StartWith("No feasible solution after 10 iterations"));
    }

    [Test]
    public void A_tour_is_found_where_the_greedy_ones_meet_a_missing_edge([Values("SiAs", "Mmas", "Acs", "Focused")] string name)
    {
        // Only the ring is a tour, and every cheap edge is a chord.
        Tsp tsp = Tsp.FromMatrix(Table(7, (from, to) => to == (from + 1) % 7 ? 10 : to == from + 2 ? 1 : double.PositiveInfinity));
        using IAntSolver solver = Catalogue.Create(name, tsp, new() { Beta = 0.5, Q0 = name == "Acs" ? 0.2 : null });

        AssertOptimal(solver, tsp, 70);
        Assert.That(solver.ReferenceCost, Is.EqualTo(70));
    }

    [Test]
    public void A_bad_distance_is_named(
        [Values("Mmas", "Focused")] string name, [Values(double.NaN, -1.0)] double bad, [Values(2, 8)] int candidates)
    {
        var problem = new OwnTour(6, (from, to) => (from, to) is (2, 4) or (4, 2) ? bad : 1);

        Assert.That(() => Catalogue.Create(name, problem, new() { Candidates = candidates }),
            Throws.InvalidOperationException.With.Message.Contain("from city 2 to city 4"));
    }

    [Test]
    public void A_tour_problem_from_outside_the_runtime_gives_the_built_in_run([Values("Mmas", "Acs", "Focused")] string name)
    {
        Tsp tsp = Examples.Matrix(30, symmetric: true);
        using IAntSolver own = Catalogue.Create(name, new OwnTour(tsp.Size, tsp.Distance)), builtIn = Catalogue.Create(name, tsp);

        Runs.AssertIdentical(own, builtIn, iterations: 10);
    }

    [Test]
    public void AS_still_builds_tours_after_its_trails_would_have_underflowed(
        [Values("As", "SiAs", "HcAs")] string name, [Values(1, 3)] double alpha)
    {
        Tsp tsp = Examples.Points(20);
        using IAntSolver solver = Catalogue.Create(name, tsp, new() { Ants = 2, Alpha = alpha, Evaporation = 0.9 }).After(400);

        Assert.That(solver.Trails().Min() / solver.Trails().Max(), Is.LessThan(1e-100));
        Assert.That(solver.Trails().All(double.IsNormal), "No trail is denormal, which would be slow, or 0");
        Assert.That(WhyNotInForm(tsp, solver.Solution(0).ToArray()), Is.Null);
    }

    private static double[,] Table(int size, Func<int, int, double> cost)
    {
        double[,] costs = new double[size, size];
        for (int i = 0; i < costs.Length; i++)
        {
            costs[i / size, i % size] = cost(i / size, i % size);
        }

        return costs;
    }

    private static IAntSolver Create(string name, Tsp tsp, string search, SolverOptions options) => Catalogue.Create(name, tsp, options with
    {
        LocalSearch = search switch
        {
            nameof(TwoOpt) => () => new TwoOpt(tsp),
            nameof(OrOpt) => () => new OrOpt(tsp),
            nameof(LinKernighan) => () => new LinKernighan(tsp),
            _ => null,
        },
    });

    private static IEnumerable<(int From, int To)> Legs(Tsp tsp, int[] cities) =>
        cities.Zip(tsp.IsClosed && cities.Length > 1 ? [.. cities[1..], cities[0]] : cities[1..]);

    private static string? WhyNotInForm(Tsp tsp, int[] cities) =>
        !cities.Order().SequenceEqual(Enumerable.Range(0, tsp.Size)) ? "It is no permutation."
        : (tsp.Start ?? cities[0]) != cities[0] || (tsp.End ?? cities[^1]) != cities[^1] ? "It has the wrong ends."
        : !tsp.FixedEdges.All(edge => Legs(tsp, cities).Any(leg => leg == edge || (tsp.IsSymmetric && (leg.To, leg.From) == edge)))
            ? "It lacks a fixed edge."
        : null;

    private static void AssertOptimalWithEverySearch(string name, Tsp tsp)
    {
        double optimum = Instances.BruteForce(tsp);

        // Focused's ants reverse nothing, so only a local search can turn a chain of fixed edges round.
        bool needsSearch = name == "Focused" && tsp.IsSymmetric && tsp.FixedEdges.Count > 2;
        foreach (string search in Searches.Skip(needsSearch ? 1 : 0))
        {
            using IAntSolver solver = Create(name, tsp, search, new() { Beta = 0.5, RestartAfter = name == "Focused" ? null : 30 });
            AssertOptimal(solver.After(2), tsp, optimum, search);
        }
    }

    private static void AssertOptimal(IAntSolver solver, Tsp tsp, double optimum, string? search = null)
    {
        SolveResult result = solver.Solve(Stop.AtCost(optimum) | Stop.AfterIterations(2000));

        Assert.That(result.Cost, Is.EqualTo(optimum).Within(1e-12), $"With the local search {search}");
        Assert.That(WhyNotInForm(tsp, result.Solution), Is.Null);
        Assert.That(Legs(tsp, result.Solution).Sum(leg => tsp.Distance(leg.From, leg.To)), Is.EqualTo(result.Cost).Within(1e-12));
    }
}
