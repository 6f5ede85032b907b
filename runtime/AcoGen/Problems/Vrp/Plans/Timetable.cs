using AcoGen.Numerics;

namespace AcoGen.Routing;

/// <summary>Drives a route through the steps that the scheduler has chosen, and notes each call's times and loads.</summary>
internal sealed class Timetable
{
    private readonly RoutingModel _model;
    private readonly Vehicle _vehicle;
    private readonly int[] _calls;
    private readonly List<ScheduleStep> _steps;

    public Timetable(RoutingModel model, Vehicle vehicle, int[] stops)
    {
        _model = model;
        _vehicle = vehicle;
        _calls = [vehicle.Start, .. stops, vehicle.End];
        _steps = RouteScheduler.Steps(model, vehicle, stops);
    }

    /// <summary>The calls, with the last even if the route is open-ended.</summary>
    public List<VrpVisit> Visits()
    {
        List<VrpVisit> visits = [];
        double now = Start(), distance = 0;
        double[] load = new double[_model.Dimensions], shipments = new double[_model.Dimensions];
        foreach (IGrouping<int, ScheduleStep> call in _steps.GroupBy(step => step.Call))
        {
            int stop = _calls[call.Key];
            distance += call.Key > 0 ? _model.Travel.Distance(_calls[call.Key - 1], stop) : 0;
            double arrival = now += DriveTo(call.Key), start = now, end = now, lateness = 0;
            List<(double, double)> breaks = [];
            foreach (ScheduleStep step in call)
            {
                double begins = Math.Max(now, step.Opens);
                now = begins + step.Duration;
                if (step.Kind == StepKind.Break)
                {
                    breaks.Add((begins, now));
                }
                else if (step.Kind == StepKind.Service)
                {
                    double deadline = call.Key == _calls.Length - 1 ? _vehicle.Closes : step.Closes;
                    (start, end) = (begins, now);
                    lateness = begins > Limit.Lenient(deadline) ? begins - deadline : 0;
                }
            }

            load = LoadAfter(call.Key, load, shipments);
            visits.Add(new(stop, distance, arrival, start, now, load) { End = end, Breaks = breaks, Lateness = lateness });
        }

        return visits;
    }

    private double DriveTo(int call) => call == 0 ? 0 : _model.Travel.Duration(_calls[call - 1], _calls[call]) * _vehicle.Pace;

    // The earliest start that avoids waiting, or else the latest that makes nothing late or later. It is not taken from a DurationSegment,
    // whose deadlines include a tolerance.
    private double Start()
    {
        double opens = _steps[0].Opens, soonest = opens, busy = 0, waitless = opens, latest = double.PositiveInfinity;
        int call = 0;
        foreach (ScheduleStep step in _steps)
        {
            double drive = step.Call > call ? DriveTo(call = step.Call) : 0;
            busy += drive;
            soonest = Math.Max(soonest + drive, step.Opens);
            waitless = Math.Max(waitless, step.Opens - busy);
            latest = double.MinNumber(latest, (soonest > Limit.Lenient(step.Closes) ? soonest : step.Closes) - busy);
            busy += step.Duration;
            soonest += step.Duration;
        }

        return Math.Max(opens, Math.Min(waitless, latest));
    }

    /// <param name="shipments">What is aboard between pickups and their deliveries. It is brought up to date.</param>
    private double[] LoadAfter(int call, double[] before, double[] shipments)
    {
        int stop = _calls[call];
        if (call == _calls.Length - 1)
        {
            return [.. shipments];
        }

        if (_model.Roles[stop] == Role.Depot)
        {
            int[] trip = [.. _calls[(call + 1)..^1].TakeWhile(next => _model.Roles[next] != Role.Depot)];
            return [.. shipments.Select((aboard, dimension) =>
                aboard + trip.Where(next => _model.Roles[next] == Role.Single).Sum(next => _model.DemandOf(next)[dimension]))];
        }

        for (int dimension = 0; dimension < shipments.Length && _model.Roles[stop] != Role.Single; dimension++)
        {
            shipments[dimension] = Exchanged(shipments[dimension], dimension);
        }

        return [.. before.Select((aboard, dimension) => Exchanged(aboard, dimension) + _model.ReturnOf(stop, dimension))];

        double Exchanged(double aboard, int dimension) => _model.Roles[stop] == Role.Pickup
            ? aboard + _model.DemandOf(stop)[dimension]
            : Math.Max(0, Tolerance.Difference(aboard, _model.DemandOf(stop)[dimension]));
    }
}
