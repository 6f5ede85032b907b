namespace AcoGen.Tests.Problems;

public class OpenShopTests
{
    private static readonly OpenShop Small = OpenShop.FromMatrix(new double[,] { { 3, 2 }, { 4, 0 } }, new double[,] { { 1, 0 }, { 0, 2 } });

    [Test]
    public void An_operation_waits_for_its_release_its_job_and_its_machine_unless_it_takes_no_time()
    {
        Assert.That(Small.Starts([0, 1, 2, 3]), Is.EqualTo(new double[,] { { 1, 4 }, { 4, 2 } }));
        Assert.That(Small.Cost([0, 1, 2, 3]), Is.EqualTo(8));
        Assert.That(Small.Scaled(10).Starts([2, 1, 0, 3]), Is.EqualTo(new double[,] { { 40, 0 }, { 0, 20 } }));
    }

    [TestCase(0, 4, 4, 8, "release")]
    [TestCase(1, 3, 4, 8, "overlaps")]
    [TestCase(1, 4, 3, 7, "overlaps")]
    [TestCase(1, 4, 4, 9, "makespan")]
    public void The_checker_sees_each_kind_of_fault(double first, double second, double third, double makespan, string fault) =>
        Assert.That(ScheduleChecker.Fault(Small, new[,] { { first, second }, { third, 2 } }, makespan), Does.Contain(fault));

    [Test]
    public void The_bound_counts_release_times() =>
        Assert.That(OpenShop.FromMatrix(new double[,] { { 3, 2, 1 } }, new double[,] { { 10, 0, 9 } }).Bound, Is.EqualTo(13));

    [Test]
    public void The_heuristic_falls_as_the_earliest_start_grows()
    {
        OpenShop.State state = Small.CreateState();
        Assert.That(1 / Small.Heuristic(state, 2), Is.EqualTo(0 + 3).Within(1e-12));
        Small.Apply(state, 0);
        Assert.That(1 / Small.Heuristic(state, 2), Is.EqualTo(4 + 3).Within(1e-12));
    }

    [Test]
    public void The_moves_reach_an_optimal_schedule_and_the_bound_is_below_it([Range(0, 15)] int seed)
    {
        OpenShop shop = seed < 8 ? Instances.Shop(seed, 3, 3, 12) : Instances.Shop(seed, 2, 4, seed < 12 ? 0 : 4);
        double optimum = Instances.BruteForce(shop);
        Assert.That(BestReachable(shop, []), Is.EqualTo(optimum).Within(1e-12));
        Assert.That(shop.Bound, Is.LessThanOrEqualTo(optimum + 1e-12));
    }

    [Test]
    public void Any_permutation_is_a_solution_and_nothing_else()
    {
        Assert.That(Small.IsSolution([1, 0, 2, 3]));
        Assert.That(new int[][] { [0, 1, 2], [0, 1, 2, 2], [0, 1, 2, 4], [0, 1, 2, -1] }.Select(list => Small.IsSolution(list)), Is.All.False);
        Assert.That(() => Small.Starts([0, 1, 2, 2]), Throws.ArgumentException);
    }

    [Test]
    public void The_fingerprint_follows_the_shape_the_durations_and_the_releases()
    {
        OpenShop[] shops =
        [
            Small, Small.Scaled(2), OpenShop.FromMatrix(new double[,] { { 3, 2 }, { 4, 0 } }),
            OpenShop.FromMatrix(new double[,] { { 3, 2, 4, 0 } }),
        ];
        Assert.That(shops.Select(shop => shop.Fingerprint), Is.Unique);
        Assert.That(Small.Scaled(1).Fingerprint, Is.EqualTo(Small.Fingerprint));
    }

    [Test]
    public void Bad_times_and_shapes_are_named()
    {
        Assert.That(
            () => OpenShop.FromMatrix(new[,] { { 1, double.NaN } }), Throws.ArgumentException.With.Message.Contains("durations[0, 1]"));
        Assert.That(
            () => OpenShop.FromMatrix(new double[1, 1], new[,] { { -1.0 } }), Throws.ArgumentException.With.Message.Contains("releases[0, 0]"));
        Assert.That(() => OpenShop.FromMatrix(new double[1, 2], new double[2, 1]), Throws.ArgumentException.With.Message.Contains("2 by 1"));
        Assert.That(() => OpenShop.FromMatrix(new double[0, 2]), Throws.ArgumentException.With.Message.Contains("0 by 2"));
        Assert.That(() => Small.Scaled(1e308), Throws.ArgumentException.With.Message.Contains("overflow"));
    }

    private static double BestReachable(OpenShop shop, int[] prefix)
    {
        OpenShop.State state = shop.CreateState();
        Array.ForEach(prefix, node => shop.Apply(state, node));
        int[] moves = new int[shop.Size];
        int count = shop.Moves(state, moves);
        return count == 0 ? shop.Cost(prefix) : moves.Take(count).Min(node => BestReachable(shop, [.. prefix, node]));
    }
}
