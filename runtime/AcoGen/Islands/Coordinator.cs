using System.Diagnostics;
using AcoGen.Telemetry;

namespace AcoGen.Migration;

/// <summary>Takes the islands through a run. All end a leg before any begins the next, so no timing can change the result.</summary>
internal sealed class Coordinator(IIslands islands, IslandOptions options, Stop stop, Action<SolveProgress>? observer, SolverMeter meter)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(0.1);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Glimpse[] _latest = new Glimpse[options.Count];
    private SolveProgress _shown = new() { BestCost = double.PositiveInfinity };

    /// <summary>
    /// Where a run that has ended would go on from: the end of the last leg that every island finished, with the best report so far.
    /// </summary>
    public Standing Resumption { get; private set; } = Standing.Start;

    private TimeSpan TimeLeft => (stop.Time ?? TimeSpan.MaxValue) - _clock.Elapsed;

    public async Task<SolveResult> SolveAsync(Standing standing, CancellationToken cancellation)
    {
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Resumption = standing;
        while (standing.ReasonToStop(stop) is null)
        {
            Task<Report?[]> leg = AdvanceAllAsync(standing, halt);
            standing = standing.After(await WatchAsync(leg, standing, halt).ConfigureAwait(false));
            Resumption = standing.End is null ? standing : Resumption with { Best = standing.Best };
            Show(standing.Iterations, standing);
        }

        // A run with no time at all still gets a solution, where one is quick to find.
        if (standing.Best is null)
        {
            Leg glance = MigrationSchedule.NextLeg(Standing.Start, options, stop) with { Stop = Stop.AfterTime(TimeSpan.Zero) };
            standing = standing with { Best = await islands.AdvanceAsync(0, glance, _ => { }, cancellation).ConfigureAwait(false) };
        }

        StopReason reason = standing.ReasonToStop(stop)!.Value;
        return new SolveResult(
            standing.Cost, [.. standing.Best?.Solution ?? []], standing.Iterations, _clock.Elapsed, options.Seed,
            reason == StopReason.Cancelled && !cancellation.IsCancellationRequested ? StopReason.Time : reason);
    }

    private async Task<Report?[]> AdvanceAllAsync(Standing standing, CancellationTokenSource halt)
    {
        await islands.KeepAsync(standing, halt.Token).ConfigureAwait(false);
        Leg leg = MigrationSchedule.NextLeg(standing, options, stop);
        return await Task.WhenAll(Enumerable.Range(0, options.Count).Select(AdvanceAsync)).ConfigureAwait(false);

        async Task<Report?> AdvanceAsync(int island)
        {
            try
            {
                return await islands.AdvanceAsync(island, leg, glimpse => _latest[island] = glimpse, halt.Token).ConfigureAwait(false);
            }
            catch
            {
                halt.Cancel();
                throw;
            }
        }
    }

    /// <summary>Reports progress and enforces the time limit until a leg ends. Whatever happens, no island is at work afterwards.</summary>
    private async Task<Report?[]> WatchAsync(Task<Report?[]> leg, Standing standing, CancellationTokenSource halt)
    {
        try
        {
            for (TimeSpan left; !leg.IsCompleted && (left = TimeLeft) > TimeSpan.Zero;)
            {
                TimeSpan wait = left < ProgressInterval ? left : ProgressInterval;
                await ((Task)leg).WaitAsync(wait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                if (!leg.IsCompleted)
                {
                    Show((long)_latest.Average(island => Math.Max(island.Iterations, standing.Iterations)), standing);
                }
            }
        }
        finally
        {
            if (!leg.IsCompleted || TimeLeft <= TimeSpan.Zero)
            {
                halt.Cancel();
                await ((Task)leg).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        return await leg.ConfigureAwait(false);
    }

    private void Show(long iterations, Standing standing)
    {
        Glimpse[] heard = Array.FindAll(_latest, island => island.Iterations > 0);
        if (iterations <= _shown.Iterations || heard.Length == 0)
        {
            return;
        }

        double best = heard.Select(island => island.BestCost).Append(standing.Cost).Append(_shown.BestCost).Aggregate(Better);
        _shown = new()
        {
            Iterations = iterations,
            Elapsed = _clock.Elapsed,
            BestCost = best,
            IterationBestCost = heard.Select(island => island.IterationBestCost).Aggregate(Better),
            Improved = Tolerance.IsBetter(best, _shown.BestCost, heard[0].Maximize),
        };
        meter.ShowBest(best);
        observer?.Invoke(_shown);

        double Better(double cost, double other) => Tolerance.IsBetter(other, cost, heard[0].Maximize) ? other : cost;
    }
}
