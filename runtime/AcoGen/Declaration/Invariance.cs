namespace AcoGen;

/// <summary>The units in which a solver holds its pheromone.</summary>
public enum Invariance
{
    /// <summary>The classic algorithm. Pheromone is in 1/cost: the solutions do not depend on the cost unit, but the trails do.</summary>
    Weak,

    /// <summary>The same solutions as <see cref="Weak"/>, from pheromone and a heuristic that have no unit.</summary>
    Strong,

    /// <summary>Blum and Dorigo's hyper-cube framework. Trails lie in [0, 1]: strongly invariant, but a different algorithm.</summary>
    HyperCube,
}
