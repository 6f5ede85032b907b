using AcoGen.Modeling;

namespace AcoGen.Routing;

/// <summary>All the <see cref="RouteRules"/> of one problem.</summary>
internal sealed class RuleSet : AddedRules
{
    private readonly RoutingModel _model;
    private readonly Lazy<RuleScales> _scales;

    // For callers that have no evaluation of their own. It grows to the number of threads that ask at once.
    private readonly Stack<RouteEvaluation> _idle = [];
    private readonly Lock _gate = new();

    public RuleSet(RoutingModel model, IEnumerable<RouteRules> classes)
    {
        List<(RouteRules, int)> numbered = [];
        List<(string, bool)> methods = [];
        foreach (RouteRules rules in classes)
        {
            var description = new ModelDescription(rules.GetType().Name);
            rules.Describe(description);
            numbered.Add((rules, methods.Count));
            methods.AddRange(
                description.Methods.Select(method => ($"{description.Model}.{method.Name}", method.Kind == MethodKind.Constraint)));
        }

        _model = model;
        Classes = [.. numbered];
        Methods = [.. methods];
        _scales = new(() => new(model, this));
        _idle.Push(new(model, this));
    }

    /// <summary>Each with the number of its first method.</summary>
    public (RouteRules Rules, int First)[] Classes { get; }

    public (string Name, bool IsConstraint)[] Methods { get; }

    public RuleScales Scales => _scales.Value;

    public override double TypicalCost => Scales.Cost;

    /// <summary>An evaluation for one search alone, if the problem has rules.</summary>
    public static RouteEvaluation? NewEvaluation(RoutingModel model) => model.Rules is RuleSet rules ? new(model, rules) : null;

    public override (double Cost, bool IsKept) Judge(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        RouteEvaluation? evaluation;
        lock (_gate)
        {
            _idle.TryPop(out evaluation);
        }

        evaluation ??= new(_model, this);
        evaluation.Run(vehicle, stops);
        var verdict = (evaluation.TotalCost, evaluation.IsKept);
        lock (_gate)
        {
            _idle.Push(evaluation);
        }

        return verdict;
    }

    public override string[] Breaches(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        var evaluation = new RouteEvaluation(_model, this);
        evaluation.Run(vehicle, stops);
        return [.. Methods.Zip(evaluation.Amounts.ToArray(), (method, amount) => (method.Name, method.IsConstraint, Amount: amount))
            .Where(each => each is { IsConstraint: true, Amount: > 0 })
            .Select(each => $"breaks {each.Name} by {Wording.Number(each.Amount)}")];
    }

    public override void AddTo(ref Hash64 hash)
    {
        hash.Add((int[])[.. Methods.SelectMany(method => method.Name.Select(letter => (int)letter))]);
        foreach (var (rules, _) in Classes)
        {
            hash.Add(rules.Fingerprint);
        }
    }
}
