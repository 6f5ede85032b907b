namespace AcoGen.Tests.Reference;

/// <summary>Section VI-A: a closed tour from a random city, with the heuristic 1/c and the nearest-neighbour tour as reference.</summary>
internal sealed class TourGraph(Tsp tsp, int candidates, Func<Tsp, int, int, double>? ownHeuristic)
    : PermutationGraph(tsp, tsp.IsSymmetric ? PheromoneOn.UndirectedEdges : PheromoneOn.Edges, candidates)
{
    private readonly double _shortest = Enumerable.Range(0, tsp.Size)
        .SelectMany(from => Enumerable.Range(0, tsp.Size).Where(to => to != from).Select(to => tsp.Distance(from, to)))
        .Where(cost => cost > 0).Min();

    public override bool IsClosed => true;

    public override int[] ReferenceSolution()
    {
        List<int> tour = [0];
        while (tour.Count < Size)
        {
            tour.Add(BestOpen(tour[^1], tour));
        }

        return [.. tour];
    }

    public override IEnumerable<(int From, int To)> Edges(int[] solution) => solution.Zip(solution.Skip(1).Append(solution[0]));

    public override double Heuristic(int from, int to) =>
        from == to ? 0 : ownHeuristic?.Invoke(tsp, from, to) ?? 1 / Math.Max(tsp.Distance(from, to), _shortest / 2);

    public override double Value(int[] solution) => Edges(solution).Sum(edge => tsp.Distance(edge.From, edge.To));

    protected override int BestOpen(int from, List<int> path) => BestFirst(from).First(city => !path.Contains(city));

    protected override IEnumerable<int> BestFirst(int from) => GoingRound(from).OrderBy(city => tsp.Distance(from, city));
}
