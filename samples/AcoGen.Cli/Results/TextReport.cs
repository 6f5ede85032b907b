using AcoGen.Cli.Running;
using AcoGen.Cli.Solvers;
using AcoGen.Data;

namespace AcoGen.Cli.Results;

/// <summary>A run's result or a given solution, for people.</summary>
internal static class TextReport
{
    /// <summary>A longer solution would only bury the cost, so it is left out once it is safe in a file.</summary>
    private const int LongestToRepeat = 100;

    public static string Of(Instance instance, SolveResult result, RunHashes? hashes, SavedSolution? baseline, bool isSaved)
    {
        bool isShown = result.IsFeasible || result.Solution.Length > 0;
        List<string> lines = isShown ? [.. Describe(instance, result.Solution, isSaved)] : [];
        lines.AddRange(result.IsFeasible ? [$"Cost: {Cost(instance, result.Cost)}"] : Failure(instance, result.Solution));
        if (baseline is not null)
        {
            lines.Add($"Initial cost: {Cost(instance, baseline.Cost)}. " + (baseline.Improvement(result.Cost) is > 0 and var share
                ? $"The result is better by {Cost(instance, baseline.Cost - result.Cost)}, or {100 * share:G3}%."
                : "Nothing better was found."));
        }

        lines.Add($"{Figures.Count(result.Iterations, "iteration")} in {result.Elapsed.TotalSeconds:F2} s, seed {result.Seed}, " +
            $"stop reason: {Names.Of(result.StopReason)}");
        if (hashes is not null)
        {
            lines.Add($"Sequence hash {hashes.Sequence}, state hash {hashes.State}");
        }

        return string.Join(Environment.NewLine, lines.Select(Terminal.Printable));
    }

    /// <summary>Only a fleet's plan is spelt out, as its times, loads and breaches are more than its file says.</summary>
    public static string Of(Instance instance, SavedSolution saved, bool isSaved)
    {
        IEnumerable<string> plan = instance is VrpInstance ? Describe(instance, saved.Solution, isSaved) : [];
        string verdict = double.IsFinite(saved.Cost) ? $"Cost: {Cost(instance, saved.Cost)}" : "The solution is infeasible.";
        return string.Join(Environment.NewLine, plan.Append(verdict).Select(Terminal.Printable));
    }

    public static string Cost(Instance instance, double cost) => instance.Unit is { } unit ? $"{cost:0.###} {unit}" : Figures.Cost(cost);

    private static IReadOnlyList<string> Describe(Instance instance, int[] solution, bool isSaved) =>
        isSaved && solution.Length > LongestToRepeat ? [] : instance.Describe(solution);

    private static string[] Failure(Instance instance, int[] solution) =>
    [
        $"No feasible solution was found.{(solution.Length > 0 ? " This is the best plan that LEAVES STOPS OUT." : "")}",
        .. instance.Explain(solution),
    ];
}
