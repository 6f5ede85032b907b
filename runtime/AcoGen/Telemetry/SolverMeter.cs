using System.Diagnostics.Metrics;

namespace AcoGen.Telemetry;

/// <summary>A solver's share of the <see cref="Instruments"/>. Without a listener, a measurement is one test of a flag.</summary>
internal sealed class SolverMeter(string solver)
{
    // Taken here, so that no step pays for creating the instruments.
    private readonly Counter<long> _iterations = Instruments.Iterations;
    private readonly Gauge<double> _bestCost = Instruments.BestCost;

    public string Solver => solver;

    public KeyValuePair<string, object?> Tag { get; } = new(Instruments.SolverTag, solver);

    public void CountIteration()
    {
        if (_iterations.Enabled)
        {
            _iterations.Add(1, Tag);
        }
    }

    /// <summary>It is told after every iteration, and not only of improvements, since a listener may join at any time.</summary>
    public void ShowBest(double cost)
    {
        if (_bestCost.Enabled && double.IsFinite(cost))
        {
            _bestCost.Record(cost, Tag);
        }
    }
}
