using AcoGen.Problems;

namespace AcoGen.Tests.Problems;

public class ExchangeTests
{
    [Test]
    public void Every_change_in_the_table_is_the_difference_of_two_costs(
        [Range(0, 3)] int symmetry, [Values(1, 2, 8, 9, 21)] int size, [Values(4, 7000, 1_000_000)] int limit)
    {
        Qap qap = Instances.Assignment(symmetry, size, limit);
        var random = new Random(size);
        var table = ExchangeTable.For(qap);
        table.Load(Instances.Shuffled(random, size), new SearchContext(0));
        for (int move = 0; move < 10; move++)
        {
            int[] assignment = table.Assignment.ToArray();
            List<Exchange> found = [];
            for (int cursor = 0; table.NextBelow(long.MaxValue, ref cursor, out Exchange exchange);)
            {
                found.Add(exchange);
            }

            double unit = qap.FlowLattice.Unit * qap.DistanceLattice.Unit;
            Assert.That(found, Is.EqualTo(Pairs(size).Select(pair => new Exchange(
                pair.First, pair.Second, (long)Math.Round((qap.Cost(Exchanged(assignment, pair)) - qap.Cost(assignment)) / unit)))));
            if (found.Count > 0)
            {
                Exchange next = found[random.Next(found.Count)];
                table.Apply(next.First, next.Second);
            }
        }
    }

    [TestCase(100, typeof(ExchangeTable<int>))]
    [TestCase(1_000_000, typeof(ExchangeTable<long>))]
    public void Lanes_are_as_narrow_as_the_changes_allow(int limit, Type expected) =>
        Assert.That(ExchangeTable.For(Instances.Assignment(0, 20, limit)), Is.TypeOf(expected));

    [Test]
    public void Pair_exchange_ends_where_no_exchange_helps([Range(0, 3)] int seed, [Values(0, 3, 100, int.MaxValue)] int limit)
    {
        Qap qap = Instances.Assignment(seed, 17, limit);
        int[] result = Instances.Improved(new PairExchange(qap), Instances.Shuffled(new Random(seed), 17), seed);
        Assert.That(result, Is.EquivalentTo(Enumerable.Range(0, 17)));
        Assert.That(Pairs(17).Min(pair => qap.Cost(Exchanged(result, pair))), Is.GreaterThanOrEqualTo(qap.Cost(result)));
    }

    [Test]
    public void Tabu_search_leaves_local_optima_and_never_returns_a_worse_assignment([Range(0, 3)] int seed)
    {
        Qap qap = Instances.Assignment(seed, 25, 100);
        int improved = 0;
        for (int run = 0; run < 10; run++)
        {
            int[] local = Instances.Improved(new PairExchange(qap), Instances.Shuffled(new Random(run), 25), run);
            double cost = qap.Cost(Instances.Improved(new RobustTabu(qap), local, run));
            Assert.That(cost, Is.LessThanOrEqualTo(qap.Cost(local)));
            improved += cost < qap.Cost(local) ? 1 : 0;
        }

        Assert.That(improved, Is.GreaterThanOrEqualTo(7));
    }

    [Test]
    public void A_small_flow_still_counts_beside_a_huge_one()
    {
        Qap qap = Qap.FromMatrices(
            new double[,] { { 1e10, 0, 0 }, { 0, 2, 0 }, { 0, 0, 1 } }, new double[,] { { 0, 0, 0 }, { 0, 5, 0 }, { 0, 0, 3 } });
        Assert.That(Instances.Improved(new PairExchange(qap), [0, 1, 2], 0), Is.EqualTo(new[] { 0, 2, 1 }));
    }

    private static IEnumerable<(int First, int Second)> Pairs(int size) =>
        Enumerable.Range(0, size).SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));

    private static int[] Exchanged(int[] assignment, (int First, int Second) pair)
    {
        int[] result = [.. assignment];
        (result[pair.First], result[pair.Second]) = (result[pair.Second], result[pair.First]);
        return result;
    }
}
