using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>What a user is told: of data that make no sense, and of stops that cannot be served.</summary>
internal sealed class VrpTests
{
    private static readonly VrpStop Depot = new() { Name = "Depot", At = (0, 0) };
    private static readonly VrpStop Bakery = new() { Name = "Bakery", At = (30, 40), Demand = [6] };
    private static readonly VrpStop School = new() { Name = "School", At = (0, 20), Demand = [6] };
    private static readonly VehicleType Van = new() { Name = "van", Capacity = [10] };

    private static IEnumerable<TestCaseData> BadStops =>
    [
        new(Bakery with { Demand = [double.NaN] }, "'Bakery' has a demand of NaN"),
        new(Bakery with { Demand = [-1] }, "'Bakery' has a demand of -1"),
        new(Bakery with { Demand = [1, 2] }, "'Bakery' has a demand with 2 dimensions, where loads have 1"),
        new(Bakery with { At = (double.NaN, 1) }, "'Bakery' is at (NaN, 1)"),
        new(Bakery with { At = null }, "'Bakery' has no coordinates"),
        new(Bakery with { Opens = double.NaN }, "'Bakery' has an opening time of NaN"),
        new(Bakery with { Closes = double.NaN }, "'Bakery' has a closing time of NaN"),
        new(Bakery with { Service = double.PositiveInfinity }, "'Bakery' has a service time of Infinity"),
        new(Bakery with { Prize = double.NaN }, "'Bakery' has a prize of NaN"),
        new(Bakery with { Opens = 9, Closes = 8 }, "'Bakery' closes at 8, before it opens at 9"),
        new(Bakery with { Name = null, Opens = 9, Closes = 8 }, "Stop 1 closes at 8"),
        new(Bakery with { PickupOf = "rye" }, "'Bakery' is the pickup of 'rye', which has no delivery"),
        new(Bakery with { DeliveryOf = "rye" }, "'Bakery' is the delivery of 'rye', which no stop picks up"),
        new(Bakery with { PickupOf = "rye", DeliveryOf = "flour" }, "'Bakery' is both a pickup and a delivery"),
        new(null, "Stop 1 is null"),
    ];

    private static IEnumerable<TestCaseData> BadTypes =>
    [
        new(Van with { Capacity = [double.NaN] }, "Vehicle type 'van' has a capacity of NaN"),
        new(Van with { Count = -1 }, "has a count of -1"),
        new(Van with { Start = 2 }, "starts at stop 2, but stops are numbered from 0 to 1"),
        new(Van with { End = 0, IsOpenEnded = true }, "is open-ended, and also has an end"),
        new(Van with { ShiftStart = 5, ShiftEnd = 4 }, "ends its shift at 4, before it starts at 5"),
        new(Van with { Start = 1 }, "'Bakery' is a depot, so it cannot have a demand"),
    ];

    private static IEnumerable<TestCaseData> Hopeless =>
    [
        new(Bakery with { Demand = [11] }, Van, "'Bakery' fits no vehicle: it needs 11, and the largest holds 10."),
        new(Bakery with { Closes = 49 }, Van, "'Bakery' cannot be served: a vehicle that goes straight there reaches 'Bakery' at 50, after it closes at 49."),
        new(Bakery, Van with { ShiftEnd = 90 }, "'Bakery' cannot be served: a vehicle that goes straight there ends its route at 100, and must by 90."),
        new(Bakery, Van with { MaxDuration = 60 }, "'Bakery' cannot be served: a vehicle that goes straight there takes 100, and may take 60."),
        new(Bakery, Van with { Count = 1 }, "The fleet lacks a capacity of 2: the stops need 12, and it holds 10."),
    ];

    [TestCaseSource(nameof(BadStops))]
    public void A_stop_that_makes_no_sense_is_named(VrpStop stop, string message) =>
        Assert.That(() => Vrp.FromCoordinates([Depot, stop], [Van]), Throws.ArgumentException.With.Message.Contain(message));

    [TestCaseSource(nameof(BadTypes))]
    public void A_vehicle_type_that_makes_no_sense_is_named(VehicleType type, string message) =>
        Assert.That(() => Vrp.FromCoordinates([Depot, Bakery], [type]), Throws.ArgumentException.With.Message.Contain(message));

    [Test]
    public void A_bad_entry_of_a_matrix_is_named_by_its_stops() => Assert.That(
        () => Vrp.FromMatrix([Depot, Bakery], [Van], new double[2, 2], new double[,] { { 0, 1 }, { double.NaN, 0 } }),
        Throws.ArgumentException.With.Message.Contain("The duration from 'Bakery' to 'Depot' is NaN"));

