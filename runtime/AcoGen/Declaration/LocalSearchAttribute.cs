namespace AcoGen;

/// <summary>Improves each ant's solution before the pheromone update.</summary>
/// <typeparam name="TSearch">A local search with a constructor that takes the problem. One is created for each thread.</typeparam>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class LocalSearchAttribute<TSearch> : Attribute
    where TSearch : class, ILocalSearch;
