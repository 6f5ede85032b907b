using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AcoGen.Generators.Purity;

/// <summary>Tells what belongs to one call of a model's method from what is shared. What it cannot trace counts as the call's.</summary>
internal sealed class Sharing(INamedTypeSymbol model, MethodBodies bodies)
{
    private readonly Dictionary<IMethodSymbol, IOperation?> _bodies = new(SymbolEqualityComparer.Default);

    // The locals and calls that are being traced, which may lead back to themselves.
    private readonly HashSet<object> _tracing = [];

    /// <summary>The call that the generated code makes.</summary>
    public Activation? Start(IMethodSymbol method) => BodyOf(method.LastOverrideIn(model)) is { } body ? new(body, true, 0) : null;

    /// <summary>The code in source that an operation calls, if there is any.</summary>
    public Activation? Callee(IOperation operation, Activation caller) => operation switch
    {
        IInvocationOperation call => Enter(call.TargetMethod, call.Instance, call.Arguments, caller),
        IPropertyReferenceOperation { Property.GetMethod: { } getter } read => Enter(getter, read.Instance, read.Arguments, caller),
        IObjectCreationOperation { Constructor: { } constructor } creation => Enter(constructor, null, creation.Arguments, caller),
        IMethodReferenceOperation reference => Enter(reference.Method, reference.Instance, [], caller),
        IBinaryOperation { OperatorMethod: { } method } => Enter(method, null, [], caller),
        IConversionOperation { OperatorMethod: { } method } => Enter(method, null, [], caller),
        _ => null,
    };

