using static AcoGen.Parameters;

namespace AcoGen.Cli.Solvers;

/// <summary>A flag that sets one of a solver's parameters. The solver itself checks the range.</summary>
internal sealed record ParameterFlag(
    string Name, Parameters Parameter, string Description, Func<SolverOptions, double?> Get, Func<SolverOptions, double, SolverOptions> Set)
{
    public static ParameterFlag[] All { get; } =
    [
        Whole("--ants", Ants, "Solutions built in each iteration", o => o.Ants, (o, n) => o with { Ants = n }),
        new("--alpha", Alpha, "The exponent of the pheromone", o => o.Alpha, (o, x) => o with { Alpha = x }),
        new("--beta", Beta, "The exponent of the heuristic", o => o.Beta, (o, x) => o with { Beta = x }),
        new("--rho", Evaporation, "The share of a trail that evaporates", o => o.Evaporation, (o, x) => o with { Evaporation = x }),
        new("--q0", Q0, "The probability of a greedy move", o => o.Q0, (o, x) => o with { Q0 = x }),
        new("--xi", LocalEvaporation, "The local evaporation", o => o.LocalEvaporation, (o, x) => o with { LocalEvaporation = x }),
        Whole("--candidates", Candidates, "Moves to choose among; 0 for all", o => o.Candidates, (o, n) => o with { Candidates = n }),
        new("--min-trail-ratio", MinTrailRatio, "The lower trail limit as a share of the upper",
            o => o.MinTrailRatio, (o, x) => o with { MinTrailRatio = x, PBest = null }),
        new("--p-best", PBest, "The probability of rebuilding the best solution, which sets the lower limit",
            o => o.PBest, (o, x) => o with { PBest = x, MinTrailRatio = null }),
        new("--elitist-weight", ElitistWeight, "The weight of the best solution",
            o => o.ElitistWeight, (o, x) => o with { ElitistWeight = x }),
        Whole("--ranks", Ranks, "The number of ranks", o => o.Ranks, (o, n) => o with { Ranks = n }),
        new("--mutation-rate", MutationRate, "The probability that a row of trails mutates",
            o => o.MutationRate, (o, x) => o with { MutationRate = x }),
        Whole("--population", PopulationSize, "The solutions that the trails count",
            o => o.PopulationSize, (o, n) => o with { PopulationSize = n }),
        Whole("--new-edges", NewEdges, "Departures from the source tour", o => o.NewEdges, (o, n) => o with { NewEdges = n }),
        Whole("--restart-after", RestartAfter, "Iterations without improvement before a restart; 0 for never",
            o => o.RestartAfter, (o, n) => o with { RestartAfter = n }),
    ];

    public bool IsWhole { get; private init; }

    public string VariantNames => SolverTable.Having(row => row.Has(Parameter));

    public string Help => SolverTable.Variants.All(row => row.Has(Parameter)) ? $"{Description}." : $"{Description} ({VariantNames}).";

    /// <summary>The flag for a parameter, by the name that the library's messages and checkpoints give it.</summary>
    public static ParameterFlag? For(string parameter) => Array.Find(All, flag => flag.Parameter.ToString() == parameter);

    private static ParameterFlag Whole(
        string name, Parameters parameter, string help, Func<SolverOptions, double?> get, Func<SolverOptions, int, SolverOptions> set) =>
        new(name, parameter, help, get, (options, value) => set(options, (int)value)) { IsWhole = true };
}
