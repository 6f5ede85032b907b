using System.Collections.Immutable;
using System.Globalization;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AcoGen.Generators.Units;

/// <summary>
/// Finds the unit of each expression in one block. Whatever it does not know is unknown, and so stands in the way of a proof.
/// </summary>
/// <param name="body">Null for an initializer.</param>
/// <param name="variables">By symbol, or by the id of one of the graph's captures.</param>
internal sealed class Evaluator(Body? body, ImmutableDictionary<object, Quantity> variables, Calls calls, Evidence evidence)
{
    private Quantity _matched = Quantity.Unknown;

    public ImmutableDictionary<object, Quantity> Variables { get; private set; } = variables;

    public Quantity Evaluate(IOperation operation)
    {
        var value = calls.Nested(() => ConstantOf(operation) ?? Compute(operation));
        if (value is UnknownQuantity)
        {
            evidence.Doubt(operation.Syntax);
        }

        return Locate(value, operation.Syntax);
    }

    private static Quantity Locate(Quantity value, SyntaxNode place) =>
        value is Conflict { Place: null } conflict ? conflict with { Place = place } : value;

    private static Quantity? ConstantOf(IOperation operation) => operation.ConstantValue switch
    {
        { HasValue: false } => null,
        { Value: null } => new AnyUnit(),
        { Value: string or char } => Quantity.Number,
        { Value: var value } => Quantity.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };

    private Quantity Compute(IOperation operation)
    {
        var math = new Arithmetic(evidence, operation.Syntax);
        return operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation.Variable()!),
            IFlowCaptureReferenceOperation capture =>
                body?.Target(capture.Id) is { } target ? Evaluate(target) : Lookup(capture.Id) ?? Quantity.Unknown,
            IInstanceReferenceOperation self => self.ReferenceKind == InstanceReferenceKind.PatternInput ? _matched : Quantity.Number,

