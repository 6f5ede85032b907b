using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Finds every limit that a route breaks, at the visit where it does. A plan's own faults name only the first late one.</summary>
internal sealed class VisitBreaches(RoutingModel model, VrpRoute route)
{
    private readonly Wording _words = model.Words;
    private readonly Vehicle _vehicle = model.Vehicles[route.Type];

    /// <summary>For each visit, clauses whose subject is the vehicle.</summary>
    public List<string>[] Find()
    {
        List<string>[] found = [.. route.Visits.Select(_ => new List<string>())];
        if (route.Vehicle >= _vehicle.First + _vehicle.Count)
        {
            found[0].Add($"is one vehicle too many: the fleet has {_vehicle.Count} of its type");
        }

        AddPairs(found);

        // The cost decides what is feasible, so rounding in a visit's times never marks a route that keeps its limits.
        if (!double.IsFinite(PlanCost.OfRoute(model, _vehicle, route.Calls)))
        {
            for (int order = 0; order < found.Length; order++)
            {
                found[order].AddRange([.. OfArrival(order), .. OfLoads(order)]);
            }

            found[^1].AddRange([.. OfEnd(), .. Breaches.OfRules(model, _vehicle, route.Calls)]);

            // A limit that has no check here is still marked, in the plan's words.
            if (Array.TrueForAll(found, breaches => breaches.Count == 0))
            {
                found[^1].AddRange(Breaches.Of(model, [route]).Select(sentence => sentence.TrimEnd('.')));
            }
        }

        return found;
    }

    private void AddPairs(List<string>[] found)
    {
        Dictionary<int, int> orderOf = route.Calls.Index().Where(call => model.Partners[call.Item] >= 0)
            .ToDictionary(call => call.Item, call => call.Index + 1);
        foreach (var (stop, order) in orderOf)
        {
            string partner = _words.Stop(model.Partners[stop]);
            bool hasPartner = orderOf.TryGetValue(model.Partners[stop], out int partnersOrder);
            if (model.Roles[stop] == Role.Pickup && !hasPartner)
            {
                found[order].Add($"picks up, and does not deliver to {partner}");
            }
            else if (model.Roles[stop] == Role.Delivery && (!hasPartner || partnersOrder > order))
            {
                found[order].Add($"delivers before it has picked up at {partner}");
            }
        }
    }

    private IEnumerable<string> OfArrival(int order)
    {
        if (order == 0)
        {
            yield break;
        }

        VrpVisit visit = route.Visits[order];
        int last = route.Visits[order - 1].Stop;
        if (double.IsInfinity(model.Travel.Distance(last, visit.Stop) + model.Travel.Duration(last, visit.Stop)))
        {
            yield return $"has no road from {_words.Stop(last)}";
        }

        if (order <= route.Calls.Length && visit.Lateness is > 0 and < double.PositiveInfinity && !model.IsSoft(visit.Stop))
        {
            string limit = model.Stops[visit.Stop].Margin > 0 ? "its margin begins" : "it closes";
            yield return $"arrives {Interval(visit.Lateness)} late, as {limit} at {_words.Time(visit.Start - visit.Lateness)}";
        }

        if (Breaches.WhyBarred(model, _vehicle, visit.Stop) is { } reason)
        {
            yield return reason;
        }
    }

    /// <summary>An overload is marked where goods are taken on, and not again at each stop that only lessens it.</summary>
    private IEnumerable<string> OfLoads(int order)
    {
        IReadOnlyList<double> load = route.Visits[order].Load;
        bool isLoading = order <= route.Calls.Length && model.Roles[route.Visits[order].Stop] == Role.Depot;
        return Enumerable.Range(0, load.Count)
            .Where(dimension => load[dimension] > _vehicle.Capacity[dimension]
                && (isLoading || load[dimension] > route.Visits[order - 1].Load[dimension]))
            .Select(dimension =>
                $"leaves with {_words.Load(load[dimension], dimension)}, and holds {Wording.Number(_vehicle.Type.Capacity[dimension])}");
    }

    private IEnumerable<string> OfEnd()
    {
        double end = route.Visits[^1].Departure;
        if (IsOver(end, _vehicle.Returning.Latest))
        {
            yield return $"ends {Interval(end - _vehicle.Closes)} late, as it must by {_words.Time(_vehicle.Closes)}";
        }

        if (IsOver(route.Duration, _vehicle.Longest))
        {
            yield return $"takes {Interval(route.Duration)}, and may take {Interval(_vehicle.Type.MaxDuration)}";
        }

        if (IsOver(route.Distance, Limit.Lenient(_vehicle.Type.MaxDistance)))
        {
            yield return $"drives {Wording.Number(route.Distance)}, and may drive {Wording.Number(_vehicle.Type.MaxDistance)}";
        }

        if (route.Stops.Count > _vehicle.Type.MaxStops)
        {
            yield return $"has {Figures.Count(route.Stops.Count, "stop")}, and may have {_vehicle.Type.MaxStops}";
        }
    }

    /// <summary>After a road that is missing, no time is known, and so none is late.</summary>
    private static bool IsOver(double time, double limit) => double.IsFinite(time) && time > limit;

    private string Interval(double duration) => (_words as ClockWording)?.Interval(duration) ?? _words.Duration(duration);
}
