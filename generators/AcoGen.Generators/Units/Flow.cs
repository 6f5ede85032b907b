using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Variables = System.Collections.Immutable.ImmutableDictionary<object, AcoGen.Generators.Units.Quantity>;

namespace AcoGen.Generators.Units;

/// <summary>What a <c>return</c> gives.</summary>
internal sealed record Outcome(SyntaxNode Place, Quantity Value);

/// <summary>Follows the units of a method's variables along every path, and around each loop until they no longer change.</summary>
internal sealed class Flow(Body body, Calls calls)
{
    private readonly ImmutableArray<BasicBlock> _blocks = body.Graph.Blocks;
    private readonly Dictionary<ControlFlowBranch, Variables> _carried = [];
    private readonly Dictionary<int, Variables> _loopEntries = [];
    private readonly SortedSet<int> _pending = [0];

    // A first lap knows too little about a loop's variables, so only the last visit of each block counts.
    private readonly SortedDictionary<int, (Evidence Evidence, Outcome? Outcome)> _lastVisits = [];

    /// <summary>Returns null if the method is too long to follow.</summary>
    public List<Outcome>? Run(Variables arguments, Evidence evidence)
    {
        // Blocks are numbered in source order, so taking the lowest finishes a loop before what follows it.
        while (_pending.Count > 0)
        {
            if (!calls.TrySpendStep())
            {
                return null;
            }

            var block = _blocks[_pending.Min];
            _pending.Remove(block.Ordinal);
            Visit(block, block.Kind == BasicBlockKind.Entry ? arguments : Enter(block));
        }

        foreach (var (found, _) in _lastVisits.Values)
        {
            evidence.Add(found);
        }

        return [.. _lastVisits.Values.Select(visit => visit.Outcome).OfType<Outcome>()];
    }

    private static Variables Merge(Variables a, Variables b, Func<Quantity, Quantity, Quantity> join) => a.SetItems(
        b.Select(entry => new KeyValuePair<object, Quantity>(
            entry.Key, a.TryGetValue(entry.Key, out var other) ? join(other, entry.Value) : entry.Value)));

    // A unit that changes from lap to lap, as in a product of costs, is no fault. And a fault must stay visible on the last lap.
    private static Quantity Widen(Quantity before, Quantity now) => now is ReportedQuantity ? before : Blur(Quantity.Join(before, now));

    private static Quantity Blur(Quantity value) => value switch
    {
        Conflict => Quantity.Unknown,
        Group group => new Group(new(group.Items.Select(Blur))),
        _ => value,
    };

    private Variables Enter(BasicBlock block)
    {
        var arriving = block.Predecessors.Where(_carried.ContainsKey).Select(branch => _carried[branch]);
        if (block.Predecessors.All(branch => branch.Source.Ordinal < block.Ordinal))
        {
            return arriving.Aggregate((a, b) => Merge(a, b, Quantity.Join));
        }

        arriving = _loopEntries.TryGetValue(block.Ordinal, out var before) ? arriving.Prepend(before) : arriving;
        return _loopEntries[block.Ordinal] = arriving.Aggregate((a, b) => Merge(a, b, Widen));
    }

    private void Visit(BasicBlock block, Variables variables)
    {
        var evidence = new Evidence();
        var evaluator = new Evaluator(body, variables, calls, evidence);
        foreach (var operation in block.Operations)
        {
            evaluator.Evaluate(operation);
        }

        Outcome? outcome = null;
        if (block is { ConditionKind: not ControlFlowConditionKind.None, BranchValue: { } condition })
        {
            bool? isTaken = evaluator.Evaluate(condition).Constant is { } truth
                ? (truth != 0) == (block.ConditionKind == ControlFlowConditionKind.WhenTrue)
                : null;

            // This choice may repeat the one that caused a conflict, and so undo it.
            var after = evaluator.Variables.ToImmutableDictionary(entry => entry.Key, entry => Blur(entry.Value));
            Carry(isTaken == false ? null : block.ConditionalSuccessor, after);
            Carry(isTaken == true ? null : block.FallThroughSuccessor, after);
        }
        else if (block is { FallThroughSuccessor.Semantics: ControlFlowBranchSemantics.Return, BranchValue: { } result })
        {
            outcome = new(result.Syntax, evaluator.Evaluate(result));
        }
        else
        {
            Carry(block.FallThroughSuccessor, evaluator.Variables);
        }

        _lastVisits[block.Ordinal] = (evidence, outcome);
    }

    private void Carry(ControlFlowBranch? branch, Variables variables)
    {
        if (branch?.Destination is { } next
            && !(_carried.TryGetValue(branch, out var before) && before.Count == variables.Count && before.All(variables.Contains)))
        {
            _carried[branch] = variables;
            _pending.Add(next.Ordinal);
        }
    }
}
