using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// One vehicle's route, with the loads and times that check an insertion in O(1). Its calls are its start (call 0), its stops, and its end
/// (call <see cref="Count"/> + 1). Gap i is the place for an insertion between calls i and i + 1, and leg i is the drive across it.
/// </summary>
internal sealed class Route(Network network, RouteBuffer buffer)
{
    // An overload is counted in whole steps, this many to the load scale, so that the rounding error of a sum cannot change it.
    private const double Steps = 1 << 16;

    // The 1 makes any overload at least one step. The rest rounds to the nearest step, and is just under a half so that round numbers
    // never lie on the border between two steps.
    private const double StepOffset = 1.4987654321;

    private readonly RoutingModel _model = network.Model;
    private readonly RouteBuffer _buffer = buffer;
    private readonly double[] _otherRooms = network.Model.Dimensions > 1 ? new double[network.Model.Dimensions - 1] : [];
    private int _at;
    private bool _breaksTerm;

    public Vehicle Vehicle { get; private set; } = network.Model.Vehicles[0];

    /// <summary>Its vehicle's cost for each unit of length.</summary>
    public float Rate { get; private set; }

    /// <summary>The number of stops and reloads.</summary>
    public int Count { get; private set; }

    /// <summary>The number of stops alone.</summary>
    public int Served
    {
        get
        {
            int served = Count;
            foreach (int stop in _model.HasReloads ? Stops : [])
            {
                served -= _model.Roles[stop] == Role.Depot ? 1 : 0;
            }

            return served;
        }
    }

    public double Length { get; private set; }

    /// <summary>The capacity left in the first dimension, where the route is fullest. It is negative on an overloaded route.</summary>
    public double Room { get; private set; }

    public double Cost => Count == 0 ? 0 : network.FixedCosts[Vehicle.Index] + (Rate * Length) + Terms + RuleCost;

    /// <summary>What the terms of a rich problem add to its cost. It is 0 while one of them is broken.</summary>
    public float Terms { get; private set; }

    /// <summary>What the user's rules add to its cost. They are asked only about a route that is drivable.</summary>
    public float RuleCost { get; private set; }

    /// <summary>In a draft, the <see cref="RuleCost"/> that it had in the source. It is infinite for a route of the source.</summary>
    public float FormerRuleCost { get; set; } = float.PositiveInfinity;

    /// <summary>How far it breaks the user's constraints, in their scales.</summary>
    public double Breach { get; private set; }

    public Span<int> Calls => _buffer.Places.AsSpan(_at, Count + 2);

    public Span<int> Stops => _buffer.Places.AsSpan(_at + 1, Count);

    public Span<float> Legs => _buffer.Legs.AsSpan(_at, Count + 1);

