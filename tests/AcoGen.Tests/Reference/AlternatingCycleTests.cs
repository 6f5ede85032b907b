using AcoGen.CompilerServices;
using AcoGen.Numerics;
using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;
using AcoGen.Threading;
using AcoGen.Tours;
using Edges = System.Collections.Generic.HashSet<(int From, int To)>;

namespace AcoGen.Tests.Reference;

/// <summary>A population's ants never write a tour out. Here each thing that they do is done again on plain sets of edges.</summary>
[TestFixture(true)]
[TestFixture(false)]
internal sealed class AlternatingCycleTests(bool symmetric)
{
    // So few that no two edges share a count.
    private const int Size = 30;

    private readonly Tsp _tsp = Examples.Matrix(Size, symmetric, limit: 100);
    private SiteTable _table;
    private Member[] _members;

    [SetUp]
    public void Found()
    {
        var random = new Random(1);
        var model = Examples.PreparedModel(_tsp);
        _table = new(model);
        new ResumableTask(_table.Build()).Finish();
        _members = [.. Enumerable.Range(0, 8).Select(_ => MemberOf(Instances.Shuffled(random, Size)))];
    }

    [Test]
    public void The_cycles_alternate_and_hold_each_edge_that_only_one_tour_has_once()
    {
        var (finder, random) = (new CycleFinder(_table), new RandomStream(1, 1, 1));
        foreach (var (own, guide) in _members.Zip(_members[1..]))
        {
            List<(int, int)> cut = [], joined = [];
            finder.Begin(own, guide, random.NextInt(Size));
            while (finder.Next(ref random) is { IsEmpty: false } cycle)
            {
                Assert.That(cycle[^1], Is.EqualTo(cycle[0]));
                for (int step = 0; step + 1 < cycle.Length; step += 2)
                {
                    cut.Add(Edge(cycle[step], cycle[step + 1]));
                    joined.Add(Edge(cycle[step + 2], cycle[step + 1]));
                }
            }

            Assert.That(cut, Is.EquivalentTo(EdgesOf(own).Except(EdgesOf(guide))));
            Assert.That(joined, Is.EquivalentTo(EdgesOf(guide).Except(EdgesOf(own))));
        }
    }

    [Test]
    public void An_ant_knows_the_gain_and_the_entropy_of_the_tour_that_it_would_make()
    {
        var trails = new EdgeCounts(_table, _members.Length);
        trails.Clear();
        Array.ForEach(_members, member => trails.Add(member, 1));
        var (ant, change, changes, exact) = (new CyclingAnt(_table, trails), new Rewiring(), 0, 0);
        for (int turn = 0; turn < 400; turn++)
        {
            Member member = _members[turn % 8];
            ant.Begin(new(1, turn, 0), member, _members[(turn + 1 + (turn / 8 % 7)) % 8], isGreedy: false, isThorough: turn % 3 == 0, change);
            if (ant.TryNextCycle() && ant.TryShorten())
            {
                var (length, concentration, loss) = (LengthOf(member), Concentration(), ant.EntropyLoss);
                ant.KeepIfBest(1);
                trails.Move(member, change);
                member.Rewire(change, new int[Size], new float[Size]);

                Assert.That(member.Order.ToArray(), Is.EquivalentTo(Enumerable.Range(0, Size)));
                Assert.That(length - LengthOf(member), Is.Positive.And.EqualTo(ant.Gain).Within(1e-9));
                Assert.That(loss, Is.EqualTo(Math.Max(1e-3, Concentration() - concentration)).Within(1e-4));
                AssertFollowsFromItsOrder(member);
                (changes, exact) = (changes + 1, exact + (loss > 1e-3 ? 1 : 0));
            }
        }

        Assert.That((changes > 30, exact > 10), Is.EqualTo((true, true)), "Enough changes must have been checked");
    }

    [Test]
    public void Members_that_are_all_alike_have_stalled_however_their_mean_is_rounded()
    {
        var schedule = new Colonies.PopulationSchedule(mostMembers: 100);
        schedule.BeginEpoch();

        Assert.That(Enumerable.Range(0, 20).Select(_ => schedule.HasStalled(Math.BitDecrement(100.0), shortest: 100)), Has.Some.True);
    }

    private void AssertFollowsFromItsOrder(Member member)
    {
        Member fresh = MemberOf([.. member.Order.ToArray().Select(_table.CityOf)]);
        Runs.AssertSame(member.Positions, fresh.Positions, "Positions");
        Runs.AssertSame(member.Legs, fresh.Legs, "Legs");
        Runs.AssertSame(member.Links, fresh.Links, "Links");
    }

    private double Concentration() => _members.SelectMany(EdgesOf).CountBy(edge => edge).Sum(count => count.Value * Math.Log(count.Value));

    private double LengthOf(Member member) => EdgesOf(member).Sum(edge => (double)_table.Length(edge.From, edge.To));

    private Edges EdgesOf(Member member) => [.. Enumerable.Range(0, Size).Select(i => Edge(member.Order[i], member.Order[(i + 1) % Size]))];

    private (int, int) Edge(int from, int to) => symmetric && to < from ? (to, from) : (from, to);

    private Member MemberOf(int[] cities)
    {
        var member = new Member(_table);
        member.Load(cities);
        return member;
    }
}
