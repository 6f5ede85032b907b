using AcoGen.Routing;

namespace AcoGen;

/// <summary>
/// What one vehicle does. It starts at the earliest time that gives the shortest duration. So to cut a wait, it may reach an earlier stop
/// just as that closes.
/// </summary>
public sealed class VrpRoute
{
    internal VrpRoute(RoutingModel model, Vehicle vehicle, int number, int[] stops)
    {
        Vehicle = number;
        Type = vehicle.Index;
        Calls = stops;
        Stops = Array.FindAll(stops, stop => model.Roles[stop] != Role.Depot);

        var timetable = new Timetable(model, stops.Length);
        timetable.Begin(vehicle, stops);
        List<VrpVisit> visits = timetable.Visits();
        Visits = vehicle.Type.IsOpenEnded ? visits[..^1] : visits;
        Cost = vehicle.CostOf(Distance) + (vehicle.PricesDuration ? vehicle.CostOfDuration(Duration) : 0)
            + Stops.Sum(stop => model.MoveCostOf(stop, vehicle))
            + Visits.Where(visit => model.IsSoft(visit.Stop)).Sum(visit => visit.Lateness * model.Stops[visit.Stop].LatenessCost!.Value);
        if (model.Rules is { } rules && PlanCost.CanRulesJudge(model, vehicle, stops))
        {
            Cost += rules.Judge(vehicle, stops).Cost;
        }
    }

    /// <summary>The vehicle's number, from 0, counted through the types in their order.</summary>
    public int Vehicle { get; }

    /// <summary>The index of its type.</summary>
    public int Type { get; }

    /// <summary>The indexes of the stops that it serves, in order.</summary>
    public IReadOnlyList<int> Stops { get; }

    /// <summary>Its start at the depot, its stops and reloads, and its return unless it is open-ended.</summary>
    public IReadOnlyList<VrpVisit> Visits { get; }

    /// <summary>The distance that it drives.</summary>
    public double Distance => Visits[^1].Distance;

    /// <summary>The time from its start to its end.</summary>
    public double Duration => Visits[^1].Departure - Visits[0].Arrival;

    /// <summary>Its fixed cost, and those of its distance, its duration, lateness, stops that were moved to it, and any rules.</summary>
    public double Cost { get; }

    /// <summary>Its stops and reloads, as a solution lists them.</summary>
    internal int[] Calls { get; }
}
