namespace AcoGen.Migration;

/// <summary>The coordinator's state between two legs. The rest of the run depends only on this and the islands' checkpoints.</summary>
/// <param name="ImprovedAt">The end of the last leg that improved the best solution.</param>
/// <param name="Best">The best report so far, the first island's among equals.</param>
/// <param name="Migrants">The best solutions that the islands last reported, no two at one cost, the best last.</param>
/// <param name="End">Why an island has ended the run, if one has.</param>
internal sealed record Standing(long Iterations, long ImprovedAt, Report? Best, int[][] Migrants, StopReason? End)
{
    // So that a message to an island grows neither with the number of islands, nor far beyond one huge solution.
    private const int MostMigrants = 8;
    private const int MostNodes = 1 << 21;

    public static Standing Start { get; } = new(0, 0, null, [], null);

    public double Cost => Best?.Cost ?? double.PositiveInfinity;

    /// <param name="reports">One for each island; <see langword="null"/> where the run was cut short before it had any.</param>
    public Standing After(Report?[] reports)
    {
        Report[] given = [.. reports.OfType<Report>()];

        // The latest reports win ties, so that it makes no difference where the run was stopped and continued. While nothing is feasible,
        // the former attempt counts only if its island may not have reported.
        Report[] rivals = Best is not null && (double.IsFinite(Cost) || given.Length < reports.Length) ? [.. given, Best] : given;
        Report? best = rivals.Length > 0 ? rivals.Aggregate(Better) : null;
        bool hasImproved = best is not null
            && (double.IsFinite(best.Cost) ? best.Beats(Cost) : Best is not null && best.Grade.Beats(Best.Grade));
        long iterations = given.Select(report => report.Iterations).Append(Iterations).Max();
        StopReason? cut = given.Length < reports.Length ? StopReason.Cancelled : Any(StopReason.Cancelled);
        return new(
            iterations,
            hasImproved ? iterations : ImprovedAt,
            best,
            ChooseMigrants(given),
            Any(StopReason.Target) ?? Any(StopReason.Optimal) ?? cut);

        StopReason? Any(StopReason reason) => Array.Exists(given, report => report.Reason == reason) ? reason : null;
    }

    public StopReason? ReasonToStop(Stop stop) => End ?? (Best is null ? null
        : Iterations >= stop.Iterations ? StopReason.Iterations
        : Iterations - ImprovedAt >= stop.Stagnation ? StopReason.Stagnation
        : null);

    private static int[][] ChooseMigrants(Report[] reports)
    {
        List<int[]> migrants = [];
        for (Report[] rest = Array.FindAll(reports, report => double.IsFinite(report.Cost)); rest.Length > 0 && HasRoom();)
        {
            Report best = rest.Aggregate(Better);
            migrants.Insert(0, best.Solution);
            rest = Array.FindAll(rest, report => Tolerance.IsBetter(best.Cost, report.Cost, best.Maximize));
        }

        return [.. migrants];

        bool HasRoom() => migrants.Count < MostMigrants && migrants.Sum(migrant => migrant.Length) < MostNodes;
    }

    private static Report Better(Report first, Report next)
    {
        bool isBetter = double.IsFinite(first.Cost) || double.IsFinite(next.Cost)
            ? Tolerance.IsBetter(next.Cost, first.Cost, next.Maximize)
            : next.Grade.Beats(first.Grade);
        return isBetter ? next : first;
    }
}