    [TestCaseSource(nameof(Hopeless))]
    public void Without_a_feasible_plan_the_best_part_is_offered_with_the_reason(VrpStop stop, VehicleType type, string reason)
    {
        VrpPlan plan = Solve(Vrp.FromCoordinates([Depot, stop, School], [type]), out SolveResult result);

        Assert.That((result.IsFeasible, plan.IsFeasible, plan.Faults[0]), Is.EqualTo((false, false, reason)));
        Assert.That(plan.LeftOut, Is.EqualTo(new[] { 1 }));
        Assert.That(plan.ToString(), Does.StartWith("NOT FEASIBLE").And.Contain("Vehicle 1: Depot > School > Depot").And.EndWith("Left out: Bakery"));
    }

    [Test]
    public void A_route_starts_late_to_spare_its_waiting()
    {
        Vrp vrp = Vrp.FromCoordinates([Depot, Bakery with { Opens = 480, Closes = 540, Service = 10 }], [Van with { MaxDuration = 60 }], speed: 2);
        VrpRoute route = Solve(vrp, out _).Routes.Single();

        Assert.That(route.Visits.Select(visit => (visit.Arrival, visit.Departure, visit.Load[0])), Is.EqualTo(new[] { (455.0, 455.0, 6.0), (480, 490, 0), (515, 515, 0) }));
        Assert.That((route.Distance, route.Duration), Is.EqualTo((100.0, 60.0)));
    }

    [Test]
    public void Problems_with_nothing_to_decide_or_to_pay_are_solved([Values("Focused", "Mmas")] string name)
    {
        Vrp[] problems =
        [
            Vrp.FromCoordinates([Depot], [Van]),
            Vrp.FromCoordinates([Depot, Depot, Depot], [new()]),
            Vrp.FromCoordinates([Depot, Bakery with { Prize = 0 }], [Van with { Count = 0 }]),
            Vrp.FromCoordinates([Depot, Bakery, School], [Van with { DistanceCost = 0 }]),
        ];
        foreach (Vrp vrp in problems)
        {
            using IAntSolver solver = Catalogue.Create(name, vrp).After(40);
            Assert.That((solver.BestCost, vrp.Plan(solver.BestSolution).Cost), Is.EqualTo((0.0, 0.0)));
        }
    }

    [Test]
    public void A_long_route_whose_prizes_do_not_pay_for_its_vehicle_is_dropped()
    {
        // Each stop is worth its detour, and there are more than one ant can take out.
        VrpStop[] stops = [Depot, .. Enumerable.Range(0, 200).Select(index => new VrpStop { At = (index % 20, index / 20), Prize = 30 })];

        VrpPlan plan = Solve(Vrp.FromCoordinates(stops, [new() { FixedCost = 10_000 }]), out _);

        Assert.That((plan.Routes.Count, plan.Cost), Is.EqualTo((0, 6000.0)));
    }

    [Test]
    public void With_only_fixed_costs_the_fewest_vehicles_are_used()
    {
        // Four vehicles are exactly full if each takes a 7, a 5 and a 3.
        VrpStop[] stops = [Depot, .. Enumerable.Range(0, 12).Select(index => new VrpStop { At = (index, index % 3), Demand = [3 + (2 * (index / 4))] })];

        Assert.That(Solve(Vrp.FromCoordinates(stops, [new() { Capacity = [15], FixedCost = 100, DistanceCost = 0 }]), out _).Cost, Is.EqualTo(400));
    }

    [TestCase(new[] { 1 }, "it starts with a stop")]
    [TestCase(new[] { 2, 0, 1 }, "it lists 'Depot', which is a depot")]
    [TestCase(new[] { 2, 1, 1 }, "it lists 'Bakery' twice")]
    [TestCase(new[] { 3, 1 }, "it lists node 3")]
    public void What_is_no_list_of_routes_is_refused(int[] solution, string cause) =>
        Assert.That(() => Vrp.FromCoordinates([Depot, Bakery], [Van]).Cost(solution), Throws.ArgumentException.With.Message.Contain(cause));

    [Test]
    public void A_problem_keeps_its_own_copy_of_the_lists()
    {
        double[] demand = [6];
        Vrp vrp = Vrp.FromCoordinates([Depot, Bakery with { Demand = demand }], [Van]);
        demand[0] = 60;

        Assert.That((vrp.Stops[1].Demand[0], vrp.Cost([2, 1])), Is.EqualTo((6.0, 100.0)));
    }

    private static VrpPlan Solve(Vrp vrp, out SolveResult result)
    {
        using var solver = new OnFleets.Focused(vrp);
        result = solver.Solve(Stop.AfterIterations(1500));
        return vrp.Plan(result.Solution);
    }
}
