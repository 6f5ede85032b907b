namespace AcoGen.Routing;

/// <summary>States what a plan has settled by some time of the day, as limits of the stops and the vehicles.</summary>
internal sealed class Replanning
{
    private readonly RoutingModel _model;
    private readonly double _now;

    // The routes that have begun, by their types.
    private readonly Dictionary<int, VrpRoute> _begun;

    /// <exception cref="ArgumentException">A route has begun whose vehicle is not a type of its own.</exception>
    public Replanning(RoutingModel model, VrpPlan plan, double now)
    {
        _model = model;
        _now = now;
        ILookup<int, VrpRoute> begun = plan.Routes.Where(route => IsPast(route.Visits[0].Start)).ToLookup(route => route.Type);
        if (begun.FirstOrDefault(type => model.Fleet[type.Key].Count is not (0 or 1) || type.Count() > 1) is { } shared)
        {
            throw new ArgumentException(
                $"A route of {model.Words.Type(shared.Key)} has begun, so that type must be one vehicle, with a count of 1 and one route.");
        }

        _begun = begun.ToDictionary(type => type.Key, type => type.Single());
    }

    /// <summary>Requires that each vehicle's locked calls are a feasible route, since every search starts from that.</summary>
    /// <exception cref="RoutingDataException">They are not.</exception>
    public static void CheckLocks(RoutingModel model)
    {
        foreach (Vehicle vehicle in model.Vehicles)
        {
            if (vehicle.Locked.Length > 0 && double.IsInfinity(PlanCost.OfRoute(model, vehicle, vehicle.Locked)))
            {
                string breach = Breaches.Of(model, new VrpRoute(model, vehicle, vehicle.First, vehicle.Locked)).First();
                throw new RoutingDataException($"{model.Words.Type(vehicle.Index)}, with its locked stops alone, {breach}")
                {
                    Type = vehicle.Index,
                };
            }
        }
    }

    public IEnumerable<VehicleType> Fleet()
    {
        // A place is a depot only while some type starts or ends there, and a vehicle that has stopped ends nowhere.
        IEnumerable<VehicleType> keptDepots = _begun.Keys.Select(type => _model.Fleet[type])
            .Where(type => type is { Count: 0, End: not null }).Select(type => new VehicleType { Start = type.End!.Value, Count = 0 });
        return _model.Vehicles.Select(vehicle => !_begun.TryGetValue(vehicle.Index, out VrpRoute? route) ? Waiting(vehicle)
            : vehicle.Count == 0 ? Stopped(vehicle, route)
            : Underway(vehicle, route)).Concat(keptDepots);
    }

    /// <summary>Pins each demand that has been loaded to its vehicle, and releases any other no sooner than now.</summary>
    /// <exception cref="RoutingDataException">A demand is aboard a vehicle that may not serve its stop.</exception>
    public IEnumerable<VrpStop> StopsWithTheirLoads()
    {
        var carriers = _begun.Values.SelectMany(Loaded, (route, stop) => (Stop: stop, Route: route))
            .Where(call => _model.Roles[call.Stop] == Role.Single).ToDictionary();
        return _model.Stops.Select((stop, index) => _model.Roles[index] != Role.Single || stop.Demand.All(amount => amount == 0) ? stop
            : carriers.TryGetValue(index, out VrpRoute? route) ? Pinned(index, route)
            : stop with { Release = Math.Max(stop.Release, _now) });
    }

    /// <summary>The calls whose goods a route has loaded, and can still deliver or has delivered.</summary>
    private IEnumerable<int> Loaded(VrpRoute route) => _model.Vehicles[route.Type].Count == 0
        ? route.Calls[..Reached(route)]
        : route.Visits.TakeWhile(visit => !IsDepot(visit) || IsPast(visit.Start)).Select(visit => visit.Stop);

    private VrpStop Pinned(int stop, VrpRoute carrier) => Breaches.WhyBarred(_model, _model.Vehicles[carrier.Type], stop) is { } reason
        ? throw new RoutingDataException(
            $"{_model.Words.Vehicle(carrier.Vehicle, carrier.Type)} has loaded the goods for {_model.Words.Stop(stop)}, but {reason}")
        { Stop = stop }
        : _model.Stops[stop] with { AllowedTypes = [carrier.Type] };

    /// <summary>How many calls a route has made, up to the last stop at which service has begun.</summary>
    private int Reached(VrpRoute route) =>
        Array.FindLastIndex([.. route.Visits.Skip(1)], visit => !IsDepot(visit) && IsPast(visit.Start)) + 1;

    private bool IsPast(double time) => Limit.Lenient(time) < _now;

    private bool IsDepot(VrpVisit visit) => _model.Roles[visit.Stop] == Role.Depot;

