namespace AcoGen;

/// <summary>
/// A driver's break: one within a window, or with <see cref="AfterWork"/> as many as are needed. It is taken at a stop or a depot, before
/// or after the service there, and may use time that would be spent waiting.
/// </summary>
public sealed record VrpBreak
{
    /// <summary>How long it lasts.</summary>
    public required double Duration { get; init; }

    /// <summary>The earliest that it may begin.</summary>
    public double Opens { get; init; }

    /// <summary>The latest that it may begin. A route that has ended by then, or has not yet started, does without it.</summary>
    public double Closes { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// Instead of a window, the most driving and service that may go without a break of this length. A break within a window counts, if
    /// it is as long.
    /// </summary>
    public double? AfterWork { get; init; }
}