    public Span<RouteBuffer.Timing> Timings
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _buffer.Timings.AsSpan(_at, Count + 2);
    }

    /// <summary>The capacity left in each gap and dimension. It is kept only if the problem has a load profile.</summary>
    public Span<double> Rooms => _buffer.Rooms.AsSpan(_at * _model.Dimensions, (Count + 1) * _model.Dimensions);

    /// <summary>Whether it uses no missing road, and keeps its time limits. Even taking a stop out can break either.</summary>
    public bool IsDrivable => Count == 0
        || (Length < Network.Unaffordable && !_breaksTerm && (!_model.IsTimed || Timings[^1].Before.Duration <= Vehicle.Longest));

    /// <summary>The load above capacity, in multiples of the load scales, summed over all dimensions.</summary>
    public double Overload
    {
        get
        {
            double overload = Excess(Room);
            foreach (double room in _otherRooms)
            {
                overload += Excess(room);
            }

            return overload;
        }
    }

    /// <summary>The overload that it would have with one more stop, where there is no load profile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OverloadWith(int stop)
    {
        int at = stop * _model.Dimensions;
        double overload = Excess(Room - network.Demands[at]);
        foreach (double room in _otherRooms)
        {
            overload += Excess(room - network.Demands[++at]);
        }

        return overload;
    }

    /// <summary>The overload that it would have with another vehicle.</summary>
    public double OverloadOf(Vehicle vehicle)
    {
        double[] own = network.Capacities[Vehicle.Index], other = network.Capacities[vehicle.Index];
        double overload = Excess(other[0] - own[0] + Room);
        for (int i = 0; i < _otherRooms.Length; i++)
        {
            overload += Excess(other[i + 1] - own[i + 1] + _otherRooms[i]);
        }

        return overload;
    }

    /// <summary>Fills in the length that a stop would add in each gap, and returns the least.</summary>
    /// <param name="detours">With <see cref="Detours.Padding"/> after its end.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float MeasureDetours(int stop, Span<float> detours) => network.Points is { } points
        ? DetoursByPoints(points, stop, detours)
        : Detours.Fill(Calls, Legs, network.LengthsTo(stop), network.LengthsFrom(stop), detours);

    public void Clear() => Count = 0;

    /// <summary>Moves it to unused space in the buffer, enough for this many stops. Its contents must then be set.</summary>
    public void Reserve(int stops)
    {
        _at = _buffer.Used;
        _buffer.Used += stops + 2;
    }

    /// <summary>Makes it a vehicle's route through some stops, which may be its own.</summary>
    public void Set(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Vehicle = vehicle;
        Rate = network.Scales.Rates[vehicle.Index];
        Count = stops.Length;
        Length = 0;
        stops.CopyTo(Stops);
        Count = _model.HasReloads ? _model.WithoutIdleReloads(Stops) : Count;
        Span<int> calls = Calls;
        (calls[0], calls[^1]) = (vehicle.Start, vehicle.End);
        for (int gap = 0; gap <= Count; gap++)
        {
            SetLeg(gap, network.Length(calls[gap], calls[gap + 1]));
        }

        for (int call = 0; network.Points is not null && call < calls.Length; call++)
        {
            _buffer.Locate(_at + call, network.Points[calls[call]]);
        }

        Room = network.Capacities[vehicle.Index][0];
        network.Capacities[vehicle.Index].AsSpan(1).CopyTo(_otherRooms);
        foreach (int stop in Stops)
        {
            AddLoad(stop, 1);
        }

        if (_model.IsTimed)
        {
            (Timings[0].Before, Timings[^1].After) = (vehicle.Leaving, vehicle.Returning);
        }

        Refresh(1, Count);
    }

    public void CopyFrom(Route other)
    {
        Vehicle = other.Vehicle;
        Rate = other.Rate;
        Count = other.Count;
        Length = other.Length;
        Room = other.Room;
        Terms = other.Terms;
        _breaksTerm = other._breaksTerm;
        RuleCost = FormerRuleCost = other.RuleCost;
        Breach = other.Breach;
        _buffer.Copy(other._buffer, other._at, _at, Count + 2);
        if (_otherRooms.Length > 0)
        {
            other._otherRooms.CopyTo(_otherRooms.AsSpan());
        }

        if (_model.HasLoadProfile)
        {
            other.Rooms.CopyTo(Rooms);
        }
    }

    /// <summary>Puts a stop in a gap. <see cref="Refresh"/> must follow.</summary>
    public void Insert(int gap, int stop)
    {
        Length -= Legs[gap];
        Shift(gap + 1, 1);
        Span<int> calls = Calls;
        calls[gap + 1] = stop;
        if (network.Points is { } points)
        {
            _buffer.Locate(_at + gap + 1, points[stop]);
        }

        SetLeg(gap, network.LengthInto(calls[gap], stop));
        SetLeg(gap + 1, network.Length(stop, calls[gap + 2]));
        AddLoad(stop, 1);
    }

    /// <summary>Takes out consecutive calls. <see cref="Refresh"/> must follow.</summary>
    public void Remove(int call, int count)
    {
        Span<int> calls = Calls;
        Span<float> legs = Legs;
        double removed = legs[call - 1];
        for (int i = call; i < call + count; i++)
        {
            removed += legs[i];
            AddLoad(calls[i], -1);
        }

        Length -= removed;
        Shift(call + count, -count);
        SetLeg(call - 1, network.Length(calls[call - 1], calls[call]));
    }

    /// <summary>Brings times and loads up to date, given that only the calls from first to last have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refresh(int first, int last)
    {
        if (_model.IsTimed)
        {
            UpdateTimings(first, last);
        }

        if (_model.HasLoadProfile)
        {
            UpdateRooms();
        }

        if (_model.IsRich)
        {
            float terms = Count == 0 ? 0
                : !_model.HasPlainRoutes ? network.Terms(Vehicle, Stops)
                : Vehicle.MayServeAll(Stops) ? 0 : float.PositiveInfinity;
            _breaksTerm = float.IsInfinity(terms);
            Terms = _breaksTerm ? 0 : terms;
        }

        if (_buffer.Rules is { } rules)
        {
            (RuleCost, Breach) = Count > 0 && IsDrivable ? network.Judge(rules, Vehicle, Stops) : default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Excess(double room) => room >= 0 ? 0 : Math.Floor((-room * Steps) + StepOffset) / Steps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLeg(int gap, float length)
    {
        _buffer.Legs[_at + gap] = length;
        Length += length;
        if (_model.IsTimed)
        {
            _buffer.Timings[_at + gap].Drive = network.Drive(_buffer.Places[_at + gap], _buffer.Places[_at + gap + 1]) * Vehicle.Pace;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLoad(int stop, double sign)
    {
        int at = stop * _model.Dimensions;
        Room -= sign * network.Demands[at];
        foreach (ref double room in _otherRooms.AsSpan())
        {
            room -= sign * network.Demands[++at];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(int call, int by)
    {
        _buffer.Copy(_buffer, _at + call, _at + call + by, Count + 2 - call);
        Count += by;
    }

    private float DetoursByPoints(Points points, int stop, Span<float> detours)
    {
        float least = Detours.Fill(points.Metric, _buffer.PointsFrom(_at), Legs, points[stop], detours);
        if (Vehicle.End != _model.Travel.Nowhere)
        {
            return least;
        }

        // An open route's end has no point.
        least = detours[Count] = network.Length(Calls[Count], stop);
        foreach (float detour in detours[..Count])
        {
            least = float.MinNative(least, detour);
        }

        return least;
    }

    private void UpdateTimings(int first, int last)
    {
        Span<RouteBuffer.Timing> timings = Timings;
        Span<int> calls = Calls;
        DurationSegment[] visits = _model.Visits;
        DurationSegment before = timings[first - 1].Before, after = timings[last + 1].After;
        for (int call = first; call <= Count; call++)
        {
            timings[call].Before = before = before.Then(timings[call - 1].Drive, visits[calls[call]]);
        }

        timings[^1].Before = before.Then(timings[^2].Drive, Vehicle.Returning);
        for (int call = last; call > 0; call--)
        {
            timings[call].After = after = visits[calls[call]].Then(timings[call].Drive, after);
        }
    }

    private void UpdateRooms()
    {
        for (int dimension = 0; dimension < _model.Dimensions; dimension++)
        {
            double least = LoadProfile.Fill(network, Vehicle, Stops, dimension, Rooms);
            if (dimension == 0)
            {
                Room = least;
            }
            else
            {
                _otherRooms[dimension - 1] = least;
            }
        }
    }
}
