using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What runs on a quadratic assignment problem when no flag says otherwise.</summary>
internal static class QapDefaults
{
    public static Configuration For(Qap qap) => new(
        Variant.MaxMinAntSystem,
        new SolverOptions { Ants = 5, Evaporation = 0.2 },
        new Search("tabu", () => new RobustTabu(qap)),
        Stop.AfterStagnation(10L * qap.Size) | Stop.AfterTime(TimeSpan.FromSeconds(10)));
}
