namespace AcoGen.Routing;

/// <summary>Makes a plan fit a problem that has changed since, and leaves as much of it in place as it easily can.</summary>
internal static class PlanRepair
{
    // The changes to try for each stop, where insertion alone finds no room for a required one.
    private const int Effort = 20;

    public static int[] Of(Vrp problem, ReadOnlySpan<int> solution)
    {
        int[] kept = WithinLimits(problem.Model, solution), buffer = new int[problem.Model.MaxLength];
        kept.CopyTo(buffer, 0);
        int length = new RouteSearch(problem, effort: 0).Improve(buffer, kept.Length, new(seed: 0));
        if (double.IsInfinity(problem.Cost(buffer.AsSpan(0, length))))
        {
            length = new RouteSearch(problem, Effort).Improve(buffer, length, new(seed: 0));
        }

        return buffer[..length];
    }

    /// <summary>What can stay of each route. Where a type has too few vehicles, its routes with the most calls stay.</summary>
    public static int[] WithinLimits(RoutingModel model, ReadOnlySpan<int> solution)
    {
        List<(Vehicle Vehicle, int[] Calls)> routes = [];
        for (var list = model.RoutesOf(solution); list.Next(out Vehicle vehicle, out ReadOnlySpan<int> calls);)
        {
            routes.Add((vehicle, Drivable(model, vehicle, WithLock(model, vehicle, WithWholePairs(model, [.. calls])))));
        }

        routes.AddRange(
            model.Vehicles.Except(routes.Select(route => route.Vehicle)).Select(vehicle => (vehicle, vehicle.Locked)).ToArray());

        var staying = routes.GroupBy(route => route.Vehicle)
            .SelectMany(type => type.OrderByDescending(route => route.Calls.Length).Take(type.Key.Count)).ToHashSet();
        return [.. routes.Where(route => route.Calls.Length > 0 && staying.Contains(route))
            .SelectMany(route => route.Calls.Prepend(model.Places + route.Vehicle.Index))];
    }

    private static int[] WithWholePairs(RoutingModel model, int[] calls)
    {
        var positions = calls.Index().Where(call => model.Partners[call.Item] >= 0).ToDictionary(call => call.Item, call => call.Index);
        return Only(model, calls, job => model.Partners[job] < 0
            || (positions.TryGetValue(job, out int pickup) && positions.GetValueOrDefault(model.Partners[job], -1) > pickup));
    }

    private static int[] WithLock(RoutingModel model, Vehicle vehicle, int[] calls) =>
        vehicle.KeepsLock(calls) ? calls : vehicle.AfterLock(Only(model, calls, job => !model.Locks.Has(job)));

    /// <summary>One job is usually to blame. Otherwise each job stays if it fits with those before it.</summary>
    private static int[] Drivable(RoutingModel model, Vehicle vehicle, int[] calls)
    {
        if (double.IsFinite(Cost(calls)))
        {
            return calls;
        }

        int[] jobs = Array.FindAll(calls[vehicle.Locked.Length..], call => model.Roles[call] != Role.Depot && model.JobOf(call) == call);
        int[] withoutOne = jobs.Select(blamed => Only(model, calls, job => job != blamed)).MinBy(Cost)!;
        if (double.IsFinite(Cost(withoutOne)))
        {
            return withoutOne;
        }

        HashSet<int> kept = [.. vehicle.Locked];
        foreach (int job in jobs)
        {
            kept.Add(job);
            if (double.IsInfinity(Cost(Only(model, calls, kept.Contains))))
            {
                kept.Remove(job);
            }
        }

        return Only(model, calls, kept.Contains);

        double Cost(int[] route) => route.Length == 0 ? 0 : PlanCost.OfRoute(model, vehicle, route);
    }

    /// <summary>The calls of some jobs, and the reloads between them.</summary>
    private static int[] Only(RoutingModel model, int[] calls, Predicate<int> isKept)
    {
        int[] kept = Array.FindAll(calls, call => model.Roles[call] == Role.Depot || isKept(model.JobOf(call)));
        return kept[..model.WithoutIdleReloads(kept)];
    }
}
