namespace AcoGen.Migration;

/// <summary>What an island is to do until the islands next meet.</summary>
/// <param name="From">The iterations that it has done before.</param>
/// <param name="Stop">Its iterations count from the start of the whole run.</param>
/// <param name="Migrants">To be taken in first, in this order.</param>
internal sealed record Leg(long From, Stop Stop, int[][] Migrants);

/// <summary>How far an island is while it works.</summary>
internal readonly record struct Glimpse(long Iterations, double BestCost, double IterationBestCost, bool Maximize);

/// <summary>How an island ended a leg.</summary>
/// <param name="Elapsed">The time at work, which includes creating the solver but not waiting for a thread.</param>
internal sealed record Report(double Cost, int[] Solution, long Iterations, TimeSpan Elapsed, StopReason Reason, bool Maximize);
