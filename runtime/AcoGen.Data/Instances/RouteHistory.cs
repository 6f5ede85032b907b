using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>
/// Makes a route keep the times that its driver was given. Its start and its breaks were chosen for the whole of the earlier route, so
/// working them out again, after an order is cancelled, could change what has already happened.
/// </summary>
internal sealed class RouteHistory
{
    // A time that the table has rounded is sought to the second.
    private const int Steps = 30;

    // Two rounded times can differ by this many minutes and still agree.
    private const double MostDrift = 1.001;

    private readonly RoutingModel _model;
    private readonly Vehicle _vehicle;
    private readonly int[] _calls;
    private readonly double _now;

    // The rows before any stop that is gone, each with its place among the route's visits.
    private readonly List<(int Order, StatedCall Call)> _stated = [];

    public RouteHistory(RoutingModel model, Vehicle vehicle, int[] calls, StatedCall[] rows, double now)
    {
        _model = model;
        _vehicle = vehicle;
        _calls = calls;
        _now = now;
        int[] visits = [vehicle.Start, .. calls, vehicle.End];
        int order = rows is [var first, ..] && first.Listed.Stop == vehicle.Start ? 0 : 1;
        foreach (StatedCall row in rows.TakeWhile(row => !row.Listed.IsGone))
        {
            if (order < visits.Length && row.Listed.Stop == visits[order])
            {
                _stated.Add((order++, row));
            }
        }
    }

    /// <summary>Whether the table says when the route starts, or when it reaches its first stop.</summary>
    public bool HasTimes => _stated is [(_, { Arrival: not null }), ..];

    /// <summary>The calls that the vehicle has set out for.</summary>
    private IEnumerable<(int Order, StatedCall Call)> Past => _stated.Where((each, index) => each.Call.Arrival is not null
        && (index == 0 || (_stated[index - 1].Call.Departure ?? _stated[index - 1].Call.Arrival) < _now));

    /// <summary>
    /// A vehicle may have waited at a depot for an earlier new plan, of which the tables know nothing. A release time for the first stop
    /// after that reload makes it wait again.
    /// </summary>
    public IEnumerable<(int Stop, double Release)> Waits()
    {
        foreach (var (order, call) in _stated.Where(each => each.Order > 0 && each.Order < _calls.Length && each.Call.Arrival < _now))
        {
            double? loading = call.Breaks.Any(pause => pause.Start >= call.Start) ? call.Start
                : call.Departure - _model.Stops[call.Listed.Stop].Service;
            double? free = call.Breaks.Where(pause => pause.Start < call.Start).Select(pause => (double?)pause.End).Max() ?? call.Arrival;
            if (_model.Roles[call.Listed.Stop] == Role.Depot && loading - free > call.Rounding)
            {
                yield return (_calls[order], Math.Min(loading!.Value, _now));
            }
        }
    }

