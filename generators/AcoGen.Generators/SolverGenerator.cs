using AcoGen.Generators.Emit;
using AcoGen.Generators.Model;
using AcoGen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AcoGen.Generators;

/// <summary>Completes each <c>[AntColony]</c> class. It reports nothing: the analyzers do, from the same reader.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SolverGenerator : IIncrementalGenerator
{
    internal const string ReadingStep = "Declarations";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var declarations = context.SyntaxProvider
            .ForAttributeWithMetadataName("AcoGen." + RuntimeNames.AntColony, static (node, _) => node is ClassDeclarationSyntax, Read)
            .WithTrackingName(ReadingStep);

        context.RegisterSourceOutput(declarations, static (output, declaration) =>
        {
            if (declaration.Solver is { } solver)
            {
                output.AddSource(solver.Type.HintName, SolverEmitter.Emit(solver));
            }
            else if (declaration.StandIn is { } standIn)
            {
                output.AddSource(standIn.Type.HintName, StandInEmitter.Emit(standIn));
            }
        });
    }

    private static Declaration Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        var solver = (INamedTypeSymbol)context.TargetSymbol;

        // The compiler refuses a second [AntColony] on another part, but the generator is still called for both.
        var first = solver.FindAttribute(RuntimeNames.AntColony)?.ApplicationSyntaxReference?.GetSyntax(cancellationToken);
        return first?.Parent?.Parent == context.TargetNode
            ? DeclarationReader.Read(solver, context.SemanticModel.Compilation, new Findings(), cancellationToken)
            : Declaration.Nothing;
    }
}
