namespace AcoGen.Cli.Solvers;

/// <summary>A local search, under the name that <c>--local-search</c> gives it.</summary>
/// <param name="SavedName">What a checkpoint calls it.</param>
internal sealed record Search(string Name, string SavedName, Func<ILocalSearch>? Create)
{
    public static Search None { get; } = new("none", "none", null);

    /// <summary>Creates it with a given effort, if it takes one.</summary>
    public Func<int, ILocalSearch>? CreateWith { get; init; }

    /// <summary>Whether it stands for the searches that a variant runs without being given one.</summary>
    public bool IsBuiltIn => Create is null && this != None;

    public static Search BuiltIn(string name) => None with { Name = name };

    public static Search Of<T>(string name, Func<T> create)
        where T : class, ILocalSearch => new(name, typeof(T).Name, create);
}

/// <summary>Which generated solver to run, and how.</summary>
/// <param name="Options">The parameters, the seed and the threads.</param>
/// <param name="Stop">Ends the run when no flag does.</param>
internal sealed record Configuration(Variant Variant, SolverOptions Options, Search Search, Stop Stop)
{
    public Invariance Invariance { get; init; } = Invariance.Weak;

    public Depositor Depositor { get; init; } = SolverTable.Of(Variant).Depositors[0];

    public Configuration With(long seed, int threads) => this with { Options = Options with { Seed = seed, Threads = threads } };

    public override string ToString() => Names.Of(Variant)
        + (Invariance == Invariance.Weak ? "" : $" ({Names.Of(Invariance)})")
        + (Search.Create is null ? "" : $" with {Search.Name}");
}
