namespace AcoGen;

/// <summary>Chooses the units of a solver's pheromone. Without this attribute they are <see cref="Invariance.Weak"/>.</summary>
/// <param name="invariance">The units.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class NormalizationAttribute(Invariance invariance) : Attribute
{
    /// <summary>The units.</summary>
    public Invariance Invariance { get; } = invariance;
}
