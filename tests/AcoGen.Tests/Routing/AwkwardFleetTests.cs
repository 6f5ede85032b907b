using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>Shapes of data on which ruin and recreate does badly by itself.</summary>
internal sealed class AwkwardFleetTests
{
    [Test]
    public void A_far_cluster_that_does_not_pay_is_left_out_whole()
    {
        IEnumerable<VrpStop> village = Enumerable.Range(0, 40).Select(house => new VrpStop { At = (300 + (house % 8), house / 8), Prize = 4 });
        Vrp vrp = Vrp.FromCoordinates([new() { At = (0, 0) }, new() { At = (6, 0) }, new() { At = (0, 8) }, .. village], [new() { Count = 1 }]);
        using var solver = new OnFleets.Focused(vrp);
        Assert.That(solver.Solve(Stop.AfterIterations(3000)).Cost, Is.EqualTo(24 + 160).Within(1e-9));
    }

    [Test]
    public void Many_orders_at_one_address_start_as_well_as_orders_a_hair_apart()
    {
        Assert.That(FirstCost(apart: 0), Is.LessThan(1.05 * FirstCost(apart: 1e-3)));

        static double FirstCost(double apart)
        {
            var random = new Random(1);
            (double X, double Y)[] addresses = [.. Enumerable.Range(0, 30).Select(_ => (100 * random.NextDouble(), 100 * random.NextDouble()))];
            IEnumerable<VrpStop> orders = Enumerable.Range(0, 3600).Select(order => addresses[order % 30]).Select(address =>
                new VrpStop { At = (address.X + (apart * random.NextDouble()), address.Y + (apart * random.NextDouble())), Demand = [1] });
            using var solver = new OnFleets.Focused(Vrp.FromCoordinates([new() { At = (50, 50) }, .. orders], [new() { Capacity = [25] }]));
            return solver.Solve(Stop.AfterIterations(1)).Cost;
        }
    }

    [Test]
    public void A_row_for_each_vehicle_solves_as_well_as_the_same_fleet_in_groups()
    {
        var random = new Random(1);
        VrpStop[] stops = [.. Enumerable.Range(0, 600).Select(stop => new VrpStop { At = (random.Next(999), random.Next(999)), Demand = [Math.Sign(stop)] })];
        double grouped = Cost(Enumerable.Range(0, 3).Select(size => new VehicleType { Count = 30, Capacity = [10 + size] }));
        Assert.That(Cost(Enumerable.Range(0, 90).Select(row => new VehicleType { Count = 1, Capacity = [10 + (row % 3)] })), Is.LessThan(1.015 * grouped));

        double Cost(IEnumerable<VehicleType> fleet)
        {
            using var solver = new OnFleets.Focused(Vrp.FromCoordinates(stops, fleet));
            return solver.Solve(Stop.AfterIterations(300)).Cost;
        }
    }

    [Test]
    public void Thousands_of_shipments_start_on_one_route_that_carries_several_at_once([Values(8, 5000)] int capacity)
    {
        var random = new Random(1);
        VrpStop[] stops = [.. Enumerable.Range(0, 2400).Select(index => new VrpStop
        {
            At = (random.Next(999), random.Next(999)),
            Demand = [1],
            PickupOf = index % 2 == 0 ? $"{index / 2}" : null,
            DeliveryOf = index % 2 == 1 ? $"{index / 2}" : null,
        })];
        Vrp vrp = Vrp.FromCoordinates([new() { At = (0, 0) }, .. stops], [new() { Count = 1, Capacity = [capacity] }]);
        var route = new AcoGen.Routing.NearestNeighbourRoute(vrp.SharedNetwork, vrp.Model.Vehicles[0]);
        route.Build().Finish();

        Assert.That(vrp.Cost(route.Solution), Is.LessThan(vrp.Cost([2401, .. Enumerable.Range(1, 2400)]) / 4));
    }

    [Test]
    public void Two_hidden_rounds_are_found_among_sparse_roads([Range(1, 6)] int seed)
    {
        const int Stops = 20;
        var random = new Random(seed);
        int[] order = [.. Enumerable.Range(1, Stops).OrderBy(_ => random.Next())], rounds = [0, .. order[..10], 0, .. order[10..], 0];
        double[,] roads = new double[Stops + 1, Stops + 1];
        foreach (var (from, to) in Enumerable.Range(0, roads.Length).Select(index => Math.DivRem(index, Stops + 1)))
        {
            roads[from, to] = rounds.AsSpan().IndexOf([from, to]) >= 0 || random.Next(12) == 0 ? random.Next(1, 20) : double.PositiveInfinity;
        }

        Vrp vrp = Vrp.FromMatrix([new(), .. order.Select(_ => new VrpStop { Demand = [1] })], [new() { Count = 3, Capacity = [10] }], roads);
        Assert.That(vrp.Plan([]).Faults, Has.None.Contain("cannot be served"));
        using var solver = new OnFleets.Focused(vrp);
        Assert.That(solver.Solve(Stop.AfterIterations(100_000) | Stop.AtCost(1e9)).IsFeasible);
    }
}
