namespace AcoGen.Tests.Solvers;

// Each custom rule alone, and then all together. Between them they read every member of the two contexts.
internal static partial class OnTours
{
    [AntColony<Tsp>(Variant.AntColonySystem, Tunable = Parameters.All)]
    internal sealed partial class OwnInitial
    {
        [InitialPheromone]
        private static double Initial(ColonyContext c) => c.Evaporation * c.Ants / (c.Size * c.ReferenceCost);
    }

    [AntColony<Tsp>(Variant.AntSystem, Tunable = Parameters.All)]
    internal sealed partial class OwnDeposit
    {
        [Deposit]
        private static double Amount(DepositContext c) => c.IterationBestCost / (c.Rank * c.Cost * c.BestCost);
    }

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Tunable = Parameters.All), UpdateRule(Depositor.Scheduled, Evaporation = 0.2)]
    internal sealed partial class OwnScheduledDeposit
    {
        [Deposit]
        private static double Amount(DepositContext c) => (c.IsBestSoFar ? 2 : 0.5) / c.Cost;
    }

    [AntColony<Tsp>(Variant.RankBased, Tunable = Parameters.All), UpdateRule(Ranks = 4)]
    internal sealed partial class OwnDepositors
    {
        [DepositWhen]
        private static bool TakeTurns(DepositContext c) => (c.Rank + c.Iteration) % 2 == 0;
    }

    [AntColony<Tsp>(Variant.AntSystem, Tunable = Parameters.All), Normalization(Invariance.HyperCube)]
    internal sealed partial class HcOwnDepositors
    {
        [DepositWhen]
        private static bool IsNearTheTop(DepositContext c) => c.Rank <= 2;
    }

    [AntColony<Tsp>(Variant.AntSystem, Tunable = Parameters.All)]
    internal sealed partial class OwnLimits
    {
        [TrailLimits]
        private static (double Min, double Max) Limits(ColonyContext c) => (c.InitialPheromone / 20, c.Ants / c.BestCost);
    }

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Tunable = Parameters.All), Normalization(Invariance.Strong)]
    internal sealed partial class SiOwnHeuristic
    {
        [Heuristic]
        private static double Closeness(Tsp problem, int from, int to) => 1 / (problem.Distance(from, to) + problem.Distance(0, 1));
    }

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Tunable = Parameters.All), UpdateRule(Evaporation = 0.3)]
    internal sealed partial class OwnRestart
    {
        [RestartWhen]
        private static bool IsStuck(ColonyContext c) =>
            (c.IterationsSinceRestart >= 5 && c.IterationsSinceImprovement >= 2) || c.Iteration == 2;
    }

    [AntColony<Tsp>(Variant.Elitist, Tunable = Parameters.All), Normalization(Invariance.Strong)]
    internal sealed partial class SiOwnRules
    {
        [InitialPheromone]
        private static double Initial(ColonyContext c) => 2.0 / c.Ants;

        [DepositWhen]
        private static bool IsChosen(DepositContext c) => c.Rank <= 1 + c.IterationsSinceImprovement;

        [Deposit]
        private static double Amount(DepositContext c) =>
            c.InitialPheromone * c.Evaporation * c.Ants / (c.Size + c.IterationsSinceRestart) * (c.ReferenceCost / c.Cost);

        [TrailLimits]
        private static (double Min, double Max) Limits(ColonyContext c) => (0.01, c.ReferenceCost / c.IterationBestCost + 0.01);

        [RestartWhen]
        private static bool IsDue(ColonyContext c) => c.Iteration % 8 == 0;
    }
}
