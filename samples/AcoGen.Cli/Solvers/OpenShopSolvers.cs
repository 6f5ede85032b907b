using static AcoGen.Depositor;
using static AcoGen.Invariance;
using static AcoGen.Parameters;
using static AcoGen.Variant;

namespace AcoGen.Cli.Solvers;

/// <summary>The generated solvers for open shops: one for each loop that the flags can ask for.</summary>
internal static partial class OpenShopSolvers
{
    public static IAntSolver? Create(OpenShop shop, Configuration configuration, SolverOptions options) => configuration.Loop switch
    {
        (AntSystem, Weak, _) => new As(shop, options),
        (AntSystem, Strong, _) => new SiAs(shop, options),
        (AntSystem, HyperCube, _) => new HyperCubeAs(shop, options),
        (MaxMinAntSystem, Weak, IterationBest) => new Mmas(shop, options),
        (MaxMinAntSystem, Strong, IterationBest) => new SiMmas(shop, options),
        (MaxMinAntSystem, HyperCube, IterationBest) => new HyperCubeMmas(shop, options),
        (MaxMinAntSystem, Weak, BestSoFar) => new MmasBestSoFar(shop, options),
        (MaxMinAntSystem, Strong, BestSoFar) => new SiMmasBestSoFar(shop, options),
        (MaxMinAntSystem, HyperCube, BestSoFar) => new HyperCubeMmasBestSoFar(shop, options),
        (MaxMinAntSystem, Weak, Scheduled) => new MmasScheduled(shop, options),
        (MaxMinAntSystem, Strong, Scheduled) => new SiMmasScheduled(shop, options),
        (MaxMinAntSystem, HyperCube, Scheduled) => new HyperCubeMmasScheduled(shop, options),
        (AntColonySystem, Weak, _) => new Acs(shop, options),
        (AntColonySystem, Strong, _) => new SiAcs(shop, options),
        (AntColonySystem, HyperCube, _) => new HyperCubeAcs(shop, options),
        (Elitist, Weak, _) => new Eas(shop, options),
        (Elitist, Strong, _) => new SiEas(shop, options),
        (RankBased, Weak, _) => new Ras(shop, options),
        (RankBased, Strong, _) => new SiRas(shop, options),
        (BestWorst, Weak, _) => new Bwas(shop, options),
        (BestWorst, Strong, _) => new SiBwas(shop, options),
        _ => null,
    };

    [AntColony<OpenShop>(AntSystem, Tunable = All)]
    private sealed partial class As;

    [AntColony<OpenShop>(AntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAs;

    [AntColony<OpenShop>(AntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAs;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All)]
    private sealed partial class Mmas;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiMmas;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmas;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar)]
    private sealed partial class MmasBestSoFar;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(Strong)]
    private sealed partial class SiMmasBestSoFar;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasBestSoFar;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled)]
    private sealed partial class MmasScheduled;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(Strong)]
    private sealed partial class SiMmasScheduled;

    [AntColony<OpenShop>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasScheduled;

    [AntColony<OpenShop>(AntColonySystem, Tunable = All)]
    private sealed partial class Acs;

    [AntColony<OpenShop>(AntColonySystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAcs;

    [AntColony<OpenShop>(AntColonySystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAcs;

    [AntColony<OpenShop>(Elitist, Tunable = All)]
    private sealed partial class Eas;

    [AntColony<OpenShop>(Elitist, Tunable = All), Normalization(Strong)]
    private sealed partial class SiEas;

    [AntColony<OpenShop>(RankBased, Tunable = All)]
    private sealed partial class Ras;

    [AntColony<OpenShop>(RankBased, Tunable = All), Normalization(Strong)]
    private sealed partial class SiRas;

    [AntColony<OpenShop>(BestWorst, Tunable = All)]
    private sealed partial class Bwas;

    [AntColony<OpenShop>(BestWorst, Tunable = All), Normalization(Strong)]
    private sealed partial class SiBwas;
}
