using static AcoGen.Depositor;
using static AcoGen.Invariance;
using static AcoGen.Parameters;
using static AcoGen.Variant;

namespace AcoGen.Cli.Solvers;

/// <summary>The generated solvers for tours: one for each loop that the flags can ask for.</summary>
internal static partial class TspSolvers
{
    public static IAntSolver? Create(Tsp tsp, Configuration configuration, SolverOptions options) => configuration.Loop switch
    {
        (AntSystem, Weak, _) => new As(tsp, options),
        (AntSystem, Strong, _) => new SiAs(tsp, options),
        (AntSystem, HyperCube, _) => new HyperCubeAs(tsp, options),
        (MaxMinAntSystem, Weak, IterationBest) => new Mmas(tsp, options),
        (MaxMinAntSystem, Strong, IterationBest) => new SiMmas(tsp, options),
        (MaxMinAntSystem, HyperCube, IterationBest) => new HyperCubeMmas(tsp, options),
        (MaxMinAntSystem, Weak, BestSoFar) => new MmasBestSoFar(tsp, options),
        (MaxMinAntSystem, Strong, BestSoFar) => new SiMmasBestSoFar(tsp, options),
        (MaxMinAntSystem, HyperCube, BestSoFar) => new HyperCubeMmasBestSoFar(tsp, options),
        (MaxMinAntSystem, Weak, Scheduled) => new MmasScheduled(tsp, options),
        (MaxMinAntSystem, Strong, Scheduled) => new SiMmasScheduled(tsp, options),
        (MaxMinAntSystem, HyperCube, Scheduled) => new HyperCubeMmasScheduled(tsp, options),
        (AntColonySystem, Weak, _) => new Acs(tsp, options),
        (AntColonySystem, Strong, _) => new SiAcs(tsp, options),
        (AntColonySystem, HyperCube, _) => new HyperCubeAcs(tsp, options),
        (Elitist, Weak, _) => new Eas(tsp, options),
        (Elitist, Strong, _) => new SiEas(tsp, options),
        (RankBased, Weak, _) => new Ras(tsp, options),
        (RankBased, Strong, _) => new SiRas(tsp, options),
        (BestWorst, Weak, _) => new Bwas(tsp, options),
        (BestWorst, Strong, _) => new SiBwas(tsp, options),
        (Focused, Weak, _) => new FocusedAco(tsp, options),
        (Focused, Strong, _) => new SiFocusedAco(tsp, options),
        _ => null,
    };

    [AntColony<Tsp>(AntSystem, Tunable = All)]
    private sealed partial class As;

    [AntColony<Tsp>(AntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAs;

    [AntColony<Tsp>(AntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAs;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All)]
    private sealed partial class Mmas;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiMmas;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmas;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar)]
    private sealed partial class MmasBestSoFar;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(Strong)]
    private sealed partial class SiMmasBestSoFar;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(BestSoFar), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasBestSoFar;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled)]
    private sealed partial class MmasScheduled;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(Strong)]
    private sealed partial class SiMmasScheduled;

    [AntColony<Tsp>(MaxMinAntSystem, Tunable = All), UpdateRule(Scheduled), Normalization(HyperCube)]
    private sealed partial class HyperCubeMmasScheduled;

    [AntColony<Tsp>(AntColonySystem, Tunable = All)]
    private sealed partial class Acs;

    [AntColony<Tsp>(AntColonySystem, Tunable = All), Normalization(Strong)]
    private sealed partial class SiAcs;

    [AntColony<Tsp>(AntColonySystem, Tunable = All), Normalization(HyperCube)]
    private sealed partial class HyperCubeAcs;

    [AntColony<Tsp>(Elitist, Tunable = All)]
    private sealed partial class Eas;

    [AntColony<Tsp>(Elitist, Tunable = All), Normalization(Strong)]
    private sealed partial class SiEas;

    [AntColony<Tsp>(RankBased, Tunable = All)]
    private sealed partial class Ras;

    [AntColony<Tsp>(RankBased, Tunable = All), Normalization(Strong)]
    private sealed partial class SiRas;

    [AntColony<Tsp>(BestWorst, Tunable = All)]
    private sealed partial class Bwas;

    [AntColony<Tsp>(BestWorst, Tunable = All), Normalization(Strong)]
    private sealed partial class SiBwas;

    [AntColony<Tsp>(Focused, Tunable = All)]
    private sealed partial class FocusedAco;

    [AntColony<Tsp>(Focused, Tunable = All), Normalization(Strong)]
    private sealed partial class SiFocusedAco;
}
