namespace AcoGen.Threading;

/// <summary>
/// Held while a solver is created that will run beside others. The pinned heap is shared by all threads, so the arrays of solvers that are
/// created at once alternate in memory, and those solvers run up to a third slower. Padding the arrays does not help, probably because
/// each core prefetches lines that another writes.
/// </summary>
internal readonly ref struct CreationLock(bool isHeld)
{
    // It is only for speed, so a slow factory, or one that waits for another, holds the others up no longer than this.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(0.25);
    private static readonly Lock Shared = new();

    public static CreationLock Enter() => new(Shared.TryEnter(LongestWait));

    public void Dispose()
    {
        if (isHeld)
        {
            Shared.Exit();
        }
    }
}
