using System.Runtime.InteropServices;
using AcoGen.Numerics;

namespace AcoGen.Routing;

/// <summary>
/// The times and loads at each call of a route, from its start (call 0) to its end, which an open-ended route has too. Each is worked out
/// when it is first asked for. One object serves many routes, so that a search can use it without allocating.
/// </summary>
/// <param name="mostStops">Of a route, reloads included.</param>
internal sealed class Timetable(RoutingModel model, int mostStops)
{
    // The scheduler's trace starts with room for this many steps for each call of a route of up to this many calls.
    private const int TracedSteps = 64;
    private const int TracedCalls = 256;

    private readonly int[] _calls = new int[mostStops + 2];
    private readonly CallTimes[] _times = new CallTimes[mostStops + 2];
    private readonly double[] _loads = new double[(mostStops + 2) * model.Dimensions];
    private readonly List<ScheduleStep> _steps = new(2 * (mostStops + 2));
    private readonly List<(int, ScheduleStep)> _trace =
        new(model.Vehicles.All(model.HasOneSchedule) ? 0 : TracedSteps * Math.Min(TracedCalls, mostStops + 2));
    private int _count;
    private bool _hasTimes;
    private bool _hasLoads;

    public Vehicle Vehicle { get; private set; } = model.Vehicles[0];

    public ReadOnlySpan<int> Calls => _calls.AsSpan(0, _count);

    public ReadOnlySpan<CallTimes> Times
    {
        get
        {
            if (!_hasTimes)
            {
                ListSteps();
                Drive(breaks: null);
            }

            return _times.AsSpan(0, _count);
        }
    }

    public void Begin(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Vehicle = vehicle;
        _count = stops.Length + 2;
        _calls[0] = vehicle.Start;
        stops.CopyTo(_calls.AsSpan(1));
        _calls[_count - 1] = vehicle.End;
        _hasTimes = _hasLoads = false;
    }

    /// <summary>What is aboard as the vehicle leaves a call, in each dimension.</summary>
    public ReadOnlySpan<double> LoadAfter(int call)
    {
        for (int dimension = 0; dimension < model.Dimensions && !_hasLoads; dimension++)
        {
            FillLoads(dimension);
        }

        _hasLoads = true;
        return _loads.AsSpan(0, _count * model.Dimensions).Slice(call * model.Dimensions, model.Dimensions);
    }

    public List<VrpVisit> Visits()
    {
        List<(double, double)>[] breaks = [.. _calls.Take(_count).Select(_ => new List<(double, double)>())];
        ListSteps();
        Drive(breaks);
        List<VrpVisit> visits = [];
        double distance = 0;
        foreach (var (call, times) in _times.Take(_count).Index())
        {
            distance += call > 0 ? model.Travel.Distance(_calls[call - 1], _calls[call]) : 0;
            visits.Add(new(_calls[call], distance, times.Arrival, times.Start, times.Departure, [.. LoadAfter(call)])
            {
                End = times.End,
                Breaks = breaks[call],
                Lateness = times.Lateness,
            });
        }

        return visits;
    }

    private void ListSteps()
    {
        if (!model.HasOneSchedule(Vehicle))
        {
            RouteScheduler.ListSteps(model, Vehicle, Calls[1..^1], _steps, _trace);
            return;
        }

        _steps.Clear();
        _steps.Add(new(0, Math.Max(Vehicle.Opens, model.ReleaseOf(Calls[1..^1])), Vehicle.LastStart, Vehicle.Leaving.Busy));
        for (int call = 1; call < _count - 1; call++)
        {
            int stop = _calls[call];
            var (opens, closes) = model.Windows[stop][0];
            double release = model.Roles[stop] == Role.Depot ? model.ReleaseOf(Calls[(call + 1)..^1]) : 0;
            _steps.Add(new(call, Math.Max(opens, release), closes, model.Visits[stop].Busy));
        }

        _steps.Add(new(_count - 1, 0, Vehicle.Closes, 0));
    }

    /// <param name="breaks">If given, it gets the breaks at each call.</param>
    private void Drive(List<(double, double)>[]? breaks)
    {
        double now = Start();
        int call = -1;
        foreach (ref readonly ScheduleStep step in CollectionsMarshal.AsSpan(_steps))
        {
            ref CallTimes times = ref _times[step.Call];
            if (step.Call > call)
            {
                call = step.Call;
                times.Arrival = now += times.Drive;
            }

            double begins = Math.Max(now, step.Opens);
            times.Departure = now = begins + step.Duration;
            if (step.Kind == StepKind.Break)
            {
                breaks?[call].Add((begins, now));
            }
            else if (step.Kind == StepKind.Service)
            {
                double deadline = call == _count - 1 ? Vehicle.Closes : step.Closes;
                (times.Start, times.End) = (begins, now);
                times.Lateness = begins > Limit.Lenient(deadline) ? begins - deadline : 0;
            }
        }

        _hasTimes = true;
    }

    // The earliest start that avoids waiting, or else the latest that makes nothing late or later. It is not taken from a DurationSegment,
    // whose deadlines include a tolerance.
    private double Start()
    {
        double opens = _steps[0].Opens, soonest = opens, busy = 0, waitless = opens, latest = double.PositiveInfinity;
        int call = 0;
        foreach (ref readonly ScheduleStep step in CollectionsMarshal.AsSpan(_steps))
        {
            double drive = 0;
            if (step.Call > call)
            {
                call = step.Call;
                _times[call].Drive = drive = model.Travel.Duration(_calls[call - 1], _calls[call]) * Vehicle.Pace;
            }

            busy += drive;
            soonest = Math.Max(soonest + drive, step.Opens);
            waitless = Math.Max(waitless, step.Opens - busy);
            latest = double.MinNumber(latest, (soonest > Limit.Lenient(step.Closes) ? soonest : step.Closes) - busy);
            busy += step.Duration;
            soonest += step.Duration;
        }

        return Math.Max(opens, Math.Min(waitless, latest));
    }

    private void FillLoads(int dimension)
    {
        // Shipments stay aboard at a depot, and all else is unloaded there.
        double aboard = 0, shipments = 0;
        for (int call = 0; call < _count - 1; call++)
        {
            int stop = _calls[call];
            Role role = model.Roles[stop];
            double demand = model.DemandOf(stop)[dimension];
            shipments = role is Role.Pickup or Role.Delivery ? Exchanged(shipments, role, demand) : shipments;
            aboard = role == Role.Depot
                ? shipments + TripLoad(call, dimension)
                : Exchanged(aboard, role, demand) + model.ReturnOf(stop, dimension);
            _loads[(call * model.Dimensions) + dimension] = aboard;
        }

        _loads[((_count - 1) * model.Dimensions) + dimension] = shipments;

        static double Exchanged(double aboard, Role role, double demand) =>
            role == Role.Pickup ? aboard + demand : Math.Max(0, Tolerance.Difference(aboard, demand));
    }

    private double TripLoad(int depotCall, int dimension)
    {
        double load = 0;
        for (int call = depotCall + 1; call < _count - 1 && model.Roles[_calls[call]] != Role.Depot; call++)
        {
            load += model.Roles[_calls[call]] == Role.Single ? model.DemandOf(_calls[call])[dimension] : 0;
        }

        return load;
    }

    /// <summary>As in a <see cref="VrpVisit"/>, with the duration of the drive that leads there.</summary>
    internal struct CallTimes
    {
        public double Drive;
        public double Arrival;
        public double Start;
        public double End;
        public double Departure;
        public double Lateness;
    }
}
