using AcoGen.Numerics;

namespace AcoGen.Tests.Problems;

/// <summary>The parts that keep a large shop quick, against their plain definitions.</summary>
internal sealed class DispatchTests
{
    private static IEnumerable<TestCaseData> Shops =>
        from size in new[] { (1, 1), (5, 4), (12, 12), (70, 3), (2, 130) }
        from limit in new[] { 3, 100 }
        from seed in new[] { 0, 1 }
        select new TestCaseData(size.Item1, size.Item2, limit, seed);

    [TestCaseSource(nameof(Shops))]
    public void A_dispatched_operation_never_waits_while_its_job_and_machine_are_idle(int jobs, int machines, int limit, int seed)
    {
        OpenShop shop = Instances.Shop(seed, jobs, machines, limit);
        int[] solution = Instances.Shuffled(new Random(seed), shop.Size);
        new ConstraintSearch(shop).Dispatch(solution, kept: 0);
        ScheduleChecker.AssertFeasible(shop, solution, shop.Cost(solution));

        Slot[] slots = Slots(shop, solution);
        foreach (Slot slot in slots)
        {
            Slot[] rivals = [.. slots.Where(slot.IsRivalOf)];
            IEnumerable<double> chances = rivals.Select(rival => rival.End).Append(slot.Release).Where(time => time >= slot.Release);
            Assert.That(chances.Where(time => !rivals.Any(rival => rival.Start <= time && time < rival.End)).Min(), Is.EqualTo(slot.Start));
        }
    }

    [Test]
    public void The_busiest_job_is_served_first_even_among_very_many()
    {
        double[,] durations = Instances.Matrix(new Random(1), 200, 3, 3);
        (durations[199, 0], durations[199, 1], durations[199, 2]) = (400, 400, 400);
        var shop = OpenShop.FromMatrix(durations);
        int[] solution = [.. Enumerable.Range(0, shop.Size)];
        new ConstraintSearch(shop).Dispatch(solution, kept: 0);

        Assert.That(shop.Cost(solution), Is.EqualTo(1200));
    }

    [TestCaseSource(nameof(Shops))]
    public void Closing_gaps_gives_each_operation_in_turn_the_first_time_that_fits(int jobs, int machines, int limit, int seed)
    {
        OpenShop shop = Instances.Shop(seed, jobs, machines, limit);
        int[] solution = Instances.Shuffled(new Random(seed), shop.Size);
        List<Slot> expected = [];
        foreach (Slot slot in Slots(shop, solution).OrderBy(slot => slot.Start))
        {
            Slot[] rivals = [.. expected.Where(slot.IsRivalOf)];
            expected.Add(slot with
            {
                Start = rivals.Select(rival => rival.End).Append(slot.Release).Where(time => time >= slot.Release)
                    .Where(time => rivals.All(rival => rival.End <= time || rival.Start >= time + slot.Duration)).Min(),
            });
        }

        new ConstraintSearch(shop).CloseGaps(solution);
        Assert.That(Slots(shop, solution), Is.EqualTo(expected.OrderBy(slot => (slot.Start, slot.Job, slot.Machine))));
    }

    [Test]
    public void The_sort_is_stable([Values(0, 1, 32, 33, 1001)] int count, [Values(3, 10_000)] int limit)
    {
        var random = new Random(count);
        long[] keys = [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(limit))];
        int[] items = [.. Enumerable.Range(0, count)], expected = [.. items.OrderBy(item => keys[item])];
        new MergeSorter(count).Sort(keys, items);

        Assert.That(items, Is.EqualTo(expected));
    }

    /// <summary>The operations that take time, in the solution's order.</summary>
    private static Slot[] Slots(OpenShop shop, int[] solution)
    {
        double[,] starts = shop.Starts(solution);
        return
        [
            .. from node in solution
               let job = node / shop.Machines
               let machine = node % shop.Machines
               where shop.Duration(job, machine) > 0
               select new Slot(job, machine, shop.Release(job, machine), shop.Duration(job, machine), starts[job, machine]),
        ];
    }

    private sealed record Slot(int Job, int Machine, double Release, double Duration, double Start)
    {
        public double End => Start + Duration;

        public bool IsRivalOf(Slot other) => (Job == other.Job) != (Machine == other.Machine);
    }
}