            IBinaryOperation { OperatorMethod: null } binary =>
                math.Binary(binary.OperatorKind, Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand), binary.Type),
            IUnaryOperation { OperatorMethod: null } unary => Unary(unary, Evaluate(unary.Operand), math),
            IConversionOperation conversion when conversion.OperatorMethod is null
                || Marks.IsCollection(conversion.OperatorMethod.ContainingType) =>
                math.Convert(Evaluate(conversion.Operand), conversion.Operand.Type, conversion.Type),
            ITupleOperation tuple => new Group(new(tuple.Elements.Select(Evaluate))),
            IIsNullOperation test => Arithmetic.Opaque(Evaluate(test.Operand)) ?? Quantity.Number,
            IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),

            IArrayElementReferenceOperation element =>
                Calls.Element(Evaluate(element.ArrayReference), [.. element.Indices.Select(Evaluate)]),
            IFieldReferenceOperation { Field.ContainingType.IsTupleType: true, Instance: { } tuple } item =>
                Item(Evaluate(tuple), item.Field),
            IFieldReferenceOperation field => Use(field.Field, field.Instance, [], field),
            IPropertyReferenceOperation property => Use(property.Property, property.Instance, property.Arguments, property),
            IInvocationOperation call => Use(call.TargetMethod, call.Instance, call.Arguments, call),

            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            IFlowCaptureOperation capture =>
                body?.Target(capture.Id) is null ? Store(capture.Id, Evaluate(capture.Value)) : Quantity.Number,
            ISimpleAssignmentOperation { IsRef: false } or IDeconstructionAssignmentOperation =>
                Assign(((IAssignmentOperation)operation).Target, Evaluate(((IAssignmentOperation)operation).Value)),
            ICompoundAssignmentOperation { OperatorMethod: null } compound => Assign(compound.Target, Compound(compound, math)),
            IIncrementOrDecrementOperation { OperatorMethod: null } step => Increment(step, math),
            _ => GiveUp(operation),
        };
    }

    // The operands are still read, as a fault inside one is a fault whatever becomes of it.
    private Quantity GiveUp(IOperation operation)
    {
        evidence.Doubt(operation.Syntax);
        calls.MetInvalidCode |= operation is IInvalidOperation;
        foreach (var operand in operation.ChildOperations)
        {
            Evaluate(operand);
        }

        return Quantity.Unknown;
    }

    private Quantity? Lookup(object key) => Variables.TryGetValue(key, out var value) ? value : null;

    // A parameter that is not among the variables belongs to a primary constructor, and so is a field in all but name.
    private Quantity Read(ISymbol variable) => body?.Escapes(variable) == true
        ? Quantity.Unknown
        : Lookup(variable)
            ?? (variable is IParameterSymbol parameter ? Marks.Of(parameter) ?? Calls.Unmarked(parameter.Type) : Quantity.Unknown);

    private Quantity Store(object key, Quantity value)
    {
        Variables = Variables.SetItem(key, value);
        return value;
    }

    private Quantity Assign(IOperation target, Quantity value)
    {
        switch (target)
        {
            case IFlowCaptureReferenceOperation capture when body?.Target(capture.Id) is { } captured:
                return Assign(captured, value);
            case IDeclarationExpressionOperation declaration:
                return Assign(declaration.Expression, value);
            case ITupleOperation tuple:
                var items = (value as Group)?.Items;
                var assigned = tuple.Elements.Select((element, i) => Assign(element, items?[i] ?? Quantity.Unknown)).ToList();
                return assigned.Contains(Quantity.Unknown) ? Quantity.Unknown : value;
            case IDiscardOperation:
                return value;
            case ILocalReferenceOperation { Local.IsRef: false }:
            case IParameterReferenceOperation { Parameter.RefKind: RefKind.None } reference when Lookup(reference.Parameter) is not null:
                return Store(target.Variable()!, value);
            default:
                // What is written elsewhere may be read by anything.
                evidence.Doubt(target.Syntax);
                return Quantity.Unknown;
        }
    }

    private Quantity Compound(ICompoundAssignmentOperation compound, Arithmetic math)
    {
        // An integer variable with a real operand is widened, and the result is cut back to fit.
        var type = compound.InConversion.IsIdentity ? compound.Type : compound.Value.Type;
        return math.Convert(
            math.Binary(compound.OperatorKind, Evaluate(compound.Target), Evaluate(compound.Value), type), type, compound.Type);
    }

    private Quantity Increment(IIncrementOrDecrementOperation step, Arithmetic math)
    {
        var before = Evaluate(step.Target);
        var after = Assign(step.Target, math.Sum(before, Quantity.Of(1), step.Kind == OperationKind.Increment ? 1 : -1));
        return step.IsPostfix ? before : after;
    }

    private static Quantity Unary(IUnaryOperation unary, Quantity operand, Arithmetic math) => unary.OperatorKind switch
    {
        UnaryOperatorKind.Plus => operand,
        UnaryOperatorKind.Minus => math.Binary(BinaryOperatorKind.Multiply, Quantity.Of(-1), operand, unary.Type),
        UnaryOperatorKind.Not => math.Binary(BinaryOperatorKind.Equals, operand, Quantity.Of(0), unary.Type),
        _ => operand.IsNumber ? Quantity.Number : Quantity.Unknown,
    };

    private static Quantity Item(Quantity tuple, IFieldSymbol field)
    {
        int index = field.ContainingType.TupleElements.Select(element => element.CorrespondingTupleField).ToList()
            .FindIndex(element => element.IsSame(field.CorrespondingTupleField));
        return tuple is Group group && index >= 0 && index < group.Items.Count ? group.Items[index] : Quantity.Unknown;
    }

    private Quantity Match(IPatternOperation pattern, Quantity value)
    {
        var math = new Arithmetic(evidence, pattern.Syntax);
        return pattern switch
        {
            IDiscardPatternOperation => Quantity.Of(1),
            IConstantPatternOperation constant => Test(BinaryOperatorKind.Equals, constant.Value),
            IRelationalPatternOperation relation => Test(relation.OperatorKind, relation.Value),
            INegatedPatternOperation negated => All([Match(negated.Pattern, value)]),
            IBinaryPatternOperation both => All([Match(both.LeftPattern, value), Match(both.RightPattern, value)]),
            IDeclarationPatternOperation declaration => Declare(declaration.DeclaredSymbol),
            IRecursivePatternOperation { DeconstructionSubpatterns: [] } properties =>
                All([Declare(properties.DeclaredSymbol), .. properties.PropertySubpatterns.Select(MatchProperty)]),
            IRecursivePatternOperation parts when value is Group group && group.Items.Count == parts.DeconstructionSubpatterns.Length =>
                All([Declare(parts.DeclaredSymbol), .. parts.DeconstructionSubpatterns.Zip(group.Items, Match),
                    .. parts.PropertySubpatterns.Select(MatchProperty)]),
            _ => Quantity.Unknown,
        };

        static Quantity All(Quantity[] tests) => Arithmetic.Opaque(tests) ?? Quantity.Number;

        // Unlike ==, a pattern lets NaN match itself, so its outcome is not folded.
        Quantity Test(BinaryOperatorKind kind, IOperation constant) => All([math.Binary(kind, value, Evaluate(constant), type: null)]);

        Quantity Declare(ISymbol? variable)
        {
            Variables = variable is null ? Variables : Variables.SetItem(variable, value);
            return Quantity.Number;
        }

        Quantity MatchProperty(IPropertySubpatternOperation property)
        {
            _matched = value;
            return Match(property.Pattern, Evaluate(property.Member));
        }
    }

    private Quantity Use(ISymbol member, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, IOperation use)
    {
        var receiver = instance is null ? Quantity.Number : Evaluate(instance);
        var values = new Quantity[arguments.Length];
        foreach (var argument in arguments)
        {
            values[argument.Parameter?.Ordinal ?? arguments.IndexOf(argument)] = Evaluate(argument.Value);
        }

        return member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } function
            ? calls.Enter(function, body?.LocalFunction(function.OriginalDefinition), Variables, values, use.Syntax, evidence)
            : calls.Use(member, receiver, instance?.Type, values, use.Syntax, evidence);
    }
}
