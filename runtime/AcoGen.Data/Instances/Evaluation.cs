namespace AcoGen.Data.Instances;

/// <summary>A solution from a file.</summary>
/// <param name="Remark">What the user should know about it: a wrong stated cost, or why it is infeasible.</param>
internal sealed record Evaluation(int[] Solution, string? Remark = null)
{
    /// <summary>The vehicle that the file gives each route of a fleet's plan, from 0. The fleet may have no such vehicle.</summary>
    public IReadOnlyList<int> Vehicles { get; init; } = [];

    /// <summary>The rows of a fleet's plan, if it is a table.</summary>
    public IReadOnlyList<ListedRoute> Routes { get; init; } = [];
}