    /// <summary>The vehicle's type, with the start and the breaks that give the table's times.</summary>
    public VehicleType Type()
    {
        if (!HasTimes)
        {
            return _vehicle.Type;
        }

        var (order, first) = _stated[0];
        IReadOnlyList<VrpVisit> own = Drive(_vehicle).Visits;
        double stated = first.Arrival!.Value - (own[order].Arrival - own[0].Arrival);
        var breaks = new StatedBreaks(_vehicle, [.. _stated.Select(each => each.Call)], _now);
        if (stated >= _now && !(own[0].Arrival < _now && own[0].Arrival >= stated - first.Rounding))
        {
            return own[0].Arrival < _now ? _vehicle.Type with { ShiftStart = _now, Breaks = [.. breaks.Possible(_now)] } : _vehicle.Type;
        }

        // The start that the route would have anyway comes first, as it is exact wherever nothing has changed.
        IEnumerable<double> starts = Enumerable.Range(0, (2 * Steps) - 1)
            .Select(step => stated + ((step + 1) / 2 * (step % 2 == 0 ? 1 : -1) * first.Rounding / Steps))
            .Prepend(own[0].Arrival).Where(start => start >= _model.Stops[_vehicle.Start].Opens && start < _now
                && Math.Abs(start - stated) <= first.Rounding);
        var trials = starts.DefaultIfEmpty(stated)
            .SelectMany(breaks.Choices, (start, choice) => _vehicle.Type with { ShiftStart = start, LatestStart = start, Breaks = choice });
        (VehicleType Type, (bool, bool, double) Rank)? best = null;
        foreach (VehicleType type in trials.TakeWhile(_ => best?.Rank != default((bool, bool, double))))
        {
            var vehicle = new Vehicle(type, _vehicle.Index, _vehicle.First, _model.Stops, _model.Dimensions, false, _model.Locks);
            double drift = Drift(Drive(vehicle));
            var rank = (drift > MostDrift, double.IsInfinity(PlanCost.OfRoute(_model, vehicle, _calls)), drift);
            best = best is null || rank.CompareTo(best.Value.Rank) < 0 ? (type, rank) : best;
        }

        return best!.Value.Type;
    }

    /// <summary>Gives a note if the route differs from the table in the past, and null if it does not.</summary>
    /// <exception cref="InputFormatException">They differ on where the vehicle is now.</exception>
    public string? Compare(VrpRoute route)
    {
        int current = route.Visits.TakeWhile(visit => visit.End < _now).Count();
        var reached = _stated.Where(each => each.Order <= current && each.Order < route.Visits.Count && each.Call.Arrival is not null)
            .Select(each => (each.Call, Stated: each.Call.Arrival!.Value, route.Visits[each.Order].Arrival)).ToArray();
        var differing = Array.FindAll(reached, each => Math.Abs(each.Stated - each.Arrival) > MostDrift);
        if (differing is not [var (call, stated, arrival), ..] || Math.Min(route.Visits[0].Arrival, reached[0].Stated) >= _now)
        {
            return null;
        }

        Wording words = _model.Words;
        string clause = $"{words.Vehicle(route.Vehicle, route.Type)} reaches {words.Stop(call.Listed.Stop)} at {words.Time(stated)} " +
            $"in the plan, but at {words.Time(arrival)} by the stops and the roads as they are now";
        bool isOver = current == route.Visits.Count && reached[^1].Stated < _now;
        return differing[^1] != reached[^1] || isOver ? clause : throw call.Error(
            $"{clause}, so it is not certain where it is at {words.Time(_now)}. Give the speed and the times of service that the plan " +
            "was made with; or to go by the new ones, empty this route's times from here on.");
    }

    /// <summary>When the vehicle leaves the last call before a stop that is gone.</summary>
    public double SetsOut(VrpRoute route) => _stated is [.., var (order, call)]
        ? call.Departure ?? route.Visits[Math.Min(order, route.Visits.Count - 1)].Departure
        : route.Visits[0].Departure;

    private VrpRoute Drive(Vehicle vehicle) => new(_model, vehicle, vehicle.First, _calls);

    /// <summary>By how much a route misses the table's times of the past, beyond their rounding.</summary>
    private double Drift(VrpRoute route) =>
        Past.Where(each => each.Order < route.Visits.Count).Sum(each => Drift(each.Call, route.Visits[each.Order]));

    private double Drift(StatedCall call, VrpVisit visit)
    {
        // A break that has begun settles when the vehicle leaves, even if that is still to come.
        bool isResting = call.Breaks.Concat(visit.Breaks).Any(pause => pause.Start < _now);
        return Off(call.Arrival, visit.Arrival, counts: true) + Off(call.Start, visit.Start, counts: isResting)
            + Off(call.Departure, visit.Departure, counts: isResting);

        double Off(double? stated, double time, bool counts) => stated is { } known && (counts || Math.Min(known, time) < _now)
            ? Math.Max(0, Math.Abs(known - time) - call.Rounding)
            : 0;
    }
}
