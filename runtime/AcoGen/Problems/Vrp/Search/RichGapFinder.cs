using AcoGen.Numerics;

namespace AcoGen.Routing;

/// <summary>
/// Finds the cheapest insertion into a route of a rich problem, or of one with rules. It estimates each in O(1), as if there were no rules,
/// no breaks and one window for each stop. Then it works out whole routes, from the best estimate on, until none is below the best cost.
/// </summary>
internal sealed class RichGapFinder
{
    private readonly Network _network;
    private readonly RoutingModel _model;
    private readonly RulePrices _prices;
    private readonly RouteEvaluation? _rules;
    private readonly int[] _trial;
    private readonly (float Estimate, float Length, Insertion Place)[] _candidates;
    private int _count;
    private float _moveCost;

    public RichGapFinder(Network network, RulePrices prices)
    {
        _prices = prices;
        _rules = RuleSet.NewEvaluation(network.Model);
        _network = network;
        _model = network.Model;
        _trial = new int[_model.MostCalls + 2];
        _candidates = new (float, float, Insertion)[(_model.MostCalls + 1) * (1 + (2 * _model.Vehicles.Max(each => each.ReloadAt.Length)))];
    }

    public Insertion Place { get; private set; }

    /// <summary>Looks for an insertion that adds less than a cost. If it finds one, sets that and <see cref="Place"/>.</summary>
    /// <param name="job">One that the route's vehicle may serve.</param>
    /// <param name="blinkRate">The chance that an insertion is skipped.</param>
    public bool TryFind(Route route, int job, ref double cost, float blinkRate, ref RandomStream random)
    {
        double recoverable = _rules is null ? 0 : _prices.Recoverable(route);
        if (_model.Partners[job] >= 0)
        {
            return TryPair(route, job, recoverable, ref cost, blinkRate, ref random);
        }

        _moveCost = _model.HasMoveCosts ? _network.InScales(_model.MoveCostOf(job, route.Vehicle)) : 0;
        List(route, job, cost + recoverable);
        bool isFound = false, isExact = _count > 0 && AreEstimatesExact(route);
        while (_count > 0 && TakeBest() is var (estimate, length, place) && estimate < cost + recoverable)
        {
            if (random.NextSingle() < blinkRate)
            {
                continue;
            }

            if (isExact && _rules is null)
            {
                cost = estimate;
                Place = place;
                return true;
            }

            isFound |= TryWithRules(route, job, place, isExact ? estimate : CostInFull(route, job, place, length), ref cost);
        }

        return isFound;
    }

    /// <summary>What an insertion that keeps the built-in limits adds to the cost of the user's rules.</summary>
    /// <param name="added">What it adds otherwise, which tells whether it lacks a road. No rule is asked about a route that does.</param>
    public double RuleCostOf(Route route, int job, Insertion place, double added)
    {
        ReadOnlySpan<int> stops = With(route, job, place);
        bool lacksRoad = (route.Length >= Network.Unaffordable || added >= route.Rate * Network.Unaffordable)
            && double.IsInfinity(PlanCost.Distance(_model, route.Vehicle.Start, stops, route.Vehicle.End));
        return lacksRoad ? 0 : _prices.OfChange(route, _network.Judge(_rules!, route.Vehicle, stops));
    }

    public ReadOnlySpan<int> With(Route route, int job, Insertion place) =>
        _trial.AsSpan(0, place.Write(route.Stops, job, _model.Partners[job], _trial));

    private bool AreEstimatesExact(Route route) => _model is { HasReleases: false, HasLoadProfile: false } && route.IsDrivable
        && _model.HasOneSchedule(route.Vehicle) && route.Vehicle.Type is { MaxStops: null, MaxDistance: double.PositiveInfinity };

    private (float Estimate, float Length, Insertion Place) TakeBest()
    {
        int best = 0;
        for (int index = 1; index < _count; index++)
        {
            best = _candidates[index].Estimate < _candidates[best].Estimate ? index : best;
        }

        var taken = _candidates[best];
        _candidates[best] = _candidates[--_count];
        return taken;
    }

    /// <summary>What an insertion adds by the built-in costs; infinite if it breaks a built-in limit.</summary>
    private double CostInFull(Route route, int job, Insertion place, float length)
    {
        ReadOnlySpan<int> stops = With(route, job, place);
        return _model.HasLoadProfile && !PlanCost.Holds(_model, route.Vehicle, stops)
            ? double.PositiveInfinity
            : ((double)route.Rate * length) + _network.Terms(route.Vehicle, stops) - route.Terms;
    }

    private bool TryWithRules(Route route, int job, Insertion place, double added, ref double cost)
    {
        if (_rules is not null && added < cost + _prices.Recoverable(route))
        {
            added += RuleCostOf(route, job, place, added);
        }

        if (added >= cost)
        {
            return false;
        }

        cost = added;
        Place = place;
        return true;
    }

