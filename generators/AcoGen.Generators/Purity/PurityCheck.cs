using AcoGen.Generators.Diagnostics;
using AcoGen.Generators.Reading;
using AcoGen.Generators.Units;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AcoGen.Generators.Purity;

/// <summary>
/// Checks that a model's methods depend on nothing but their indexes, the plan and data that stays the same. A solver keeps a term's amount
/// until something that it read through the plan changes, and it may call the methods on several threads.
/// </summary>
internal sealed class PurityCheck(INamedTypeSymbol model, MethodBodies bodies, Findings findings)
{
    private const string UseStack = "For scratch space, use stackalloc";

    private readonly string _useLocal = "Keep the value in a local" + (model.IsModel() ? ", or let a [Derives] method work it out" : "");
    private readonly Sharing _sharing = new(model, bodies);
    private readonly Assignments _assignments = new(bodies);
    private readonly HashSet<Activation> _seen = [];
    private readonly Stack<(IOperation Operation, Activation Within)> _pending = [];
    private readonly List<(ISymbol Member, IOperation Use)> _reads = [];
    private readonly HashSet<ISymbol> _written = new(SymbolEqualityComparer.Default);

    public void Check(IEnumerable<MarkedMethod> methods)
    {
        foreach (var method in methods)
        {
            Follow(_sharing.Start(method.Symbol));
        }

        while (_pending.Count > 0)
        {
            var (operation, within) = _pending.Pop();
            Visit(operation, within);
        }

        // Where the methods themselves write a member, that is the fault, and its reads would only repeat it.
        foreach (var (member, use) in _reads.Where(read => !_written.Contains(read.Member)))
        {
            CheckRead(member, use);
        }
    }

    /// <summary>The field, property or primary constructor's parameter that an operation names.</summary>
    private static ISymbol? MemberIn(IOperation operation) => (operation switch
    {
        IFieldReferenceOperation { Field: var field } => field.AssociatedSymbol ?? field,
        IPropertyReferenceOperation { Property: var property } => property,
        IParameterReferenceOperation { Parameter: var parameter } when parameter.ContainingSymbol.IsPrimaryConstructor() => parameter,
        _ => null,
    })?.OriginalDefinition;

    private static string TextOf(IOperation operation) => operation.Syntax.ToString().Split('\r', '\n')[0];

    private void Follow(Activation? activation)
    {
        if (activation is not null && _seen.Add(activation))
        {
            _pending.Push((activation.Body, activation));
        }
    }

    private void Visit(IOperation operation, Activation within)
    {
        // Throwing ends the run, and a constant, such as a nameof, reads nothing.
        if (operation is IThrowOperation or IAttributeOperation || operation.ConstantValue.HasValue)
        {
            return;
        }

        var callee = _sharing.Callee(operation, within);
        CheckSource(operation, within);
        CheckWrite(operation, within);
        if (callee is null && operation is IInvocationOperation call)
        {
            CheckLibraryCall(call, within);
        }

        // The setters of other objects are how people load data, and say nothing of what happens in a run.
        if (MemberIn(operation) is { } member && (member.IsStatic || member.ContainingType.MayHaveTerms())
            && Assignments.IsAssignable(member)
            && _sharing.IsShared(operation, within))
        {
            _reads.Add((member, operation));
        }

        Follow(callee);
        foreach (var child in operation.ChildOperations)
        {
            _pending.Push((child, within));
        }
    }

    private void CheckSource(IOperation operation, Activation within)
    {
        var member = (operation as IInvocationOperation)?.TargetMethod ?? (operation as IObjectCreationOperation)?.Constructor
            ?? (operation as IMemberReferenceOperation)?.Member;
        if (member is null)
        {
            return;
        }

        bool drawsFromShared = operation is IInvocationOperation { Instance: { } generator } call && Effects.Draws(call.TargetMethod)
            && (generator.Type is { IsValueType: true } ? _sharing.IsSharedPlace(generator, within) : _sharing.IsShared(generator, within));
        if (Effects.ReadsClock(member))
        {
            ReportRead(operation, "is the clock", "Read it once, when the model is created");
        }
        else if (drawsFromShared || Effects.IsUnseeded(member))
        {
            ReportRead(operation, "is random", "Draw the numbers once, when the model is created");
        }
    }

    private void CheckWrite(IOperation place, Activation within)
    {
        bool isRebound = place.Parent is ISimpleAssignmentOperation { IsRef: true };
        if (!Accesses.IsWritten(place) || isRebound || !_sharing.IsSharedPlace(place, within))
        {
            return;
        }

        if (place.Parent is IAssignmentOperation assignment && assignment.Value.Type.Is(RuntimeNames.Plan))
        {
            ReportWrite(place, "keeps the plan, which the solver goes on changing", "Pass the plan to each method that needs it");
        }
        else if (place.Parent is IAssignmentOperation kept && kept.Value.Type.Is(RuntimeNames.RouteView))
        {
            ReportWrite(place, "keeps the route, which the solver goes on changing", "Pass the route to each method that needs it");
        }
        else if (!Assignments.FillsCache(place))
        {
            bool isElement = place is IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or ILocalReferenceOperation
                or IPropertyReferenceOperation { Property.IsIndexer: true };
            ReportWrite(place, "is written, and outlives the call", isElement ? UseStack : _useLocal);
        }
    }

    private void CheckLibraryCall(IInvocationOperation call, Activation within)
    {
        foreach (var changed in Effects.ChangedBy(call).Where(changed => _sharing.IsShared(changed, within)))
        {
            string advice = changed.Type.IsDecision() ? "Restrict decisions before creating a solver" : UseStack;
            ReportWrite(changed, $"is changed by '{call.TargetMethod.Name}', and outlives the call", advice);
        }

        // Interlocked writes what it is given. The helpers of Unsafe and its like only pass a reference on.
        var mayWrite = call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out
            || (argument.Parameter?.RefKind == RefKind.Ref && call.TargetMethod.ContainingType.Name is "Interlocked" or "Volatile"));
        foreach (var argument in mayWrite.Where(argument => _sharing.IsSharedPlace(argument.Value, within)))
        {
            ReportWrite(argument.Value, "is written, and outlives the call", _useLocal);
        }
    }

    private void CheckRead(ISymbol member, IOperation use)
    {
        if (_assignments.FirstLater(member) is { } write)
        {
            var place = write.Syntax.GetLocation().GetLineSpan();
            int line = place.StartLinePosition.Line + 1;
            string file = place.Path.Split('/', '\\').Last();
            ReportRead(use, FormattableString.Invariant($"is assigned after construction, at line {line} of {file}"),
                "Give it its value when the model is created, and create a new model to change it");
        }
        else if (member.ContainingType.MayHaveTerms() && bodies.Declares(member) && _assignments.CanBeReadOnly(member))
        {
            findings.Report(Descriptors.CouldBeReadOnly, member.Locations[0], member.Name);
        }
    }

    private void ReportRead(IOperation use, string what, string advice) =>
        findings.Report(Descriptors.ReadsMutableState, use.Syntax.GetLocation(), TextOf(use), what, advice);

    private void ReportWrite(IOperation place, string what, string advice)
    {
        findings.Report(Descriptors.WritesState, place.Syntax.GetLocation(), TextOf(place), what, advice);
        if (MemberIn(place) is { } member)
        {
            _written.Add(member);
        }
    }
}
