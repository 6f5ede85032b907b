namespace AcoGen.Tests.Problems;

public class TspTests
{
    private const double Missing = double.PositiveInfinity;

    private static readonly Tsp Rectangle = Tsp.FromCoordinates([(0, 0), (4, 0), (4, 3), (0, 3)]);
    private static readonly Tsp OneWay = Tsp.FromMatrix(new double[,] { { 0, 1, 9, 4 }, { 7, 0, 2, Missing }, { 5, 8, 0, 3 }, { 6, 1, 2, 0 } });

    [Test]
    public void A_matrix_is_copied_and_its_diagonal_ignored()
    {
        double[,] costs = { { double.NaN, 2 }, { 2, -1 } };
        Tsp tsp = Tsp.FromMatrix(costs);
        costs[0, 1] = 50;
        Assert.That((tsp.IsSymmetric, tsp.Dimensions, tsp.Cost([0, 1])), Is.EqualTo((true, 0, 4.0)));
    }

    [Test]
    public void An_asymmetric_tour_costs_its_direction_and_infinity_through_a_missing_edge()
    {
        Assert.That(OneWay.IsSymmetric, Is.False);
        Assert.That(
            new[] { OneWay.Cost([0, 1, 2, 3]), OneWay.Cost([3, 2, 1, 0]), OneWay.Cost([0, 1, 3, 2]) }, Is.EqualTo(new[] { 12, 21, Missing }));
    }

    [TestCase(double.NaN)]
    [TestCase(-0.5)]
    [TestCase(double.NegativeInfinity)]
    public void A_bad_entry_is_named(double cost) =>
        Assert.That(() => Tsp.FromMatrix(new[,] { { 0, 1 }, { cost, 0 } }), Throws.ArgumentException.With.Message.Contains("costs[1, 0]"));

