using System.Collections.Immutable;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AcoGen.Generators.Diagnostics;

/// <summary>Reports attributes that no solver or model reads, and that would otherwise be ignored in silence.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StrayAttributeAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] SolverAttributes = [RuntimeNames.LocalSearch, RuntimeNames.Vary, RuntimeNames.VariantParameter];
    private static readonly string[] SolverOrVariantAttributes = [RuntimeNames.UpdateRule, RuntimeNames.Normalization];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.StrayAttribute];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.SemanticModel.GetTypeInfo(context.Node, context.CancellationToken).Type is not INamedTypeSymbol attribute
            || context.Node.Parent?.Parent is not { } target)
        {
            return;
        }

        if (MarkedMethod.Attributes.Any(attribute.Is))
        {
            CheckMark(context, attribute, target);
            return;
        }

        bool isRule = RuleKind.Of(attribute) is not null && target is not TypeDeclarationSyntax;
        bool suitsVariant = isRule || SolverOrVariantAttributes.Any(attribute.Is);
        if (!suitsVariant && !SolverAttributes.Any(attribute.Is))
        {
            return;
        }

        var owner = isRule ? (target as MethodDeclarationSyntax)?.Parent : target;
        var type = owner is null ? null : context.SemanticModel.GetDeclaredSymbol(owner, context.CancellationToken);
        if (!Has(type, "AntColony") && !(suitsVariant && Has(type, "VariantOf")))
        {
            Report(context, attribute, isRule ? "Put it on a method of a class that has [AntColony<TProblem>] or [VariantOf]"
                : Has(type, "VariantOf") ? "Put it on the solver that names this variant"
                : "Add [AntColony<TProblem>(variant)] to the class");
        }
    }

    private static void CheckMark(SyntaxNodeAnalysisContext context, INamedTypeSymbol attribute, SyntaxNode target)
    {
        // A half-typed base class is an error of its own.
        var method = context.SemanticModel.GetDeclaredSymbol(target, context.CancellationToken) as IMethodSymbol;
        bool isInModel = method is { MethodKind: MethodKind.Ordinary, ContainingType: var type }
            && (type.MayHaveTerms() || type.SelfAndBases().Any(each => each.TypeKind == TypeKind.Error));
        if (!isInModel)
        {
            Report(context, attribute, "Put it on an ordinary method of a class that derives from Model or RouteRules");
        }
    }

    private static void Report(SyntaxNodeAnalysisContext context, INamedTypeSymbol attribute, string advice) =>
        context.ReportDiagnostic(Diagnostic.Create(
            Descriptors.StrayAttribute, context.Node.GetLocation(), FixHints.Removable, attribute.Name.Replace("Attribute", ""), advice));

    // A half-typed attribute is an error of its own.
    private static bool Has(ISymbol? type, string name) =>
        type is not null && type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name.Replace("Attribute", "") == name);
}
