using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// A checked routing problem, in flat arrays. A solution lists places and markers: node <see cref="Places"/> + t opens a route of type t.
/// A job is a single stop or a pair, and goes by the number of its first stop. A pair of which only the pickup is locked is two jobs.
/// </summary>
internal sealed class RoutingModel
{
    // Each stop's, or none if no move costs anything.
    private readonly (int Type, double MoveCost)[] _preferences;

    /// <exception cref="RoutingDataException">The data make no sense.</exception>
    public RoutingModel(
        IEnumerable<VrpStop> stops,
        IEnumerable<VehicleType> fleet,
        Func<VrpStop[], Travel> travel,
        Wording? words = null,
        Func<RoutingModel, AddedRules>? rules = null)
    {
        // The lists inside are copied too, so that nothing changes under a solver.
        Stops = [.. stops.Select(stop => stop is null ? null! : Copy(stop))];
        Fleet = [.. fleet.Select(type => type is null ? null! : Copy(type))];
        Words = words ?? new(Stops, Fleet);
        var checks = new DataChecks(Stops, Fleet, Words);
        checks.Run();
        Places = Stops.Length;
        Dimensions = checks.Dimensions;
        Roles = checks.Roles;
        Partners = checks.Partners;
        Locks = new(Fleet, Roles, Partners, Words);
        Travel = travel(Stops);
        Jobs = [.. Enumerable.Range(0, Places).Where(stop => Roles[stop] is Role.Single or Role.Pickup || Locks.IsOwed(stop))];
        Windows = Array.ConvertAll(Stops, StopWindows.Of);
        Visits = [.. Stops.Select((stop, index) => new DurationSegment(
            stop.Service,
            Windows[index].Min(window => window.Opens) + stop.Service,
            Limit.Lenient(stop.LatenessCost is null ? Windows[index][^1].Closes : double.PositiveInfinity)))];
        HasReturns = Stops.Any(stop => stop.ReturnLoad.Any(amount => amount > 0));
        Returns = HasReturns
            ? [.. Stops.SelectMany(stop => Enumerable.Range(0, Dimensions).Select(stop.ReturnLoad.ElementAtOrDefault))]
            : [];
        HasRestrictions = !Locks.IsEmpty || Stops.Any(stop => stop.AllowedTypes is not null || stop.Skills.Count > 0);
        Demands = new double[Places * Dimensions];
        Prizes = new double[Places];
        Vehicles = new Vehicle[Fleet.Length];
        Array.ForEach(Jobs, Describe);
        foreach (int delivery in Jobs.Where(Locks.IsOwed))
        {
            Partners[Partners[delivery]] = -1;
            Partners[delivery] = -1;
        }

        for (int type = 0, first = 0; type < Fleet.Length; first += Vehicles[type++].Count)
        {
            Vehicles[type] = new(Fleet[type], type, first, Stops, Dimensions, HasRestrictions, Locks);
        }

        _preferences = Stops.Any(stop => stop.MoveCost > 0) ? [.. Stops.Select(stop => (stop.PreferredType ?? -1, stop.MoveCost))] : [];
        Kinds = VehicleKinds.Of(Vehicles, [.. _preferences.Where(each => each.MoveCost > 0).Select(each => each.Type)]);
        IsTimed = Vehicles.Any(vehicle => vehicle.IsTimed) || Windows.Any(windows => double.IsFinite(windows[0].Closes));
        HasPairs = Roles.Contains(Role.Pickup);
        HasReloads = Vehicles.Any(vehicle => vehicle.ReloadAt.Length > 0);
        Releases = Array.ConvertAll(Stops, stop => stop.Release);
        HasReleases = Releases.Any(release => release > 0);
        HasSoftWindows = Enumerable.Range(0, Places).Any(IsSoft);
        HasWindowChoices = HasSoftWindows || Windows.Any(windows => windows.Length > 1);
        HasLoadProfile = HasPairs || HasReturns || HasReloads;
        HasPlainRoutes = Locks.IsEmpty && !HasReturns && !HasReleases && !HasWindowChoices && !HasMoveCosts
            && !Vehicles.Any(vehicle => vehicle.IsRich);
        IsRich = HasRestrictions || !HasPlainRoutes;
        MostCalls = Places + (HasReloads ? Jobs.Length + Partners.Count(partner => partner >= 0) : 0);
        HasPrizes = Jobs.Any(job => !IsRequired(job));
        MaxRoutes = Math.Min(Jobs.Length, Vehicles.Sum(vehicle => vehicle.Count));
        Rules = rules?.Invoke(this);
    }

    public VrpStop[] Stops { get; }

    public VehicleType[] Fleet { get; }

    public Vehicle[] Vehicles { get; }

    /// <summary>The types, with those that are alike together. A search chooses a kind, and then any of its idle vehicles.</summary>
    public Vehicle[][] Kinds { get; }

    public Travel Travel { get; }

    public Wording Words { get; }

    public AddedRules? Rules { get; }

    public bool HasRules => Rules is not null;

    public int Places { get; }

    public int Dimensions { get; }

    public int[] Jobs { get; }

