using AcoGen.Benchmarks.Models;
using static AcoGen.Benchmarks.Fleets.OrToolsDay;
using FirstPlan = Google.OrTools.ConstraintSolver.FirstSolutionStrategy.Types.Value;

namespace AcoGen.Benchmarks.Fleets;

/// <summary>The trials that choose OR-Tools' settings for the made-up days, on other days than those that are reported.</summary>
internal static class DaySettings
{
    private static readonly int[] Days = [101, 102, 103];

    /// <summary>The settings with the lowest mean in these trials.</summary>
    public static Settings Chosen { get; } =
        new(BreakModel.Intervals, FirstPlan.Savings, MayLeaveOut: true, UsesScheduler: false, Lambda: 0.02);

    public static void Run(Bench bench)
    {
        // Break nodes start from insertion, because savings gives them no complete plan.
        Settings inserting = Chosen with { FirstPlan = FirstPlan.ParallelCheapestInsertion };
        (string Title, Settings Settings)[] trials =
        [
            ("As chosen", Chosen),
            ("Parallel cheapest insertion", inserting),
            ("Local cheapest insertion", Chosen with { FirstPlan = FirstPlan.LocalCheapestInsertion }),
            ("Path of cheapest arcs", Chosen with { FirstPlan = FirstPlan.PathCheapestArc }),
            ("No stop may be left out", Chosen with { MayLeaveOut = false }),
            ("Lambda = 0.1", Chosen with { Lambda = 0.1 }),
            ("With its scheduler", Chosen with { UsesScheduler = true }),
            ("Break nodes", inserting with { Breaks = BreakModel.Nodes }),
            ("Break nodes, with its scheduler", inserting with { Breaks = BreakModel.Nodes, UsesScheduler = true }),
        ];
        TimeSpan limit = bench.LimitOr(DayQuality.Seconds);
        Markdown.Header([$"OR-Tools for {limit.TotalSeconds} s", .. Days.Select(day => $"Day {day}"), "Mean"]);
        foreach (var (title, settings) in trials)
        {
            double[] costs = bench.RunAll(Days, day => Solve(MadeUpDay.Draw(day), settings, limit).Lower);
            Markdown.Row([title, .. costs.Append(costs.Average()).Select(DayQuality.Cell)]);
        }
    }
}
