using AcoGen.Data.Tables;

namespace AcoGen.Data.Instances;

/// <summary>One vehicle's rows of a plan's table, which also tell what a solution cannot: times, and stops that are gone.</summary>
/// <param name="Vehicle">What the table calls it.</param>
/// <param name="Index">Its place among the solution's routes, or null if it has no stop or no vehicle left.</param>
internal sealed record ListedRoute(SolutionTable Table, string Vehicle, ListedCall[] Calls, int? Index);

/// <summary>A row of a plan's table.</summary>
/// <param name="Stop">-1 for one that is gone.</param>
internal sealed record ListedCall(TableRow Row, int Stop, string? Name)
{
    public bool IsGone => Stop < 0;
}
