namespace AcoGen;

/// <summary>Where pheromone lies, and so what <c>from</c> means in a trail or heuristic <c>(from, to)</c>.</summary>
public enum PheromoneOn
{
    /// <summary>On choosing node <c>to</c> right after node <c>from</c>.</summary>
    Edges,

    /// <summary>As <see cref="Edges"/>, with both directions of an edge sharing one trail.</summary>
    UndirectedEdges,

    /// <summary>On putting node <c>to</c> at position <c>from</c> of the solution.</summary>
    Positions,

    /// <summary>On choosing node <c>to</c> at all. <c>from</c> is always 0.</summary>
    Items,
}
