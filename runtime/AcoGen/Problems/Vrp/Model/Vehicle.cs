namespace AcoGen.Routing;

/// <summary>A <see cref="VehicleType"/> with its defaults filled in, its depots' hours applied, and a tolerance on its limits.</summary>
internal sealed class Vehicle
{
    private readonly bool[] _isBarred;

    /// <param name="first">The number of its first vehicle in the whole fleet.</param>
    /// <param name="hasRestrictions">See <see cref="RoutingModel.HasRestrictions"/>.</param>
    public Vehicle(VehicleType type, int index, int first, VrpStop[] stops, int dimensions, bool hasRestrictions, Locks locks)
    {
        Type = type;
        Index = index;
        First = first;
        Count = type.Count ?? stops.Length;
        (Start, End) = (type.Start, type.IsOpenEnded ? stops.Length : type.End ?? type.Start);
        VrpStop depot = stops[Start];
        Opens = Math.Max(type.ShiftStart, depot.Opens);
        LastStart = Math.Min(type.LatestStart, Math.Min(type.ShiftEnd, depot.Closes));
        Closes = type.IsOpenEnded ? type.ShiftEnd : Math.Min(type.ShiftEnd, stops[End].Closes);
        Closes = Math.Max(Math.Min(Opens, Closes), Closes - stops[type.IsOpenEnded ? Start : End].Margin);
        Leaving = new(depot.Service, Opens + depot.Service, Limit.Lenient(LastStart));
        Returning = new(0, 0, Limit.Lenient(Closes));
        Longest = Limit.Lenient(type.MaxDuration);
        Capacity = [.. Enumerable.Range(0, dimensions).Select(d => Limit.Lenient(type.Capacity.Count > 0 ? type.Capacity[d] : Limit.None))];
        Pace = 1 / type.RelativeSpeed;
        Breaks = [.. type.Breaks.Where(pause => pause.AfterWork is null).OrderBy(pause => pause.Opens).ThenBy(pause => pause.Closes)];
        Rest = type.Breaks.FirstOrDefault(pause => pause.AfterWork is not null);
        ReloadAt = type.MaxReloads == 0 ? [] : [.. type.ReloadAt.Distinct()];
        PricesDuration = type.DurationCost + type.OvertimeCost + type.BalanceCost > 0;
        HasPauses = type.Breaks.Count > 0 || type.LockedUntil > 0 || type.LockedStarts.Count > 0;
        _isBarred = hasRestrictions
            ? [.. stops.Select((stop, place) => stop.AllowedTypes?.Contains(index) == false || !RichChecks.HasSkills(type, stop)
                || (locks.OwnerOf(place) ?? index) != index)]
            : [];
        Locked = locks.CallsOf(index);
        LockedReload = type.LockedStops.Count > Locked.Length ? type.LockedStops[^1] : null;
    }

    public VehicleType Type { get; }

    public int Index { get; }

    public int First { get; }

    public int Count { get; }

    public int Start { get; }

    /// <summary><see cref="Travel.Nowhere"/> for an open end.</summary>
    public int End { get; }

    public double Opens { get; }

    public double LastStart { get; }

    public double Closes { get; }

    public DurationSegment Leaving { get; }

    public DurationSegment Returning { get; }

    /// <summary>The longest duration of a route.</summary>
    public double Longest { get; }

    public double[] Capacity { get; }

    /// <summary>Multiplies every driving time.</summary>
    public double Pace { get; }

    /// <summary>Those that have a window, in their order.</summary>
    public VrpBreak[] Breaks { get; }

    /// <summary>The break that is due after so much work, if there is one.</summary>
    public VrpBreak? Rest { get; }

    public int[] ReloadAt { get; }

    /// <summary>The calls with which its route begins. Alone they are a feasible route, and the search never takes one out.</summary>
    public int[] Locked { get; }

    /// <summary>The depot at which it must reload, if its route goes on after the <see cref="Locked"/> calls.</summary>
    public int? LockedReload { get; }

    public bool PricesDuration { get; }

    /// <summary>Whether it has breaks, or may have to wait at its locked calls. Only the scheduler can time those.</summary>
    public bool HasPauses { get; }

    public bool IsTimed => double.IsFinite(Math.Min(Math.Min(LastStart, Closes), Type.MaxDuration)) || PricesDuration || HasPauses;

    /// <summary>See <see cref="RoutingModel.IsRich"/>.</summary>
    public bool IsRich => PricesDuration || HasPauses || ReloadAt.Length > 0 || Pace != 1
        || Type.MaxStops is not null || double.IsFinite(Type.MaxDistance);

    public bool MayServe(int stop) => _isBarred.Length == 0 || !_isBarred[stop];

    public bool MayServeAll(ReadOnlySpan<int> stops)
    {
        bool isBarred = false;
        foreach (int stop in _isBarred.Length > 0 ? stops : [])
        {
            isBarred |= _isBarred[stop];
        }

        return !isBarred;
    }

    public bool KeepsLock(ReadOnlySpan<int> calls) =>
        calls.StartsWith(Locked) && (calls.Length == Locked.Length || (LockedReload ?? calls[Locked.Length]) == calls[Locked.Length]);

    /// <summary>The route that serves some stops straight after its locked calls.</summary>
    public int[] AfterLock(ReadOnlySpan<int> stops) => stops.IsEmpty ? Locked : [.. Type.LockedStops, .. stops];

    public bool ServesTheSameAs(Vehicle other) => _isBarred.AsSpan().SequenceEqual(other._isBarred);

    public double CostOfDuration(double duration) => (duration * (Type.DurationCost + (Type.BalanceCost * duration)))
        + (duration > Limit.Lenient(Type.OvertimeAfter) ? Type.OvertimeCost * (duration - Type.OvertimeAfter) : 0);

    public double CostOf(double distance) => Type.FixedCost + (Type.DistanceCost * distance);
}
