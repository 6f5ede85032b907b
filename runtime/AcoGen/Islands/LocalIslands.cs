namespace AcoGen.Migration;

/// <summary>The islands of a run in this process.</summary>
internal sealed class LocalIslands : IIslands, IDisposable
{
    private readonly SemaphoreSlim _threads;
    private readonly Island[] _islands;

    public LocalIslands(Func<long, IAntSolver> createSolver, IslandOptions options)
    {
        _threads = new(options.Threads);
        _islands = [.. Enumerable.Range(0, options.Count).Select(i => new Island(createSolver, Island.SeedOf(options.Seed, i), _threads))];
    }

    public Task<Report?> AdvanceAsync(int island, Leg leg, Action<Glimpse> observer, CancellationToken cancellation) =>
        _islands[island].AdvanceAsync(leg, observer, cancellation);

    public Task KeepAsync(Standing standing, CancellationToken cancellation) => Task.CompletedTask;

    public void Dispose()
    {
        Array.ForEach(_islands, island => island.Dispose());
        _threads.Dispose();
    }
}
