using AcoGen.Cli.Solvers;
using AcoGen.Data;

namespace AcoGen.Cli.Defaults;

/// <summary>What each kind of problem is solved with.</summary>
internal static class InstanceDefaults
{
    public static Configuration Defaults(this Instance instance) => instance switch
    {
        TspInstance tour => TspDefaults.For(tour.Tsp, tour.PlaceCount),
        { Problem: Qap qap } => QapDefaults.For(qap),
        { Problem: OpenShop shop } => OpenShopDefaults.For(shop),
        { Problem: Vrp { Stops: [{ At: null }, ..] } vrp } => VrpDefaults.For(vrp, hasMatrix: true),
        _ => VrpDefaults.For((Vrp)instance.Problem, hasMatrix: instance.Columns.Any(column => column.Role is "distance" or "duration")),
    };

    /// <summary>MMAS, tuned for one of the <see cref="Searches"/> or for any, where flags that the default lacks should run that.</summary>
    public static Configuration? MaxMinDefaults(this Instance instance, string? search) => instance.Problem switch
    {
        Qap qap => QapDefaults.ForMaxMin(qap, descends: "2opt".Equals(search, StringComparison.OrdinalIgnoreCase)),
        OpenShop shop => OpenShopDefaults.ForMaxMin(shop),
        _ => null,
    };

    /// <summary>The local searches that fit it.</summary>
    public static Search[] Searches(this Instance instance) => instance.Problem switch
    {
        Tsp tsp =>
        [
            Search.Of("2opt", () => new TwoOpt(tsp)),
            Search.Of("oropt", () => new OrOpt(tsp)),
            Search.Of("lk", () => new LinKernighan(tsp)),
        ],
        Qap qap =>
        [
            Search.Of("2opt", () => new PairExchange(qap)),
            Search.Of("tabu", () => new RobustTabu(qap)) with { CreateWith = moves => new RobustTabu(qap, moves) },
        ],
        OpenShop shop =>
            [Search.Of("constraint", () => new ConstraintSearch(shop)) with { CreateWith = effort => new ConstraintSearch(shop, effort) }],
        Vrp vrp => [Search.Of("strings", () => new RouteSearch(vrp)) with { CreateWith = effort => new RouteSearch(vrp, effort) }],
        _ => [],
    };
}
