using System.Diagnostics;
using AcoGen.Telemetry;

namespace AcoGen.CompilerServices;

// The loop of a call that solves, on the caller's thread or on its own.
public abstract partial class SolverBase
{
    /// <summary>The solver is taken before this returns, so whatever the caller does next finds it running.</summary>
    internal Task<SolveResult> SolveOnOwnThread(Stop stop, Action<SolveProgress>? observer, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        long started = Stopwatch.GetTimestamp();
        var thread = new OwnThread<SolveResult>(() =>
        {
            using var call = new Call(this);
            return SolveMetered(stop, observer, started, cancellationToken);
        });
        Call entered = _gate.TryEnter(thread.Id) ? new(this) : throw AlreadyRunning();
        _hasBeenAsked = true;
        try
        {
            return thread.Start();
        }
        catch
        {
            entered.Dispose();
            throw;
        }
    }

    private SolveResult SolveMetered(Stop stop, Action<SolveProgress>? observer, long started, CancellationToken cancellationToken)
    {
        MeteredRun? metered = IsIsland ? null : new(_meter);
        try
        {
            Colony.Compiled?.RequireCurrent();
            StopReason reason = Iterate(stop, observer, started, cancellationToken);
            var result = new SolveResult(BestCost, [.. BestSolution], Iterations, Stopwatch.GetElapsedTime(started), Colony.Seed, reason);
            return metered?.End(result) ?? result;
        }
        catch (Exception error)
        {
            metered?.End(error);
            throw;
        }
    }

    private bool TryIterate()
    {
        if (!_run.TryIterate())
        {
            return false;
        }

        _meter.CountIteration();
        if (!IsIsland)
        {
            _meter.ShowBest(Colony.RunningBestValue);
        }

        return true;
    }

    private StopReason Iterate(Stop stop, Action<SolveProgress>? observer, long started, CancellationToken cancellationToken)
    {
        double bound = Problem.Bound;
        double? target = Problem.Maximize ? stop.LowestTarget : stop.HighestTarget;
        Colony.Interruption.Arm(stop.Time, cancellationToken);
        if (_isDisposed || !_run.TryStart())
        {
            return Interrupted();
        }

        for (long done = 0, stagnant = 0, improvements = Colony.Improvements; ; done++)
        {
            StopReason? reason = Reaches(target) ? StopReason.Target
                : Reaches(bound) ? StopReason.Optimal
                : done >= stop.Iterations ? StopReason.Iterations
                : stagnant >= stop.Stagnation ? StopReason.Stagnation
                : _isDisposed || Colony.Interruption.IsRequested || !TryIterate() ? Interrupted()
                : null;
            if (reason is not null)
            {
                return reason.Value;
            }

            stagnant = Colony.Improvements == improvements ? stagnant + 1 : 0;
            improvements = Colony.Improvements;
            if (observer is not null)
            {
                _gate.Observe(observer, new SolveProgress
                {
                    Iterations = Iterations,
                    Elapsed = Stopwatch.GetElapsedTime(started),
                    BestCost = Colony.RunningBestValue,
                    IterationBestCost = Colony.IterationBestValue,
                    Improved = stagnant == 0,
                });

                // The observer's own calls to the solver have their own deadlines.
                if (!Colony.Interruption.IsArmed)
                {
                    Colony.Interruption.Arm(stop.Time - Stopwatch.GetElapsedTime(started), cancellationToken);
                }
            }
        }

        StopReason Interrupted() => cancellationToken.IsCancellationRequested || _isDisposed ? StopReason.Cancelled : StopReason.Time;
    }

    private bool Reaches(double? goal)
    {
        double best = Colony.RunningBestValue;
        return goal is { } value && double.IsFinite(value) && !Tolerance.IsBetter(value, best, Problem.Maximize);
    }
}
