using AcoGen.Kernels;
using AcoGen.Tests.Solvers;
using AcoGen.Tours;

namespace AcoGen.Tests.Tours;

internal sealed class NeighbourTests
{
    // The tree compares distances to 20 bits.
    private const double Percent = 1e-3;

    [Test]
    public void The_tree_finds_what_a_scan_does([Values(2, 16, 17, 300, 4200)] int size, [Values] bool onGlobe)
    {
        var random = new Random(size);
        Tsp tsp = onGlobe
            ? Tsp.FromLatitudeLongitude(Enumerable.Range(0, size).Select(_ => ((random.NextDouble() * 160) - 80, (random.NextDouble() * 360) - 180)))
            : Examples.Points(size);
        TourModel model = TourModel.Of(tsp);
        Neighbours nearest = model.Nearest(10);
        OpenNodes open = model.NewOpenNodes();
        open.OpenAll();
        for (int city = 0; city < size - 1; city++)
        {
            open.Close(city);
            int found = model.Tree!.NearestOpen(city, open.Bits);
            if (city % ((size / 50) + 1) == 0)
            {
                double[] lengths = [.. Enumerable.Range(0, size).Select(other => other == city ? double.MaxValue : tsp.Distance(city, other))];
                Assert.That(nearest.LengthsOf(city).ToArray(), Is.EqualTo(lengths.Order().Take(nearest.Count)).Within(Percent).Percent);
                Assert.That((found > city, lengths[found]), Is.EqualTo((true, lengths[(city + 1)..].Min())).Within(Percent).Percent);
            }
        }
    }

    [Test]
    public void A_city_on_the_rim_of_a_cluster_has_a_candidate_in_the_next()
    {
        var random = new Random(1);
        Tsp tsp = Tsp.FromCoordinates(Enumerable.Range(0, 200).Select(city => (random.NextDouble() + (city / 100 * 1000), random.NextDouble())));
        int rim = Enumerable.Range(0, 100).MaxBy(city => tsp.Coordinate(city, 0));

        Assert.That(TourModel.Of(tsp).Spread(8).Of(rim).ToArray(), Is.Unique.And.Some.AtLeast(100));
    }

    [Test]
    public void The_assignment_is_proved_optimal_by_its_tolls([Range(1, 5)] int seed)
    {
        Tsp tsp = Examples.Matrix(40, symmetric: false, limit: 30, seed: seed);
        var (successors, tolls) = TourModel.Of(tsp).Assignment!;

        Assert.That(successors, Is.Unique);
        for (int from = 0; from < tsp.Size; from++)
        {
            double cheapest = Enumerable.Range(0, tsp.Size).Where(to => to != from).Min(to => tsp.Distance(from, to) + tolls[to]);
            Assert.That(tsp.Distance(from, successors[from]) + tolls[successors[from]], Is.EqualTo(cheapest));
        }
    }
}
