namespace AcoGen;

/// <summary>When to stop solving. Join criteria with <c>|</c>: the first that is met ends the run.</summary>
public readonly record struct Stop
{
    internal long? Iterations { get; init; }

    internal TimeSpan? Time { get; init; }

    internal long? Stagnation { get; init; }

    // Which of two targets is met first depends on whether the problem is maximised, so both extremes are kept.
    internal double? LowestTarget { get; init; }

    internal double? HighestTarget { get; init; }

    /// <summary>Stops when either side would.</summary>
    /// <param name="left">One criterion.</param>
    /// <param name="right">Another.</param>
    public static Stop operator |(Stop left, Stop right) => new()
    {
        Iterations = Join(left.Iterations, right.Iterations, Math.Min),
        Time = Join(left.Time, right.Time, (a, b) => a < b ? a : b),
        Stagnation = Join(left.Stagnation, right.Stagnation, Math.Min),
        LowestTarget = Join(left.LowestTarget, right.LowestTarget, Math.Min),
        HighestTarget = Join(left.HighestTarget, right.HighestTarget, Math.Max),
    };

    /// <summary>Stops after a number of iterations.</summary>
    /// <param name="iterations">0 or more.</param>
    public static Stop AfterIterations(long iterations)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(iterations);
        return new() { Iterations = iterations };
    }

    /// <summary>Stops after some time, even inside an iteration or the set-up.</summary>
    /// <param name="time">Zero or more.</param>
    public static Stop AfterTime(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        return new() { Time = time };
    }

    /// <summary>Stops after a number of iterations in a row that do not improve the best solution.</summary>
    /// <param name="iterations">1 or more.</param>
    public static Stop AfterStagnation(long iterations)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(iterations);
        return new() { Stagnation = iterations };
    }

    /// <summary>Stops when the best solution is at least as good as a target.</summary>
    /// <param name="target">A finite cost.</param>
    public static Stop AtCost(double target) => double.IsFinite(target)
        ? new() { LowestTarget = target, HighestTarget = target }
        : throw new ArgumentOutOfRangeException(nameof(target), target, "A target cost must be finite.");

    /// <summary>Lists the criteria.</summary>
    public override string ToString() => string.Join(" | ", new[]
    {
        Iterations is null ? null : FormattableString.Invariant($"after {Iterations} iterations"),
        Time is null ? null : FormattableString.Invariant($"after {Time.Value.TotalSeconds} s"),
        Stagnation is null ? null : FormattableString.Invariant($"after {Stagnation} iterations without improvement"),
        HighestTarget is null ? null : FormattableString.Invariant($"at cost {HighestTarget}"),
    }.OfType<string>());

    /// <summary>Refuses a run that would go on for ever.</summary>
    internal static void RequireEnd(Stop stop, CancellationToken cancellation)
    {
        if (stop == default && !cancellation.CanBeCanceled)
        {
            throw new ArgumentException(
                "Nothing would end this run. Give a criterion, such as Stop.AfterTime, or a cancellation token.", nameof(stop));
        }
    }

    private static T? Join<T>(T? left, T? right, Func<T, T, T> first)
        where T : struct => left is { } a && right is { } b ? first(a, b) : left ?? right;
}