    public Role[] Roles { get; }

    /// <summary>The other stop of each job that is a pair, or -1.</summary>
    public int[] Partners { get; }

    public Locks Locks { get; }

    /// <summary>Each stop's windows, less its margin, in the order in which they close.</summary>
    public (double Opens, double Closes)[][] Windows { get; }

    /// <summary>Each stop's service, from its first opening to its last hard deadline.</summary>
    public DurationSegment[] Visits { get; }

    /// <summary>What goes back to the depot, by stop and then dimension. Empty unless <see cref="HasReturns"/>.</summary>
    public double[] Returns { get; }

    /// <summary>By stop and then dimension. Both halves of a pair have its demand.</summary>
    public double[] Demands { get; }

    /// <summary>The cost of leaving each job out: infinite if it is required.</summary>
    public double[] Prizes { get; }

    /// <summary>Whether any time is limited. If not, the searches skip all checks of time.</summary>
    public bool IsTimed { get; }

    /// <summary>Whether any stop needs a skill, allows only some types, or is locked.</summary>
    public bool HasRestrictions { get; }

    public bool HasPairs { get; }

    public bool HasReturns { get; }

    public bool HasReloads { get; }

    public double[] Releases { get; }

    public bool HasReleases { get; }

    public bool HasSoftWindows { get; }

    public bool HasMoveCosts => _preferences.Length > 0;

    /// <summary>Whether any stop has several windows, or a soft one.</summary>
    public bool HasWindowChoices { get; }

    /// <summary>Whether a load can rise along a route. Its capacity is then kept at every call, and never passed at a penalty.</summary>
    public bool HasLoadProfile { get; }

    /// <summary>
    /// Whether it has a limit or a cost that only a pass over a whole route can work out, as <c>RouteTerms</c> does. If not, the searches
    /// never make that pass.
    /// </summary>
    public bool IsRich { get; }

    /// <summary>Whether it is rich at most in which vehicles may serve which stops. The quick searches then still apply.</summary>
    public bool HasPlainRoutes { get; }

    /// <summary>At least as many as the stops and the reloads of any plan.</summary>
    public int MostCalls { get; }

    public bool HasPrizes { get; }

    public int MaxRoutes { get; }

    /// <summary>Every call, a marker for each route, and one that ends the plan.</summary>
    public int MaxLength => MostCalls + Jobs.Length + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> DemandOf(int stop) => Demands.AsSpan(stop * Dimensions, Dimensions);

    public double ReturnOf(int stop, int dimension) => HasReturns ? Returns[(stop * Dimensions) + dimension] : 0;

    /// <summary>What it costs that this vehicle serves a stop, and not the one that the stop prefers.</summary>
    public double MoveCostOf(int stop, Vehicle vehicle) =>
        HasMoveCosts && _preferences[stop].Type != vehicle.Index ? _preferences[stop].MoveCost : 0;

    /// <summary>Whether a vehicle's routes have no choices to schedule, so that a <see cref="DurationSegment"/> times them.</summary>
    public bool HasOneSchedule(Vehicle vehicle) => !HasWindowChoices && !vehicle.HasPauses;

    /// <summary>When all the goods are ready for the trip that starts with the first of some calls.</summary>
    public double ReleaseOf(ReadOnlySpan<int> calls)
    {
        double release = 0;
        for (int call = 0; HasReleases && call < calls.Length && Roles[calls[call]] != Role.Depot; call++)
        {
            release = double.MaxNative(release, Releases[calls[call]]);
        }

        return release;
    }

    public bool MayServe(Vehicle vehicle, int job) => vehicle.MayServe(job) && (Partners[job] < 0 || vehicle.MayServe(Partners[job]));

    public bool IsSoft(int stop) => Stops[stop].LatenessCost is not null && Roles[stop] != Role.Depot;

    public bool IsRequired(int job) => double.IsInfinity(Prizes[job]);

    public int JobOf(int stop) => Roles[stop] == Role.Delivery && Partners[stop] >= 0 ? Partners[stop] : stop;

    /// <summary>The routes of the locked calls alone, as a solution.</summary>
    public int[] LockedRoutes() =>
        [.. Vehicles.Where(vehicle => vehicle.Locked.Length > 0).SelectMany(vehicle => vehicle.Locked.Prepend(Places + vehicle.Index))];

    public bool HasEveryLock(ReadOnlySpan<int> solution) =>
        LockedRoutes().Where(node => node < Places).ToHashSet().IsSubsetOf(solution.ToArray());

    /// <summary>The type of a vehicle, by its number. A number beyond the fleet gets the last type, for a plan to report.</summary>
    public Vehicle TypeOf(int vehicle) => Vehicles.LastOrDefault(type => type.First <= vehicle && type.Count > 0, Vehicles[0]);

    /// <summary>Drops from a route each reload that is not between two stops, and returns how many calls are left.</summary>
    public int WithoutIdleReloads(Span<int> calls)
    {
        int count = 0;
        foreach (int call in calls)
        {
            calls[count] = call;
            count += Roles[call] != Role.Depot || (count > 0 && Roles[calls[count - 1]] != Role.Depot) ? 1 : 0;
        }

        return count > 0 && Roles[calls[count - 1]] == Role.Depot ? count - 1 : count;
    }

