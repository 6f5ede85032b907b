namespace AcoGen;

/// <summary>Gives a problem a heuristic that stays the same throughout a run.</summary>
public interface IHeuristic
{
    /// <summary>How promising a move is: finite, 0 or more, and in any one unit. A move at 0 is taken only if there is no other.</summary>
    /// <param name="from">The previous node, the position or 0, as <see cref="PheromoneOn"/> says.</param>
    /// <param name="to">The node to choose.</param>
    double Heuristic(int from, int to);
}

/// <summary>Gives an <see cref="IConstructiveProblem{TState}"/> a heuristic that changes as the solution grows.</summary>
/// <typeparam name="TState">The problem's state.</typeparam>
public interface IHeuristic<in TState>
    where TState : class
{
    /// <summary>How promising a feasible move is: finite, 0 or more, and in any one unit.</summary>
    /// <param name="state">The ant's state.</param>
    /// <param name="node">The node to choose.</param>
    double Heuristic(TState state, int node);
}
