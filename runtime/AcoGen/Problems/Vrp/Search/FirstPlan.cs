namespace AcoGen.Routing;

/// <summary>The plan that a run starts from: Clarke and Wright's savings, then cheapest insertion. No seed changes it.</summary>
internal static class FirstPlan
{
    public static IEnumerable<ResumableTask?> Build(Network network, SourcePlan source, RuinAndRecreate search, PlanChange change)
    {
        RoutingModel model = network.Model;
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
