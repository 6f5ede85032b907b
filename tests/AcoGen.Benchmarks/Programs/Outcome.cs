using System.Diagnostics;

namespace AcoGen.Benchmarks.Programs;

/// <summary>One run of a program.</summary>
/// <param name="Seconds">Wall time, start-up included.</param>
/// <param name="LoopSeconds">The time that the program reports for its search.</param>
internal sealed record Outcome(double Cost, double Seconds, double LoopSeconds = 0, double PeakMegabytes = 0)
{
    /// <summary>What it printed, if no pattern was given to read that by.</summary>
    public string Text { get; private init; } = "";

    /// <summary>Runs a program, and reads its cost and search time from its output if there are patterns for them.</summary>
    public static Outcome Of(string program, IEnumerable<string> arguments, string folder, string? costPattern, string? timePattern)
    {
        long started = Stopwatch.GetTimestamp(), peak = 0;
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(100)))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        string text = output.Result + error.Result;
        if (costPattern is null || timePattern is null)
        {
            return new Outcome(double.NaN, seconds) { Text = text };
        }

        double cost = text.Contains(costPattern + "null", StringComparison.Ordinal) ? double.PositiveInfinity : Numbers.After(costPattern, text);
        return new Outcome(cost, seconds, Numbers.After(timePattern, text), peak / 1e6);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
