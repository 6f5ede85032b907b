using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// A candidate change to the source plan. A route is copied when it is first edited, so there is nothing to undo. A job is loose from when
/// it is removed until it is reinserted or left out.
/// </summary>
internal sealed class Draft
{
    public const int MostRoutes = 64;
    public const int MostLoose = 192;

    private readonly Network _network;
    private readonly RoutingModel _model;
    private readonly RouteBuffer _buffer;
    private readonly Route[] _routes;
    private readonly int[] _slots = new int[MostRoutes];
    private readonly int[] _loose = new int[MostLoose];
    private readonly int[] _rest;

    // For each of the source's slots, 1 + the index of its copy, or 0 if it has none.
    private readonly sbyte[] _copyOf;

    // The space that each route reserves beyond its stops: enough for every loose job, even if all are pairs.
    private readonly int _spare;
    private int _count;
    private int _looseCount;

    public Draft(Network network, SourcePlan source)
    {
        _network = network;
        _model = network.Model;
        Source = source;
        _spare = 2 * Math.Min(MostLoose, _model.Places);
        _buffer = new(network, (4 * _model.MostCalls) + (MostRoutes * (_spare + 2)));
        _routes = [.. Enumerable.Range(0, MostRoutes).Select(_ => new Route(network, _buffer))];
        _rest = new int[_model.HasReloads ? _model.MostCalls : 0];
        _copyOf = new sbyte[source.Routes.Length];
    }

    public SourcePlan Source { get; }

    /// <summary>The penalty for each unit of <see cref="Route.Overload"/>; 0 means that no overload is allowed.</summary>
    public double Price { get; private set; }

    public RulePrices Rules { get; } = new();

    /// <summary>The routes that have been edited or opened.</summary>
    public ReadOnlySpan<Route> Routes => _routes.AsSpan(0, _count);

    public Span<int> Loose => _loose.AsSpan(0, _looseCount);

    public bool CanEditMore => _count < MostRoutes;

    /// <summary>How much it adds to the prizes that the source misses. A loose job counts as served.</summary>
    public double Prizes { get; private set; }

    /// <summary>How much it adds to the number of required jobs that are left out.</summary>
    public int Missing { get; private set; }

    /// <summary>Like <see cref="Missing"/>, with each job weighted by 1 + its <see cref="SourcePlan.Absences"/>.</summary>
    public long Absences { get; private set; }

