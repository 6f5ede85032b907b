using AcoGen.Numerics;

namespace AcoGen.Migration;

/// <summary>Where a run stands between two legs. With the islands' checkpoints, it is all that the rest of the run depends on.</summary>
/// <param name="ImprovedAt">The end of the last leg that improved the best solution.</param>
/// <param name="Best">The best report so far, the first island's among equals.</param>
/// <param name="Costs">Each island's best cost.</param>
/// <param name="End">Why an island has ended the run, if one has.</param>
internal sealed record Standing(long Iterations, long ImprovedAt, Report? Best, double[] Costs, StopReason? End)
{
    public static Standing Start { get; } = new(0, 0, null, [], null);

    public double Cost => Best?.Cost ?? double.PositiveInfinity;

    /// <param name="reports">One for each island; <see langword="null"/> where the run was cut short before it had any.</param>
    public Standing After(Report?[] reports)
    {
        Report[] given = [.. reports.OfType<Report>()];

        // While nothing is feasible, the first island's latest attempt stands in.
        Report? best = given.Aggregate(
            double.IsFinite(Cost) ? Best : given.FirstOrDefault() ?? Best,
            (best, report) => Tolerance.IsBetter(report.Cost, best!.Cost, report.Maximize) ? report : best);
        long iterations = given.Select(report => report.Iterations).Append(Iterations).Max();
        StopReason? cut = given.Length < reports.Length ? StopReason.Cancelled : Any(StopReason.Cancelled);
        return new(
            iterations,
            best is not null && double.IsFinite(best.Cost) && best.Cost != Cost ? iterations : ImprovedAt,
            best,
            [.. reports.Select(report => report?.Cost ?? double.PositiveInfinity)],
            Any(StopReason.Target) ?? Any(StopReason.Optimal) ?? cut);

        StopReason? Any(StopReason reason) => Array.Exists(given, report => report.Reason == reason) ? reason : null;
    }

    public StopReason? ReasonToStop(Stop stop) => End ?? (Best is null ? null
        : Iterations >= stop.Iterations ? StopReason.Iterations
        : Iterations - ImprovedAt >= stop.Stagnation ? StopReason.Stagnation
        : null);
}
