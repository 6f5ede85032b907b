namespace AcoGen.Tests.Problems;

public class QapTests
{
    private static readonly Qap Small = Qap.FromMatrices(
        new double[,] { { 1, 2, 0 }, { 0, 0, 3 }, { 4, 0, 0 } }, new double[,] { { 0, 10, 20 }, { 30, 50, 70 }, { 0, 0, 0 } });

    [Test]
    public void The_cost_pairs_each_flow_with_the_distance_between_the_locations() =>
        Assert.That(Small.Cost([1, 2, 0]), Is.EqualTo((1 * 50) + (2 * 70) + (3 * 0) + (4 * 10)));

    [Test]
    public void Each_matrix_scales_on_its_own()
    {
        Qap scaled = Small.Scaled(flows: 2, distances: 5);
        Assert.That((scaled.Flow(1, 2), scaled.Distance(1, 2), scaled.Cost([1, 2, 0])), Is.EqualTo((6, 350, 2300)));
        Assert.That(Small.Scaled(3).Cost([1, 2, 0]), Is.EqualTo(690));
    }

    [Test]
    public void The_heuristic_favours_central_locations_and_ignores_the_unit_of_flow()
    {
        Qap scaled = Small.Scaled(flows: 7, distances: 2);
        Assert.That(
            Enumerable.Range(0, 3).Select(location => 1 / scaled.Heuristic(0, location)), Is.EqualTo(new[] { 60.0, 300, 60 }).Within(1e-9));
    }

    [Test]
    public void The_fingerprint_follows_the_data()
    {
        Assert.That(Small.Scaled(1).Fingerprint, Is.EqualTo(Small.Fingerprint));
        Assert.That(new[] { Small, Small.Scaled(2, 1), Small.Scaled(1, 2) }.Select(qap => qap.Fingerprint), Is.Unique);
    }

    [TestCase(double.NaN)]
    [TestCase(double.PositiveInfinity)]
    [TestCase(-1)]
    public void A_bad_entry_is_named(double value) => Assert.That(
        () => Qap.FromMatrices(new double[2, 2], new[,] { { 0, 0 }, { value, 0 } }),
        Throws.ArgumentException.With.Message.Contains("distances[1, 0]"));

    [Test]
    public void Shapes_and_scales_that_cannot_work_are_refused()
    {
        Assert.That(() => Qap.FromMatrices(new double[2, 2], new double[2, 3]), Throws.ArgumentException.With.Message.Contains("2 by 3"));
        Assert.That(() => Qap.FromMatrices(new double[0, 0], new double[0, 0]), Throws.ArgumentException);
        Assert.That(() => Small.Scaled(0), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => Small.Scaled(1e200, 1e200), Throws.ArgumentException.With.Message.Contains("overflow"));
    }
}
