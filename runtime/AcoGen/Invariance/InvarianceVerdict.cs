namespace AcoGen;

/// <summary>How alike two runs were. Each verdict includes the one before it.</summary>
public enum InvarianceVerdict
{
    /// <summary>The runs built different solutions.</summary>
    Neither,

    /// <summary>The runs built the same solutions, from different pheromone or a different heuristic.</summary>
    Weak,

    /// <summary>The runs built the same solutions, from the same pheromone and heuristic.</summary>
    Strong,
}
