using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What <c>--algorithm</c> starts from: the variant as published, without local search.</summary>
internal static class PublishedDefaults
{
    /// <summary>Above this size, looking at every city in every step costs far more than it gains.</summary>
    private const int LargestFullNeighbourhood = 200;

    public static Configuration For(Variant variant, IProblem problem) => (variant, problem) switch
    {
        // Here Focused brings its own searches, and is the default.
        (Variant.Focused, Qap qap) => QapDefaults.For(qap),
        (Variant.Focused, OpenShop shop) => OpenShopDefaults.For(shop),
        _ => WithoutSearch(variant, problem),
    };

    private static Configuration WithoutSearch(Variant variant, IProblem problem)
    {
        bool needsCandidates = problem is Tsp { Size: > LargestFullNeighbourhood } && variant != Variant.Focused;

        // Away from a tour, Focused's iteration is only a few small changes.
        int patience = variant == Variant.Focused && problem is not Tsp ? 100_000 : 1000;
        return new Configuration(
            variant,
            new SolverOptions { Candidates = needsCandidates ? 20 : null },
            Search.None,
            Stop.AfterStagnation(patience) | Stop.AfterTime(TimeSpan.FromSeconds(30)));
    }
}
