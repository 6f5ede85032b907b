namespace AcoGen.Benchmarks.Fleets;

/// <summary>What a user would declare for a fleet, with nothing set.</summary>
[AntColony<Vrp>(Variant.Focused)]
internal sealed partial class Router
{
    /// <summary>The cost after a run on one thread, worked out again from the routes as a rival's is.</summary>
    public static double CostOf(Vrp vrp, int seed, Stop stop)
    {
        using var router = new Router(vrp, new() { Seed = seed, Threads = 1 });
        SolveResult result = router.Solve(stop);
        return result.IsFeasible ? vrp.Cost(result.Solution) : double.PositiveInfinity;
    }
}
