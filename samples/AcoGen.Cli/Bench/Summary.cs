using System.Globalization;

namespace AcoGen.Cli.Bench;

/// <summary>The statistics of one trial. Costs are over its feasible runs, and a figure that does not exist is NaN.</summary>
internal sealed record Summary(Trial Trial, RunRecord[] Runs)
{
    private readonly double[] _costs = [.. Runs.Select(run => run.Cost).Where(double.IsFinite)];

    public bool AreAllFeasible => _costs.Length == Runs.Length;

    private double Mean => Average(_costs);

    /// <summary>The sample standard deviation.</summary>
    private double Deviation =>
        _costs.Length > 1 ? Math.Sqrt(_costs.Sum(cost => (cost - Mean) * (cost - Mean)) / (_costs.Length - 1)) : double.NaN;

    private double Best => _costs.DefaultIfEmpty(double.NaN).Min();

    private double Worst => _costs.DefaultIfEmpty(double.NaN).Max();

    private double ExcessPercent => Trial.Optimum is { } optimum ? (Mean == optimum ? 0 : 100 * (Mean - optimum) / optimum) : double.NaN;

    private double Seconds => Average(Runs.Select(run => run.Seconds));

    public static IEnumerable<object?[]> ForFile(Summary[] summaries) =>
    [
        [
            "instance", "configuration", "runs", "feasible", "mean", "sd", "best",
            "worst", "optimum", "excessPercent", "iterations", "seconds",
        ],
        .. summaries.Select(object?[] (s) =>
        [
            s.Trial.InstanceName, s.Trial.ContenderName, s.Runs.Length, s._costs.Length, s.Mean, s.Deviation, s.Best, s.Worst,
            s.Trial.Optimum, s.ExcessPercent, Average(s.Runs.Select(run => (double)run.Iterations)), s.Seconds,
        ]),
    ];

    public static string[][] ForPeople(Summary[] summaries) =>
    [
        ["Instance", "Configuration", "Runs", "Mean", "SD", "Best", "Worst", "Excess", "Seconds"],
        .. summaries.Select(string[] (s) =>
        [
            s.Trial.InstanceName, s.Trial.ContenderName, s.AreAllFeasible ? $"{s.Runs.Length}" : $"{s._costs.Length} of {s.Runs.Length}",
            s.Show(s.Mean), s.Show(s.Deviation), s.Show(s.Best), s.Show(s.Worst), Percent(s.ExcessPercent), Format(s.Seconds, "F2"),
        ]),
        .. from summary in summaries
           where double.IsFinite(summary.ExcessPercent)
           group summary.ExcessPercent by summary.Trial.ContenderName into excesses
           where excesses.Count() > 1
           select new[] { $"mean of {excesses.Count()}", excesses.Key, "", "", "", "", "", Percent(excesses.Average()), "" },
    ];

    private static double Average(IEnumerable<double> values) => values.DefaultIfEmpty(double.NaN).Average();

    private static string Percent(double value) => Format(value, "0.000'%'");

    private static string Format(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "";

    private string Show(double cost) => Format(cost, Mean >= 1000 ? "0.#" : "G5");
}
