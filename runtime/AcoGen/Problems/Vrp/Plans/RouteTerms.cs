namespace AcoGen.Routing;

/// <summary>The limits and the costs of a rich problem's route, besides its loads and its distance cost. It does not allocate.</summary>
internal static class RouteTerms
{
    /// <summary>What they add to its cost; infinite if one is broken.</summary>
    /// <param name="drives">See <see cref="RouteScheduler.Cost"/>.</param>
    public static double Cost(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> drives = default)
    {
        int reloads = 0;
        double moves = 0;
        foreach (int stop in stops)
        {
            bool isReload = model.Roles[stop] == Role.Depot;
            reloads += isReload ? 1 : 0;
            moves += model.MoveCostOf(stop, vehicle);
            if (isReload ? !vehicle.ReloadAt.AsSpan().Contains(stop) : !vehicle.MayServe(stop))
            {
                return double.PositiveInfinity;
            }
        }

        VehicleType type = vehicle.Type;
        bool isTooLong = stops.Length - reloads > type.MaxStops || reloads > type.MaxReloads || (double.IsFinite(type.MaxDistance)
            && PlanCost.Distance(model, vehicle.Start, stops, vehicle.End) > Limit.Lenient(type.MaxDistance));
        return isTooLong || !vehicle.KeepsLock(stops) ? double.PositiveInfinity
            : !model.IsTimed ? moves
            : model.HasOneSchedule(vehicle) ? moves + OfOnlySchedule(model, vehicle, stops, drives)
            : moves + RouteScheduler.Cost(model, vehicle, stops, drives);
    }

    private static double OfOnlySchedule(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> drives)
    {
        DurationSegment timing = vehicle.Leaving.NotBefore(model.ReleaseOf(stops));
        int last = vehicle.Start;
        for (int call = 0; call < stops.Length; last = stops[call++])
        {
            DurationSegment visit = model.Visits[stops[call]];
            visit = model.Roles[stops[call]] == Role.Depot ? visit.NotBefore(model.ReleaseOf(stops[(call + 1)..])) : visit;
            timing = timing.Then(model.Travel.Duration(last, stops[call], drives) * vehicle.Pace, visit);
        }

        double duration = timing.Then(model.Travel.Duration(last, vehicle.End, drives) * vehicle.Pace, vehicle.Returning).Duration;
        return duration <= vehicle.Longest ? vehicle.CostOfDuration(duration) : double.PositiveInfinity;
    }
}
