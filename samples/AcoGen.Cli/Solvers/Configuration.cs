namespace AcoGen.Cli.Solvers;

/// <summary>A local search, under the name that <c>--local-search</c> gives it.</summary>
internal sealed record Search(string Name, Func<ILocalSearch>? Create)
{
    public static Search None { get; } = new("none", null);
}

/// <summary>Which generated solver to run, and how.</summary>
/// <param name="Options">The parameters, the seed and the threads.</param>
/// <param name="Stop">Ends the run when no flag does.</param>
internal sealed record Configuration(Variant Variant, SolverOptions Options, Search Search, Stop Stop)
{
    public Invariance Invariance { get; init; } = Invariance.Weak;

    /// <summary>Read for MMAS alone: the other variants have one rule each.</summary>
    public Depositor Depositor { get; init; } = Depositor.IterationBest;

    /// <summary>What is compiled into a solver, and so picks the class.</summary>
    public (Variant, Invariance, Depositor) Loop => (Variant, Invariance, Depositor);

    public override string ToString() => Names.Of(Variant)
        + (Invariance == Invariance.Weak ? "" : $" ({Names.Of(Invariance)})")
        + (Search.Create is null ? "" : $" with {Search.Name}");
}
