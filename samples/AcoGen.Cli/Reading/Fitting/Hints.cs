namespace AcoGen.Cli.Reading;

internal enum ProblemKind
{
    Tsp,
    Qap,
    OpenShop,
    Vrp,
}

/// <summary>What the user has said about a file, each by the flag of that name.</summary>
internal sealed record Hints
{
    public ProblemKind? Problem { get; init; }

    public ColumnChoice Columns { get; init; } = ColumnChoice.None;

    public char? Decimal { get; init; }

    public DistanceRounding? Rounding { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Which of a file's instances to take, from 1.</summary>
    public int? Instance { get; init; }

    /// <summary>Whether a row of from, to and distance holds for its own direction only.</summary>
    public bool? IsOneWay { get; init; }

    /// <summary>By <c>--matrix</c> or <c>--durations</c>.</summary>
    public Measure? Measure { get; init; }
}
