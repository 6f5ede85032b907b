using static System.FormattableString;

namespace AcoGen.Routing;

/// <summary>Names the limits that some routes break. A solver's never do, but those from a file or from a user's hand may.</summary>
internal static class Breaches
{
    public static IEnumerable<string> Of(RoutingModel model, IReadOnlyList<VrpRoute> routes)
    {
        foreach (var ofType in routes.GroupBy(route => model.Vehicles[route.Type]).Where(ofType => ofType.Count() > ofType.Key.Count))
        {
            yield return Invariant($"It uses {ofType.Count()} of {model.Words.Type(ofType.Key.Index)}, and there are {ofType.Key.Count}.");
        }

        foreach (VrpRoute route in routes)
        {
            foreach (string breach in Of(model, route))
            {
                yield return Invariant($"Vehicle {route.Vehicle + 1} {breach}.");
            }
        }
    }

    /// <summary>Each follows the name of its vehicle.</summary>
    public static IEnumerable<string> Of(RoutingModel model, VrpRoute route) =>
    [
        .. OfPairs(model, route),
        .. OfLoads(model, route),
        .. OfSize(model, route),
        .. OfTimes(model, route) is { } late ? [late] : (string[])[],
        .. OfRules(model, model.Vehicles[route.Type], route.Calls),
    ];

    public static string[] OfRules(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops) =>
        model.Rules is { } rules && PlanCost.CanRulesJudge(model, vehicle, stops) ? rules.Breaches(vehicle, stops) : [];

    /// <summary>Why a vehicle may not serve a stop, as a clause whose subject is the vehicle; or null if it may.</summary>
    public static string? WhyBarred(RoutingModel model, Vehicle vehicle, int stop) => vehicle.MayServe(stop) ? null
        : model.Stops[stop].Skills.Except(vehicle.Type.Skills, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } skill
            ? $"lacks the skill '{skill}'"
        : (model.Locks.OwnerOf(stop) ?? vehicle.Index) != vehicle.Index ? "is not the vehicle that the stop is locked to"
        : "is not a vehicle that the stop allows";

    /// <summary>The first road that a route lacks, or time that it misses.</summary>
    public static string? OfTimes(RoutingModel model, VrpRoute route)
    {
        Wording words = model.Words;
        Vehicle vehicle = model.Vehicles[route.Type];
        if (route.Visits[0].Lateness > 0)
        {
            string limit = vehicle.LastStart == vehicle.Type.LatestStart ? $"and starts by {words.Time(vehicle.LastStart)}"
                : vehicle.LastStart == vehicle.Type.ShiftEnd ? "when its shift is over"
                : "when its depot has closed";
            return $"cannot load before {words.Time(route.Visits[0].Start)}, {limit}";
        }

        IReadOnlyList<double> lockedStarts = vehicle.KeepsLock(route.Calls) ? vehicle.Type.LockedStarts : [];
        foreach (var (index, (last, visit)) in route.Visits.Zip(route.Visits.Skip(1)).Index())
        {
            if (double.IsInfinity(visit.Distance))
            {
                return $"has no road from {words.Stop(last.Stop)} to {words.Stop(visit.Stop)}";
            }

            if (index < Math.Min(lockedStarts.Count, route.Calls.Length) && visit.Start > Limit.Lenient(lockedStarts[index]))
            {
                return $"would begin at {words.Stop(visit.Stop)} at {words.Time(visit.Start)}, " +
                    $"which is locked to {words.Time(lockedStarts[index])}";
            }

            bool isEnd = visit == route.Visits[^1] && !vehicle.Type.IsOpenEnded;
            if (!isEnd && visit.Lateness > 0 && !model.IsSoft(visit.Stop))
            {
                string when = words.Time(visit.Start - visit.Lateness);
                string deadline = model.Stops[visit.Stop].Margin > 0 ? $"its margin begins at {when}" : $"it closes at {when}";
                return $"reaches {words.Stop(visit.Stop)} at {words.Time(visit.Start)}, after {deadline}";
            }
        }

        bool isOnTime = model.IsRich
            ? double.IsFinite(RouteScheduler.Cost(model, vehicle, route.Calls, []))
            : PlanCost.IsOnTime(model, vehicle, route.Calls);
        return isOnTime ? null
            : route.Visits[^1].Departure > vehicle.Returning.Latest
                ? $"ends its route at {words.Time(route.Visits[^1].Departure)}, and must by {words.Time(vehicle.Closes)}"
            : route.Duration > vehicle.Longest || vehicle.Type.Breaks.Count == 0
                ? $"takes {words.Duration(route.Duration)}, and may take {words.Duration(vehicle.Type.MaxDuration)}"
            : "has no stop at which it could take its break in time";
    }

    private static IEnumerable<string> OfSize(RoutingModel model, VrpRoute route)
    {
        Vehicle vehicle = model.Vehicles[route.Type];
        VehicleType type = vehicle.Type;
        int[] reloads = [.. route.Calls.Where(call => model.Roles[call] == Role.Depot)];
        string?[] breaches =
        [
            .. route.Stops.Select(stop =>
                WhyBarred(model, vehicle, stop) is { } why ? $"serves {model.Words.Stop(stop)}, but {why}" : null),
            vehicle.KeepsLock(route.Calls) ? null : $"must begin with {string.Join(", ", type.LockedStops.Select(model.Words.Stop))}",
            .. reloads.Except(vehicle.ReloadAt).Select(depot => $"reloads at {model.Words.Stop(depot)}, and may not"),
            reloads.Length > type.MaxReloads ? Invariant($"has {reloads.Length} reloads, and may have {type.MaxReloads}") : null,
            route.Stops.Count > type.MaxStops ? Invariant($"has {route.Stops.Count} stops, and may have {type.MaxStops}") : null,
            double.IsFinite(route.Distance) && route.Distance > Limit.Lenient(type.MaxDistance)
                ? $"drives {Wording.Number(route.Distance)}, and may drive {Wording.Number(type.MaxDistance)}"
                : null,
        ];
        return breaches.OfType<string>();
    }

    private static IEnumerable<string> OfPairs(RoutingModel model, VrpRoute route)
    {
        var aboard = new SortedSet<int>();
        foreach (int stop in route.Stops.Where(stop => model.Partners[stop] >= 0))
        {
            if (model.Roles[stop] == Role.Pickup && !route.Stops.Contains(model.Partners[stop]))
            {
                yield return $"picks up at {model.Words.Stop(stop)}, and does not deliver to {model.Words.Stop(model.Partners[stop])}";
            }

            if (aboard.Add(model.JobOf(stop)) && model.Roles[stop] == Role.Delivery)
            {
                yield return $"delivers to {model.Words.Stop(stop)} before it has picked up at {model.Words.Stop(model.Partners[stop])}";
            }
        }
    }

    private static IEnumerable<string> OfLoads(RoutingModel model, VrpRoute route)
    {
        Vehicle vehicle = model.Vehicles[route.Type];
        for (int dimension = 0; dimension < model.Dimensions; dimension++)
        {
            if (PlanCost.PeakLoad(model, route.Calls, dimension) is var peak && peak > vehicle.Capacity[dimension])
            {
                yield return $"carries {model.Words.Load(peak, dimension)}, and holds {Wording.Number(vehicle.Type.Capacity[dimension])}";
            }
        }
    }
}
