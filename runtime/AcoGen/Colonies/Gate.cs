namespace AcoGen.Colonies;

/// <summary>Lets one call at a time into a solver, and the calls of its observer. It never waits: a second caller is told so.</summary>
internal sealed class Gate
{
    private int _owner;
    private int _depth;
    private int _observedDepth;

    /// <summary>Whether a call is under way on some thread.</summary>
    public bool IsTaken => Volatile.Read(ref _owner) != 0;

    public bool IsTakenElsewhere => Volatile.Read(ref _owner) is not 0 and var owner && owner != Environment.CurrentManagedThreadId;

    public bool TryEnter() => TryEnter(Environment.CurrentManagedThreadId);

    /// <summary>Enters on behalf of a thread, which need not have started yet. That thread then exits.</summary>
    public bool TryEnter(int thread)
    {
        int owner = Interlocked.CompareExchange(ref _owner, thread, 0);
        if (owner == 0)
        {
            Cores.Take();
        }
        else if (owner != thread || _depth != _observedDepth)
        {
            return false;
        }

        _depth++;
        return true;
    }

    public void Exit()
    {
        if (--_depth == 0)
        {
            Cores.Release();
            Interlocked.Exchange(ref _owner, 0);
        }
    }

    public void Observe(Action<SolveProgress> observer, in SolveProgress progress)
    {
        int outer = _observedDepth;
        _observedDepth = _depth;
        try
        {
            observer(progress);
        }
        finally
        {
            _observedDepth = outer;
        }
    }
}
