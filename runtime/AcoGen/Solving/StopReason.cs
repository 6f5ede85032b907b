namespace AcoGen;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>It did the iterations asked for.</summary>
    Iterations,

    /// <summary>Its time ran out.</summary>
    Time,

    /// <summary>It reached the target cost.</summary>
    Target,

    /// <summary>It stopped improving.</summary>
    Stagnation,

    /// <summary>It was cancelled.</summary>
    Cancelled,

    /// <summary>It reached the problem's <see cref="IProblem.Bound"/>, so no better solution exists.</summary>
    Optimal,
}