    private bool TryPair(Route route, int pickup, double recoverable, ref double cost, float blinkRate, ref RandomStream random)
    {
        int delivery = _model.Partners[pickup];
        Span<int> calls = route.Calls;
        Span<float> legs = route.Legs;
        bool isFound = false;
        for (int gap = route.Vehicle.Locked.Length; gap < legs.Length && !IsTooLate(route, gap, pickup); gap++)
        {
            float into = _network.LengthInto(calls[gap], pickup) - legs[gap];
            for (int later = gap; later < legs.Length && !IsTooLate(route, later, delivery); later++)
            {
                float length = into + _network.Length(delivery, calls[later + 1]) + (later == gap
                    ? _network.Length(pickup, delivery)
                    : _network.Length(pickup, calls[gap + 1]) + _network.LengthInto(calls[later], delivery) - legs[later]);
                isFound |= route.Rate * length < cost + recoverable && random.NextSingle() >= blinkRate
                    && TryWithRules(route, pickup, new(gap, later), CostInFull(route, pickup, new(gap, later), length), ref cost);
            }
        }

        return isFound;
    }

    private bool IsTooLate(Route route, int gap, int stop) =>
        _model.IsTimed && route.Timings[gap].Before.Earliest > _model.Visits[stop].Latest;

    /// <summary>Lists the insertions of a single stop that may fit, by itself or beside a new reload.</summary>
    private void List(Route route, int stop, double cost)
    {
        Span<int> calls = route.Calls;
        Span<float> legs = route.Legs;
        int stride = _model.Dimensions;
        double demand = _model.Roles[stop] == Role.Single ? _network.Demands[stop * stride] : double.NegativeInfinity;
        _count = 0;
        for (int gap = 0, trip = 0; gap < legs.Length && !IsTooLate(route, gap, stop); gap++)
        {
            trip = _model.Roles[calls[gap]] == Role.Depot ? gap : trip;
            if (gap < route.Vehicle.Locked.Length || (_model.IsTimed && route.Timings[gap + 1].After.Latest < _model.Visits[stop].Earliest))
            {
                continue;
            }

            float into = _network.LengthInto(calls[gap], stop), onward = _network.Length(stop, calls[gap + 1]);
            float length = into + onward - legs[gap];
            if (route.Rate * length < cost && (!_model.HasLoadProfile || route.Rooms[trip * stride] >= demand)
                && (!_model.HasReleases || IsReleasedFor(route, trip, gap, stop)))
            {
                Consider(route, stop, new(gap), length, cost);
            }

            foreach (int depot in route.Vehicle.ReloadAt)
            {
                float before = _network.LengthInto(calls[gap], depot) + _network.LengthInto(depot, stop) + onward - legs[gap];
                float after = into + _network.Length(stop, depot) + _network.Length(depot, calls[gap + 1]) - legs[gap];
                if (gap > trip && route.Rate * before < cost)
                {
                    Consider(route, stop, new(gap, Reload: depot, ReloadsFirst: true), before, cost);
                }

                if (route.Rate * after < cost && gap < route.Count && _model.Roles[calls[gap + 1]] != Role.Depot
                    && (!_model.HasReleases || IsReleasedFor(route, trip, gap, stop)))
                {
                    Consider(route, stop, new(gap, Reload: depot), after, cost);
                }
            }
        }
    }

    /// <summary>Whether a trip that waits for a stop's goods can still keep its windows, and reach a gap before the stop closes.</summary>
    private bool IsReleasedFor(Route route, int trip, int gap, int stop) => !_model.IsTimed
        || (_model.Releases[stop] <= route.Timings[trip + 1].After.Latest
            && _model.Releases[stop] + route.Timings[gap].Before.Busy - route.Timings[trip].Before.Busy <= _model.Visits[stop].Latest);

    private void Consider(Route route, int stop, Insertion place, float length, double cost)
    {
        float estimate = (route.Rate * length) + _moveCost;
        if (estimate < cost && _model.IsTimed)
        {
            Vehicle vehicle = route.Vehicle;
            double duration = DurationWith(route, stop, place);
            estimate += duration > vehicle.Longest ? float.PositiveInfinity
                : !vehicle.PricesDuration || !route.IsDrivable ? 0
                : _network.InScales(vehicle.CostOfDuration(duration))
                    - _network.InScales(vehicle.CostOfDuration(route.Timings[^1].Before.Duration));
        }

        if (estimate < cost)
        {
            _candidates[_count++] = (estimate, length, place);
        }
    }

    private double DurationWith(Route route, int stop, Insertion place)
    {
        var (first, second) = place.ReloadsFirst ? (place.Reload, stop) : (stop, place.Reload);
        double pace = route.Vehicle.Pace;
        DurationSegment timing =
            route.Timings[place.Gap].Before.Then(_network.Drive(route.Calls[place.Gap], first) * pace, _model.Visits[first]);
        timing = second < 0 ? timing : timing.Then(_network.Drive(first, second) * pace, _model.Visits[second]);
        return timing.Then(
            _network.Drive(second < 0 ? first : second, route.Calls[place.Gap + 1]) * pace, route.Timings[place.Gap + 1].After)
            .Duration;
    }
}
