using AcoGen.Generators.Diagnostics;
using AcoGen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>Turns a model into its generated part and findings. The generator keeps the first, and the analyzer the second.</summary>
internal static class ModelReader
{
    /// <summary>
    /// Returns null if there is nothing to generate, or if the model has an error. No other code names the generated members, so their
    /// absence causes no further errors.
    /// </summary>
    public static ModelPart? Read(INamedTypeSymbol model, Compilation compilation, Findings findings, CancellationToken cancellationToken)
    {
        if (model is not { TypeKind: TypeKind.Class, Name: not "" } || !model.BaseType.MayHaveTerms())
        {
            return null;
        }

        var methods = MarkedMethod.In(model);
        var bodies = new MethodBodies(compilation, cancellationToken);
        var decisionReader = new DecisionReader(model, compilation, bodies, findings);
        if (!new ModelClassChecks(model, findings).Check(methods, decisionReader))
        {
            return null;
        }

        if (model.IsRouteRules() && !SuitRoutes(model, methods, findings))
        {
            return null;
        }

        var decisions = model.IsRouteRules() ? [] : decisionReader.Read();
        var derivations = new DerivationReader(model, compilation, bodies, findings);
        var indexes = new IndexReader(model, compilation, bodies, findings);
        var entries = derivations.Read(methods.Where(method => method.Role == MethodRole.Derivation), decisions);
        entries.AddRange(methods.Where(method => method.Role != MethodRole.Derivation).Select(ReadTerms).OfType<MethodEntry>());
        if (findings.Obstacle is not null)
        {
            return null;
        }

        ISymbol[] named = [.. decisions, .. methods.Select(method => method.Symbol), .. derivations.Named, .. indexes.Named];
        return new(
            PartNaming.Describe(model),
            new(decisions.Select(member => new DecisionEntry(member.Name, member.InGeneratedPart()))),
            new(entries),
            SuppressionReader.Read([.. named, .. named.OfType<IPropertySymbol>().Select(property => property.GetMethod!)]),
            IsOnRoutes: model.IsRouteRules());

        MethodEntry? ReadTerms(MarkedMethod method)
        {
            var symbol = method.Symbol;
            if (indexes.Read(method) is not { } counts || !MethodSignatures.CheckTerms(method, counts.Count, findings))
            {
                return null;
            }

            var named = counts.Select((count, i) => new IndexEntry(symbol.Parameters[i + 1].EscapedName(), count));
            bool returnsDecimal = symbol.ReturnType.SpecialType == SpecialType.System_Decimal;
            return new(method.Role, symbol.Name, symbol.InGeneratedPart(), new(named), Output: null, returnsDecimal);
        }
    }

    private static bool SuitRoutes(INamedTypeSymbol rules, List<MarkedMethod> methods, Findings findings)
    {
        var misfits = methods.FindAll(method => method.Role is MethodRole.Derivation or MethodRole.Greatest);
        foreach (var method in misfits)
        {
            var (what, advice) = method.Role == MethodRole.Derivation
                ? ("derive values, as its methods see one route at a time", "Call a plain method from the rule")
                : ("have a greatest cost, as the costs of routes add up", "To keep every route small, return the square of its amount");
            findings.Report(Descriptors.UnsupportedModel, method.Symbol.Locations[0], rules.Name, what, advice);
        }

        return misfits.Count == 0;
    }
}