    /// <summary>A vehicle that can no longer start stays in the fleet, so that the others keep their numbers.</summary>
    private VehicleType Waiting(Vehicle vehicle)
    {
        VehicleType type = vehicle.Type;
        VrpBreak[] breaks = [.. type.Breaks.Where(pause => pause.Closes >= _now)];
        return _now > Math.Min(vehicle.LastStart, vehicle.Closes) || !breaks.All(pause => FitsFromNow(pause, vehicle))
            ? type with { MaxStops = Math.Min(type.MaxStops ?? int.MaxValue, type.LockedStops.Count) }
            : type with { ShiftStart = Math.Max(type.ShiftStart, _now), Breaks = breaks };
    }

    private bool FitsFromNow(VrpBreak pause, Vehicle vehicle) => pause.AfterWork is not null || _now + pause.Duration <= vehicle.Closes;

    /// <summary>A vehicle that has broken down keeps the stops that it has served, and its route ends at the last of them.</summary>
    private VehicleType Stopped(Vehicle vehicle, VrpRoute route)
    {
        int count = Reached(route);
        double start = route.Visits[0].Arrival, end = route.Visits[count].End;
        return count == 0 ? vehicle.Type : vehicle.Type with
        {
            Count = 1,
            End = null,
            IsOpenEnded = true,
            ShiftStart = start,
            LatestStart = start,
            LockedStops = route.Calls[..count],
            LockedStarts = [.. route.Visits.Skip(1).Take(count).Select(visit => visit.Start)],
            LockedUntil = _now,
            MaxStops = route.Calls[..count].Count(call => _model.Roles[call] != Role.Depot),
            Breaks = [.. BreaksOf(vehicle, route, settled: end).Where(pause => pause.AfterWork is not null || pause.Closes < end)],
        };
    }

    private VehicleType Underway(Vehicle vehicle, VrpRoute route)
    {
        // A driver who has finished at one call has been told the next, and one who is loading has been told the first stop after that.
        int done =
            route.Visits.Skip(1).Take(route.Calls.Length).TakeWhile(visit => IsPast(IsDepot(visit) ? visit.Start : visit.End)).Count();
        int count = Math.Min(route.Calls.Length, Math.Max(done + 1, vehicle.Type.LockedStops.Count));

        // The locked calls must be a route by themselves. On sparse roads, say, the way home may lead through further stops.
        count = Enumerable.Range(count, route.Calls.Length + 1 - count).FirstOrDefault(CanEndAfter, count);

        // One that is on its way home goes out again only from a reload there.
        bool goesHome = done == route.Calls.Length && !vehicle.Type.IsOpenEnded, mayReload = vehicle.ReloadAt.Contains(vehicle.End);
        double start = route.Visits[0].Arrival;
        return vehicle.Type with
        {
            ShiftStart = start,
            LatestStart = start,
            LockedStops = goesHome && mayReload ? [.. route.Calls, vehicle.End] : route.Calls[..count],
            LockedStarts = [.. route.Visits.Skip(1).Take(IsDepot(route.Visits[count]) ? count - 1 : count).Select(visit => visit.Start)],
            LockedUntil = _now,
            MaxStops = goesHome && !mayReload ? route.Stops.Count : vehicle.Type.MaxStops,
            Breaks = [.. BreaksOf(vehicle, route, settled: Math.Max(_now, route.Visits[count].End))],
        };

        bool CanEndAfter(int calls) =>
            double.IsFinite(PlanCost.OfRoute(_model, vehicle, route.Calls.AsSpan(0, IsDepot(route.Visits[calls]) ? calls - 1 : calls)));
    }

    /// <summary>A break that begins before the route is free again keeps its time, and no other can be taken in the past.</summary>
    private IEnumerable<VrpBreak> BreaksOf(Vehicle vehicle, VrpRoute route, double settled)
    {
        List<(double Start, double End)> taken = [.. route.Visits.SelectMany(visit => visit.Breaks).Where(pause => pause.Start < settled)];
        foreach (VrpBreak pause in vehicle.Breaks)
        {
            int index = taken.FindIndex(each => each.Start >= pause.Opens && each.Start <= Limit.Lenient(pause.Closes)
                && each.End == each.Start + pause.Duration);
            if (index >= 0)
            {
                yield return pause with { Opens = taken[index].Start, Closes = taken[index].Start };
                taken.RemoveAt(index);
            }
            else if (pause.Closes > route.Visits[0].Arrival)
            {
                yield return pause.Closes >= _now && FitsFromNow(pause, vehicle)
                    ? pause with { Opens = Math.Max(pause.Opens, _now) }
                    : pause;
            }
        }

        if (vehicle.Rest is { } rest)
        {
            yield return rest;
        }
    }
}
