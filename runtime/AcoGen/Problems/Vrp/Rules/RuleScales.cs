namespace AcoGen.Routing;

/// <summary>
/// The unit of each of a user's rules: the median change that one more stop makes to it, on routes that are built at random from a fixed
/// seed. So the user gives no weights, and each constraint may be in any unit.
/// </summary>
internal sealed class RuleScales
{
    private const int Routes = 64;
    private const int InsertionsInRoute = 48;

    // Any breach counts this much besides its size, so that a search cannot settle on a very small one.
    private const double LeastBreach = 0.25;
    private const double MostBreach = 1 << 10;

    // A breach is counted in whole steps, so that a rounding error cannot change it. The offset keeps round numbers off the borders.
    private const double Steps = 1 << 8;
    private const double StepOffset = 0.4987654321;

    private readonly RuleSet _rules;

    // 0 for a method that was never seen to change.
    private readonly double[] _units;

    public RuleScales(RoutingModel model, RuleSet rules)
    {
        _rules = rules;
        List<double>[] changes = Array.ConvertAll(rules.Methods, _ => new List<double>());
        var evaluation = new RouteEvaluation(model, rules);
        for (int route = 0; route < Routes && model.Jobs.Length > 0; route++)
        {
            Sample(model, evaluation, new(seed: 0, iteration: 0, ant: route), changes);
        }

        _units = Array.ConvertAll(changes, each => each.Count == 0 ? 0 : Scales.Median(each));
        Cost = _units.Where((_, method) => !rules.Methods[method].IsConstraint).Sum();
    }

    public double Cost { get; }

    /// <summary>The sum of the constraints' amounts, each in its unit. Without a unit, a broken constraint counts as 1.</summary>
    public double BreachOf(ReadOnlySpan<double> amounts)
    {
        double breach = 0;
        for (int method = 0; method < amounts.Length; method++)
        {
            if (_rules.Methods[method].IsConstraint && amounts[method] > 0)
            {
                double size = _units[method] > 0 ? Math.Min(amounts[method] / _units[method], MostBreach) : 1;
                breach += LeastBreach + (Math.Floor((size * Steps) + StepOffset) / Steps);
            }
        }

        return breach;
    }

    private static void Sample(RoutingModel model, RouteEvaluation evaluation, RandomStream random, List<double>[] changes)
    {
        Vehicle vehicle = model.Vehicles[random.NextInt(model.Vehicles.Length)];
        int[] stops = vehicle.Locked;
        double[] before = new double[changes.Length];
        for (int tries = 0; tries < InsertionsInRoute; tries++)
        {
            int job = model.Jobs[random.NextInt(model.Jobs.Length)];
            int gap = vehicle.Locked.Length + random.NextInt(stops.Length + 1 - vehicle.Locked.Length);
            int[] longer = model.Partners[job] < 0
                ? [.. stops[..gap], job, .. stops[gap..]]
                : [.. stops[..gap], job, .. stops[gap..], model.Partners[job]];
            if (stops.Contains(job) || double.IsInfinity(PlanCost.WithoutRules(model, vehicle, longer)))
            {
                continue;
            }

            stops = longer;
            evaluation.Run(vehicle, stops);
            for (int method = 0; method < before.Length; method++)
            {
                double change = Math.Abs(Tolerance.Difference(evaluation.Amounts[method], before[method]));
                before[method] = evaluation.Amounts[method];
                if (change is > 0 and < double.PositiveInfinity)
                {
                    changes[method].Add(change);
                }
            }
        }
    }
}
