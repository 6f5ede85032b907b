using AcoGen;

namespace CustomVariant;

/// <summary>The rank-based ant system, made from the plain one by replacing three of its rules.</summary>
[AntColony<Tsp>(Variant.AntSystem)]
[UpdateRule(Evaporation = 0.1)]
public partial class MyRankBased
{
    private const int Ranks = 6;

    // The trails and the deposits are both in 1/cost. The compiler checks that they agree, which keeps the solver invariant.
    [InitialPheromone]
    private static double Initial(ColonyContext c) => 0.5 * Ranks * (Ranks - 1) / (c.Evaporation * c.ReferenceCost);

    // The best-so-far solution has rank 0, so it is among these, and has the greatest weight.
    [DepositWhen]
    private static bool IsAmongTheBest(DepositContext c) => c.Rank < Ranks;

    [Deposit]
    private static double ByRank(DepositContext c) => (Ranks - c.Rank) / c.Cost;
}

[AntColony<Tsp>(Variant.RankBased)]
public partial class BuiltInRankBased;
