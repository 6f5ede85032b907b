namespace AcoGen.Routing;

/// <summary>
/// A plan that grows one stop at a time, for the variants whose ants build whole solutions. It always knows a feasible order for the
/// deliveries that the open route still owes. A route left empty ends the plan.
/// </summary>
internal sealed class PlanBuilder(RoutingModel model, Scales scales)
{
    // Added to every distance, in distance scales, so that a stop at no distance is not infinitely attractive.
    private const double Near = 1.0 / 64;

    // Ending a route is rated as a drive of this many distance scales, plus the drive to the depot.
    private const double EndingDistance = 4;

    // A stop that closes soon is preferred: the time until it closes, up to this many time scales, adds this share of itself.
    private const double MostSlack = 4;
    private const double SlackWeight = 1.0 / 8;

    private readonly bool[] _isServed = new bool[model.Places];
    private readonly int[] _used = new int[model.Vehicles.Length];
    private readonly int[] _owed = new int[model.HasPairs ? model.Places : 0];
    private readonly int[] _trial = new int[model.HasPairs ? model.Places + 1 : 1];
    private readonly int[] _route = new int[model.IsRich || model.HasRules ? model.MostCalls + 1 : 0];
    private readonly double[] _peak = new double[model.Dimensions];
    private readonly double[] _aboard = new double[model.Dimensions];
    private readonly int _required = model.Jobs.Count(model.IsRequired);
    private Vehicle? _vehicle;
    private DurationSegment _timing;
    private int _last;
    private int _routeCount;
    private int _owedCount;
    private int _missing;
    private bool _isOver;

    private bool IsRouteEmpty => _vehicle is not null && _last == _vehicle.Start;

    private bool IsInLock => _vehicle is not null && !_isOver && _routeCount < _vehicle.Locked.Length;

    public void Reset()
    {
        Array.Clear(_isServed);
        Array.Clear(_used);
        _vehicle = null;
        _owedCount = 0;
        _missing = _required;
        _isOver = false;
    }

    public int Moves(Span<int> moves)
    {
        if (IsInLock)
        {
            moves[0] = _vehicle!.Locked[_routeCount];
            return 1;
        }

        int count = 0;
        for (int stop = 0; stop < model.Places && _vehicle is not null && !_isOver; stop++)
        {
            moves[count] = stop;
            count += CanServe(stop) ? 1 : 0;
        }

        if (_isOver || _owedCount > 0 || (IsRouteEmpty && _missing > 0))
        {
            return count;
        }

        // Once only optional stops are left, a second marker in a row gives them up.
        bool mayEnd = _missing == 0 && model.HasPrizes;
        foreach (Vehicle vehicle in model.Vehicles)
        {
            if (IsRouteEmpty ? vehicle == _vehicle : mayEnd || (_used[vehicle.Index] < vehicle.Count && HasWork(vehicle)))
            {
                moves[count++] = model.Places + vehicle.Index;
            }
        }

        return count;
    }

    public void Append(int node)
    {
        if (node >= model.Places)
        {
            Vehicle next = model.Vehicles[node - model.Places];
            _isOver = IsRouteEmpty || _used[next.Index]++ == next.Count;
            _vehicle = next;
            _timing = next.Leaving;
            _last = next.Start;
            _routeCount = 0;
            Array.Clear(_peak);
            Array.Clear(_aboard);
            return;
        }

        _owedCount = IsInLock ? 0 : PlanFinish(node) - 1;
        _trial.AsSpan(1, _owedCount).CopyTo(_owed);
        for (int dimension = 0; dimension < model.Dimensions; dimension++)
        {
            (_peak[dimension], _aboard[dimension]) = LoadsAfter(node, dimension);
        }

        _timing = _timing.Then(model.Travel.Duration(_last, node) * _vehicle!.Pace, model.Visits[node]);
        if (model.IsRich || model.HasRules)
        {
            _route[_routeCount++] = node;
        }

        _last = node;
        _isServed[node] = true;
        _missing -= model.JobOf(node) == node && model.IsRequired(node) ? 1 : 0;
    }