    /// <summary>Whether a write to this place outlives the call.</summary>
    public bool IsSharedPlace(IOperation place, Activation caller) => place switch
    {
        IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner } when !IsSpan(owner.Type) => IsSharedPlace(owner, caller),
        IImplicitIndexerReferenceOperation { Instance: var owner } => IsShared(owner, caller),
        ILocalReferenceOperation { Local.IsRef: false } => false,
        IParameterReferenceOperation { Parameter: { RefKind: RefKind.None } parameter } when !IsPrimary(parameter) => false,
        IPropertyReferenceOperation { Property.RefKind: RefKind.None } property =>
            property.Instance is null || IsShared(property.Instance, caller),
        _ => IsShared(place, caller),
    };

    /// <summary>Whether a value was taken from something shared, so that what it refers to is shared too.</summary>
    public bool IsShared(IOperation? value, Activation caller) => value switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => caller.IsThisShared,
        IParameterReferenceOperation { Parameter: var parameter } => IsPrimary(parameter) ? caller.IsThisShared : Has(caller, parameter),
        ILocalReferenceOperation { Local: var local } =>
            Trace(local, () => SourcesOf(local, caller.Body).Any(source => IsShared(source, caller))),
        IFieldReferenceOperation { Field: var field, Instance: null } => !IsThreadStatic(field),
        IFieldReferenceOperation field => IsShared(field.Instance, caller),
        IArrayElementReferenceOperation element => IsShared(element.ArrayReference, caller),
        IImplicitIndexerReferenceOperation element => IsShared(element.Instance, caller),
        IConversionOperation conversion => IsShared(conversion.Operand, caller),
        IConditionalOperation choice => IsShared(choice.WhenTrue, caller) || IsShared(choice.WhenFalse, caller),
        ICoalesceOperation choice => IsShared(choice.Value, caller) || IsShared(choice.WhenNull, caller),
        ICoalesceAssignmentOperation lazy => IsShared(lazy.Target, caller),
        IConditionalAccessInstanceOperation => IsShared(TestedBy(value), caller),
        IPropertyReferenceOperation or IInvocationOperation when Callee(value, caller) is { } callee => Trace(callee, () =>
            callee.Body.Descendants().OfType<IReturnOperation>().Any(result => IsShared(result.ReturnedValue, callee))),
        IPropertyReferenceOperation property => property.Instance is null || IsShared(property.Instance, caller),

        // A library's method gives a new object, unless it is a view such as that of AsSpan or Slice.
        IInvocationOperation call when IsSpan(call.Type) || call.TargetMethod.ReturnsByRef =>
            IsShared(call.Instance ?? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value, caller),
        IObjectCreationOperation { Arguments: [var first, ..] } when IsSpan(value.Type) => IsShared(first.Value, caller),
        _ => false,
    };

    private static bool IsPrimary(IParameterSymbol parameter) => parameter.ContainingSymbol.IsPrimaryConstructor();

    private static bool IsSpan(ITypeSymbol? type) => type is { Name: "Span" or "Memory" } && type.IsInSystem();

    // A buffer for each thread is the way to have more scratch space than the stack holds.
    private static bool IsThreadStatic(IFieldSymbol field) =>
        field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute));

    private static bool Has(Activation activation, IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: not (MethodKind.LocalFunction or MethodKind.AnonymousFunction) }
            or IPropertySymbol
        && (activation.SharedParameters & Bit(parameter)) != 0;

    private static ulong Bit(IParameterSymbol parameter) => parameter.Ordinal < 64 ? 1UL << parameter.Ordinal : 0;

    /// <summary>The <c>x</c> of the <c>x?.Member</c> that an operation is the receiver in.</summary>
    private static IOperation? TestedBy(IOperation receiver) => receiver.Parent switch
    {
        null => null,
        IConditionalAccessOperation access when access.WhenNotNull == receiver => access.Operation,
        var parent => TestedBy(parent),
    };

    /// <summary>Every expression whose value, or whose elements, a local is given.</summary>
    private static IEnumerable<IOperation?> SourcesOf(ILocalSymbol local, IOperation body) => body.Descendants().Select(each => each switch
    {
        IVariableDeclaratorOperation declarator when declarator.Symbol.IsSame(local) =>
            declarator.Parent is IForEachLoopOperation loop ? loop.Collection : declarator.GetVariableInitializer()?.Value,
        ISimpleAssignmentOperation assignment when assignment.Target.Variable().IsSame(local) && assignment.IsRef == local.IsRef =>
            assignment.Value,
        IDeconstructionAssignmentOperation parts when parts.Target.Descendants().Any(part => part.Variable().IsSame(local)) => parts.Value,
        IDeclarationPatternOperation { Parent: IIsPatternOperation test } pattern when pattern.DeclaredSymbol.IsSame(local) => test.Value,
        IRecursivePatternOperation { Parent: IIsPatternOperation test } pattern when pattern.DeclaredSymbol.IsSame(local) => test.Value,
        _ => null,
    });

    private bool Trace(object key, Func<bool> isShared)
    {
        if (!_tracing.Add(key))
        {
            return false;
        }

        bool result = isShared();
        _tracing.Remove(key);
        return result;
    }

    private Activation? Enter(IMethodSymbol method, IOperation? receiver, IEnumerable<IArgumentOperation> arguments, Activation caller)
    {
        bool isOnModel = receiver is IInstanceReferenceOperation { Syntax: not BaseExpressionSyntax }
            && method.ContainingType.MayHaveTerms();
        if (BodyOf(isOnModel ? method.LastOverrideIn(model) : method) is not { } body)
        {
            return null;
        }

        ulong shared = 0;
        foreach (var argument in arguments)
        {
            if (argument.Parameter is { } parameter && IsPassedShared(argument.Value, isByReference: parameter.RefKind != RefKind.None))
            {
                shared |= Bit(parameter);
            }
        }

        return new(body, receiver is not null && IsPassedShared(receiver, isByReference: true), shared);

        // A struct that is passed by reference is written where it lies, and a copy of a number refers to nothing.
        bool IsPassedShared(IOperation value, bool isByReference) => value.Type switch
        {
            { IsValueType: true } when isByReference && !IsSpan(value.Type) => IsSharedPlace(value, caller),
            { IsUnmanagedType: true, IsRefLikeType: false } => false,
            _ => IsShared(value, caller),
        };
    }

    private IOperation? BodyOf(IMethodSymbol method) => _bodies.TryGetValue(method.OriginalDefinition, out var body)
        ? body
        : _bodies[method.OriginalDefinition] = bodies.Declared(method);
}
