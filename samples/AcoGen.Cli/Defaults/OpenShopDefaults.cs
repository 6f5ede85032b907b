using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What runs on an open shop when no flag says otherwise.</summary>
internal static class OpenShopDefaults
{
    public static Configuration For(OpenShop shop) => new(
        Variant.MaxMinAntSystem,
        new SolverOptions { Ants = 4, Evaporation = 0.1 },
        new Search("constraint", () => new ConstraintSearch(shop)),
        Stop.AfterStagnation(2L * shop.Size) | Stop.AfterTime(TimeSpan.FromSeconds(10)));
}
