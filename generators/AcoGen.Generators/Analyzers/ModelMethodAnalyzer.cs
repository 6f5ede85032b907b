using System.Collections.Immutable;
using AcoGen.Generators.Purity;
using AcoGen.Generators.Reading;
using AcoGen.Generators.Units;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using static AcoGen.Generators.Diagnostics.Descriptors;

namespace AcoGen.Generators.Diagnostics;

/// <summary>Reports what is wrong inside a model's methods: mutable state and mixed units. Neither stops the generator.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelMethodAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [ReadsMutableState, WritesState, CouldBeReadOnly, MixedUnits, UnequalCostUnits, Undecided, DependsOnUnit, EpsilonGuard];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var model = (INamedTypeSymbol)context.Symbol;
        if (!model.MayHaveTerms() || MarkedMethod.OwnerFor(model) is not { } owner)
        {
            return;
        }

        // A model with an error is left to that message.
        bool isOwner = owner.IsSame(model);
        if (isOwner && ModelReader.Read(model, context.Compilation, new Findings(), context.CancellationToken) is null)
        {
            return;
        }

        var findings = new Findings();
        var bodies = new MethodBodies(context.Compilation, context.CancellationToken);
        new PurityCheck(model, bodies, findings).Check(MarkedMethod.In(owner));

        // The units of a route's distances and times are not known until its problem is.
        if (isOwner && model.IsModel())
        {
            new ModelProver(model, context.Compilation, bodies).Report(findings);
        }

        // A class that inherits its marked methods answers only for its own code, such as an override that they call.
        foreach (var diagnostic in findings.Diagnostics.Where(diagnostic => isOwner || IsWithin(model, diagnostic.Location)))
        {
            context.ReportDiagnostic(LenientWarnings.Soften(diagnostic, context.Compilation.Options));
        }
    }

    private static bool IsWithin(INamedTypeSymbol type, Location location) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == location.SourceTree && part.Span.Contains(location.SourceSpan));
}
