using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>Breaks, skills, reloads and the rest, alone and in random mixes, against enumeration and the independent checker.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class RichProblemTests
{
    private const int Cases = 150;

    private static IEnumerable<int> Seeds => Enumerable.Range(0, Cases);

    private static IEnumerable<int> SomeSeeds => Enumerable.Range(0, 30);

    [TestCaseSource(nameof(Seeds))]
    public void Focused_finds_the_optimum_and_gives_no_untrue_reason(int seed)
    {
        Firm firm = Make(seed, customers: 4, vehicles: 1 + (seed % 2));
        var (checker, vrp) = (new PlanChecker(firm), firm.Problem);
        (int Missing, double Cost) optimum = checker.Optimum();
        using var solver = new OnFleets.Focused(vrp);
        VrpPlan plan = vrp.Plan(solver.Solve(Stop.AfterIterations(optimum.Missing == 0 ? 20_000 : 600) | Stop.AtCost(optimum.Cost + 1e-6)).Solution);

        Assert.That(checker.Accept(plan), Is.EqualTo(optimum), $"{plan}");
        Assert.That(
            plan.LeftOut.Where(stop => plan.Faults.Any(fault => fault.StartsWith($"Stop {stop} cannot", StringComparison.Ordinal))).Where(checker.CanServe),
            Is.Empty);
    }

    [TestCaseSource(nameof(Seeds))]
    public void The_cost_of_any_route_is_the_checkers(int seed)
    {
        Firm firm = Make(seed, customers: 6, vehicles: 1);
        firm = firm with { Stops = [.. firm.Stops.Select((stop, index) => firm.Customers.Contains(index) ? stop with { Prize = 0 } : stop)] };
        var (checker, vrp, random) = (new PlanChecker(firm), firm.Problem, new Random(1));
        for (int trial = 0; trial < 40; trial++)
        {
            List<int> stops = [.. firm.Customers.OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
            int type = random.Next(firm.Fleet.Length);
            if (stops.Count > 1 && firm.Fleet[type].ReloadAt is [var depot] && random.Next(2) == 0)
            {
                stops.Insert(random.Next(1, stops.Count), depot);
            }

            VrpPlan plan = vrp.Plan([firm.Stops.Length + type, .. stops]);
            double cost = checker.Omissions(stops).Missing > 0 ? double.PositiveInfinity : checker.RouteCost(firm.Fleet[type], stops);
            Assert.That(plan.Cost, Is.EqualTo(cost).Within(1e-6), $"{plan}");
            Assert.That(plan.Faults.Count == 0, Is.EqualTo(plan.IsFeasible), $"{plan}");
        }
    }

    [TestCaseSource(nameof(SomeSeeds))]
    public void A_run_is_sound_and_the_same_in_any_unit_and_on_any_threads(int seed)
    {
        Firm firm = Make(seed, customers: 20, vehicles: 7);
        using IAntSolver plain = new OnFleets.Focused(firm.Problem).After(150);
        using IAntSolver scaled = new OnFleets.Focused(firm.Problem.Scaled(0.3048, 1 / 7.0, 0.45359237), new() { Threads = 2 }).After(150);

        new PlanChecker(firm).Accept(firm.Problem.Plan(plain.BestSolution));
        Assert.That(scaled.BestSolution.ToArray(), Is.EqualTo(plain.BestSolution.ToArray()));
    }

    [TestCaseSource(nameof(SomeSeeds))]
    public void An_ant_that_builds_a_whole_plan_never_breaks_a_limit(int seed)
    {
        Firm firm = Make(seed, customers: 9, vehicles: 4);
        using IAntSolver solver = new OnFleets.As(firm.Problem).After(1);
        foreach (int ant in Enumerable.Range(0, 3))
        {
            new PlanChecker(firm).Accept(firm.Problem.Plan(solver.Solution(ant)));
        }
    }

    [TestCaseSource(nameof(Seeds))]
    public void Any_list_of_routes_is_repaired_to_one_that_keeps_every_limit(int seed)
    {
        Firm firm = Make(seed, customers: 9, vehicles: 2);
        var (vrp, random) = (firm.Problem, new Random(seed));
        int[] routes = [.. firm.Customers.OrderBy(_ => random.Next()).Chunk(random.Next(2, 7))
            .SelectMany(stops => stops.Prepend(firm.Stops.Length + random.Next(firm.Fleet.Length)))];

        new PlanChecker(firm).Accept(vrp.Plan(vrp.Repair(routes)));
    }

    [Test]
    public void A_preference_decides_between_vehicles_that_are_alike()
    {
        VehicleType van = new() { Count = 1, Capacity = [1] };
        VrpStop[] stops = [new() { At = (0, 0) }, .. Enumerable.Range(1, 4).Select(x => new VrpStop { At = (x, 0), Demand = [1], PreferredType = x % 4, MoveCost = 1 })];
        Vrp vrp = Vrp.FromCoordinates(stops, [van, van, van, van]);
        using IAntSolver solver = new OnFleets.Focused(vrp).After(300);

        Assert.That(vrp.Plan(solver.BestSolution).Routes.Select(route => route.Stops.Single()), Is.EqualTo(new[] { 4, 1, 2, 3 }));
    }

    [TestCase(null, 1, "no preferred vehicle type")]
    [TestCase(1, 1, "prefers vehicle type 1, but")]
    [TestCase(0, -1, "a cost of moving")]
    public void A_preference_that_makes_no_sense_is_refused(int? type, double cost, string message) => Assert.That(
        () => Vrp.FromCoordinates([new() { At = (0, 0) }, new() { Name = "Mill", At = (1, 0), PreferredType = type, MoveCost = cost }], [new()]),
        Throws.ArgumentException.With.Message.Contain("'Mill'").And.Message.Contain(message));

    /// <summary>The first seeds have one extra each, and the later ones about a quarter of them.</summary>
    private static Firm Make(int seed, int customers, int vehicles)
    {
        var random = new Random(seed);
        var extras = (Extra)(seed < 15 ? 1 << seed : random.Next() & random.Next()) & Extra.All;
        return Firm.Make((Feature)random.Next() & Feature.All, customers, vehicles, seed).With(extras, seed);
    }
}
