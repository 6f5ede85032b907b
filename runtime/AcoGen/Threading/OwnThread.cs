namespace AcoGen.Threading;

/// <summary>Work that may take minutes, on a thread that ends with it. On the thread pool it would hold up everything else.</summary>
internal sealed class OwnThread<T>
{
    // Whoever awaits the result goes on in the pool, so this thread does nothing but its work.
    private readonly TaskCompletionSource<T> _result = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Thread _thread;

    public OwnThread(Func<T> work) => _thread = new(() => Run(work)) { IsBackground = true, Name = "AcoGen solver" };

    /// <summary>Known before the thread starts.</summary>
    public int Id => _thread.ManagedThreadId;

    public Task<T> Start()
    {
        _thread.Start();
        return _result.Task;
    }

    private void Run(Func<T> work)
    {
        try
        {
            _result.SetResult(work());
        }
        catch (Exception error)
        {
            _result.SetException(error);
        }
    }
}
