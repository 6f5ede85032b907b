using AcoGen.Generators.Diagnostics;
using AcoGen.Generators.Model;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AcoGen.Generators.Units;

/// <summary>Checks the paper's conditions on a solver's custom rules and heuristic. The built-in rules meet them by construction.</summary>
internal sealed class InvarianceProver(SolverModel solver, RuleMethods rules, MethodBodies bodies, Findings findings)
{
    private readonly List<Amount> _amounts = [];
    private Quantity _initialPheromone = Quantity.Unknown;
    private (Location Location, string Text)? _doubt;
    private bool _isBroken;
    private bool _isHalfTyped;

    /// <param name="problemLocation">Where to report a heuristic whose code is out of sight.</param>
    public Proof Prove(string solverName, Problem problem, Location problemLocation)
    {
        _initialPheromone = rules.Has(RuleKind.InitialPheromone)
            ? ReadRule(RuleKind.InitialPheromone)
            : PheromoneUnits.BuiltIn(solver.Invariance);
        foreach (var kind in new[] { RuleKind.Deposit, RuleKind.TrailLimits, RuleKind.DepositWhen, RuleKind.RestartWhen }.Where(rules.Has))
        {
            ReadRule(kind);
        }

        if (!solver.IsAlways(Parameter.Beta, 0) || !solver.IsAlways(Parameter.Candidates, 0))
        {
            ReadHeuristic(problem, problemLocation);
        }

        if (PheromoneUnits.ReportMisfits(solver, _amounts, findings) || _isBroken)
        {
            return Proof.Broken;
        }

        if (_doubt is not var (location, text))
        {
            return Proof.Proved;
        }

        if (!_isHalfTyped)
        {
            findings.Report(Descriptors.Undecided, location, solverName, text);
        }

        return Proof.Undecided;
    }

    private static bool IsBuiltIn(IMethodSymbol heuristic) =>
        !heuristic.IsAbstract && heuristic.ContainingType.AllInterfaces.Any(
            contract => contract.Is(RuntimeNames.Problem) && contract.ContainingAssembly.IsSame(heuristic.ContainingAssembly));

    private static IEnumerable<(string Name, SyntaxNode Place, bool IsWhole, Quantity Value)> AmountsIn(RuleKind kind, Outcome outcome)
    {
        if (kind == RuleKind.DepositWhen || kind == RuleKind.RestartWhen)
        {
            return [];
        }

        if (kind != RuleKind.TrailLimits)
        {
            return [(kind == RuleKind.Deposit ? "deposit" : "initial pheromone", outcome.Place, true, outcome.Value)];
        }

        var pair = outcome.Place as TupleExpressionSyntax;
        return Enumerable.Range(0, 2).Select(i => (
            i == 0 ? "lower trail limit" : "upper trail limit",
            pair?.Arguments[i].Expression ?? outcome.Place,
            pair is not null,
            outcome.Value is Group group ? group.Items[i] : outcome.Value));
    }

    /// <summary>Collects the amounts that a rule returns, and gives their unit.</summary>
    private Quantity ReadRule(RuleKind kind)
    {
        var rule = rules[kind]!;
        var evidence = new Evidence();
        var outcomes = Follow(rule, null, rule.Locations[0], evidence);
        var amounts = new List<Amount>();
        foreach (var (name, place, isWhole, value) in outcomes.SelectMany(outcome => AmountsIn(kind, outcome)))
        {
            if (Settle(value, place, evidence) is Scaled unit && !(unit.StandsForLimit && kind == RuleKind.TrailLimits))
            {
                amounts.Add(new(kind, rule, name, place, isWhole, unit));
            }
        }

        if (Report(evidence))
        {
            return Quantity.Reported;
        }

        _amounts.AddRange(amounts);
        return amounts is [var first, ..] ? new Scaled(solver.Invariance == Invariance.Weak ? first.Unit.Power : 0) : Quantity.Unknown;
    }

    // The runtime divides a heuristic by its own scale, so any one power of the cost unit will do (Condition 1).
    private void ReadHeuristic(Problem problem, Location problemLocation)
    {
        var heuristic = rules[RuleKind.Heuristic] ?? problem.Heuristic;
        if (heuristic is null || IsBuiltIn(heuristic) || Marks.Of(heuristic) is not null)
        {
            return;
        }

        var evidence = new Evidence();
        Quantity unit = new AnyUnit();
        var location = heuristic.IsStatic ? heuristic.Locations[0] : problemLocation;
        foreach (var (place, value) in Follow(heuristic, problem.Symbol, location, evidence))
        {
            unit = Quantity.Join(unit, Settle(value, place, evidence));
            unit = Settle(unit, place, evidence);
        }

        Report(evidence);
    }

    private static Quantity Settle(Quantity value, SyntaxNode place, Evidence evidence)
    {
        var settled = evidence.Settle(value is Conflict { Place: null } conflict ? conflict with { Place = place } : value);
        if (settled is UnknownQuantity)
        {
            evidence.Doubt(place);
        }

        return settled;
    }

    private List<Outcome> Follow(IMethodSymbol method, ITypeSymbol? receiver, Location location, Evidence evidence)
    {
        var calls = new Calls(bodies, _initialPheromone);
        var outcomes = calls.Start(method, receiver, evidence);
        _isHalfTyped |= calls.MetInvalidCode;
        if (outcomes is null)
        {
            _doubt ??= (location, $"{method.ContainingType.Name}.{method.Name}");
        }

        return outcomes ?? [];
    }

    private bool Report(Evidence evidence)
    {
        if (evidence.FirstDoubt is { } place)
        {
            _doubt ??= (place.GetLocation(), place.ToString().Split('\r', '\n')[0]);
        }

        var descriptor = solver.Invariance == Invariance.Weak ? Descriptors.MixedUnits : Descriptors.MixedUnitsUnderStrong;
        foreach (var fault in evidence.Faults)
        {
            findings.Report(descriptor, fault.Place.GetLocation(), fault.What, fault.Advice);
            _isBroken = true;
        }

        return evidence.Faults.Any();
    }
}
