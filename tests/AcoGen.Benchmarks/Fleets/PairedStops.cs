using System.Diagnostics;

namespace AcoGen.Benchmarks.Fleets;

/// <summary>How soon one vehicle has a plan for many shipments, where trying every place for both ends of each would be slow.</summary>
internal static class PairedStops
{
    private const int Shipments = 5000;
    private const double Side = 1000;

    public static void Run(Bench bench)
    {
        TimeSpan limit = bench.LimitOr(10), brief = limit / 10, patience = limit * 6;
        Markdown.Header(
            $"One vehicle, {2 * Shipments:N0} paired stops", "First feasible plan", "Its cost",
            $"Cost after {brief.TotalSeconds} s", $"Cost after {limit.TotalSeconds} s");
        foreach (int seed in Enumerable.Range(1, bench.Seeds))
        {
            // Any finite cost meets this target. The time includes building the problem and the solver.
            long started = Stopwatch.GetTimestamp();
            double first = Router.CostOf(Draw(), seed, Stop.AtCost(double.MaxValue) | Stop.AfterTime(patience));
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            string when = double.IsFinite(first) ? $"{seconds:F2} s" : $"none in {seconds:F0} s";
            Markdown.Row($"Seed {seed}", when, Cell(first), After(brief), After(limit));

            // Each run has a new problem, so that none gains from what an earlier one prepared.
            string After(TimeSpan time) => Cell(Router.CostOf(Draw(), seed, Stop.AfterTime(time)));
        }
    }

    private static string Cell(double cost) => double.IsFinite(cost) ? $"{cost:N0}" : "none";

    private static Vrp Draw()
    {
        var random = new Random(1);
        List<VrpStop> stops = [new() { At = (Side / 2, Side / 2) }];
        for (int shipment = 0; shipment < Shipments; shipment++)
        {
            stops.Add(new() { At = Anywhere(), PickupOf = $"{shipment}" });
            stops.Add(new() { At = Anywhere(), DeliveryOf = $"{shipment}" });
        }

        return Vrp.FromCoordinates(stops, [new() { Count = 1 }]);

        (double, double) Anywhere() => (Side * random.NextDouble(), Side * random.NextDouble());
    }
}
