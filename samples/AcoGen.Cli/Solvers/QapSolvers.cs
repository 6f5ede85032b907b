using static AcoGen.Depositor;
using static AcoGen.Invariance;
using static AcoGen.Parameters;
using static AcoGen.Variant;

namespace AcoGen.Cli.Solvers;

/// <summary>The generated solvers for assignments: one for each loop that the flags can ask for.</summary>
internal static partial class QapSolvers
{
    public static IAntSolver? Create(Qap qap, Configuration configuration, SolverOptions options) => configuration.Loop switch
    {
        (AntSystem, Weak, _) => new As(qap, options),
        (AntSystem, Strong, _) => new SiAs(qap, options),
        (AntSystem, HyperCube, _) => new HyperCubeAs(qap, options),
        (MaxMinAntSystem, Weak, IterationBest) => new Mmas(qap, options),
        (MaxMinAntSystem, Strong, IterationBest) => new SiMmas(qap, options),
        (MaxMinAntSystem, HyperCube, IterationBest) => new HyperCubeMmas(qap, options),
        (MaxMinAntSystem, Weak, BestSoFar) => new MmasBestSoFar(qap, options),
        (MaxMinAntSystem, Strong, BestSoFar) => new SiMmasBestSoFar(qap, options),
        (MaxMinAntSystem, HyperCube, BestSoFar) => new HyperCubeMmasBestSoFar(qap, options),
        (MaxMinAntSystem, Weak, Scheduled) => new MmasScheduled(qap, options),
        (MaxMinAntSystem, Strong, Scheduled) => new SiMmasScheduled(qap, options),
        (MaxMinAntSystem, HyperCube, Scheduled) => new HyperCubeMmasScheduled(qap, options),
        (AntColonySystem, Weak, _) => new Acs(qap, options),
        (AntColonySystem, Strong, _) => new SiAcs(qap, options),
        (AntColonySystem, HyperCube, _) => new HyperCubeAcs(qap, options),
        (Elitist, Weak, _) => new Eas(qap, options),
        (Elitist, Strong, _) => new SiEas(qap, options),
        (RankBased, Weak, _) => new Ras(qap, options),
        (RankBased, Strong, _) => new SiRas(qap, options),
        (BestWorst, Weak, _) => new Bwas(qap, options),
        (BestWorst, Strong, _) => new SiBwas(qap, options),
        _ => null,
    };

    [AntColony<Qap>(AntSystem, Tunable = All)]
    private sealed partial class As;

    [AntColony<Qap>(AntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAs;

    [AntColony<Qap>(AntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAs;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All)]
    private sealed partial class Mmas;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiMmas;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmas;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar)]
    private sealed partial class MmasBestSoFar;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(Strong)]
    private sealed partial class SiMmasBestSoFar;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasBestSoFar;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled)]
    private sealed partial class MmasScheduled;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(Strong)]
    private sealed partial class SiMmasScheduled;

    [AntColony<Qap>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasScheduled;

    [AntColony<Qap>(AntColonySystem, Tunable = All)]
    private sealed partial class Acs;

    [AntColony<Qap>(AntColonySystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAcs;

    [AntColony<Qap>(AntColonySystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAcs;

    [AntColony<Qap>(Elitist, Tunable = All)]
    private sealed partial class Eas;

    [AntColony<Qap>(Elitist, Tunable = All), Normalization(Strong)]
    private sealed partial class SiEas;

    [AntColony<Qap>(RankBased, Tunable = All)]
    private sealed partial class Ras;

    [AntColony<Qap>(RankBased, Tunable = All), Normalization(Strong)]
    private sealed partial class SiRas;

    [AntColony<Qap>(BestWorst, Tunable = All)]
    private sealed partial class Bwas;

    [AntColony<Qap>(BestWorst, Tunable = All), Normalization(Strong)]
    private sealed partial class SiBwas;
}
