using AcoGen.Routing;

namespace AcoGen.Modeling;

/// <summary>
/// A route, as the methods of <see cref="RouteRules"/> read it. It has at least one stop, and keeps the problem's own limits, except
/// perhaps its capacity. Times and loads are those that a <see cref="VrpPlan"/> would show. The solver reuses the object, so do not keep
/// it.
/// </summary>
public sealed class RouteView
{
    private readonly RoutingModel _model;
    private readonly Timetable _timetable;
    private readonly int[] _stops;

    internal RouteView(RoutingModel model)
    {
        _model = model;
        _timetable = new(model, model.MostCalls);
        _stops = new int[model.HasReloads ? model.MostCalls : 0];
    }

    /// <summary>The index of its vehicle type.</summary>
    public int Type => _timetable.Vehicle.Index;

    /// <summary>The indexes of the stops that it serves, in order.</summary>
    public ReadOnlySpan<int> Stops => _model.HasReloads ? WithoutReloads() : Between;

    /// <summary>Its depot, its stops and reloads, and its last depot unless it is open-ended. A call is a position in this list.</summary>
    public ReadOnlySpan<int> Calls => _timetable.Vehicle.Type.IsOpenEnded ? _timetable.Calls[..^1] : _timetable.Calls;

    /// <summary>The distance that it drives.</summary>
    public double Distance => PlanCost.Distance(_model, _timetable.Vehicle.Start, Between, _timetable.Vehicle.End);

    /// <summary>The time from its start to its end.</summary>
    public double Duration => Departure(Calls.Length - 1) - Arrival(0);

    private ReadOnlySpan<int> Between => _timetable.Calls[1..^1];

    /// <summary>The distance from a call to the next. The last call has none.</summary>
    public double Leg(int call) => _model.Travel.Distance(Calls[call], Calls[call + 1]);

    /// <summary>When the vehicle arrives at a call.</summary>
    public double Arrival(int call) => _timetable.Times[call].Arrival;

    /// <summary>When service begins at a call.</summary>
    public double Start(int call) => _timetable.Times[call].Start;

    /// <summary>When the vehicle leaves a call.</summary>
    public double Departure(int call) => _timetable.Times[call].Departure;

    /// <summary>What is aboard as it leaves a call, in one dimension.</summary>
    public double Load(int call, int dimension = 0) => _timetable.LoadAfter(call)[dimension];

    internal void Begin(Vehicle vehicle, ReadOnlySpan<int> stops) => _timetable.Begin(vehicle, stops);

    private ReadOnlySpan<int> WithoutReloads()
    {
        int count = 0;
        foreach (int call in Between)
        {
            _stops[count] = call;
            count += _model.Roles[call] == Role.Depot ? 0 : 1;
        }

        return _stops.AsSpan(0, count);
    }
}
