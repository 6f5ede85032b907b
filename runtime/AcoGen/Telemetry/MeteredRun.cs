using System.Diagnostics;

namespace AcoGen.Telemetry;

/// <summary>One call that solves, as a span of a trace and in the metrics of runs. It ends by one of the two End methods.</summary>
internal readonly struct MeteredRun
{
    private readonly SolverMeter _meter;
    private readonly Activity? _span;
    private readonly long _started = Stopwatch.GetTimestamp();

    public MeteredRun(SolverMeter meter)
    {
        _meter = meter;
        _span = Instruments.Traces.HasListeners()
            ? Instruments.Traces.StartActivity(ActivityKind.Internal, tags: [meter.Tag], name: "acogen.solve")
            : null;
        Instruments.AddRuns(meter.Solver, 1);
    }

    public static async Task<SolveResult> AroundAsync(SolverMeter meter, Func<Task<SolveResult>> solve)
    {
        var run = new MeteredRun(meter);
        try
        {
            return run.End(await solve().ConfigureAwait(false));
        }
        catch (Exception error)
        {
            run.End(error);
            throw;
        }
    }

    public SolveResult End(SolveResult result)
    {
        _meter.ShowBest(result.Cost);
        _span?.SetTag("acogen.seed", result.Seed)
            .SetTag(Instruments.Iterations.Name, result.Iterations)
            .SetTag(Instruments.BestCost.Name, result.IsFeasible ? result.Cost : null);
        End(outcome: new(Instruments.StopReasonTag, result.StopReason.ToString().ToLowerInvariant()));
        return result;
    }

    public void End(Exception error)
    {
        _span?.SetStatus(ActivityStatusCode.Error, error.Message);
        End(outcome: new(Instruments.ErrorTag, error.GetType().FullName));
    }

    private void End(KeyValuePair<string, object?> outcome)
    {
        Instruments.RunDuration.Record(Stopwatch.GetElapsedTime(_started).TotalSeconds, _meter.Tag, outcome);
        Instruments.AddRuns(_meter.Solver, -1);
        _span?.SetTag(outcome.Key, outcome.Value).Dispose();
    }
}
