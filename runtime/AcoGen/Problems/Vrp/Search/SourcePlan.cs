namespace AcoGen.Routing;

/// <summary>
/// The plan that ants change. They only read it, so threads share it. Each route has a slot, and all else follows from the slots' vehicles
/// and stops, so a checkpoint needs only those.
/// </summary>
internal sealed class SourcePlan
{
    public const int Unserved = -1;

    // The mean leg between stops counts as at least this share of the mean of all legs, those at the depots included.
    private const double LeastLegShare = 1.0 / 16;

    // Where time or a rule is paid for, about this share of that cost changes with the drives.
    private const double DrivingShare = 0.5;

    private readonly Network _network;
    private readonly RoutingModel _model;
    private readonly RouteBuffer _buffer;
    private readonly int[] _scratch;
    private readonly double[] _exactCosts;
    private readonly int[] _missing;
    private readonly int[] _broken;

    public SourcePlan(Network network)
    {
        _network = network;
        _model = network.Model;
        _buffer = new(network, 4 * (_model.MostCalls + (2 * _model.MaxRoutes)));
        Routes = [.. Enumerable.Range(0, _model.MaxRoutes).Select(_ => new Route(network, _buffer))];
        SlotOf = new int[_model.Places];
        Used = new int[_model.Vehicles.Length];
        _scratch = new int[_model.MaxLength];
        Rooms = new float[Routes.Length];
        _exactCosts = new double[Routes.Length];
        Absences = new int[_model.Places];
        _missing = new int[_model.Jobs.Length];
        _broken = new int[_model.HasRules ? Routes.Length : 0];
        Load([]);
    }

    public Route[] Routes { get; }

    /// <summary>The slots from here on are empty. Earlier ones may be too.</summary>
    public int Slots { get; private set; }

    /// <summary>Each slot's <see cref="Route.Room"/>, side by side for a quick pass; negative infinity if it is empty.</summary>
    public float[] Rooms { get; }

    public int[] SlotOf { get; }

    /// <summary>The number of routes of each vehicle type.</summary>
    public int[] Used { get; }

    public int RouteCount { get; private set; }

    /// <summary>The most routes that a change may bring it to, besides the limits of the fleet.</summary>
    public int MostRoutes { get; set; } = int.MaxValue;

    public int Served { get; private set; }

    /// <summary>The number of required jobs that it leaves out.</summary>
    public int Missing { get; private set; }

    /// <summary>Those jobs, as <see cref="ListFaults"/> last found them.</summary>
    public ReadOnlySpan<int> MissingJobs => _missing.AsSpan(0, Missing);

    /// <summary>The number of routes that are overloaded.</summary>
    public int Overloaded { get; private set; }

    /// <summary>The number of routes that break one of the user's constraints.</summary>
    public int Broken { get; private set; }

    /// <summary>Their slots, as <see cref="ListFaults"/> last found them.</summary>
    public ReadOnlySpan<int> BrokenSlots => _broken.AsSpan(0, Broken);

    public bool KeepsLimits => Overloaded + Broken == 0;

    /// <summary>For how many iterations each required job has been left out. Ants prefer to leave out those with few.</summary>
    public int[] Absences { get; }

    /// <summary>Of the routes and missed prizes, in multiples of the cost scale. A checkpoint holds it, as it is a running sum.</summary>
    public double Cost { get; set; }

    /// <param name="keepsSlots">Whether a route without stops takes a slot too.</param>
    public void Load(ReadOnlySpan<int> solution, bool keepsSlots = false)
    {
        foreach (Route route in Routes.AsSpan(0, Slots))
        {
            route.Clear();
        }

        Array.Fill(SlotOf, Unserved);
        Array.Clear(Used);
        Slots = RouteCount = Served = Overloaded = Broken = Missing = _buffer.Used = 0;
        Cost = 0;
        foreach (int job in _model.Jobs)
        {
            Missing += _model.IsRequired(job) ? 1 : 0;
            Cost += _network.Prizes[job];
        }

        for (var routes = _model.RoutesOf(solution); routes.Next(out Vehicle vehicle, out ReadOnlySpan<int> stops);)
        {
            if (keepsSlots || !stops.IsEmpty)
            {
                Fill(Slots++, vehicle, stops);
            }
        }
    }

    public void ListFaults()
    {
        for (int index = 0, count = 0; count < Missing; index++)
        {
            int job = _missing[count] = _model.Jobs[index];
            count += SlotOf[job] == Unserved && _model.IsRequired(job) ? 1 : 0;
        }

        for (int slot = 0, count = 0; count < Broken; slot++)
        {
            _broken[count] = slot;
            count += Routes[slot] is { Count: > 0, Breach: > 0 } ? 1 : 0;
        }
    }

    /// <param name="keepsSlots">Whether empty slots are written too, as routes without stops.</param>
    public int Write(Span<int> solution, bool keepsSlots = false)
    {
        int length = 0;
        foreach (Route route in Routes.AsSpan(0, Slots))
        {
            if (route.Count > 0 || keepsSlots)
            {
                solution[length++] = _model.Places + (route.Count > 0 ? route.Vehicle.Index : 0);
                route.Stops.CopyTo(solution[length..]);
                length += route.Count;
            }
        }

        return length;
    }

