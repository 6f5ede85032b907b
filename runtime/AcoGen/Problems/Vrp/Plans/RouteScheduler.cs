using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// Chooses a route's windows, breaks and start, by a labelling algorithm: it takes each way of scheduling the calls so far on to the next
/// call, and drops those that are dominated. A route starts no later than keeps its lateness least.
/// </summary>
internal ref struct RouteScheduler
{
    // More labels than this arise only on long routes with many choices, and the latest of them are dropped.
    private const int MostLabels = 24;

    private static readonly DurationSegment Nothing = new(0, 0, Limit.None);

    private readonly RoutingModel _model;
    private readonly Vehicle _vehicle;
    private readonly ReadOnlySpan<int> _stops;
    private readonly double _mostWork;

    // How many of its first calls have a locked start.
    private readonly int _lockedStarts;

    // Each step with the index of the one before it. Only a schedule that is to be shown has them.
    private readonly List<(int Before, ScheduleStep Step)>? _trace;

    // Whether limits may be broken, by as little time as can be, for a route that no schedule fits.
    private readonly bool _mayBreak;

    private Labels _labels;
    private Labels _next;

    private RouteScheduler(
        RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops, Span<Label> space, List<(int, ScheduleStep)>? trace, bool mayBreak)
    {
        _model = model;
        _vehicle = vehicle;
        _stops = stops;
        _trace = trace;
        _mayBreak = mayBreak;
        _lockedStarts = vehicle.Locked.Length > 0 && vehicle.KeepsLock(stops) ? vehicle.Type.LockedStarts.Count : 0;
        _mostWork = Limit.Lenient(vehicle.Rest?.AfterWork ?? Limit.None);

        bool weighsDuration = vehicle.PricesDuration || double.IsFinite(vehicle.Type.MaxDuration);
        double lastOpening = weighsDuration ? LastOpening() : 0;
        _labels = new(space[..MostLabels], lastOpening, weighsDuration, model.HasSoftWindows);
        _next = new(space[MostLabels..], lastOpening, weighsDuration, model.HasSoftWindows);
    }

    /// <summary>What the best schedule costs in duration and lateness; infinite if none keeps the limits.</summary>
    /// <param name="drives">See <see cref="Travel.Duration(int, int, ReadOnlySpan{double})"/>.</param>
    [SkipLocalsInit]
    public static double Cost(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> drives) =>
        new RouteScheduler(model, vehicle, stops, stackalloc Label[2 * MostLabels], trace: null, mayBreak: false).Run(drives).Cost;

    /// <summary>Lists the steps of the best schedule, or failing that of the least broken one. The last is the end of the route.</summary>
    /// <param name="trace">Scratch space.</param>
    [SkipLocalsInit]
    public static void ListSteps(
        RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops, List<ScheduleStep> steps, List<(int Before, ScheduleStep Step)> trace)
    {
        Span<Label> space = stackalloc Label[2 * MostLabels];
        steps.Clear();
        trace.Clear();
        int last = new RouteScheduler(model, vehicle, stops, space, trace, mayBreak: false).Run([]).Trace;
        last = last >= 0 ? last : new RouteScheduler(model, vehicle, stops, space, trace, mayBreak: true).Run([]).Trace;
        for (; last >= 0; last = trace[last].Before)
        {
            steps.Add(trace[last].Step);
        }

        steps.Reverse();
    }

    private (double Cost, int Trace) Run(ReadOnlySpan<double> drives)
    {
        Start();
        for (int call = 1, last = _vehicle.Start; call <= _stops.Length + 1 && _labels.Count > 0; call++)
        {
            int stop = call <= _stops.Length ? _stops[call - 1] : _vehicle.End;
            double drive = _model.Travel.Duration(last, stop, drives);
            TakeBreaks(call - 1);
            if (_vehicle.Type.LockedUntil > 0 && call == _vehicle.Type.LockedStops.Count + 1 && call <= _stops.Length)
            {
                Wait(call - 1, _vehicle.Type.LockedUntil, latest: double.PositiveInfinity);
            }

            Drive(_mayBreak && double.IsInfinity(drive) ? 0 : drive * _vehicle.Pace);
            if (call <= _stops.Length)
            {
                TakeBreaks(call);
                ServeOnTime(call, stop);
            }

            last = stop;
        }

        return Finish();
    }

    private readonly double LastOpening()
    {
        double last = Math.Max(_vehicle.Type.LockedUntil, _vehicle.Breaks is [.., var pause] ? pause.Opens : 0);
        last = _lockedStarts > 0 ? Math.Max(last, _vehicle.Type.LockedStarts[^1]) : last;
        foreach (int stop in _stops)
        {
            last = Math.Max(last, _model.Stops[stop].Release);
            foreach (var window in _model.Windows[stop])
            {
                last = Math.Max(last, window.Opens);
            }
        }

        return last;
    }

    /// <summary>A route that starts once a break's window has closed does without that break.</summary>
    private void Start()
    {
        double opens = Math.Max(_vehicle.Opens, _model.ReleaseOf(_stops));
        for (int skipped = 0; skipped <= _vehicle.Breaks.Length; skipped++)
        {
            opens = Math.Max(opens, skipped > 0 ? _vehicle.Breaks[skipped - 1].Closes : 0);
            var label = new Label { Timing = new(0, opens, Limit.None), Breaks = skipped, Trace = -1 };
            if (TryAppend(ref label, new(0, opens, _vehicle.LastStart, _vehicle.Leaving.Busy)) && TryWork(ref label, _vehicle.Leaving.Busy))
            {
                _labels.Add(label);
            }
        }
    }

    private void TakeBreaks(int call)
    {
        // The labels that this adds are looked at too, as one break may follow another.
        for (int index = 0; _vehicle.Type.Breaks.Count > 0 && index < _labels.Count; index++)
        {
            Label label = _labels[index];
            if (label.Breaks < _vehicle.Breaks.Length && _vehicle.Breaks[label.Breaks++] is var pause
                && TryAppend(ref label, new(call, pause.Opens, pause.Closes, pause.Duration, StepKind.Break)))
            {
                label.Worked = Limit.Lenient(pause.Duration) >= _vehicle.Rest?.Duration ? 0 : label.Worked;
                _labels.Add(label, keepsOrder: true);
            }

            label = _labels[index];
            if (_vehicle.Rest is { } rest && label.Worked > 0
                && TryAppend(ref label, new(call, 0, double.PositiveInfinity, rest.Duration, StepKind.Break)))
            {
                label.Worked = 0;
                _labels.Add(label, keepsOrder: true);
            }
        }
    }

    /// <summary>Makes each label wait until a time, and drops those that are past another.</summary>
    private void Wait(int call, double until, double latest)
    {
        for (int index = 0; index < _labels.Count; index++)
        {
            if (!TryAppend(ref _labels[index], new(call, until, latest, 0, StepKind.Wait)))
            {
                _labels[index--] = _labels[--_labels.Count];
            }
        }
    }

    /// <summary>Holds a service to its locked start, if it has one.</summary>
    private void ServeOnTime(int call, int stop)
    {
        if (call > _lockedStarts)
        {
            Serve(call, stop);
            return;
        }

        double start = _vehicle.Type.LockedStarts[call - 1];
        Wait(call, start, latest: start);
        Serve(call, stop);
        Wait(call, until: 0, latest: start + _model.Visits[stop].Busy);
    }

    private void Drive(double drive)
    {
        for (int index = 0; index < _labels.Count; index++)
        {
            ref Label label = ref _labels[index];
            label.Timing = label.Timing.Then(drive, Nothing);
            bool hasMissedBreak = !_mayBreak && label.Breaks < _vehicle.Breaks.Length
                && label.Timing.Earliest > Limit.Lenient(_vehicle.Breaks[label.Breaks].Closes);
            if (!TryWork(ref label, drive) || hasMissedBreak || double.IsInfinity(label.Timing.Earliest))
            {
                _labels[index--] = _labels[--_labels.Count];
            }
        }
    }

    private void Serve(int call, int stop)
    {
        (double Opens, double Closes)[] windows = _model.Windows[stop];
        double service = _model.Visits[stop].Busy;
        double release = _model.Roles[stop] == Role.Depot ? _model.ReleaseOf(_stops[call..]) : 0;
        double? latenessCost = _model.HasSoftWindows && _model.IsSoft(stop) ? _model.Stops[stop].LatenessCost : null;
        _next.Count = 0;
        for (int index = 0; index < _labels.Count; index++)
        {
            for (int window = 0; window < windows.Length; window++)
            {
                Label label = _labels[index];
                ScheduleStep step = new(call, Math.Max(windows[window].Opens, release), windows[window].Closes, service);

                // Even on a route that breaks other limits, a vehicle that has missed one window waits for the next.
                bool isLast = window == windows.Length - 1, isMissed = !isLast && label.Timing.Earliest > Limit.Lenient(step.Closes);
                if (!isMissed && TryAppend(ref label, step, isLast ? latenessCost : null) && TryWork(ref label, service))
                {
                    _next.Add(label);
                }
            }
        }

        Labels served = _next;
        _next = _labels;
        _labels = served;
    }

    /// <summary>Of schedules that cost the same, the one that ends first is taken, and then the one with the fewest breaks.</summary>
    private readonly (double Cost, int Trace) Finish()
    {
        var (least, best) = (double.PositiveInfinity, new Label { Trace = -1 });
        for (int index = 0; index < _labels.Count; index++)
        {
            Label label = _labels[index];
            double closes = _vehicle.Closes;
            foreach (VrpBreak skipped in _vehicle.Breaks.AsSpan(label.Breaks))
            {
                closes = Math.Min(closes, skipped.Closes);
            }

            if (TryAppend(ref label, new(_stops.Length + 1, 0, closes, 0)) && (_mayBreak || label.Timing.Duration <= _vehicle.Longest))
            {
                double cost = label.Lateness + (_mayBreak ? 0 : _vehicle.CostOfDuration(label.Timing.Duration));
                bool isSooner = (label.Timing.Earliest, label.Timing.Busy).CompareTo((best.Timing.Earliest, best.Timing.Busy)) < 0;
                if (Limit.Lenient(cost) < least || (cost <= Limit.Lenient(least) && isSooner))
                {
                    (least, best) = (cost, label);
                }
            }
        }

        return (least, best.Trace);
    }

    private readonly bool TryWork(ref Label label, double time)
    {
        label.Worked += _vehicle.Rest is null ? 0 : time;
        label.Lateness += _mayBreak ? Math.Clamp(label.Worked - _mostWork, 0, time) : 0;
        return _mayBreak || label.Worked <= _mostWork;
    }

    /// <param name="latenessCost">Null if the step's deadline is hard.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryAppend(ref Label label, in ScheduleStep step, double? latenessCost = null)
    {
        double start = double.MaxNative(label.Timing.Earliest, step.Opens), deadline = Limit.Lenient(step.Closes);
        if (start > deadline)
        {
            if (latenessCost is null && !_mayBreak)
            {
                return false;
            }

            label.Lateness += (start - step.Closes) * (!_mayBreak ? latenessCost!.Value : latenessCost is null ? 1 : 0);
            deadline = Limit.Lenient(start);
        }

        label.Timing = label.Timing.Then(0, new(step.Duration, step.Opens + step.Duration, deadline));
        if (_trace is not null)
        {
            _trace.Add((label.Trace, step));
            label.Trace = _trace.Count - 1;
        }

        return true;
    }
}
