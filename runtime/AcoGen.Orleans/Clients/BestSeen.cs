using AcoGen.Migration;
using AcoGen.Numerics;

namespace AcoGen.Orleans.Clients;

/// <summary>The best feasible solution that has reached a client. It shows no better cost, and returns no worse one.</summary>
internal sealed class BestSeen
{
    private readonly Lock _lock = new();
    private volatile Report? _best;

    public double Cost => _best?.Cost ?? double.PositiveInfinity;

    public void Consider(Report? report)
    {
        lock (_lock)
        {
            _best = report is not null && report.Beats(Cost) ? report : _best;
        }
    }

    /// <summary>An island's progress, without any cost whose solution has yet to arrive.</summary>
    public Glimpse Limit(Glimpse glimpse)
    {
        double held = Cost;
        return glimpse with { BestCost = NoBetter(glimpse.BestCost), IterationBestCost = NoBetter(glimpse.IterationBestCost) };

        double NoBetter(double cost) => Tolerance.IsBetter(cost, held, glimpse.Maximize) ? held : cost;
    }

    /// <summary>Only a run that lost work, and was stopped before it had done that again, has a worse result.</summary>
    public SolveResult Improve(SolveResult result) => _best is { } best && best.Beats(result.Cost)
        ? new(best.Cost, [.. best.Solution], result.Iterations, result.Elapsed, result.Seed, result.StopReason)
        : result;
}
