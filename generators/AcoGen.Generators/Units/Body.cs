using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AcoGen.Generators.Units;

/// <summary>A method as a graph of blocks, in which every loop, switch and conditional has become a plain jump.</summary>
internal sealed class Body
{
    private readonly HashSet<ISymbol> _escaped;
    private readonly Dictionary<CaptureId, IOperation> _targets = [];

    private Body(ControlFlowGraph graph, HashSet<ISymbol> escaped)
    {
        (Graph, _escaped) = (graph, escaped);

        // In `x = a ? b : c` the graph captures x before it branches, and then assigns to the capture.
        var operations = graph.Blocks.SelectMany(block => block.Operations.Append(block.BranchValue))
            .SelectMany(root => root.DescendantsAndSelf()).ToList();
        var written = operations.OfType<IFlowCaptureReferenceOperation>().Where(IsWritten).Select(reference => reference.Id).ToList();
        foreach (var capture in operations.OfType<IFlowCaptureOperation>().Where(capture => written.Contains(capture.Id)))
        {
            _targets[capture.Id] = capture.Value;
        }
    }

    public ControlFlowGraph Graph { get; }

    /// <summary>Null for a method whose flow the jumps do not show.</summary>
    public static Body? Of(IOperation? root)
    {
        var graph = root switch
        {
            _ when root.DescendantsAndSelf().Any(HidesFlow) => null,
            IMethodBodyOperation method => ControlFlowGraph.Create(method),
            IBlockOperation { Parent: null } block => ControlFlowGraph.Create(block),
            _ => null,
        };
        return graph is null
            ? null
            : new(graph, new(root.Descendants().Select(EscapedVariable).OfType<ISymbol>(), SymbolEqualityComparer.Default));
    }

    public Body? LocalFunction(IMethodSymbol function)
    {
        for (var graph = Graph; graph is not null; graph = graph.Parent)
        {
            if (graph.LocalFunctions.Contains(function, SymbolEqualityComparer.Default))
            {
                return new(graph.GetLocalFunctionControlFlowGraph(function), _escaped);
            }
        }

        return null;
    }

    /// <summary>Whether a variable may change other than by an assignment in this graph.</summary>
    public bool Escapes(ISymbol variable) => _escaped.Contains(variable) || variable is ILocalSymbol { IsRef: true };

    /// <summary>What a capture stands for, if it is assigned to.</summary>
    public IOperation? Target(CaptureId id) => _targets.TryGetValue(id, out var target) ? target : null;

    private static bool HidesFlow(IOperation operation) =>
        operation is ITryOperation or IUsingOperation or IUsingDeclarationOperation
        or IAwaitOperation or { Kind: OperationKind.YieldReturn };

    private static ISymbol? EscapedVariable(IOperation reference)
    {
        if (reference.Variable() is not { } variable)
        {
            return null;
        }

        var whole = reference;
        while (whole.Parent is IFieldReferenceOperation && whole.Type is { IsValueType: true })
        {
            whole = whole.Parent;
        }

        bool isAliased = whole.Syntax.Parent is RefExpressionSyntax
            || whole.Parent is IAddressOfOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out };
        return isAliased || (IsWritten(whole) && (whole != reference || IsCaptured(reference, variable))) ? variable : null;
    }

    private static bool IsWritten(IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == operation,
        IIncrementOrDecrementOperation => true,
        ITupleOperation tuple => IsWritten(tuple),
        _ => false,
    };

    private static bool IsCaptured(IOperation reference, ISymbol variable)
    {
        for (var outer = reference.Parent; outer is not null; outer = outer.Parent)
        {
            if (((outer as IAnonymousFunctionOperation)?.Symbol ?? (outer as ILocalFunctionOperation)?.Symbol) is { } function)
            {
                return !function.IsSame(variable.ContainingSymbol);
            }
        }

        return false;
    }
}
