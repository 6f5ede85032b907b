namespace AcoGen.Tests.Hosting;

/// <summary>A user's own implementation, with just the members that release 1 had.</summary>
internal sealed class OwnSolver(IAntSolver inner) : IAntSolver
{
    public IProblem Problem => inner.Problem;

    public int Ants => inner.Ants;

    public long Iterations => inner.Iterations;

    public double BestCost => inner.BestCost;

    public ReadOnlySpan<int> BestSolution => inner.BestSolution;

    public double ReferenceCost => inner.ReferenceCost;

    public SolveResult Solve(Stop stop, CancellationToken cancellationToken = default) => inner.Solve(stop, cancellationToken);

    public SolveResult Solve(Stop stop, Action<SolveProgress> observer, CancellationToken cancellationToken = default) =>
        inner.Solve(stop, observer, cancellationToken);

    public void Step() => inner.Step();

    public ReadOnlySpan<int> Solution(int ant) => inner.Solution(ant);

    public double Cost(int ant) => inner.Cost(ant);

    public double Pheromone(int from, int to) => inner.Pheromone(from, to);

    public double Heuristic(int from, int to) => inner.Heuristic(from, to);

    public bool Offer(ReadOnlySpan<int> solution) => inner.Offer(solution);

    public void SaveCheckpoint(string path) => inner.SaveCheckpoint(path);

    public void LoadCheckpoint(string path) => inner.LoadCheckpoint(path);

    public void Dispose() => inner.Dispose();
}
