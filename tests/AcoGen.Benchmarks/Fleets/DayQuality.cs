using AcoGen.Benchmarks.Models;

namespace AcoGen.Benchmarks.Fleets;

/// <summary>Made-up days with breaks and balance, beside OR-Tools.</summary>
internal static class DayQuality
{
    public const double Seconds = 10;

    private const int Days = 6;

    public static void Run(Bench bench)
    {
        TimeSpan limit = bench.LimitOr(Seconds);
        string[] rival = ["OR-Tools, by our rules", "OR-Tools, by its own", "AcoGen against the lower"];
        Markdown.Header([$"For {limit.TotalSeconds} s", "AcoGen", .. bench.HasOrTools ? rival : []]);
        Result[] results = bench.RunAll(Enumerable.Range(1, Days), day => Solve(bench, day, limit));
        Array.ForEach(results, result => Print($"Day {result.Day}", [result]));
        Print("Mean", results);

        void Print(string title, Result[] days)
        {
            double gap = days.Average(day => double.IsFinite(day.Rival.Lower) ? 100 * ((day.Ours / day.Rival.Lower) - 1) : double.NaN);
            string[] theirs =
            [
                Cell(days.Average(day => day.Rival.ByOurRules)),
                Cell(days.Average(day => day.Rival.ByItsOwn)),
                double.IsFinite(gap) ? $"{gap:+0.00;-0.00}%" : "",
            ];
            Markdown.Row([title, Cell(days.Average(day => day.Ours)), .. bench.HasOrTools ? theirs : []]);
        }
    }

    public static string Cell(double cost) => double.IsFinite(cost) ? $"{cost:F1}" : "infeasible";

    private static Result Solve(Bench bench, int day, TimeSpan limit) => new(
        day,
        Enumerable.Range(1, bench.Seeds).Average(seed => Router.CostOf(MadeUpDay.Draw(day), seed, Stop.AfterTime(limit))),
        bench.HasOrTools ? OrToolsDay.Solve(MadeUpDay.Draw(day), DaySettings.Chosen, limit) : OrToolsDay.Costs.None);

    private sealed record Result(int Day, double Ours, OrToolsDay.Costs Rival);
}
