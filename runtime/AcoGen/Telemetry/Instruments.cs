using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace AcoGen.Telemetry;

/// <summary>What <c>dotnet-counters</c> and OpenTelemetry can listen to. Users' dashboards depend on these names.</summary>
internal static class Instruments
{
    public const string SolverTag = "acogen.solver";
    public const string StopReasonTag = "acogen.stop_reason";
    public const string ErrorTag = "error.type";

    private const string Name = "AcoGen";

    private static readonly Meter Meter = new(Name);

    public static readonly ActivitySource Traces = new(Name);

    // Runs are counted here, and not by the instrument, so that a listener that joins later also sees those under way.
    private static readonly Dictionary<string, long> RunsBySolver = [];

    public static readonly ObservableUpDownCounter<long> ActiveRuns =
        Meter.CreateObservableUpDownCounter("acogen.active_runs", CountRuns, "{run}", "The runs that are under way.");

    // The usual buckets are for requests, and end at 10 s.
    public static readonly Histogram<double> RunDuration = Meter.CreateHistogram(
        "acogen.run.duration", "s", "How long each run took.",
        advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3600] });

    public static readonly Counter<long> Iterations =
        Meter.CreateCounter<long>("acogen.iterations", "{iteration}", "The iterations that have been completed.");

    public static readonly Gauge<double> BestCost =
        Meter.CreateGauge<double>("acogen.best_cost", description: "The cost of a run's best solution so far.");

    public static void AddRuns(string solver, int count)
    {
        lock (RunsBySolver)
        {
            RunsBySolver[solver] = RunsBySolver.GetValueOrDefault(solver) + count;
        }
    }

    private static IEnumerable<Measurement<long>> CountRuns()
    {
        lock (RunsBySolver)
        {
            return [.. RunsBySolver.Select(runs => new Measurement<long>(runs.Value, new TagList { { SolverTag, runs.Key } }))];
        }
    }
}
