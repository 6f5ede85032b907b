namespace AcoGen.Tests.Solvers;

/// <summary>Solvers with nothing tunable, whose values make the generator fold, or drop, each thing that it can.</summary>
internal static partial class Compiled
{
    [AntColony<Tsp>(Variant.MaxMinAntSystem, Ants = 7, Alpha = 2, Beta = 3, Candidates = 6)]
    [UpdateRule(Evaporation = 0.3, MinTrailRatio = 0.01, RestartAfter = 4)]
    internal sealed partial class SquaredMmas;

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Ants = 5, Alpha = 3, Beta = 1)]
    [UpdateRule(Depositor.Scheduled, Evaporation = 0.2, PBest = 0.5), Normalization(Invariance.Strong)]
    internal sealed partial class PBestMmas;

    [AntColony<Tsp>(Variant.AntSystem, Ants = 4, Alpha = 0.5, Beta = 0)]
    internal sealed partial class BlindAs;

    [AntColony<Tsp>(Variant.AntSystem, Ants = 4, Alpha = 0, Beta = 1.5), UpdateRule(Evaporation = 1)]
    internal sealed partial class ForgetfulAs;

    [AntColony<Tsp>(Variant.AntColonySystem)]
    internal sealed partial class DefaultAcs;

    [AntColony<Tsp>(Variant.AntColonySystem, Q0 = 0, Candidates = 5)]
    internal sealed partial class DrawingAcs;

    [AntColony<Tsp>(Variant.AntColonySystem, Q0 = 1), UpdateRule(LocalEvaporation = 0)]
    internal sealed partial class GreedyAcs;

    [AntColony<Tsp>(Variant.Elitist, Ants = 5), UpdateRule(ElitistWeight = 2.5), Normalization(Invariance.Strong)]
    internal sealed partial class LightEas;

    [AntColony<Tsp>(Variant.RankBased, Ants = 5), UpdateRule(Ranks = 3), Normalization(Invariance.Strong)]
    internal sealed partial class NarrowRas;

    [AntColony<Tsp>(Variant.BestWorst, Ants = 5), UpdateRule(MutationRate = 0)]
    internal sealed partial class SteadyBwas;

    [AntColony<Tsp>(Variant.Focused, Ants = 6, Alpha = 2, Beta = 1, NewEdges = 5), UpdateRule(Evaporation = 0.3)]
    internal sealed partial class WideFocused;

    [AntColony<OpenShop>(Variant.AntColonySystem, Ants = 4, Beta = 1, Q0 = 0.5, Candidates = 3)]
    internal sealed partial class ShopAcs;

    [AntColony<OpenShop>(Variant.AntSystem, Ants = 4, Beta = 0)]
    internal sealed partial class BlindShopAs;

    [AntColony<Qap>(Variant.MaxMinAntSystem, Ants = 4)]
    internal sealed partial class AssignmentMmas;
}
