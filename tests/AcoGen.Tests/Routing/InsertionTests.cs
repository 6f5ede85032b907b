using AcoGen.Kernels;
using AcoGen.Numerics;
using AcoGen.Routing;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>The O(1) checks of an insertion, and the kernels under them, against plain twins.</summary>
internal sealed class InsertionTests
{
    [Test]
    public void The_gap_found_is_the_cheapest_that_trying_each_in_full_finds([Range(0, (int)Feature.All, 7)] int features)
    {
        Firm firm = Firm.Make((Feature)features, customers: 18, vehicles: 3, seed: 6);
        firm = firm with { Fleet = [.. firm.Fleet.Select(type => type with { Capacity = [.. type.Capacity.Select(limit => limit + 8)] })] };
        var (checker, vrp, random) = (new PlanChecker(firm), firm.Problem, new RandomStream(1, 0, 0));
        var (finder, route) = (new GapFinder(vrp.SharedNetwork), new Route(vrp.SharedNetwork, new(vrp.SharedNetwork, size: 32)));
        using IAntSolver solver = new OnFleets.As(vrp).After(1);
        foreach (VrpRoute known in Enumerable.Range(0, 3).SelectMany(ant => vrp.Plan(solver.Solution(ant)).Routes))
        {
            int[] stops = [.. known.Stops.Where(stop => vrp.Model.JobOf(stop) != known.Stops[0] || known.Stops.Count < 3)];
            route.Set(vrp.Model.Vehicles[known.Type], stops);
            foreach (int job in vrp.Model.Jobs.Except(stops).Where(_ => route.IsDrivable))
            {
                int delivery = vrp.Model.Partners[job];
                double expected = Enumerable.Range(0, stops.Length + 1)
                    .Min(gap => Enumerable.Range(gap, stops.Length + 1 - gap).Min(later => CostWith(gap, later)));
                float detour = Network.Unaffordable;
                bool isFound = (vrp.Model.HasPairs || route.OverloadWith(job) == 0) && finder.TryFind(route, job, ref detour, ref random);

                Assert.That(isFound ? CostWith(finder.Gap, Math.Max(finder.Gap, finder.LaterGap)) : double.PositiveInfinity, Is.EqualTo(expected));

                double CostWith(int gap, int later) => checker.RouteCost(firm.Fleet[known.Type], delivery < 0
                    ? [.. stops[..gap], job, .. stops[gap..]]
                    : [.. stops[..gap], job, .. stops[gap..later], delivery, .. stops[later..]]);
            }
        }
    }

    [Test]
    public void A_pair_goes_into_a_long_route_where_it_is_cheapest([Values(Feature.None, Feature.Roads, Feature.TwoDimensions)] Feature features, [Values] bool isTimed)
    {
        Firm firm = Firm.Make(features | Feature.Pairs, customers: 90, vehicles: 1, seed: 2);
        int[] pickups = [.. firm.Customers.Where(stop => firm.Stops[stop].PickupOf is not null)];
        int[] stops = [.. pickups[4..].Chunk(2).SelectMany(two => two.Concat(two.Select(pickup => pickup + 1)))];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            firm.Distances[from, to] = Math.Min(firm.Distances[from, to], 20);
        }

        double shift = isTimed ? firm.Problem.Plan([firm.Stops.Length, .. stops]).Routes[0].Duration + 9 : double.PositiveInfinity;
        firm = firm with { Fleet = [firm.Fleet[0] with { Capacity = [.. firm.Fleet[0].Capacity.Select(_ => 12.0)], ShiftEnd = shift }] };
        var (vrp, random) = (firm.Problem, new RandomStream(1, 0, 0));
        var (finder, route) = (new GapFinder(vrp.SharedNetwork), new Route(vrp.SharedNetwork, new(vrp.SharedNetwork, size: 64)));
        route.Set(vrp.Model.Vehicles[0], stops);
        foreach (int pickup in pickups[..4])
        {
            double expected = Enumerable.Range(0, stops.Length + 1).Min(gap => Enumerable.Range(gap, stops.Length + 1 - gap).Min(later => CostWith(gap, later)));
            float detour = Network.Unaffordable;

            Assert.That(finder.TryFind(route, pickup, ref detour, ref random) ? CostWith(finder.Gap, finder.LaterGap) : double.PositiveInfinity, Is.EqualTo(expected));

            double CostWith(int gap, int later) => PlanCost.OfRoute(vrp.Model, route.Vehicle, [.. stops[..gap], pickup, .. stops[gap..later], pickup + 1, .. stops[later..]]);
        }
    }

    [Test]
    public void The_kernels_equal_plain_loops([Range(1, 40, 3)] int count)
    {
        var random = new Random(count);
        float[] into = Values(50), from = Values(50), legs = Values(count), detours = new float[count + Thresholds.Padding];
        int[] calls = [.. Enumerable.Range(0, count + 1).Select(_ => random.Next(50))], listed = new int[count + 1];
        float[] expected = [.. legs.Select((leg, gap) => into[calls[gap]] + from[calls[gap + 1]] - leg)];
        int[] reaching = [.. Enumerable.Range(0, count).Where(gap => legs[gap] >= 6)];

        Assert.That(Detours.Fill(calls, legs, into, from, detours), Is.EqualTo(expected.Min()));
        Assert.That(detours[..count], Is.EqualTo(expected));
        Assert.That(Thresholds.FirstEqual(detours, expected.Min()), Is.EqualTo(Array.IndexOf(expected, expected.Min())));
        Assert.That(listed[..Thresholds.List(legs, 6, listed, most: count)], Is.EqualTo(reaching));
        Assert.That(listed[..Thresholds.List(legs, 6, listed, most: 2)], Is.EqualTo(reaching.Take(3)));

        float[] Values(int length) => [.. Enumerable.Range(0, length).Select(_ => (float)random.Next(10))];
    }
}
