using System.Collections.Immutable;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Units;

/// <summary>Finds the unit of a member: from its mark, or by following its code with the units of the actual arguments.</summary>
/// <param name="initialPheromone">The unit of the contexts' <c>InitialPheromone</c>.</param>
internal sealed class Calls(MethodBodies bodies, Quantity initialPheromone)
{
    // Helpers that each call the next twice take exponential time, and a long enough sum would overflow the stack.
    private const int MaxSteps = 20_000;
    private const int MaxDepth = 150;

    private static readonly ImmutableDictionary<object, Quantity> NoVariables = ImmutableDictionary<object, Quantity>.Empty;

    private readonly HashSet<ISymbol> _entered = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IOperation, Body?> _graphs = [];
    private int _steps;
    private int _depth;

    /// <summary>Whether some of the code followed does not compile.</summary>
    public bool MetInvalidCode { get; set; }

    /// <summary>An unmarked value of the problem may be in any unit, be it an integer or a flag derived from costs.</summary>
    public static Quantity Unmarked(ITypeSymbol type) => Marks.IsContainer(type) ? Quantity.Number : Quantity.Unknown;

    public static Quantity Element(Quantity collection, Quantity[] indices) =>
        Arithmetic.Opaque([collection, .. indices])
            ?? (indices.All(index => index.IsNumber) ? collection with { Constant = null } : Quantity.Unknown);

    public bool TrySpendStep() => ++_steps <= MaxSteps;

    public Quantity Nested(Func<Quantity> evaluate)
    {
        var value = ++_depth <= MaxDepth && TrySpendStep() ? evaluate() : Quantity.Unknown;
        _depth--;
        return value;
    }

    /// <summary>What each <c>return</c> gives when the loop calls a method; null if its code cannot be followed.</summary>
    public List<Outcome>? Start(IMethodSymbol method, ITypeSymbol? receiver, Evidence evidence) =>
        Run(method, BodyOf(method, receiver), NoVariables, [.. method.Parameters.Select(_ => Quantity.Number)], evidence);

    public Quantity Use(
        ISymbol member, Quantity receiver, ITypeSymbol? receiverType, Quantity[] arguments, SyntaxNode place, Evidence evidence)
    {
        var method = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        if (method is not null && MathFunctions.Contains(method))
        {
            return MathFunctions.Apply(method, arguments, evidence, place);
        }

        if (member.IsInSystem())
        {
            return FrameworkMember(member, receiver, arguments);
        }

        if (!receiver.IsNumber)
        {
            return Arithmetic.Opaque(receiver) ?? Quantity.Unknown;
        }

        if (member.Name == "InitialPheromone" && member.ContainingType.IsContext())
        {
            return initialPheromone;
        }

        // A mark cannot speak for a method that is handed costs unannounced, alone or inside a context.
        if (Marks.Of(member) is { } mark
            && (method is null || method.Parameters.All(parameter => IsAnnounced(parameter, arguments[parameter.Ordinal]))))
        {
            return method is null ? mark : CheckMarkedArguments(method, arguments, place, evidence) ?? mark;
        }

        if (method is not null && BodyOf(method, receiverType) is { } body)
        {
            return Enter(method, body, NoVariables, arguments, place, evidence);
        }

        var type = (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;
        return !member.IsStatic && type is not null && Marks.IsContainer(type)
            ? Element(Quantity.Number, arguments)
            : FixedValue(member, evidence);
    }

    public Quantity Enter(
        IMethodSymbol method, Body? body, ImmutableDictionary<object, Quantity> captured, Quantity[] arguments,
        SyntaxNode place, Evidence evidence) =>
        CheckMarkedArguments(method, arguments, place, evidence) ?? Run(method, body, captured, arguments, evidence) switch
        {
            null => Quantity.Unknown,
            [] => new AnyUnit(),
            var outcomes => outcomes.Select(outcome => outcome.Value).Aggregate(Quantity.Join),
        };

    private static bool IsAnnounced(IParameterSymbol parameter, Quantity argument) =>
        !parameter.Type.IsContext() && (argument.IsNumber || Marks.Of(parameter) is not null);

    /// <summary>Null if every argument has the unit that its parameter asks for.</summary>
    private static Quantity? CheckMarkedArguments(IMethodSymbol method, Quantity[] arguments, SyntaxNode place, Evidence evidence)
    {
        var math = new Arithmetic(evidence, place);
        return Arithmetic.Opaque([.. method.Parameters.Select(parameter => Marks.Of(parameter) is { } mark
            ? math.Alike($"mixes, in the parameter '{parameter.Name}',", mark, arguments[parameter.Ordinal])
            : Quantity.Number)]);
    }

    private static Quantity FrameworkMember(ISymbol member, Quantity receiver, Quantity[] arguments) => (member.Name, arguments) switch
    {
        ("Sum" or "Min" or "Max" or "Average" or "AsSpan", [var collection])
            when member.ContainingType.Name is "Enumerable" or "MemoryExtensions" => Element(collection, []),
        _ when member.IsStatic || !Marks.IsCollection(member.ContainingType) => Quantity.Unknown,
        ("Length" or "Count" or "GetLength" or "HasValue" or "MoveNext", _) =>
            Arithmetic.Opaque(Element(receiver, arguments)) ?? Quantity.Number,
        ("this[]" or "Slice", _) or ("GetEnumerator" or "Current" or "Span" or "Value" or "GetValueOrDefault", []) =>
            Element(receiver, arguments),
        _ => Quantity.Unknown,
    };

    private Quantity FixedValue(ISymbol member, Evidence evidence)
    {
        if (bodies.FixedValueOf(member) is not { } initializer)
        {
            return Quantity.Unknown;
        }

        // A doubt is better shown at the use, as it is this member that wants a mark.
        var found = new Evidence();
        var value = new Evaluator(null, NoVariables, this, found).Evaluate(initializer);
        if (found.FirstDoubt is not null)
        {
            return Quantity.Unknown;
        }

        evidence.Add(found);
        return value;
    }

    private Body? BodyOf(IMethodSymbol method, ITypeSymbol? receiver) => bodies.Of(method, receiver) is not { } root ? null
        : _graphs.TryGetValue(root, out var body) ? body
        : _graphs[root] = Body.Of(root);

    private List<Outcome>? Run(IMethodSymbol method, Body? body, ImmutableDictionary<object, Quantity> captured, Quantity[] arguments,
        Evidence evidence)
    {
        method = MethodBodies.Definition(method);
        if (body is null || !_entered.Add(method))
        {
            return null;
        }

        var variables = captured.SetItems(
            method.Parameters.Zip(arguments, (parameter, value) => new KeyValuePair<object, Quantity>(parameter, value)));
        var outcomes = new Flow(body, this).Run(variables, evidence);
        _entered.Remove(method);
        return outcomes;
    }
}
