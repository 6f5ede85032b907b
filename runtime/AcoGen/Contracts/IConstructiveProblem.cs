namespace AcoGen;

/// <summary>The general contract: a solution grows one feasible move at a time, until there is none left.</summary>
/// <typeparam name="TState">What one ant knows of its partial solution. It is created once, and reused.</typeparam>
public interface IConstructiveProblem<TState> : IProblem
    where TState : class
{
    /// <summary>The length of the longest solution. The default is <see cref="IProblem.Size"/>; it is more where nodes repeat.</summary>
    int MaxLength => Size;

    /// <summary>What the colony learns. The default is <see cref="PheromoneOn.Edges"/>.</summary>
    PheromoneOn PheromoneOn => PheromoneOn.Edges;

    /// <summary>Allocates the state of one ant.</summary>
    TState CreateState();

    /// <summary>Returns a state to the empty solution.</summary>
    /// <param name="state">The ant's state.</param>
    void Reset(TState state);

    /// <summary>Lists the nodes that may come next, and returns their number. Returning 0 ends the solution.</summary>
    /// <param name="state">The ant's state.</param>
    /// <param name="moves">Room for <see cref="IProblem.Size"/> nodes.</param>
    int Moves(TState state, Span<int> moves);

    /// <summary>Appends a node, one of those that <see cref="Moves"/> listed.</summary>
    /// <param name="state">The ant's state.</param>
    /// <param name="node">The node chosen.</param>
    void Apply(TState state, int node);

    /// <summary>Whether a state without moves is a solution, as by default, or a dead end.</summary>
    /// <param name="state">The ant's state.</param>
    bool IsComplete(TState state) => true;

    /// <summary>Whether a sequence from outside the solver is a solution. The default replays it through <see cref="Moves"/>.</summary>
    /// <param name="solution">Nodes that are all in range.</param>
    bool IsSolution(ReadOnlySpan<int> solution)
    {
        TState state = CreateState();
        Span<int> moves = new int[Size];
        Reset(state);
        foreach (int node in solution)
        {
            if (!moves[..Moves(state, moves)].Contains(node))
            {
                return false;
            }

            Apply(state, node);
        }

        return IsComplete(state);
    }
}