    public RouteList RoutesOf(ReadOnlySpan<int> solution) => new(solution, this);

    public long Hash()
    {
        var hash = new Hash64();
        Travel.AddTo(ref hash);
        hash.Add(Partners);
        hash.Add(Demands);
        hash.Add(Prizes);
        Array.ForEach(Stops, stop => hash.Add([stop.Opens + 0.0, stop.Closes + 0.0, stop.Service + 0.0, stop.PickupOf is null ? 0 : 1]));
        foreach (Vehicle vehicle in Vehicles)
        {
            hash.Add([vehicle.Count, vehicle.Start, vehicle.End]);
            hash.Add([vehicle.Opens, vehicle.Closes, vehicle.Longest, vehicle.Type.FixedCost, vehicle.Type.DistanceCost]);
            hash.Add(vehicle.Capacity);
        }

        // A problem without any of this keeps the fingerprint that its checkpoints have.
        if (IsRich || Stops.Any(stop => stop.Margin > 0 || stop.Windows.Count > 0) || Fleet.Any(type => type.LatestStart < Limit.None))
        {
            AddRichData(ref hash);
        }

        Rules?.AddTo(ref hash);
        return hash.Value;
    }

    private static VrpStop Copy(VrpStop stop) => stop with
    {
        Demand = [.. stop.Demand ?? []],
        ReturnLoad = [.. stop.ReturnLoad ?? []],
        Windows = [.. stop.Windows ?? []],
        Skills = [.. stop.Skills ?? []],
        AllowedTypes = stop.AllowedTypes is { } types ? [.. types] : null,
    };

    private static VehicleType Copy(VehicleType type) => type with
    {
        Capacity = [.. type.Capacity ?? []],
        Skills = [.. type.Skills ?? []],
        Breaks = [.. type.Breaks ?? []],
        ReloadAt = [.. type.ReloadAt ?? []],
        LockedStops = [.. type.LockedStops ?? []],
        LockedStarts = [.. type.LockedStarts ?? []],
    };

    private void AddRichData(ref Hash64 hash)
    {
        hash.Add(Returns);
        hash.Add((double[])[.. _preferences.SelectMany(each => new[] { each.Type, each.MoveCost + 0.0 })]);
        for (int stop = 0; stop < Places; stop++)
        {
            hash.Add([Stops[stop].Release + 0.0, (Stops[stop].LatenessCost ?? -1) + 0.0]);
            hash.Add((double[])[.. Windows[stop].SelectMany(window => new[] { window.Opens + 0.0, window.Closes + 0.0 })]);
        }

        foreach (Vehicle vehicle in Vehicles)
        {
            VehicleType type = vehicle.Type;
            hash.Add([vehicle.Pace, type.MaxDistance, type.MaxStops ?? -1, type.MaxReloads ?? -1]);
            hash.Add([type.DurationCost, type.OvertimeAfter, type.OvertimeCost, type.BalanceCost]);
            hash.Add((double[])[.. type.Breaks.SelectMany(each => new[] { each.Duration, each.Opens, each.Closes, each.AfterWork ?? -1 })]);
            hash.Add(vehicle.ReloadAt);
            hash.Add((double[])[.. type.LockedStarts]);
            hash.Add((double[])[type.LatestStart + 0.0, type.LockedUntil + 0.0, .. type.LockedStops.Select(stop => (double)stop)]);
            hash.Add((int[])[.. Enumerable.Range(0, Places).Where(stop => !vehicle.MayServe(stop))]);
        }
    }

    private void Describe(int job)
    {
        int[] halves = Partners[job] < 0 ? [job] : [job, Partners[job]];
        bool isRequired = halves.All(half => Stops[half].Prize is null) || halves.Any(Locks.Has);
        Prizes[job] = isRequired ? double.PositiveInfinity : halves.Sum(half => Stops[half].Prize ?? 0);
        for (int dimension = 0; dimension < Dimensions; dimension++)
        {
            double demand = halves.Max(half => Stops[half].Demand.ElementAtOrDefault(dimension)) + 0.0;
            Array.ForEach(halves, half => Demands[(half * Dimensions) + dimension] = demand);
        }
    }

    /// <summary>Steps through the routes of a solution, empty ones included.</summary>
    internal ref struct RouteList(ReadOnlySpan<int> solution, RoutingModel model)
    {
        private ReadOnlySpan<int> _rest = solution;

        public bool Next(out Vehicle vehicle, out ReadOnlySpan<int> stops)
        {
            int end = 1;
            while (end < _rest.Length && _rest[end] < model.Places)
            {
                end++;
            }

            bool hasRoute = !_rest.IsEmpty;
            vehicle = model.Vehicles[hasRoute ? _rest[0] - model.Places : 0];
            stops = hasRoute ? _rest[1..end] : [];
            _rest = hasRoute ? _rest[end..] : [];
            return hasRoute;
        }
    }
}
