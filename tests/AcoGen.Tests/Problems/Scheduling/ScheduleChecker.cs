namespace AcoGen.Tests.Problems;

/// <summary>Checks start times against the definition of the open shop, pair by pair, with no code from the product's schedulers.</summary>
internal static class ScheduleChecker
{
    public static void AssertFeasible(OpenShop shop, ReadOnlySpan<int> solution, double makespan) =>
        Assert.That(Fault(shop, shop.Starts(solution), makespan), Is.Null);

    public static string Fault(OpenShop shop, double[,] starts, double makespan)
    {
        var all = (from job in Enumerable.Range(0, shop.Jobs)
                   from machine in Enumerable.Range(0, shop.Machines)
                   let start = starts[job, machine]
                   select (Job: job, Machine: machine, Start: start, End: start + shop.Duration(job, machine))).ToArray();
        foreach (var a in all)
        {
            if (a.Start < shop.Release(a.Job, a.Machine))
            {
                return $"{a} starts before its release";
            }

            foreach (var b in all)
            {
                if ((a.Job == b.Job) != (a.Machine == b.Machine) && Math.Max(a.Start, b.Start) < Math.Min(a.End, b.End))
                {
                    return $"{a} overlaps {b}";
                }
            }
        }

        return all.Max(a => a.End) == makespan ? null : $"the makespan is not {makespan}";
    }
}
