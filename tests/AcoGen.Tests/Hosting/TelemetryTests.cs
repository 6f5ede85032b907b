using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Hosting;

/// <summary>That a step allocates nothing without a listener is shown by the tests of allocation, for every solver.</summary>
[NonParallelizable]
internal sealed partial class TelemetryTests : IDisposable
{
    private static readonly Tsp Cities = Examples.Points(30);

    private ConcurrentQueue<(string Name, double Value, Dictionary<string, object> Tags)> _measured;
    private ConcurrentQueue<Activity> _spans;
    private MeterListener _metrics;
    private ActivityListener _traces;

    [SetUp]
    public void Prepare()
    {
        _measured = [];
        _spans = [];
        _metrics = new() { InstrumentPublished = Subscribe };
        _metrics.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Note(instrument, value, tags));
        _metrics.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Note(instrument, value, tags));
        _traces = new()
        {
            ShouldListenTo = source => source.Name == "AcoGen",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = _spans.Enqueue,
        };
        ActivitySource.AddActivityListener(_traces);
    }

    [TearDown]
    public void Dispose()
    {
        _metrics.Dispose();
        _traces.Dispose();
    }

    [Test]
    public async Task A_listener_sees_a_run_its_iterations_and_its_best_costs()
    {
        _metrics.Start();
        using Activity request = new Activity("request").Start();
        using var solver = new Watched(Cities, new() { Seed = 4 });
        List<double> best = [];
        SolveResult result = await solver.SolveAsync(Stop.AfterIterations(40), progress => best.Add(progress.BestCost));
        solver.Step();

        Assert.That(Values("acogen.iterations").Sum(), Is.EqualTo(41));
        Assert.That(Values("acogen.best_cost"), Is.EqualTo((double[])[.. best, result.Cost, solver.BestCost]));
        Assert.That(Values("acogen.run.duration").Single(), Is.EqualTo(result.Elapsed.TotalSeconds).Within(5).And.Positive);
        Assert.That(_measured.Select(one => one.Tags["acogen.solver"]), Is.All.EqualTo("Watched"));
        Assert.That(_spans.Single().Parent, Is.SameAs(request));
        Assert.That(_spans.Single().TagObjects.ToDictionary(), Is.EquivalentTo(new Dictionary<string, object>
        {
            ["acogen.solver"] = "Watched",
            ["acogen.seed"] = 4L,
            ["acogen.iterations"] = 40L,
            ["acogen.best_cost"] = result.Cost,
            ["acogen.stop_reason"] = "iterations",
        }));
    }

    [Test]
    public void Islands_are_one_run_with_the_iterations_of_all()
    {
        _metrics.Start();
        SolveResult result =
            Islands.Solve(seed => new Watched(Cities, new() { Seed = seed }), new() { Count = 3, Interval = 5 }, Stop.AfterIterations(20));

        Assert.That(Values("acogen.iterations").Sum(), Is.EqualTo(60));
        Assert.That(Values("acogen.run.duration"), Has.Length.EqualTo(1));
        Assert.That(Values("acogen.best_cost"), Is.Ordered.Descending.And.Contains(result.Cost).And.Length.GreaterThan(3));
        Assert.That(_spans.Single().GetTagItem("acogen.solver"), Is.EqualTo("IslandSolver"));
    }

    [Test]
    public void A_run_that_fails_ends_with_its_error()
    {
        _metrics.Start();
        using var solver = new Watched(Cities);
        Assert.That(() => solver.Solve(Stop.AfterIterations(5), _ => throw new IOException("Full")), Throws.TypeOf<IOException>());

        Assert.That(ActiveRuns(), Is.Zero);
        Assert.That(_measured.Single(one => one.Name == "acogen.run.duration").Tags["error.type"], Is.EqualTo("System.IO.IOException"));
        Assert.That((_spans.Single().Status, _spans.Single().StatusDescription), Is.EqualTo((ActivityStatusCode.Error, "Full")));
        Assert.That(Activity.Current, Is.Null);
    }

    [Test]
    public void A_listener_that_joins_during_a_run_sees_it_and_its_cost()
    {
        using var solver = new Watched(Cities);
        double during = 0;
        solver.Solve(Stop.AfterIterations(12), progress =>
        {
            if (progress.Iterations == 10)
            {
                _metrics.Start();
                during = ActiveRuns();
            }
        });

        Assert.That(Values("acogen.best_cost"), Has.Length.EqualTo(3));
        Assert.That((during, ActiveRuns()), Is.EqualTo((1, 0)));
    }

    private static void Subscribe(Instrument instrument, MeterListener listener)
    {
        if (instrument.Meter.Name == "AcoGen")
        {
            listener.EnableMeasurementEvents(instrument);
        }
    }

    private void Note(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object>> tags) =>
        _measured.Enqueue((instrument.Name, value, new(tags.ToArray())));

    private double ActiveRuns()
    {
        _metrics.RecordObservableInstruments();
        return _measured.Last(one => one.Name == "acogen.active_runs" && one.Tags["acogen.solver"] is "Watched").Value;
    }

    private double[] Values(string name) => [.. _measured.Where(one => one.Name == name).Select(one => one.Value)];

    [AntColony<Tsp>(Variant.MaxMinAntSystem, Ants = 3)]
    private sealed partial class Watched;
}
