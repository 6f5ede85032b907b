using System.Collections.Immutable;
using AcoGen.Generators.Diagnostics;
using AcoGen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>Finds a solver's custom rules, and checks that the loop can call them.</summary>
internal sealed class RuleReader(Variant variant, ITypeSymbol problem, Compilation compilation, Findings findings)
{
    public RuleMethods Read(INamedTypeSymbol solver)
    {
        var methods = new Dictionary<RuleKind, IMethodSymbol>();
        foreach (var method in solver.GetMembers().OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary))
        {
            foreach (var attribute in method.GetAttributes())
            {
                if (RuleKind.Of(attribute.AttributeClass) is not { } kind)
                {
                    continue;
                }

                var location = new AttributeUse(attribute).Location;
                if (methods.TryGetValue(kind, out var first))
                {
                    findings.ReportRemovable(Descriptors.DeclaredTwice, location, $"the [{kind.Name}] method '{first.Name}'");
                }
                else if (CheckVariant(kind, location))
                {
                    methods.Add(kind, method);
                    CheckSignature(kind, method);
                }
            }
        }

        return new(methods);
    }

    private bool CheckVariant(RuleKind kind, Location location)
    {
        if ((variant == Variant.Focused && kind != RuleKind.Heuristic)
            || (variant == Variant.AntColonySystem && kind == RuleKind.TrailLimits))
        {
            findings.ReportRemovable(
                Descriptors.NotInVariant, location, variant, $"a [{kind.Name}] method", "Remove it, or use Variant.MaxMinAntSystem");
            return false;
        }

        return true;
    }

    private void CheckSignature(RuleKind kind, IMethodSymbol method)
    {
        if (method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(type => type.TypeKind == TypeKind.Error))
        {
            findings.MarkIncomplete();
        }
        else if (!kind.Fits(method, problem, compilation))
        {
            var qualified = kind with { Context = kind.Context is null ? null : "global::AcoGen." + kind.Context };
            var hints = ImmutableDictionary<string, string?>.Empty.Add(FixHints.Signature, qualified.Signature("M", problem.GlobalName()));
            findings.Report(Descriptors.WrongSignature, method.Locations[0], hints,
                method.Name, kind.Name, kind.Signature(method.Name, problem.ShortName()));
        }
    }
}
