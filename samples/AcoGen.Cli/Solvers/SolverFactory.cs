using System.Text.RegularExpressions;

namespace AcoGen.Cli.Solvers;

/// <summary>Builds the solver for a configuration, and puts the library's refusals in the command line's words.</summary>
internal static partial class SolverFactory
{
    public static IAntSolver Create(IProblem problem, Configuration configuration)
    {
        SolverOptions options = configuration.Options with { LocalSearch = configuration.Search.Create };
        try
        {
            IAntSolver? solver = problem switch
            {
                Tsp tsp => TspSolvers.Create(tsp, configuration, options),
                Qap qap => QapSolvers.Create(qap, configuration, options),
                _ => OpenShopSolvers.Create((OpenShop)problem, configuration, options),
            };
            return solver ?? throw new UsageException(configuration.Variant == Variant.Focused && problem is not Tsp
                ? "focused solves tours only. Choose another --algorithm."
                : $"{Names.Of(configuration.Variant)} has no hyper-cube form. Choose with --algorithm a variant that does: as, mmas, acs.");
        }
        catch (Exception error) when (error is ArgumentException or InsufficientMemoryException)
        {
            throw new UsageException(Reword(error.Message));
        }
    }

    private static string Reword(string message) => Setting().Replace(ParameterSuffix().Replace(message, ""), match =>
        Array.Find(ParameterFlag.All, flag => flag.Property == match.Groups["name"].Value) is { } flag
            ? flag.Name + (match.Groups["equals"].Success ? " " : "")
            : match.Value);

    [GeneratedRegex(@"(SolverOptions\.)?\b(?<name>[A-Z]\w+)(?<equals> = )?")]
    private static partial Regex Setting();

    [GeneratedRegex(@" \(Parameter '.*", RegexOptions.Singleline)]
    private static partial Regex ParameterSuffix();
}
