using AcoGen.Benchmarks.Programs;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>Runs programs in turn on one thread each, and prints their mean excess over the optimum.</summary>
internal static class Contest
{
    internal delegate Outcome Run(Instance instance, int seed, double seconds);

    public static Column[] Ours(Bench bench, int seeds) =>
        [OursWith(bench, "AcoGen", seeds, ""), OursWith(bench, "Alpha = 0", seeds, "--alpha 0")];

    // The target only ends a run that could not improve, which saves time.
    public static Column OursWith(Bench bench, string title, int seeds, string flags) =>
        new(title, seeds, (on, seed, seconds) => bench.AcoGen(on.File, seed, $"--threads 1 --time {seconds} --target {on.Optimum} {flags}"));

    public static void Print(Bench bench, string set, Column?[] wanted, (string Pattern, double Seconds)[] rows)
    {
        Column[] columns = [.. wanted.OfType<Column>()];
        Markdown.Header(["Instances", "Limit", .. columns.Select(column => column.Title)]);
        Array.ForEach(rows, row => PrintRow(bench, bench.Find(set, row.Pattern), $"`{row.Pattern}`", columns, row.Seconds));
    }

    public static void PrintRow(Bench bench, Instance[] instances, string title, Column[] columns, double seconds) =>
        PrintResults(instances, title, columns, seconds, RunTrials(bench, instances, columns, seconds));

    /// <summary>A row for each instance, and then one for the mean of those same runs.</summary>
    public static void PrintEach(Bench bench, Instance[] instances, string title, Column[] columns, double seconds)
    {
        Result[] results = RunTrials(bench, instances, columns, seconds);
        foreach (Instance instance in instances)
        {
            PrintResults([instance], instance.Name, columns, seconds, [.. results.Where(result => result.Instance == instance)]);
        }

        PrintResults(instances, title, columns, seconds, results);
    }

    private static Result[] RunTrials(Bench bench, Instance[] instances, Column[] columns, double seconds)
    {
        // The programs take turns, so that a slow spell of the machine falls on all of them.
        var trials =
            from instance in instances
            from seed in Enumerable.Range(1, bench.Seeds)
            from column in columns
            where seed <= column.Seeds
            select (Instance: instance, Seed: seed, Column: column);
        return bench.RunAll(trials, trial =>
        {
            Outcome outcome = trial.Column.Run(trial.Instance, trial.Seed, seconds);
            return new Result(trial.Instance, trial.Column, trial.Instance.Excess(outcome.Cost), outcome.Seconds);
        });
    }

    private static void PrintResults(Instance[] instances, string title, Column[] columns, double seconds, Result[] results) =>
        Markdown.Row([
            instances is [var only] ? only.Name : $"{title} ({instances.Length})",
            $"{seconds} s",
            .. columns.Select(column => Cell([.. results.Where(result => result.Column == column)], instances.Length > 1)),
        ]);

    private static string Cell(Result[] runs, bool showsWorst)
    {
        double[] excesses = [.. runs.Select(run => run.Excess).Where(double.IsFinite)];
        string detail = $"{runs.Average(run => run.Seconds):F1} s";
        if (excesses.Length == 0)
        {
            return $"none ({detail})";
        }

        detail += showsWorst && excesses.Max() > 0 ? $"; worst {excesses.Max():F2}%" : "";
        detail += excesses.Length < runs.Length ? $"; without the {runs.Length - excesses.Length} of {runs.Length} that found none" : "";
        return $"{excesses.Average():F3}% ({detail})";
    }

    internal sealed record Column(string Title, int Seeds, Run Run);

    private sealed record Result(Instance Instance, Column Column, double Excess, double Seconds);
}