    public void Begin(double price)
    {
        foreach (int slot in _slots.AsSpan(0, _count))
        {
            if (slot != PlanChange.New)
            {
                _copyOf[slot] = 0;
            }
        }

        _count = _looseCount = _buffer.Used = 0;
        Prizes = 0;
        (Missing, Absences) = (0, 0);
        Price = price;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsEdited(int slot) => _copyOf[slot] != 0;

    /// <summary>This draft's copy of a route of the source. It has space for all loose jobs, and for some more stops.</summary>
    public Route Edit(int slot, int more = 0)
    {
        if (IsEdited(slot))
        {
            return _routes[_copyOf[slot] - 1];
        }

        Route copy = Add(slot, Source.Routes[slot].Count + more);
        copy.CopyFrom(Source.Routes[slot]);
        _copyOf[slot] = (sbyte)_count;
        return copy;
    }

    public Route Open(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Route route = Add(PlanChange.New, stops.Length);
        route.FormerRuleCost = 0;
        route.Set(vehicle, stops);
        return route;
    }

    /// <summary>Whether one more route would keep within <see cref="SourcePlan.MostRoutes"/>.</summary>
    public bool MayAddRoute()
    {
        int routes = Source.RouteCount;
        for (int i = 0; i < _count; i++)
        {
            routes += Math.Min(1, _routes[i].Count) - (_slots[i] == PlanChange.New ? 0 : 1);
        }

        return routes < Source.MostRoutes;
    }

    /// <summary>The vehicles of a type that are not in use; negative if too many are.</summary>
    public int Idle(Vehicle vehicle)
    {
        int idle = vehicle.Count - Source.Used[vehicle.Index];
        for (int i = 0; i < _count; i++)
        {
            idle += _slots[i] != PlanChange.New && Source.Routes[_slots[i]].Vehicle == vehicle ? 1 : 0;
            idle -= _routes[i].Count > 0 && _routes[i].Vehicle == vehicle ? 1 : 0;
        }

        return idle;
    }

    /// <summary>The first type of a kind that has a vehicle to spare, if any has.</summary>
    public Vehicle? IdleOf(Vehicle[] kind)
    {
        foreach (Vehicle vehicle in kind)
        {
            if ((kind.Length == 1 || Source.Used[vehicle.Index] < vehicle.Count) && Idle(vehicle) > 0)
            {
                return vehicle;
            }
        }

        // The draft may have freed one.
        foreach (int slot in _slots.AsSpan(0, kind.Length > 1 ? _count : 0))
        {
            if (slot != PlanChange.New && Source.Routes[slot].Vehicle is var freed && Array.IndexOf(kind, freed) >= 0 && Idle(freed) > 0)
            {
                return freed;
            }
        }

        return null;
    }

    /// <summary>Removes consecutive calls, unless they are locked, and the other halves of their pairs. Their jobs become loose.</summary>
    public void Loosen(Route route, int call, int count)
    {
        int first = _looseCount, locked = Math.Max(0, route.Vehicle.Locked.Length + 1 - call);
        call += locked;
        count -= locked;
        if (count <= 0)
        {
            return;
        }

        if (_model.HasReloads)
        {
            LoosenAmongReloads(route, call, count);
            return;
        }

        if (!_model.HasPairs)
        {
            route.Calls.Slice(call, count).CopyTo(_loose.AsSpan(first));
            _looseCount += count;
            route.Remove(call, count);
            route.Refresh(call, call - 1);
            return;
        }

        foreach (int stop in route.Calls.Slice(call, count))
        {
            if (!Loose[first..].Contains(_model.JobOf(stop)))
            {
                _loose[_looseCount++] = _model.JobOf(stop);
            }
        }

        route.Remove(call, count);
        foreach (int job in Loose[first..])
        {
            if (_model.Partners[job] >= 0 && route.Stops.IndexOfAny(job, _model.Partners[job]) is >= 0 and int other)
            {
                route.Remove(other + 1, 1);
            }
        }

        route.Refresh(1, route.Count);
    }

    /// <summary>Makes a job that the source leaves out loose, so that its insertion is tried again.</summary>
    public void Recall(int job)
    {
        _loose[_looseCount++] = job;
        Account(job, -1);
    }

    /// <summary>Counts a stop that the source leaves out as served, in a route that is opened with it.</summary>
    public void Admit(int stop) => Account(stop, -1);

    public void LeaveOut(int job) => Account(job, 1);

    /// <summary>What the draft adds to the source's cost, with loose jobs costing nothing.</summary>
    public double CostDelta()
    {
        double delta = Prizes;
        for (int i = 0; i < _count; i++)
        {
            Route? former = _slots[i] == PlanChange.New ? null : Source.Routes[_slots[i]];
            delta += _routes[i].Cost - (former?.Cost ?? 0) + (Price * (_routes[i].Overload - (former?.Overload ?? 0)));
            delta += !_model.HasRules ? 0 : Rules.OfBreach(_routes[i]) - (former is null ? 0 : Rules.OfBreach(former));
        }

        return delta;
    }

    /// <summary>See <see cref="RulePrices.Recoverable"/>.</summary>
    public double Recoverable()
    {
        double sum = 0;
        foreach (Route route in Routes)
        {
            sum += Rules.Recoverable(route);
        }

        return sum;
    }

    /// <summary>Records the routes that differ from the source's. Returns false if none does, or if one is not allowed.</summary>
    public bool TryRecord(PlanChange change)
    {
        for (int i = 0; i < _count; i++)
        {
            Route route = _routes[i];
            int slot = _slots[i];
            bool dropsLock = slot != PlanChange.New && Source.Routes[slot].Vehicle is { Locked.Length: > 0 } locked && Idle(locked) > 0;
            bool isForbidden = (Price == 0 && route.Overload > 0) || (Rules.Penalty == 0 && route.Breach > 0);
            if (dropsLock || (route.Count > 0 && (isForbidden || !route.IsDrivable || Idle(route.Vehicle) < 0)))
            {
                change.Clear();
                return false;
            }

            bool isSame = slot == PlanChange.New
                ? route.Count == 0
                : route.Vehicle == Source.Routes[slot].Vehicle && route.Stops.SequenceEqual(Source.Routes[slot].Stops);
            if (!isSame)
            {
                change.Add(slot, route.Vehicle.Index, route.Stops);
            }
        }

        return !change.Entries.IsEmpty;
    }

    /// <summary>A reload among the calls goes too, unless the two trips beside it still cannot be one.</summary>
    private void LoosenAmongReloads(Route route, int call, int count)
    {
        int first = _looseCount;
        foreach (int stop in route.Calls.Slice(call, count))
        {
            if (_model.Roles[stop] != Role.Depot && !Loose[first..].Contains(_model.JobOf(stop)))
            {
                _loose[_looseCount++] = _model.JobOf(stop);
            }
        }

        int kept = 0, doubtful = -1;
        for (int index = 0; index < route.Count; index++)
        {
            int stop = _rest[kept] = route.Stops[index];
            doubtful = _model.Roles[stop] == Role.Depot && index + 1 >= call && index + 1 < call + count ? kept : doubtful;
            kept += Loose[first..].Contains(_model.JobOf(stop)) ? 0 : 1;
        }

        if (doubtful >= 0)
        {
            int depot = _rest[doubtful];
            _rest.AsSpan((doubtful + 1)..kept).CopyTo(_rest.AsSpan(doubtful));
            route.Set(route.Vehicle, _rest.AsSpan(0, kept - 1));
            if (route.IsDrivable && route.Overload == 0)
            {
                return;
            }

            _rest.AsSpan(doubtful..(kept - 1)).CopyTo(_rest.AsSpan(doubtful + 1));
            _rest[doubtful] = depot;
        }

        route.Set(route.Vehicle, _rest.AsSpan(0, kept));
    }

    private Route Add(int slot, int stops)
    {
        _slots[_count] = slot;
        _routes[_count].Reserve(stops + _spare);
        return _routes[_count++];
    }

    private void Account(int job, int sign)
    {
        Prizes += sign * _network.Prizes[job];
        if (_model.IsRequired(job))
        {
            Missing += sign;
            Absences += sign * (1L + Source.Absences[job]);
        }
    }
}