    [Test]
    public void Bad_shapes_and_points_are_refused()
    {
        Assert.That(() => Tsp.FromMatrix(new double[2, 3]), Throws.ArgumentException.With.Message.Contains("2 x 3"));
        Assert.That(() => Tsp.FromCoordinates([]), Throws.ArgumentException);
        Assert.That(() => Tsp.FromCoordinates([(0, 0), (double.NaN, 1)]), Throws.ArgumentException.With.Message.Contains("cities[1]"));
        Assert.That(() => Tsp.FromLatitudeLongitude([(200, 0)]), Throws.ArgumentException.With.Message.Contains("cities[0]"));
        Assert.That(() => Rectangle.AsPath(end: 4), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => Rectangle.Scaled(0), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void Planar_distances_are_not_rounded() =>
        Assert.That(Tsp.FromCoordinates([(0, 0), (0.1, 0.1)]).Distance(0, 1), Is.EqualTo(Math.Sqrt(0.02)).Within(1e-15));

    [TestCase(0, 0, 90, 0, 90)]
    [TestCase(0, 179.5, 0, -179.5, 1)]
    [TestCase(30, 20, -30, -160, 180)]
    [TestCase(60, 0, 60, 180, 60)]
    [TestCase(50, 8, 50.000001, 8, 0.000001)]
    public void Places_are_great_circle_kilometres_apart(
        double latitude1, double longitude1, double latitude2, double longitude2, double degrees)
    {
        Tsp tsp = Tsp.FromLatitudeLongitude([(latitude1, longitude1), (latitude2, longitude2)]);
        Assert.That(tsp.Distance(0, 1), Is.EqualTo(degrees * 111.19508).Within(1e-4).Percent);
        Assert.That(tsp.Dimensions, Is.EqualTo(3));
    }

    [Test]
    public void A_path_has_no_closing_edge_and_keeps_its_ends()
    {
        Assert.That(Rectangle.AsPath().Cost([0, 1, 2, 3]), Is.EqualTo(11));
        Tsp pinned = Rectangle.AsPath(start: 0, end: 3);
        Assert.That(new[] { pinned.Cost([0, 2, 1, 3]), pinned.Cost([1, 0, 2, 3]), pinned.Cost([0, 1, 3, 2]) },
            Is.EqualTo(new[] { 13, Missing, Missing }));
    }

    [Test]
    public void A_path_back_to_its_start_is_a_closed_tour()
    {
        Tsp round = Rectangle.AsPath(2, 2);
        Assert.That((round.IsClosed, round.Start, round.End, round.Cost([2, 3, 0, 1])), Is.EqualTo((true, (int?)2, (int?)null, 14.0)));
    }

    [Test]
    public void A_fixed_edge_has_a_direction_only_where_costs_do()
    {
        Tsp diagonal = Rectangle.WithFixedEdges([(0, 2), (2, 0)]);
        Assert.That(new[] { diagonal.Cost([2, 1, 3, 0]), diagonal.Cost([2, 0, 1, 3]), diagonal.Cost([0, 1, 2, 3]) },
            Is.EqualTo(new[] { 16, 18, Missing }));
        Tsp directed = OneWay.WithFixedEdges([(3, 0)]);
        Assert.That(new[] { directed.Cost([0, 1, 2, 3]), directed.Cost([3, 2, 1, 0]) }, Is.EqualTo(new[] { 12, Missing }));
    }

    [Test]
    public void Fixed_edges_that_no_tour_can_hold_are_refused()
    {
        Assert.That(
            () => Rectangle.WithFixedEdges([(0, 1), (2, 0), (0, 3)]), Throws.ArgumentException.With.Message.Contains("(0, 3) is the third"));
        Assert.That(() => Rectangle.WithFixedEdges([(0, 1), (2, 0), (1, 2)]), Throws.ArgumentException.With.Message.Contains("cycle"));
        Assert.That(() => OneWay.WithFixedEdges([(0, 1), (2, 1)]), Throws.ArgumentException.With.Message.Contains("second"));
        Assert.That(() => OneWay.WithFixedEdges([(0, 1), (1, 0)]), Throws.ArgumentException.With.Message.Contains("cycle"));
        Assert.That(() => OneWay.WithFixedEdges([(1, 3)]), Throws.ArgumentException.With.Message.Contains("missing"));
        Assert.That(() => Rectangle.AsPath().WithFixedEdges([(0, 1)]), Throws.InvalidOperationException);
        Assert.That(() => Rectangle.WithFixedEdges([(0, 1)]).AsPath(), Throws.InvalidOperationException);
        Assert.That(Rectangle.WithFixedEdges([(0, 1), (2, 3), (1, 2), (3, 0)]).Cost([0, 1, 2, 3]), Is.EqualTo(14));
    }

    [Test]
    public void Scaling_multiplies_rounded_costs_and_leaves_coordinates()
    {
        Tsp scaled = Tsplib.Read(
            new MemoryStream("DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1"u8.ToArray()), "two").Scaled(1000);
        Assert.That((scaled.Distance(0, 1), scaled.Cost([0, 1]), scaled.Coordinate(1, 0)), Is.EqualTo((1000.0, 2000.0, 1.0)));
    }

    [Test]
    public void The_fingerprint_tells_every_change_and_nothing_else()
    {
        Tsp[] all =
        [
            Rectangle, Rectangle.Scaled(2), Rectangle.AsPath(), Rectangle.AsPath(start: 1), Rectangle.AsPath(end: 1), Rectangle.StartingAt(1),
            Rectangle.WithFixedEdges([(0, 1)]), Tsp.FromCoordinates([(0, 0), (4, 0), (4, 3), (0, 4)]), OneWay,
        ];
        Assert.That(all.Select(tsp => tsp.Fingerprint), Is.Unique);
        Assert.That(Tsp.FromCoordinates([(0, 0), (4, 0), (4, 3), (0, 3)]).Fingerprint, Is.EqualTo(Rectangle.Fingerprint));
    }
}
