namespace AcoGen.Tests.Problems;

public class ConstraintSearchTests
{
    [Test]
    public void A_small_shop_is_solved_from_any_start([Range(0, 11)] int seed)
    {
        OpenShop shop = Instances.Shop(seed, 3, 3, seed < 4 ? 0 : 30);
        int[] result = Instances.Improved(new ConstraintSearch(shop), Instances.Shuffled(new Random(seed), 9), seed);
        Assert.That(shop.Cost(result), Is.EqualTo(Instances.BruteForce(shop)).Within(1e-12));
    }

    [TestCase(1, 1, 5)]
    [TestCase(4, 4, 1)]
    [TestCase(1, 70, 9)]
    [TestCase(70, 2, 9)]
    [TestCase(6, 7, 3)]
    [TestCase(13, 12, 100)]
    [TestCase(9, 9, 0)]
    public void The_result_is_feasible_no_worse_and_one_that_an_ant_can_build(int jobs, int machines, int limit)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            OpenShop shop = Instances.Shop(seed, jobs, machines, limit);
            int[] start = Instances.Shuffled(new Random(seed), shop.Size), moves = new int[shop.Size];
            int[] result = Instances.Improved(new ConstraintSearch(shop, effort: 1 + (40 * seed)), start, seed);
            ScheduleChecker.AssertFeasible(shop, result, shop.Cost(result));
            Assert.That(shop.Cost(result), Is.LessThanOrEqualTo(shop.Cost(start)));

            OpenShop.State state = shop.CreateState();
            foreach (int node in result)
            {
                Assert.That(moves.AsSpan(0, shop.Moves(state, moves)).Contains(node), $"seed {seed}, operation {node}");
                shop.Apply(state, node);
            }
        }
    }

    [Test]
    public void A_large_random_shop_reaches_its_bound([Values(0, 2)] int seed)
    {
        OpenShop shop = Instances.Shop(seed, 14, 12, 100);
        int[] result = Instances.Improved(new ConstraintSearch(shop, effort: 20_000), Instances.Shuffled(new Random(seed), shop.Size), seed);
        Assert.That(shop.Cost(result), Is.EqualTo(shop.Bound));
    }

    [Test]
    public void The_end_of_a_very_long_job_is_searched_too()
    {
        // Only the last two operations are in the wrong order, and the gap before them is too short for the last.
        double[,] durations = new double[1, 200], releases = new double[1, 200];
        for (int machine = 0; machine < 200; machine++)
        {
            (durations[0, machine], releases[0, machine]) = (machine == 199 ? 2 : 1, machine == 198 ? 199 : 0);
        }

        var shop = OpenShop.FromMatrix(durations, releases);
        int[] start = [.. Enumerable.Range(0, 200)];
        Assert.That((shop.Cost(start), shop.Cost(Instances.Improved(new ConstraintSearch(shop), start, 1))), Is.EqualTo((202, 201)));
    }

    [Test]
    public void Durations_of_very_different_sizes_do_not_stall_the_propagation()
    {
        var random = new Random(1);
        double[,] durations = Instances.Matrix(random, 6, 6, 3);
        for (int i = 0; i < 12; i++)
        {
            durations[i % 6, (i + (i / 6)) % 6] = 1e10 + random.Next(1000);
        }

        var shop = OpenShop.FromMatrix(durations);
        int[] result = Instances.Improved(new ConstraintSearch(shop, effort: 20_000), Instances.Shuffled(random, 36), 1);
        Assert.That(shop.Cost(result), Is.EqualTo(shop.Bound).Within(0.001).Percent);
    }
}