    /// <summary>The cost in the user's units, of the routes and the missed prizes. Required jobs that it leaves out add nothing.</summary>
    public double ExactCost()
    {
        double cost = 0;
        for (int slot = 0; slot < Slots; slot++)
        {
            if (double.IsNaN(_exactCosts[slot]))
            {
                _exactCosts[slot] = PlanCost.OfRoute(_model, Routes[slot].Vehicle, Routes[slot].Stops);
            }

            cost += _exactCosts[slot];
        }

        foreach (int job in _model.Jobs.AsSpan(0, _model.HasPrizes ? _model.Jobs.Length : 0))
        {
            cost += SlotOf[job] == Unserved && !_model.IsRequired(job) ? _model.Prizes[job] : 0;
        }

        return cost;
    }

    /// <summary>The mean cost of a drive between two stops, which is the scale of what a small change costs.</summary>
    public double MeanLeg()
    {
        double sum = 0, all = 0;
        foreach (Route route in Routes.AsSpan(0, Slots))
        {
            if (route.Count > 0)
            {
                double terms = route.Terms + route.RuleCost;
                double rate = terms > 0 && route.Length > 0 ? route.Rate + (DrivingShare * terms / route.Length) : route.Rate;
                sum += rate * (route.Length - route.Legs[0] - route.Legs[^1]);
                all += rate * route.Length;
            }
        }

        // The floor keeps it above 0 where stops share their places, or there are no routes.
        return Math.Max(sum / Math.Max(1, Served - RouteCount), all > 0 ? all / (Served + RouteCount) * LeastLegShare : 1);
    }

    /// <summary>The fixed costs of its vehicles.</summary>
    public double FixedCost()
    {
        double sum = 0;
        for (int type = 0; type < Used.Length; type++)
        {
            sum += (double)Used[type] * _network.FixedCosts[type];
        }

        return sum;
    }

    /// <summary>Leaves out the stops of the route that has fewest, of those that are not locked.</summary>
    public void DropShortest()
    {
        int shortest = -1;
        for (int slot = 0; slot < Slots; slot++)
        {
            bool mayGo = Routes[slot] is { Count: > 0, Vehicle.Locked: [] };
            shortest = mayGo && (shortest < 0 || Routes[slot].Count < Routes[shortest].Count) ? slot : shortest;
        }

        if (shortest >= 0)
        {
            Empty(shortest);
        }
    }

    /// <summary>Gives a slot's route these of its stops, and leaves out the rest.</summary>
    public void Keep(int slot, ReadOnlySpan<int> stops)
    {
        Vehicle vehicle = Routes[slot].Vehicle;
        Empty(slot);
        if (stops.Length + 2 > _buffer.Free)
        {
            Compact();
        }

        Fill(slot, vehicle, stops);
    }

    public void Adopt(PlanChange change)
    {
        int calls = 0;
        foreach (ref readonly PlanChange.Entry entry in change.Entries)
        {
            calls += entry.Count + 2;
            if (entry.Slot != PlanChange.New)
            {
                Empty(entry.Slot);
            }
        }

        if (calls > _buffer.Free)
        {
            Compact();
        }

        foreach (ref readonly PlanChange.Entry entry in change.Entries)
        {
            if (entry.Slot != PlanChange.New)
            {
                Fill(entry.Slot, _model.Vehicles[entry.Type], change.StopsOf(entry));
            }
        }

        foreach (ref readonly PlanChange.Entry entry in change.Entries)
        {
            if (entry.Slot == PlanChange.New)
            {
                int free = Rooms.AsSpan(0, Slots).IndexOf(float.NegativeInfinity);
                Fill(free < 0 ? Slots++ : free, _model.Vehicles[entry.Type], change.StopsOf(entry));
            }
        }
    }

    private void Compact()
    {
        ReadOnlySpan<int> solution = _scratch.AsSpan(0, Write(_scratch, keepsSlots: true));
        var routes = _model.RoutesOf(solution);
        _buffer.Used = 0;
        for (int slot = 0; routes.Next(out Vehicle vehicle, out ReadOnlySpan<int> stops); slot++)
        {
            Routes[slot].Reserve(stops.Length);
            Routes[slot].Set(vehicle, stops);
        }
    }

    private void Empty(int slot)
    {
        Tally(slot, -1);
        Routes[slot].Clear();
        Rooms[slot] = float.NegativeInfinity;
        _exactCosts[slot] = 0;
    }

    private void Fill(int slot, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Rooms[slot] = float.NegativeInfinity;
        _exactCosts[slot] = 0;
        if (!stops.IsEmpty)
        {
            Route route = Routes[slot];
            route.Reserve(stops.Length);
            route.Set(vehicle, stops);
            Rooms[slot] = (float)route.Room;
            _exactCosts[slot] = double.NaN; // Computed when it is first needed.
            Tally(slot, 1);
        }
    }

    /// <summary>Adds a route to the totals, or with a sign of -1 subtracts it.</summary>
    private void Tally(int slot, int sign)
    {
        Route route = Routes[slot];
        RouteCount += sign;
        Served += sign * route.Count;
        Cost += sign * route.Cost;
        Used[route.Vehicle.Index] += sign;
        Broken += route.Breach > 0 ? sign : 0;
        Overloaded += route.Overload > 0 ? sign : 0;
        foreach (int stop in route.Stops)
        {
            SlotOf[stop] = sign > 0 && _model.Roles[stop] != Role.Depot ? slot : Unserved;
            Missing -= _model.IsRequired(stop) ? sign : 0;
            Cost -= sign * _network.Prizes[stop];
        }
    }
}
