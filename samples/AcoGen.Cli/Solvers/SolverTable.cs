namespace AcoGen.Cli.Solvers;

internal delegate IAntSolver SolverConstructor(IProblem problem, SolverOptions options);

/// <summary>The generated solvers that the flags can ask for. The build writes the other part from <c>SolverTable.props</c>.</summary>
internal static partial class SolverTable
{
    public static VariantRow[] Variants { get; } = ListVariants();

    public static VariantRow Of(Variant variant) => Array.Find(Variants, row => row.Variant == variant)!;

    /// <summary>Gives a delegate, so that a run loads and compiles only the solver that it uses.</summary>
    public static partial SolverConstructor? Find(IProblem problem, Variant variant, Invariance invariance, Depositor depositor);

    /// <summary>The command line's names for the variants that have something, as a list for people.</summary>
    public static string Having(Func<VariantRow, bool> has) => string.Join(", ", Variants.Where(has).Select(row => row.Name));

    private static partial VariantRow[] ListVariants();
}
