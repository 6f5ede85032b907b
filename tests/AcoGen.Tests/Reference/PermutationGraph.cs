namespace AcoGen.Tests.Reference;

/// <summary>Every node once, with trails on positions. An ant chooses among the open candidates, or takes the best open node.</summary>
internal class PermutationGraph(IProblem problem, int candidates) : Graph(problem)
{
    private const int Lanes = 16;

    private readonly Dictionary<int, int[]> _listed = [];

    public override Choice? Next(List<int> path)
    {
        if (path.Count == Size)
        {
            return null;
        }

        int from = From(path);
        Move[] open = [.. Listed(from).Select((node, slot) => new Move(node, Heuristic(from, node), slot % Lanes)).Where(move => !path.Contains(move.Node))];
        return new Choice(from, open.Length > 0 ? open : [new Move(BestOpen(from, path), 1, 0)]);
    }

    public override IEnumerable<(int From, int To)> Edges(IReadOnlyList<int> solution) => solution.Select((node, position) => (position, node));

    public override int[] Listed(int from) => _listed.TryGetValue(from, out int[]? known) ? known
        : _listed[from] = candidates == 0 ? base.Listed(from) : [.. BestFirst(from).Take(candidates)];

    public virtual double Heuristic(int from, int to) => (Problem as IHeuristic)?.Heuristic(from, to) ?? 1;

    protected virtual int From(List<int> path) => path.Count;

    protected virtual int BestOpen(int from, List<int> path) => Enumerable.Range(0, Size).Except(path).MaxBy(node => Heuristic(from, node));

    protected virtual IEnumerable<int> BestFirst(int from) => GoingRound(from).OrderByDescending(node => Heuristic(from, node));

    /// <summary>The order that breaks ties between neighbours.</summary>
    protected IEnumerable<int> GoingRound(int from) => Enumerable.Range(from + 1, Size).Select(node => node % Size);
}
