using System.Text.RegularExpressions;

namespace AcoGen.Cli.Solvers;

/// <summary>Builds the solver for a configuration, and puts the library's refusals in the command line's words.</summary>
internal static partial class SolverFactory
{
    public static IAntSolver Create(IProblem problem, Configuration configuration)
    {
        SolverConstructor create = SolverTable.Find(problem, configuration.Variant, configuration.Invariance, configuration.Depositor)
            ?? throw new UsageException(WhyNoSolver(SolverTable.Of(configuration.Variant), configuration.Invariance));
        try
        {
            return create(problem, configuration.Options with { LocalSearch = configuration.Search.Create });
        }
        catch (Exception error) when (error is ArgumentException or InsufficientMemoryException)
        {
            throw new UsageException(Reword(error.Message));
        }
    }

    private static string WhyNoSolver(VariantRow variant, Invariance invariance) => variant.Normalizations.Contains(invariance)
        ? $"{variant.Name} does not solve this kind of problem. Choose another --algorithm."
        : $"{variant.Name} has no {(invariance == Invariance.HyperCube ? "hyper-cube" : Names.Of(invariance))} form. " +
            $"Choose with --algorithm a variant that does: {SolverTable.Having(row => row.Normalizations.Contains(invariance))}.";

    private static string Reword(string message) => Setting().Replace(ParameterSuffix().Replace(message, ""), match =>
        ParameterFlag.For(match.Groups["name"].Value) is { } flag
            ? flag.Name + (match.Groups["equals"].Success ? " " : "")
            : match.Value);

    [GeneratedRegex(@"(SolverOptions\.)?\b(?<name>[A-Z]\w+)(?<equals> = )?")]
    private static partial Regex Setting();

    [GeneratedRegex(@" \(Parameter '.*", RegexOptions.Singleline)]
    private static partial Regex ParameterSuffix();
}
