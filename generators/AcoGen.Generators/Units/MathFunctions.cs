using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Units;

/// <summary>The units of the functions of <c>Math</c>, <c>MathF</c> and the numeric types.</summary>
internal static class MathFunctions
{
    private static readonly HashSet<string> OfNumbersOnly =
    [
        "Floor", "Ceiling", "Round", "Truncate", "Sin", "Cos", "Tan", "Asin", "Acos",
        "Atan", "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh",
        "ExpM1", "LogP1",
    ];

    public static bool Contains(IMethodSymbol method) =>
        method.IsStatic && method.IsInSystem() && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
        && method.ContainingType is { Name: "Math" or "MathF" }
            or { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Double };

    public static Quantity Apply(IMethodSymbol method, Quantity[] arguments, Evidence evidence, SyntaxNode place)
    {
        var math = new Arithmetic(evidence, place);
        string name = method.Name;
        return Arithmetic.Opaque(arguments) ?? (name, arguments) switch
        {
            ("Sqrt", [var x]) => math.Raise(x, 0.5),
            ("Cbrt", [var x]) => math.Raise(WithoutValue(x), 1.0 / 3),
            ("Pow", [var x, { Constant: { } exponent }]) => math.Raise(x, exponent),
            ("Pow", [{ Constant: > 0 and < double.PositiveInfinity and var radix }, var x]) => Exponential(radix, x),

            // With an exponent that is not constant the unit is unknown, but Pow(a, k) / Pow(b, k) may still have none.
            ("Pow", [var x, var exponent]) => Arithmetic.Opaque(math.OfNumber("An exponential", exponent))
                ?? (x is Scaled { Power: 0 } ? Quantity.Number : Quantity.Unknown),
            ("Exp", [var x]) => Exponential(Math.E, x),
            ("Exp2", [var x]) => Exponential(2, x),
            ("Exp10", [var x]) => Exponential(10, x),
            ("Log", [var x]) => Log(Math.E, x),
            ("Log", [var x, { Constant: > 0 and not 1 and < double.PositiveInfinity and var radix }]) => Log(radix, x),
            ("Log2", [var x]) when !Arithmetic.IsInteger(method.ReturnType) => Log(2, x),
            ("Log10", [var x]) => Log(10, x),
            ("Abs", [var x]) => x is Logarithm ? evidence.Settle(x) : WithoutValue(x),
            ("Min" or "Max" or "MinNumber" or "MaxNumber", [var a, var b]) => math.Alike("compares", a, b),
            ("Clamp", [var x, var min, var max]) => math.Alike("compares", math.Alike("compares", x, min), max),
            ("Hypot", [var a, var b]) => math.Alike("adds", evidence.Settle(a), evidence.Settle(b)),
            ("Atan2", [var a, var b]) => math.Compare(evidence.Settle(a), evidence.Settle(b)),
            ("Lerp", [var a, var b, { IsNumber: true }]) => math.Alike("adds", a, b),
            ("FusedMultiplyAdd", [var a, var b, var c]) => math.Sum(math.Product(a, b, 1), c, 1),
            ("Sign" or "IsNegative" or "IsPositive", [var x]) => math.Compare(x, new AnyUnit()),
            ("IsNaN" or "IsFinite" or "IsInfinity" or "IsPositiveInfinity" or "IsNegativeInfinity", [_]) => Quantity.Number,
            (_, [var x, ..]) when OfNumbersOnly.Contains(name) && arguments.Skip(1).All(other => other.IsNumber) => math.OfNumber(name, x),
            _ => arguments.All(argument => argument.IsNumber) ? Quantity.Number : Quantity.Unknown,
        };

        Quantity Exponential(double radix, Quantity x) =>
            x is Logarithm logarithm ? new Scaled(Exponent.Snap(logarithm.Shift * Math.Log(radix))) : math.OfNumber("An exponential", x);

        Quantity Log(double radix, Quantity x) => evidence.Settle(x) switch
        {
            Scaled scaled => Arithmetic.Shifted(scaled.Power / Math.Log(radix), place),
            var other => WithoutValue(other),
        };
    }

    private static Quantity WithoutValue(Quantity quantity) => quantity with { Constant = null };
}
