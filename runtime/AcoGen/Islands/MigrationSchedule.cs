namespace AcoGen.Migration;

/// <summary>The iterations at which islands exchange migrants.</summary>
internal static class MigrationSchedule
{
    // A colony takes ever longer to find something new, so by default an interval is a quarter of the run so far, or this if that is more.
    private const long ShortestInterval = 16;

    /// <summary>The islands' next leg. It ends at the next migration, or where the run would.</summary>
    public static Leg NextLeg(Standing standing, IslandOptions options, Stop stop)
    {
        long done = standing.Iterations, end = MigrationAfter(done, options);
        end = stop.Stagnation < end - standing.ImprovedAt ? standing.ImprovedAt + stop.Stagnation.Value : end;
        int[][] migrants = done == 0 && options.Initial is { Count: > 0 } initial ? [[.. initial]]
            : MigrationAfter(done - 1, options) == done ? standing.Migrants
            : [];
        return new(done, stop with { Time = null, Stagnation = null } | Stop.AfterIterations(end), migrants);
    }

    /// <summary>The iteration of the first migration after a given one.</summary>
    private static long MigrationAfter(long iterations, IslandOptions options)
    {
        if (options.Interval is { } interval)
        {
            return ((iterations / interval) + 1) * interval;
        }

        long migration = ShortestInterval;
        while (migration <= iterations)
        {
            migration += Math.Max(ShortestInterval, migration / 4);
        }

        return migration;
    }
}
