using System.Collections.Immutable;
using AcoGen.Generators.Engines;
using AcoGen.Generators.Model;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AcoGen.Generators.Diagnostics;

/// <summary>Reports allocations in custom rules, models' methods and their helpers, as a step promises to allocate nothing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AllocationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.Allocation];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.FindAttribute(RuntimeNames.AntColony) is not null)
        {
            Report(RulesInStep(type, context), "rule", "keep the result in a static readonly field", context);
        }
        else if (type.FindAttribute(RuntimeNames.VariantOf) is not null)
        {
            Report(RulesInStep(type, context), "rule", "keep an array in a readonly field", context);
        }
        else if (type.MayHaveTerms())
        {
            Report(MarkedMethod.In(type).Select(method => method.Symbol), "method", "use stackalloc", context);
        }
    }

    private static IEnumerable<IMethodSymbol> RulesInStep(INamedTypeSymbol solver, SymbolAnalysisContext context) =>
        from method in solver.GetMembers().OfType<IMethodSymbol>()
        let kind = method.GetAttributes().Select(attribute => RuleKind.Of(attribute.AttributeClass))
            .FirstOrDefault(each => each is not null)
        where kind is not null && (kind != RuleKind.Heuristic || CallsHeuristicInStep(solver, context))
        select method;

    /// <param name="noun">What the message calls the methods.</param>
    private static void Report(IEnumerable<IMethodSymbol> methods, string noun, string advice, SymbolAnalysisContext context)
    {
        var bodies = new MethodBodies(context.Compilation, context.CancellationToken);
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<IOperation>(methods.Where(seen.Add).Select(bodies.Declared).OfType<IOperation>());
        while (pending.Count > 0)
        {
            // Throwing ends the run, and ??= fills a cache once.
            var operation = pending.Pop();
            if (operation is IThrowOperation or ICoalesceAssignmentOperation or IAttributeOperation || operation.ConstantValue.HasValue)
            {
                continue;
            }

            if (Describe(operation) is { } what)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.Allocation, operation.Syntax.GetLocation(), what, noun, advice));
                continue;
            }

            Follow((operation as IInvocationOperation)?.TargetMethod ?? (operation as IPropertyReferenceOperation)?.Property.GetMethod);
            foreach (var child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }

        void Follow(IMethodSymbol? method)
        {
            if (method is not null && seen.Add(method.OriginalDefinition) && bodies.Of(method) is { } body)
            {
                pending.Push(body);
            }
        }
    }

    // A heuristic is tabulated while setting up, and again when beta varies. Focused has no table of it except on a tour. And an ant on
    // a permutation asks it for the best move when it has no open candidate.
    private static bool CallsHeuristicInStep(INamedTypeSymbol solver, SymbolAnalysisContext context) =>
        DeclarationReader.Read(solver, context.Compilation, new Findings(), context.CancellationToken).Solver is { } model
        && (model.Find(Parameter.Beta) is { VariesByIteration: true }
            || (EngineTable.Of(model) is { AsksHeuristicAtEachStep: true } && !model.IsAlways(Parameter.Beta, 0))
            || (model.Problem.Kind == ProblemKind.Permutation && !model.IsAlways(Parameter.Candidates, 0)));

    private static string? Describe(IOperation operation) => operation switch
    {
        // A decision that is created on each read is an error of its own.
        IObjectCreationOperation when operation.Type.IsDecision() => null,
        IObjectCreationOperation or IAnonymousObjectCreationOperation or IWithOperation when operation.Type is { IsReferenceType: true } =>
            "This object",
        IArrayCreationOperation { IsImplicit: true, Initializer.ElementValues: [] } => null,
        IArrayCreationOperation or ICollectionExpressionOperation when IsSpan(operation.Type) || IsConstantData(operation) => null,
        IArrayCreationOperation => "This array",
        ICollectionExpressionOperation { Elements: [], Type.TypeKind: TypeKind.Array or TypeKind.Interface } => null,
        ICollectionExpressionOperation => "This collection",
        IInterpolatedStringOperation or IBinaryOperation or ICompoundAssignmentOperation
            when operation.Type?.SpecialType == SpecialType.System_String => "This string",
        IConversionOperation conversion when conversion.GetConversion().IsBoxing && conversion.Operand.Type is { IsValueType: true } =>
            "Boxing this value",
        IDelegateCreationOperation creation when Captures(creation.Target) => "This closure",
        IInvocationOperation call when BuildsResult(call.TargetMethod) => $"'{call.TargetMethod.Name}'",
        { Kind: OperationKind.YieldReturn } => "This iterator",
        _ => null,
    };

    private static bool IsSpan(ITypeSymbol? type) => type is { Name: "Span" or "ReadOnlySpan" };

    // The compiler keeps such an array in the assembly's data.
    private static bool IsConstantData(IOperation operation) =>
        operation is IArrayCreationOperation { Parent: IConversionOperation { Type.Name: "ReadOnlySpan" }, Initializer: { } values }
        && values.ElementValues.All(value => value.ConstantValue.HasValue);

    private static bool BuildsResult(IMethodSymbol method) => method.IsInSystem() && (method.ContainingType.Name == "Enumerable"
        ? method.Name != "Empty" && method.OriginalDefinition.ReturnType is { IsReferenceType: true, TypeKind: not TypeKind.TypeParameter }
        : method.Name is "ToString" or "ToArray" or "Clone" or "Format" or "Concat" or "Join" or "Split" or "Substring");

    // A delegate that captures nothing is created once and cached.
    private static bool Captures(IOperation target) => target switch
    {
        IMethodReferenceOperation reference => reference.Instance is not null && !reference.Method.IsStatic,
        IAnonymousFunctionOperation lambda => lambda.Descendants().Any(inner =>
            inner is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            || (inner.Variable() is { Locations: [var declared, ..] } && !inner.ConstantValue.HasValue
                && !lambda.Syntax.Span.Contains(declared.SourceSpan))),
        _ => false,
    };
}
