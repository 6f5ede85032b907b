using AcoGen.Kernels;
using AcoGen.Routing;
using AcoGen.Tests.Checkpoints;
using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>Fleets with too many stops for a table of lengths. They have a schedule of their own, and measure by coordinates.</summary>
internal sealed class LargeFleetTests : CheckpointFixture
{
    private const int Stops = 2100;

    // Two exploring cycles, and the recombining one between them.
    private const int Iterations = 620;

    public enum Ground
    {
        Plane,
        Globe,
        Rounded,
        Tenths,
    }

    [Test]
    public void A_vector_gives_the_detours_that_single_lengths_do_and_those_are_the_problems_own([Values] Ground ground, [Values] bool isOpenEnded)
    {
        Vrp vrp = Town(ground, isOpenEnded);
        var network = new Network(vrp.Model, vrp.Scales);
        var route = new Route(network, new(network, size: 64));
        for (int count = 1; count < 40; count++)
        {
            route.Set(vrp.Model.Vehicles[0], [.. Enumerable.Range(10 * count, count)]);
            int[] calls = route.Calls.ToArray();
            float[] detours = new float[count + 1 + Detours.Padding];
            float[] expected = [.. calls.Zip(calls[1..], (from, to) => network.Length(from, 1) + network.Length(1, to) - network.Length(from, to))];

            Assert.That(route.MeasureDetours(1, detours), Is.EqualTo(expected.Min()));
            Assert.That(detours[..(count + 1)], Is.EqualTo(expected));
            Assert.That(route.Length * vrp.Scales.Distance, Is.EqualTo(vrp.Plan([Stops, .. route.Stops]).Routes[0].Distance).Within(1e-3).Percent);
        }
    }

    [Test]
    public void A_run_improves_and_is_the_same_in_another_unit_on_more_threads_and_after_a_checkpoint([Values(Ground.Globe, Ground.Rounded)] Ground ground)
    {
        Vrp vrp = Town(ground, isOpenEnded: false);
        using IAntSolver straight = new OnFleets.Focused(vrp).After(Iterations), first = new OnFleets.Focused(vrp).After(Iterations / 2);
        using IAntSolver scaled = new OnFleets.Focused(vrp.Scaled(0.3048), new() { Threads = 2 }).After(Iterations);
        using var resumed = new OnFleets.Focused(vrp);
        first.SaveCheckpoint(Saved);
        resumed.LoadCheckpoint(Saved);

        Assert.That(vrp.Cost(straight.BestSolution), Is.EqualTo(straight.BestCost).And.LessThan(first.BestCost));
        Assert.That(scaled.BestSolution.ToArray(), Is.EqualTo(straight.BestSolution.ToArray()));
        Assert.That(resumed.After(Iterations / 2).BestSolution.ToArray(), Is.EqualTo(straight.BestSolution.ToArray()));
    }

    [Test]
    public void A_step_allocates_nothing()
    {
        using IAntSolver solver = new OnFleets.Focused(Town(Ground.Globe, isOpenEnded: true), new() { Threads = 1 }).After(2);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = 0; step < Iterations; step++)
        {
            solver.Step();
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    private static Vrp Town(Ground ground, bool isOpenEnded)
    {
        var random = new Random(1);
        double size = ground == Ground.Globe ? 4 : 1000;
        VrpStop[] stops = [.. Enumerable.Range(0, Stops).Select(stop => new VrpStop
        {
            At = (50 + (random.Next(1000) * size / 1000), random.Next(1000) * size / 1000),
            Demand = [stop == 0 ? 0 : random.Next(1, 4)],
        })];
        VehicleType[] fleet = [new() { Capacity = [40], IsOpenEnded = isOpenEnded }];
        DistanceRounding rounding = ground switch { Ground.Rounded => DistanceRounding.Nearest, Ground.Tenths => DistanceRounding.Tenths, _ => DistanceRounding.None };
        return ground == Ground.Globe
            ? Vrp.FromLatitudeLongitude(stops, fleet)
            : new(new RoutingModel(stops, fleet, places => TravelSource.InPlane(places, speed: 1, rounding)));
    }
}
