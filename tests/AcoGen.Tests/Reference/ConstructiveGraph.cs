namespace AcoGen.Tests.Reference;

/// <summary>A problem that lists its own moves. Each question replays the partial solution on a new state.</summary>
internal sealed class ConstructiveGraph<TState>(IConstructiveProblem<TState> problem, int candidates) : Graph(problem)
    where TState : class
{
    public override int Origins => problem.PheromoneOn switch { PheromoneOn.Items => 1, PheromoneOn.Positions => problem.MaxLength, _ => Size };

    public override bool IsUndirected => problem.PheromoneOn == PheromoneOn.UndirectedEdges;

    public override Choice? Next(List<int> path)
    {
        TState state = Replay(path);
        int from = From(path, path.Count);
        int[] nodes = new int[Size];
        Move[] moves = [.. nodes.Take(problem.Moves(state, nodes)).Select(node => new Move(node, Heuristic(node), 0))];
        return moves.Length == 0 ? null
            : candidates > 0 && candidates < moves.Length ? new Choice(from, [.. moves.OrderByDescending(move => (float)move.Heuristic).Take(candidates)])
            : new Choice(from, moves);

        double Heuristic(int node) => (problem as IHeuristic<TState>)?.Heuristic(state, node) ?? (problem as IHeuristic)?.Heuristic(from, node) ?? 1;
    }

    public override IEnumerable<(int From, int To)> Edges(IReadOnlyList<int> solution) => solution.Select((node, position) => (From(solution, position), node));

    public override double Value(int[] solution) => problem.IsComplete(Replay(solution)) ? problem.Cost(solution) : double.PositiveInfinity;

    // On edges, the first choice leaves a nest, which is one more node.
    private int From(IReadOnlyList<int> solution, int position) => problem.PheromoneOn switch
    {
        PheromoneOn.Items => 0,
        PheromoneOn.Positions => position,
        _ => position == 0 ? Size : solution[position - 1],
    };

    private TState Replay(IEnumerable<int> path)
    {
        TState state = problem.CreateState();
        problem.Reset(state);
        foreach (int node in path)
        {
            problem.Apply(state, node);
        }

        return state;
    }
}
