namespace AcoGen.Generators.Model;

/// <summary>The generated part of a user's model, as plain values. It is all that the emitter sees.</summary>
/// <param name="Methods">In the order of their numbers, with the derivations first.</param>
/// <param name="IsOnRoutes">Whether its methods are rules on a route. It then has no decisions of its own.</param>
internal sealed record ModelPart(
    PartialType Type,
    EquatableArray<DecisionEntry> Decisions,
    EquatableArray<MethodEntry> Methods,
    Suppressions Suppressions,
    bool IsOnRoutes);

/// <param name="Name">As explanations and errors show it.</param>
/// <param name="Expression">What reads the decision, or the collection of them.</param>
internal sealed record DecisionEntry(string Name, string Expression);

/// <param name="Name">As explanations and errors show it.</param>
/// <param name="Callee">The method with its receiver or its type, so that no local can hide it.</param>
/// <param name="Output">What reads the values that a derivation fills; null for any other method.</param>
/// <param name="ReturnsDecimal">Whether its amount needs a cast to become a <see cref="double"/>.</param>
internal sealed record MethodEntry(
    MethodRole Role, string Name, string Callee, EquatableArray<IndexEntry> Indexes, string? Output, bool ReturnsDecimal);

/// <param name="Name">The escaped name of the method's parameter.</param>
/// <param name="Count">What reads the number of values that it takes.</param>
internal sealed record IndexEntry(string Name, string Count);

/// <summary>What a marked method of a model is. Each is named as the method of <c>ModelDescription</c> that adds it.</summary>
internal enum MethodRole
{
    Derivation,
    Constraint,
    Cost,
    Greatest,
}
