namespace AcoGen.Routing;

/// <summary>How one try weighs the user's rules. Nothing is known of them, so a rule may rise or fall with any insertion.</summary>
internal sealed class RulePrices
{
    // Where breaches are forbidden, one that a try passes through still needs a price. This is far above any detour.
    private const double Prohibitive = 1 << 20;

    /// <summary>The penalty for each unit of <see cref="Route.Breach"/>; 0 means that a try must end with none.</summary>
    public double Penalty { get; set; }

    /// <summary>
    /// Whether an insertion may lower any rule's cost. Other tries assume that none does, and so can pass over most places.
    /// </summary>
    public bool IsThorough { get; set; }

    /// <summary>Whether the next insertion may break a constraint, for a later one to mend, even if breaches are forbidden.</summary>
    public bool MayPassThrough { get; set; }

    public bool MayBreak => Penalty > 0 || MayPassThrough;

    private double Price => Penalty > 0 ? Penalty : Prohibitive;

    public double OfBreach(Route route) => Price * route.Breach;

    /// <summary>The most by which an insertion is expected to lower what a route pays for the rules.</summary>
    public double Recoverable(Route route) =>
        OfBreach(route) + (IsThorough ? route.RuleCost : Math.Max(0, route.RuleCost - route.FormerRuleCost));

    /// <summary>What it costs that a route's rules come to new amounts; infinite if that is not allowed.</summary>
    public double OfChange(Route route, (float Cost, double Breach) after) => after.Breach > route.Breach && !MayBreak
        ? double.PositiveInfinity
        : (double)after.Cost - route.RuleCost + (Price * (after.Breach - route.Breach));
}
