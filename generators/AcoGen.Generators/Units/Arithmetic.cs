using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace AcoGen.Generators.Units;

/// <summary>The algebra of units, for one expression.</summary>
internal readonly struct Arithmetic(Evidence evidence, SyntaxNode place)
{
    public static bool IsInteger(ITypeSymbol? type) => Underlying(type) is { TypeKind: TypeKind.Enum }
        or { SpecialType: >= SpecialType.System_Char and <= SpecialType.System_UInt64 } or { IsNativeIntegerType: true };

    /// <summary>What an operation gives if nothing can be said of one of its operands; otherwise null.</summary>
    public static Quantity? Opaque(params Quantity[] operands) =>
        operands.Contains(Quantity.Reported) ? Quantity.Reported
        : operands.Any(operand => operand is UnknownQuantity or Group) || operands.Count(operand => operand is Conflict) > 1
            ? Quantity.Unknown
        : null;

    public static Quantity Shifted(double shift, SyntaxNode place) =>
        Exponent.AreEqual(shift, 0) ? Quantity.Number : new Logarithm(shift, place);

    public Quantity Binary(BinaryOperatorKind kind, Quantity a, Quantity b, ITypeSymbol? type)
    {
        if (a.Constant is { } x && b.Constant is { } y && Fold(kind, x, y, type) is { } folded)
        {
            return Quantity.Of(folded);
        }

        return Opaque(a, b) ?? kind switch
        {
            Add => Sum(a, b, 1),
            Subtract => Sum(a, b, -1),
            Multiply => Product(a, b, 1),

            // Integer division rounds, which a ratio of like values survives and little else does.
            Divide when IsInteger(type) => Product(a, b, -1) is { IsNumber: true } ratio ? ratio : Quantity.Unknown,
            Divide => Product(a, b, -1),
            Remainder => Alike("takes the remainder of", evidence.Settle(a), evidence.Settle(b)),
            BinaryOperatorKind.Equals or NotEquals or LessThan or LessThanOrEqual or GreaterThan or GreaterThanOrEqual => Compare(a, b),
            _ => a.IsNumber && b.IsNumber ? Quantity.Number : Quantity.Unknown,
        };
    }

    public Quantity Compare(Quantity a, Quantity b) => Opaque(Alike("compares", a, b)) ?? Quantity.Number;

    /// <summary>The unit of two values that must have the same one.</summary>
    public Quantity Alike(string verb, Quantity a, Quantity b)
    {
        if (Opaque(a, b) is { } opaque)
        {
            return opaque;
        }

        if (a is Logarithm x && b is Logarithm y && Exponent.AreEqual(x.Shift, y.Shift))
        {
            return a;
        }

        if ((a, b) is (Conflict, AnyUnit) or (AnyUnit, Conflict))
        {
            return a is Conflict ? a : b;
        }

        (a, b) = (evidence.Settle(a), evidence.Settle(b));
        return Opaque(a, b) ?? Quantity.Common(a, b) ?? evidence.Mixed(place, verb, (Scaled)a, (Scaled)b);
    }

    public Quantity Sum(Quantity a, Quantity b, int sign) => (a, b) switch
    {
        (Logarithm x, Logarithm y) => Shifted(x.Shift + (sign * y.Shift), x.Place),
        (Logarithm, { IsNumber: true }) => a,
        ({ IsNumber: true }, Logarithm y) => y with { Shift = sign * y.Shift },
        _ => Alike(sign > 0 ? "adds" : "takes the difference of", a, b),
    };

    /// <summary>The unit of a times b to the power of <paramref name="sign"/>.</summary>
    public Quantity Product(Quantity a, Quantity b, int sign) => Opaque(a, b) ?? (a, b) switch
    {
        (Logarithm x, Scaled { Constant: { } factor }) => x with { Shift = x.Shift * Math.Pow(factor, sign) },
        (Scaled { Constant: { } factor }, Logarithm y) when sign > 0 => y with { Shift = y.Shift * factor },
        (_, Logarithm) when sign < 0 => evidence.Settle(b),
        (Logarithm, _) or (_, Logarithm) => Quantity.Unknown,
        (AnyUnit, _) or (_, AnyUnit) => new AnyUnit(),
        (Scaled x, Scaled y) => new Scaled(Exponent.Snap(x.Power + (sign * y.Power))),
        _ => a is Conflict ? a : b,
    };

    public Quantity Raise(Quantity value, double exponent) => value switch
    {
        _ when value.Constant is { } constant => Quantity.Of(Math.Pow(constant, exponent)),
        Scaled or AnyUnit or Conflict when exponent == 0 => Quantity.Of(1),
        _ when double.IsNaN(exponent) || double.IsInfinity(exponent) => Quantity.Unknown,
        Scaled scaled => new Scaled(Exponent.Snap(scaled.Power * exponent)),
        AnyUnit or Conflict => value,
        _ => evidence.Settle(value),
    };

    /// <summary>The unit of a function that makes sense only of a pure number.</summary>
    public Quantity OfNumber(string function, Quantity argument) => evidence.Settle(argument) switch
    {
        { IsNumber: true } => Quantity.Number,
        Scaled scaled => evidence.NeedsNumber(place, function, scaled),
        var opaque => opaque,
    };

    public Quantity Convert(Quantity value, ITypeSymbol? from, ITypeSymbol? to)
    {
        if (IsInteger(to)
            && Underlying(from)?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal)
        {
            // Infinity becomes an ordinary integer, so the result is a number even where the value fitted any unit.
            return OfNumber("Rounding", value);
        }

        // Only a conversion to double is sure to keep a constant as it is.
        return to?.SpecialType == SpecialType.System_Double || value is not Scaled ? value : value with { Constant = null };
    }

    private static ITypeSymbol? Underlying(ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    // Constants that arrive through locals and parameters decide exponents and branches.
    private static double? Fold(BinaryOperatorKind kind, double x, double y, ITypeSymbol? type)
    {
        double? value = kind switch
        {
            Add => x + y,
            Subtract => x - y,
            Multiply => x * y,
            Divide => x / y,
            BinaryOperatorKind.Equals => x == y ? 1 : 0,
            NotEquals => x != y ? 1 : 0,
            LessThan => x < y ? 1 : 0,
            LessThanOrEqual => x <= y ? 1 : 0,
            GreaterThan => x > y ? 1 : 0,
            GreaterThanOrEqual => x >= y ? 1 : 0,
            _ => null,
        };
        bool isExact = type?.SpecialType is SpecialType.System_Double or SpecialType.System_Boolean
            || (type?.SpecialType == SpecialType.System_Int32 && value is >= int.MinValue and <= int.MaxValue && value % 1 == 0);
        return isExact ? value : null;
    }
}
