namespace AcoGen.Migration;

/// <summary>The islands of a run in this process.</summary>
internal sealed class LocalIslands : IIslands, IDisposable
{
    private readonly SemaphoreSlim _threads;

    public LocalIslands(Func<long, IAntSolver> createSolver, IslandOptions options)
    {
        _threads = new(options.Threads);
        Options = options;
        All = [.. Enumerable.Range(0, options.Count).Select(i => new Island(createSolver, Island.SeedOf(options.Seed, i), _threads))];
    }

    public IslandOptions Options { get; }

    public Island[] All { get; }

    /// <summary>Where the run goes on from. A leg that was cut short is taken up again, so that every island finishes it.</summary>
    public Standing Standing { get; set; } = Standing.Start;

    /// <summary>The iterations of the island that is furthest on.</summary>
    public long Iterations => All.Max(island => island.Iterations);

    public Task<Report?> AdvanceAsync(int island, Leg leg, Action<Glimpse> observer, CancellationToken cancellation) =>
        All[island].AdvanceAsync(leg, observer, cancellation);

    /// <summary>Stores nothing, since these islands are saved or continued only after a call has ended.</summary>
    public Task KeepAsync(Standing standing, CancellationToken cancellation) => Task.CompletedTask;

    public void Dispose()
    {
        Array.ForEach(All, island => island.Dispose());
        _threads.Dispose();
    }
}
