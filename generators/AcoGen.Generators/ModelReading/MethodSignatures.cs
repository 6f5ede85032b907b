using AcoGen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>Checks the signatures of a model's methods, and says what a wrong one should be.</summary>
internal static class MethodSignatures
{
    private static readonly string[] SpareIndexNames = ["first", "second", "index"];

    /// <summary>Checks a constraint or a cost.</summary>
    public static bool CheckTerms(MarkedMethod method, int indexes, Findings findings)
    {
        var symbol = method.Symbol;
        if (TakesPlan(symbol) && IsAmount(symbol.ReturnType) && symbol.Parameters.Length == 1 + indexes
            && symbol.Parameters.Skip(1).All(parameter => parameter.Type.SpecialType == SpecialType.System_Int32))
        {
            return true;
        }

        var names = OtherNames(symbol).Union(indexes == 1 ? ["index"] : SpareIndexNames).Take(indexes);
        string returns = IsAmount(symbol.ReturnType) ? symbol.ReturnType.ShortName() : "double";
        Report(method, returns, names.Select(name => "int " + name), findings);
        return false;
    }

    /// <param name="element">The type of the values that it fills.</param>
    public static bool CheckDerivation(MarkedMethod method, ITypeSymbol element, Findings findings)
    {
        var symbol = method.Symbol;
        if (TakesPlan(symbol) && symbol is { ReturnsVoid: true, Parameters: [_, { Type: INamedTypeSymbol { Name: "Span" } span }] }
            && span.IsInSystem() && span.TypeArguments[0].IsSame(element))
        {
            return true;
        }

        Report(method, "void", [$"Span<{element.ShortName()}> {OtherNames(symbol).FirstOrDefault() ?? "values"}"], findings);
        return false;
    }

    /// <summary>The first parameter of a marked method, with its usual name.</summary>
    private static (string Type, string Name) PlanOf(IMethodSymbol method) =>
        method.ContainingType.IsRouteRules() ? (RuntimeNames.RouteView, "route") : (RuntimeNames.Plan, "plan");

    private static bool TakesPlan(IMethodSymbol method) =>
        method is { Arity: 0, IsAsync: false, Parameters: [var first, ..] } && first.Type.Is(PlanOf(method).Type)
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    // A bool is no amount: true could mean that the rule holds, or that it is broken.
    private static bool IsAmount(ITypeSymbol type) => type.SpecialType
        is (>= SpecialType.System_SByte and <= SpecialType.System_Double) or SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    private static IEnumerable<string> OtherNames(IMethodSymbol method) => method.Parameters
        .Where(parameter => !parameter.Type.Is(PlanOf(method).Type) && parameter.Name != PlanOf(method).Name)
        .Select(parameter => parameter.EscapedName());

    private static void Report(MarkedMethod method, string returns, IEnumerable<string> parameters, Findings findings)
    {
        var symbol = method.Symbol;
        if (symbol.Parameters.Select(parameter => parameter.Type).Append(symbol.ReturnType).Any(each => each.TypeKind == TypeKind.Error))
        {
            findings.MarkIncomplete();
            return;
        }

        var (type, name) = PlanOf(symbol);
        name = symbol.Parameters.FirstOrDefault(parameter => parameter.Type.Is(type))?.EscapedName() ?? name;
        string signature = $"{returns} {symbol.EscapedName()}({string.Join(", ", parameters.Prepend($"{type.Split('.').Last()} {name}"))})";
        if (symbol.ReturnType.SpecialType == SpecialType.System_Boolean && returns != "void")
        {
            string advice = method.Role == Model.MethodRole.Constraint ? "how far the rule is broken, and 0 where it holds" : "an amount";
            findings.Report(Descriptors.ReturnsBool, symbol.Locations[0], symbol.Name, advice);
        }
        else
        {
            var hints = FixHints.For(FixHints.Signature, signature);
            findings.Report(Descriptors.WrongSignature, symbol.Locations[0], hints, symbol.Name, method.Mark, signature);
        }
    }
}
