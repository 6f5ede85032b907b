using static AcoGen.Generators.Model.Parameter;

namespace AcoGen.Generators.Model;

/// <summary>What a variant has: one row for each.</summary>
/// <param name="Depositors">The rules that it accepts, its default first.</param>
/// <param name="Defaults">Its parameters, with their published values. NaN stands for a value that follows from another.</param>
internal sealed record VariantInfo(
    string Title, string Abbreviation, Depositor[] Depositors, bool HasHyperCube, IReadOnlyDictionary<Parameter, double> Defaults)
{
    private static readonly VariantInfo[] Table =
    [
        new("ant system", "AS", [Depositor.AllAnts], true, With((Evaporation, 0.5))),
        new("MAX-MIN ant system", "MMAS", [Depositor.IterationBest, Depositor.BestSoFar, Depositor.Scheduled], true,
            With((Evaporation, 0.02), (MinTrailRatio, double.NaN), (PBest, 0.05))),
        new(
            "ant colony system", "ACS", [Depositor.BestSoFar], true,
            Without(Alpha, With((Ants, 10), (Q0, 0.9), (Evaporation, 0.1), (LocalEvaporation, 0.1)))),
        new("elitist ant system", "EAS", [Depositor.AllAnts], false, With((Evaporation, 0.5), (ElitistWeight, 25))),
        new("rank-based ant system", "RAS", [Depositor.AllAnts], false, With((Evaporation, 0.1), (Ranks, 6))),
        new("best-worst ant system", "BWAS", [Depositor.BestSoFar], false, With((Evaporation, 0.2), (MutationRate, 0.3))),
        new("focused ant colony", "Focused", [Depositor.BestSoFar], false,
            Without(RestartAfter, With((Ants, 32), (Beta, 1), (Candidates, 8), (NewEdges, 3), (Evaporation, 0.002), (MinTrailRatio, 0.1)))),
        new("population-based ant colony", "P-ACO", [Depositor.IterationBest], false,
            With((PopulationSize, 5), (MinTrailRatio, double.NaN))),
    ];

    // Away from a tour, Focused has no table of trails to evaporate or to list candidates in.
    private static readonly Dictionary<Parameter, double> FocusedByCost =
        new() { [Ants] = 32, [Alpha] = 1, [Beta] = 1, [MinTrailRatio] = 0.2 };

    // An ant on routes goes by the cost of an insertion, and has no heuristic to weigh.
    private static readonly Dictionary<Parameter, double> FocusedOnRoutes = new() { [Ants] = 32, [Alpha] = 1, [MinTrailRatio] = 0.3 };

    public static VariantInfo Of(Variant variant) => Table[(int)variant];

    public static IReadOnlyDictionary<Parameter, double> DefaultsOf(Variant variant, ProblemModel problem) =>
        variant != Variant.Focused || problem.Kind == ProblemKind.Tour ? Of(variant).Defaults
        : problem.BuiltIn switch
        {
            BuiltIn.Vrp => FocusedOnRoutes,
            BuiltIn.Qap => FocusedOnNest(ants: 8),
            BuiltIn.OpenShop => FocusedOnNest(ants: 4),
            _ => FocusedByCost,
        };

    // Each of these ants ends in a search, so a few make an iteration.
    private static Dictionary<Parameter, double> FocusedOnNest(int ants) => new() { [Ants] = ants, [Alpha] = 1, [MinTrailRatio] = 0.02 };

    private static Dictionary<Parameter, double> With(params (Parameter Parameter, double Value)[] own)
    {
        var defaults = new Dictionary<Parameter, double> { [Ants] = 25, [Alpha] = 1, [Beta] = 2, [Candidates] = 0, [RestartAfter] = 0 };
        foreach (var (parameter, value) in own)
        {
            defaults[parameter] = value;
        }

        return defaults;
    }

    private static Dictionary<Parameter, double> Without(Parameter parameter, Dictionary<Parameter, double> defaults)
    {
        defaults.Remove(parameter);
        return defaults;
    }
}
