using System.Diagnostics;

namespace AcoGen.Telemetry;

/// <summary>One call that solves, as a span of a trace and in the metrics of runs. It ends by one of the two End methods.</summary>
internal readonly struct MeteredRun
{
    private readonly SolverMeter _meter;
    private readonly Activity? _span;
    private readonly long _started = Stopwatch.GetTimestamp();

    // A listener that joins in the middle of a run must not see its end alone, which would leave the count below 0.
    private readonly bool _isCounted = Instruments.ActiveRuns.Enabled;

    public MeteredRun(SolverMeter meter)
    {
        _meter = meter;
        _span = Instruments.Traces.HasListeners()
            ? Instruments.Traces.StartActivity(ActivityKind.Internal, tags: [meter.Tag], name: "acogen.solve")
            : null;
        if (_isCounted)
        {
            Instruments.ActiveRuns.Add(1, meter.Tag);
        }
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
        if (_span is not null || Instruments.RunDuration.Enabled || _isCounted)
        {
            End(outcome: new(Instruments.StopReasonTag, result.StopReason.ToString().ToLowerInvariant()));
        }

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
        if (_isCounted)
        {
            Instruments.ActiveRuns.Add(-1, _meter.Tag);
        }

        _span?.SetTag(outcome.Key, outcome.Value).Dispose();
    }
}
