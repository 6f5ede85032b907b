namespace AcoGen.Cli.Running;

/// <summary>The limits that the user has set on a whole run. The library counts from each call, so what is spent is taken off.</summary>
internal sealed record Budget(long? Iterations, double? Seconds, long? Stagnation, double? Target)
{
    /// <param name="fallback">Ends a run that has no limit but a target, which it may never reach.</param>
    /// <param name="iterationsDone">Those of a resumed run.</param>
    /// <param name="timeSpent">On reading and set-up.</param>
    public Stop Remaining(Stop fallback, long iterationsDone, TimeSpan timeSpent)
    {
        Stop stop = Iterations is null && Seconds is null && Stagnation is null ? fallback : default;
        stop |= Iterations is { } iterations ? Stop.AfterIterations(Math.Max(0, iterations - iterationsDone)) : default;
        stop |= Seconds is { } seconds ? Stop.AfterTime(TimeSpan.FromSeconds(Math.Max(0, seconds - timeSpent.TotalSeconds))) : default;
        stop |= Stagnation is { } stagnation ? Stop.AfterStagnation(stagnation) : default;
        return stop | (Target is { } target ? Stop.AtCost(target) : default);
    }
}
