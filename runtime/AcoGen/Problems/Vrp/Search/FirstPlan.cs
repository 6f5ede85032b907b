namespace AcoGen.Routing;

/// <summary>The plan that a run starts from: Clarke and Wright's savings, then cheapest insertion. No seed changes it.</summary>
internal static class FirstPlan
{
    // From this many pairs on, a single route is tried first.
    private const int ManyPairs = 1000;

    public static IEnumerable<ResumableTask?> Build(Network network, SourcePlan source, RuinAndRecreate search, PlanChange change)
    {
        RoutingModel model = network.Model;
        if (model.Locks.IsEmpty && model.Roles.Count(role => role == Role.Pickup) >= ManyPairs
            && model.Vehicles.Where(vehicle => vehicle.Count > 0).MaxBy(vehicle => vehicle.Capacity[0]) is { } largest)
        {
            var route = new NearestNeighbourRoute(network, largest);
            yield return route.Build();
            if (route.Solution is { } solution)
            {
                source.Load(solution);
                yield break;
            }
        }

        var savings = new Savings(network);
        yield return new(savings.Join());
        source.Load([.. model.LockedRoutes(), .. savings.Routes()]);
        search.Random = new(seed: 0, iteration: 0, ant: 0);
        int[] jobs = [.. model.Jobs.Where(job => source.SlotOf[job] == SourcePlan.Unserved)
            .OrderByDescending(model.IsRequired).ThenByDescending(job => network.Remoteness[job])];
        yield return ResumableTask.For(jobs.Length, index => search.Add(jobs[index], change));
        change.Clear();
    }
}