    /// <summary>A heuristic without a unit.</summary>
    public double Rate(int node)
    {
        if (node >= model.Places)
        {
            double back = _vehicle is null ? 0 : model.Travel.Distance(_last, _vehicle.End) / scales.Distance;
            return (float)(1 / (EndingDistance + back));
        }

        double effort = Near + (model.Travel.Distance(_last, node) / scales.Distance);
        if (model.IsTimed)
        {
            double arrival = _timing.Earliest + model.Travel.Duration(_last, node), start = Math.Max(arrival, model.Stops[node].Opens);
            double slack = Math.Clamp(model.Stops[node].Closes - start, 0, MostSlack * scales.Time);
            effort += (start - arrival + (slack * SlackWeight)) / scales.Time;
        }

        return (float)(1 / effort);
    }

    private bool HasWork(Vehicle vehicle)
    {
        foreach (int job in model.Jobs)
        {
            ReadOnlySpan<int> stops = [job, model.Partners[job]];
            if (!_isServed[job]
                && (vehicle.Locked.Length > 0 || double.IsFinite(PlanCost.OfRoute(model, vehicle, stops[..(stops[1] < 0 ? 1 : 2)]))))
            {
                return true;
            }
        }

        return false;
    }

    private bool CanServe(int stop)
    {
        Role role = model.Roles[stop];
        bool isOpen = !_isServed[stop] && role != Role.Depot && !model.Locks.Has(stop)
            && (model.JobOf(stop) == stop || _isServed[model.Partners[stop]]);
        for (int dimension = 0; dimension < model.Dimensions && isOpen; dimension++)
        {
            isOpen = LoadsAfter(stop, dimension).Peak <= _vehicle!.Capacity[dimension];
        }

        return isOpen && PlanFinish(stop) > 0;
    }

    // A single stop's load has been aboard since the depot, so it raises the peak.
    private (double Peak, double Aboard) LoadsAfter(int stop, int dimension)
    {
        var (peak, aboard) = (_peak[dimension], _aboard[dimension]);
        double demand = model.DemandOf(stop)[dimension];
        return model.Roles[stop] switch
        {
            Role.Depot => (aboard, aboard),
            Role.Single => (peak + demand, aboard),
            Role.Pickup => (Math.Max(peak, aboard + demand), aboard + demand),
            _ => (peak, aboard - demand),
        };
    }

    /// <summary>Writes a stop and then the deliveries owed to the trial. Returns their number, or 0 if no order tried fits.</summary>
    private int PlanFinish(int stop)
    {
        int count = 0;
        _trial[count++] = stop;
        foreach (int owed in _owed.AsSpan(0, _owedCount))
        {
            _trial[count] = owed;
            count += owed == stop ? 0 : 1;
        }

        if (model.Roles[stop] != Role.Pickup)
        {
            return CanFinish(count) ? count : 0;
        }

        for (int place = count; place > 0; place--)
        {
            (_trial[place + 1], _trial[place]) = (_trial[place], model.Partners[stop]);
            if (CanFinish(count + 1))
            {
                return count + 1;
            }
        }

        return 0;
    }

    private bool CanFinish(int count)
    {
        Span<int> rest = _trial.AsSpan(0, count);
        if (model.IsRich || model.HasRules)
        {
            rest.CopyTo(_route.AsSpan(_routeCount));
            return double.IsFinite(PlanCost.OfRoute(model, _vehicle!, _route.AsSpan(0, _routeCount + count)));
        }

        return double.IsFinite(PlanCost.Distance(model, _last, rest, _vehicle!.End))
            && (!model.IsTimed || PlanCost.Finish(model, _vehicle, _timing, _last, rest).Duration <= _vehicle.Longest);
    }
}
