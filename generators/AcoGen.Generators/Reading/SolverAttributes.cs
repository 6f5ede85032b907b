using Microsoft.CodeAnalysis;

namespace AcoGen.Generators.Reading;

/// <summary>The attributes of a solver, gathered from all its parts.</summary>
internal sealed record SolverAttributes(
    AttributeUse AntColony, AttributeUse? UpdateRule, AttributeUse? Normalization,
    AttributeUse? LocalSearch, IReadOnlyList<AttributeUse> Vary)
{
    public bool AreComplete => Vary.Concat([AntColony, UpdateRule, Normalization, LocalSearch]).All(use => use is null || use.IsComplete);

    public static SolverAttributes? Of(INamedTypeSymbol type)
    {
        return First(RuntimeNames.AntColony) is { } colony
            ? new(colony, First(RuntimeNames.UpdateRule), First(RuntimeNames.Normalization), First(RuntimeNames.LocalSearch),
                AttributeUse.All(type, RuntimeNames.Vary))
            : null;

        AttributeUse? First(string name) => AttributeUse.All(type, name).FirstOrDefault();
    }
}
