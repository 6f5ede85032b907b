namespace AcoGen.Data.Reading;

/// <summary>A kind of file.</summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="Problem">The <see cref="ReadOptions.Problem"/> that selects it. One without is only ever refused.</param>
/// <param name="Judge">Says how well a file fits it.</param>
internal sealed record Format(string Name, ProblemKind? Problem, Func<Source, Verdict> Judge)
{
    /// <summary>Whether it is so sure of its files that it refuses them even under <see cref="ReadOptions.Problem"/>.</summary>
    public bool Insists { get; init; }

    /// <summary>Whether it looks at cells. Parting a large QAP into those would double the time that it takes to open.</summary>
    public bool IsTable { get; init; }
}

/// <summary>
/// Every format that text or a table may be in. The best fit wins, and of equal ones below <see cref="Fit.Fully"/> the earliest. The
/// search ends at a file's first <see cref="Fit.Marked"/>, so a format comes before any that would mistake its files.
/// </summary>
internal static class FormatTable
{
    public static Format Stops { get; } = new("a table of stops", ProblemKind.Tsp, StopsFormat.Headed) { IsTable = true };

    public static Format Pairs { get; } = new("a table of pairs", ProblemKind.Tsp, PairsReader.Headed) { IsTable = true };

    public static Format[] All { get; } =
    [
        new("Sartori and Buriol's format", ProblemKind.Vrp, RoutingFormats.Sartori) { Insists = true },
        new("VRPLIB", ProblemKind.Vrp, RoutingFormats.Vrplib) { Insists = true },
        new("TSPLIB", ProblemKind.Tsp, TsplibFormat.Judge),
        new("Solomon's format", ProblemKind.Vrp, RoutingFormats.Solomon) { Insists = true },
        new("Li and Lim's format", ProblemKind.Vrp, RoutingFormats.LiAndLim) { Insists = true },
        new("Cordeau's format", ProblemKind.Vrp, RoutingFormats.Cordeau) { Insists = true },
        new("Dumas's format", ProblemKind.Vrp, RoutingFormats.Dumas) { Insists = true },
        new("a matrix with time windows", ProblemKind.Vrp, RoutingFormats.WindowMatrix) { Insists = true },
        Pairs,
        Stops,
        new("DIMACS", null, Foreign.Dimacs) { Insists = true },
        new("PSPLIB", null, Foreign.Psplib) { Insists = true },
        new("a job shop or flow shop", null, OtherShops.Named),
        new("a job shop", null, OtherShops.InPairs),
        new("a flow shop", null, OtherShops.ByMachine),
        new("a matrix of distances", ProblemKind.Tsp, MatrixFormat.Judge) { IsTable = true },
        new("a QAP", ProblemKind.Qap, QaplibFormat.Judge),
        new("an open shop", ProblemKind.OpenShop, OpenShopFormat.Judge),
        new("rows of id, x and y", ProblemKind.Tsp, StopsFormat.Headerless) { IsTable = true },
        new("rows of from, to and distance", ProblemKind.Tsp, PairsReader.ByShape) { IsTable = true },
    ];

    /// <summary>
    /// Formats that no file fits better than <see cref="Fit.Resembles"/>, and so are asked only if none of the others does.
    /// </summary>
    public static Format[] Faint { get; } =
    [
        new("a broken routing file", ProblemKind.Vrp, RoutingFormats.Broken),
        new("stops with a point in one cell", ProblemKind.Tsp, StopsFormat.InOneCell) { IsTable = true },
        new("a table under its count", ProblemKind.Tsp, CountedTable.Judge),
        new("a flexible job shop", null, OtherShops.Flexible),
        new("weighted tardiness", null, Foreign.WeightedTardiness),
        new("a solution", null, Foreign.Solution),
    ];
}
