using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using AcoGen.Modeling;
using AcoGen.Routing;

namespace AcoGen.CompilerServices;

/// <summary>Adds up the terms that generated code works out for a route, by their methods. One thread at a time may use it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RouteEvaluation
{
    private readonly RuleSet _rules;
    private readonly double[] _amounts;

    // The methods of several classes of rules share one numbering. This is the number of the first of the class in hand.
    private int _first;
    private bool _isBroken;

    internal RouteEvaluation(RoutingModel model, RuleSet rules)
    {
        _rules = rules;
        _amounts = new double[rules.Methods.Length];
        Route = new(model);
    }

    /// <summary>The route in hand.</summary>
    public RouteView Route { get; }

    internal double TotalCost { get; private set; }

    internal bool IsKept => !_isBroken;

    /// <summary>Each method's terms, summed. Those of a constraint count only where it is broken.</summary>
    internal ReadOnlySpan<double> Amounts => _amounts;

    /// <summary>Hands in a term of a constraint.</summary>
    /// <param name="method">Its number in its class.</param>
    /// <param name="amount">How far it is broken.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Breach(int method, double amount)
    {
        if (amount > 0)
        {
            _amounts[_first + method] += amount;
            _isBroken = true;
        }
        else if (double.IsNaN(amount))
        {
            Refuse(method, amount, "A constraint must return a number: 0 or less where it holds.");
        }
    }

    /// <summary>Hands in a term of a cost.</summary>
    /// <param name="method">Its number in its class.</param>
    /// <param name="amount">What it costs.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cost(int method, double amount)
    {
        if (!(amount is >= 0 and < double.PositiveInfinity))
        {
            Refuse(method, amount, "A route's cost must be finite, and 0 or more. To forbid a route, use a [Constraint].");
        }

        _amounts[_first + method] += amount;
        TotalCost += amount;
    }

    internal void Run(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Route.Begin(vehicle, stops);
        _amounts.AsSpan().Clear();
        _isBroken = false;
        TotalCost = 0;
        foreach (var (rules, first) in _rules.Classes)
        {
            _first = first;
            rules.Evaluate(this);
        }
    }

    /// <summary>How far the last route breaks the constraints, in their <see cref="RuleScales"/>.</summary>
    internal double ScaledBreach() => _isBroken ? _rules.Scales.BreachOf(_amounts) : 0;

    [DoesNotReturn]
    private void Refuse(int method, double amount, string advice) =>
        Guard.Fail($"{_rules.Methods[_first + method].Name} returned {amount} for the calls {Guard.Show(Route.Calls)}.", $"{advice}");
}
