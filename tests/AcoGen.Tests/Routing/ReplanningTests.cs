using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>Locked starts, and planning again in the middle of the day.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class ReplanningTests
{
    private static readonly VehicleType Van = new() { Name = "Van", Count = 1, Capacity = [10] };

    // The van drives east through a, b and c, which it reaches at 10, 20 and 30. The order at stop 4 is new.
    private static readonly int[] Morning = [5, 1, 2, 3];

    private static IEnumerable<int> Seeds => Enumerable.Range(0, 150);

    [TestCaseSource(nameof(Seeds))]
    public void Nothing_that_has_happened_changes(int seed)
    {
        var random = new Random(seed);
        Extra extras = (Extra)(random.Next() & random.Next()) & Extra.All & ~(Extra.Locks | Extra.Skills | Extra.MoveCosts);
        Firm firm = Firm.Make((Feature)random.Next() & Feature.All, customers: 12, vehicles: 1, seed).With(extras, seed);
        firm = firm with { Fleet = [.. Enumerable.Repeat(firm.Fleet, 3).SelectMany(types => types.Select(type => type with { }))] };
        using IAntSolver first = new OnFleets.Focused(firm.Problem).After(1);
        VrpPlan before = firm.Problem.Plan(first.BestSolution);
        double now = random.Next(60);

        Vrp later = firm.Problem.ReplanFrom(now, first.BestSolution, areFullyLoaded: seed % 2 == 0);
        using IAntSolver second = new OnFleets.Focused(later).After(200);
        VrpPlan after = later.Plan(second.BestSolution);

        new PlanChecker(firm with { Stops = [.. later.Stops], Fleet = [.. later.Fleet] }).Accept(after);
        Assert.That(Past(after), Is.EqualTo(Past(before)), $"At {now}: {before} became {after}");
        Assert.That(later.Plan(first.BestSolution).Routes.Select(route => route.Cost), Is.EqualTo(before.Routes.Select(route => route.Cost)));
        Assert.That(later.Plan(first.BestSolution).IsFeasible, Is.EqualTo(before.IsFeasible));

        IEnumerable<(int, int, double)> Past(VrpPlan plan) => plan.Routes.SelectMany(route => route.Visits
            .Where((visit, call) => visit.Start < now && (call == 0 || route.Stops.Contains(visit.Stop) || route.Visits.ElementAtOrDefault(call + 1)?.Start < now))
            .Select(visit => (route.Vehicle, visit.Stop, visit.Start)));
    }

    [Test]
    public void A_new_order_waits_for_a_vehicle_that_can_still_load_it()
    {
        VrpPlan plan = Solved(Street([Van, Van with { FixedCost = 100 }]).ReplanFrom(15, Morning));

        Assert.That(plan.Routes.Select(route => route.Stops), Is.EqualTo(new int[][] { [1, 2, 3], [4] }));
        Assert.That(plan.Routes[1].Visits[0].Start, Is.EqualTo(15));
    }

    [Test]
    public void A_vehicle_that_has_left_takes_a_new_order_if_it_is_fully_loaded()
    {
        VrpPlan plan = Solved(Street([Van]).ReplanFrom(15, Morning, areFullyLoaded: true));

        // It was past the new stop already, so it calls on its way home.
        Assert.That(plan.Routes.Single().Visits.Select(visit => (visit.Stop, visit.Start)), Is.EqualTo(new[] { (0, 0), (1, 10), (2, 20), (3, 30), (4, 55), (0, 60.0) }));
    }

    [Test]
    public void A_vehicle_that_is_back_goes_out_again_only_through_a_reload()
    {
        VrpPlan again = Solved(Street([Van with { ReloadAt = [0] }]).ReplanFrom(100, Morning));
        VrpPlan none = Solved(Street([Van]).ReplanFrom(100, Morning, areFullyLoaded: true));

        Assert.That(again.Routes.Single().Visits.Skip(4).Select(visit => (visit.Stop, visit.Arrival, visit.Departure)), Is.EqualTo(new[] { (0, 60, 100), (4, 105, 105), (0, 110.0, 110.0) }));
        Assert.That(none.LeftOut, Is.EqualTo(new[] { 4 }));
    }

    [Test]
    public void An_order_that_no_vehicle_can_load_any_more_gets_that_reason() => Assert.That(
        Solved(Street([Van]).ReplanFrom(15, Morning)).Faults.Single(), Does.StartWith("'new' cannot be served").And.Contain("cannot load before 15, and starts by 0"));

    [Test]
    public void A_new_order_cannot_join_a_trip_that_has_been_reloaded()
    {
        // The van reloads at 20, and is then on its way to b. Loading the new order too would move that reload to 25.
        Vrp later = Street([Van with { ReloadAt = [0], MaxReloads = 1 }]).ReplanFrom(25, [5, 1, 0, 2, 3]);

        Assert.That(later.Plan([5, 1, 0, 2, 3, 4]).Faults.Single(), Is.EqualTo("Vehicle 1 would begin at stop 0 at 25, which is locked to 20."));
        Assert.That(Solved(later).LeftOut, Is.EqualTo(new[] { 4 }));
    }

    [TestCase(null, 5, "2: 1 2 3 4")]
    [TestCase(null, 15, "1: 1; 2: 2 3 4")]
    [TestCase(4, 25, "1: 1 2; 2: 3")]
    public void A_vehicle_that_has_broken_down_ends_its_route_where_it_last_served(int? end, double now, string routes)
    {
        IEnumerable<VrpStop> stops = Street([Van]).Stops.Select((stop, index) => index == end ? stop with { Demand = [] } : stop);
        Vrp today = Vrp.FromCoordinates(stops, [Van with { Count = 0, End = end }, Van]);
        VrpPlan plan = Solved(today.ReplanFrom(now, Morning));

        Assert.That(plan.IsFeasible, Is.True);
        Assert.That(string.Join("; ", plan.Routes.Select(route => $"{route.Type + 1}: {string.Join(' ', route.Stops.Order())}")), Is.EqualTo(routes));
        Assert.That(plan.Routes[^1].Visits[0].Start, Is.EqualTo(now));
        Assert.That(plan.Routes.SkipLast(1).Select(route => route.Distance), Has.All.EqualTo(now - 5));
    }

    [Test]
    public void A_stop_whose_goods_are_aboard_cannot_be_pinned_to_another_vehicle()
    {
        Vrp street = Street([Van, Van]);
        Vrp today = Vrp.FromCoordinates(street.Stops.Select((stop, index) => index == 3 ? stop with { AllowedTypes = [1] } : stop), street.Fleet);

        Assert.That(() => today.ReplanFrom(5, Morning), Throws.ArgumentException.With.Message.Contain("has loaded the goods for 'c', but is not a vehicle that the stop allows"));
    }

    [Test]
    public void An_earlier_plan_is_taken_up_even_if_one_order_cannot_be_served()
    {
        Firm firm = Firm.Make(Feature.Windows, customers: 30, vehicles: 20, seed: 3);
        Vrp vrp = (firm with { Stops = [.. firm.Stops[..^1], firm.Stops[^1] with { Demand = [99] }] }).Problem;
        using IAntSolver earlier = new OnFleets.Focused(vrp).After(500);
        using var later = new OnFleets.Focused(vrp);

        Assert.That((later.Offer(earlier.BestSolution), later.Offer([])), Is.EqualTo((true, false)));
        Assert.That(later.BestSolution.ToArray(), Is.EqualTo(earlier.BestSolution.ToArray()));
    }

    [Test]
    public void A_plan_that_ignores_a_lock_is_told_so() => Assert.That(
        Street([Van with { LockedStops = [2, 1] }, Van]).Plan([5, 2, 3, 4, 6, 1]).Faults,
        Is.EqualTo(new[] { "Vehicle 1 must begin with 'b', 'a'.", "Vehicle 2 serves 'a', but is not the vehicle that the stop is locked to." }));

    [TestCase(new[] { 1, 1 }, "locks 'a' twice")]
    [TestCase(new[] { 3 }, "locks 'c', and so does vehicle type 'Other'")]
    [TestCase(new[] { 9 }, "locks stop 9, but")]
    [TestCase(new[] { 0, 1 }, "only after a stop")]
    [TestCase(new[] { 1, 0, 2 }, "where it may not reload")]
    [TestCase(new[] { 1, 2, 4 }, "with its locked stops alone, carries 3, and holds 2")]
    public void A_lock_that_makes_no_sense_is_refused(int[] stops, string message) => Assert.That(
        () => Street([Van with { Name = "Other", LockedStops = [3] }, Van with { Capacity = [2], LockedStops = stops }]),
        Throws.ArgumentException.With.Message.StartWith("Vehicle type 'Van'").And.Message.Contain(message));

    [Test]
    public void Only_a_single_vehicle_can_be_locked_or_under_way()
    {
        Assert.That(() => Street([Van with { Count = 2, LockedStops = [1] }]), Throws.ArgumentException.With.Message.Contain("a count of 1"));
        Assert.That(() => Street([Van with { Count = 2 }]).ReplanFrom(15, Morning), Throws.ArgumentException.With.Message.Contain("a count of 1"));
    }

    private static Vrp Street(VehicleType[] fleet) => Vrp.FromCoordinates(
        [new() { At = (0, 0) }, .. new[] { ("a", 10), ("b", 20), ("c", 30), ("new", 5) }.Select(each => new VrpStop { Name = each.Item1, At = (each.Item2, 0), Demand = [1] })],
        fleet);

    private static VrpPlan Solved(Vrp vrp)
    {
        using IAntSolver solver = new OnFleets.Focused(vrp).After(100);
        return vrp.Plan(solver.BestSolution);
    }
}
