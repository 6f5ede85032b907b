using static AcoGen.Variant;

namespace AcoGen.Cli.Solvers;

/// <summary>A flag that sets one of a solver's parameters. The solver itself checks the range.</summary>
/// <param name="Property">Its name in <see cref="SolverOptions"/>.</param>
/// <param name="Variants">Those that have the parameter.</param>
internal sealed record ParameterFlag(
    string Name, string Property, string Description, Variant[] Variants, Func<SolverOptions, double, SolverOptions> Set)
{
    private static readonly Variant[] Every = Enum.GetValues<Variant>();

    public static ParameterFlag[] All { get; } =
    [
        Whole("--ants", nameof(SolverOptions.Ants), "Solutions built in each iteration", Every, (o, n) => o with { Ants = n }),
        new("--alpha", nameof(SolverOptions.Alpha), "The exponent of the pheromone",
            AllBut(AntColonySystem), (o, x) => o with { Alpha = x }),
        new("--beta", nameof(SolverOptions.Beta), "The exponent of the heuristic", Every, (o, x) => o with { Beta = x }),
        new("--rho", nameof(SolverOptions.Evaporation), "The share of a trail that evaporates",
            Every, (o, x) => o with { Evaporation = x }),
        new("--q0", nameof(SolverOptions.Q0), "The probability of a greedy move", [AntColonySystem], (o, x) => o with { Q0 = x }),
        new("--xi", nameof(SolverOptions.LocalEvaporation), "The local evaporation", [AntColonySystem],
            (o, x) => o with { LocalEvaporation = x }),
        Whole("--candidates", nameof(SolverOptions.Candidates), "Moves to choose among; 0 for all",
            Every, (o, n) => o with { Candidates = n }),
        new("--min-trail-ratio", nameof(SolverOptions.MinTrailRatio), "The lower trail limit as a share of the upper",
            [MaxMinAntSystem, Focused], (o, x) => o with { MinTrailRatio = x, PBest = null }),
        new("--p-best", nameof(SolverOptions.PBest), "The probability of rebuilding the best solution, which sets the lower limit",
            [MaxMinAntSystem], (o, x) => o with { PBest = x, MinTrailRatio = null }),
        new("--elitist-weight", nameof(SolverOptions.ElitistWeight), "The weight of the best solution", [Elitist],
            (o, x) => o with { ElitistWeight = x }),
        Whole("--ranks", nameof(SolverOptions.Ranks), "The number of ranks", [RankBased], (o, n) => o with { Ranks = n }),
        new("--mutation-rate", nameof(SolverOptions.MutationRate), "The probability that a row of trails mutates", [BestWorst],
            (o, x) => o with { MutationRate = x }),
        Whole("--new-edges", nameof(SolverOptions.NewEdges), "Departures from the source tour",
            [Focused], (o, n) => o with { NewEdges = n }),
        Whole("--restart-after", nameof(SolverOptions.RestartAfter), "Iterations without improvement before a restart; 0 for never",
            AllBut(Focused), (o, n) => o with { RestartAfter = n }),
    ];

    public bool IsWhole { get; private init; }

    public string VariantNames => string.Join(", ", Variants.Select(Names.Of));

    public string Help => Variants.Length == Every.Length ? $"{Description}." : $"{Description} ({VariantNames}).";

    private static Variant[] AllBut(Variant variant) => Array.FindAll(Every, other => other != variant);

    private static ParameterFlag Whole(
        string name, string property, string description, Variant[] variants, Func<SolverOptions, int, SolverOptions> set) =>
        new(name, property, description, variants, (options, value) => set(options, (int)value)) { IsWhole = true };
}
