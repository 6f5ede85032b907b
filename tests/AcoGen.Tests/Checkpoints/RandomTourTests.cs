using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Checkpoints;

/// <summary>Seeded mixtures of what is awkward in a tour: ties, costs of 0, missing edges, fixed ends and fixed edges.</summary>
internal sealed class RandomTourTests : CheckpointFixture
{
    [Test]
    public void Any_tour_is_solved_invariantly_and_resumes([Values("SiMmas", "SiAcs", "SiFocused")] string name)
    {
        for (int seed = 0; seed < (name == "SiFocused" ? 200 : 50); seed++)
        {
            var random = new Random(seed);
            Tsp tsp = RandomForm(RandomCities(random), random);
            var (search, candidates) = (random.Next(4), random.Next(2, 20));
            using IAntSolver original = Create(1), scaled = Create(Math.PI), resumed = Create(Math.PI);

            AssertSameRun(original, scaled);
            scaled.SaveCheckpoint(Saved);
            resumed.LoadCheckpoint(Saved);
            AssertSameRun(resumed, scaled);
            SolveResult result = resumed.Solve(Stop.AfterIterations(0));
            Assert.That(result.StopReason == StopReason.Optimal, Is.EqualTo(result.Cost == 0), $"Seed {seed}");

            void AssertSameRun(IAntSolver first, IAntSolver second)
            {
                InvarianceReport report = InvarianceCheck.Compare(first, second, iterations: 10);
                Assert.That(report.Verdict, Is.EqualTo(InvarianceVerdict.Strong), $"Seed {seed}. {report}");
            }

            IAntSolver Create(double scale)
            {
                Tsp problem = tsp.Scaled(scale);
                Func<ILocalSearch>?[] searches = [null, () => new TwoOpt(problem), () => new OrOpt(problem), () => new LinKernighan(problem)];
                return Catalogue.Create(name, problem, new() { Ants = 4, Candidates = candidates, LocalSearch = searches[search] });
            }
        }
    }

    [Test]
    public void Focused_knows_a_cost_of_zero_when_its_changes_do_not_add_up_exactly()
    {
        StopReason[] reasons = [.. Enumerable.Range(0, 100).SelectMany(ReasonIfZero)];

        Assert.That(reasons, Has.Length.GreaterThan(10).And.All.EqualTo(StopReason.Optimal));

        static StopReason[] ReasonIfZero(int seed)
        {
            Tsp tsp = Tsp.FromMatrix(Instances.Matrix(new Random(seed), 20, 20, limit: 4, symmetric: true)).AsPath().Scaled(0.1);
            using var solver = new OnTours.Focused(tsp, new() { Ants = 8, LocalSearch = () => new TwoOpt(tsp) });
            SolveResult result = solver.Solve(Stop.AfterIterations(30));
            return result.Cost == 0 ? [result.StopReason] : [];
        }
    }

    private static Tsp RandomCities(Random random)
    {
        int size = random.Next(4, 30), limit = random.GetItems([2, 4, 100], 1)[0];
        return random.Next(3) switch
        {
            0 => Tsp.FromCoordinates(Enumerable.Range(0, size).Select(_ => ((double)random.Next(limit), (double)random.Next(limit)))),
            1 => Tsp.FromMatrix(Instances.Matrix(random, size, size, limit, symmetric: random.Next(2) == 0)),
            _ => Examples.Matrix(size, symmetric: random.Next(2) == 0, limit, missing: 0.8 * random.NextDouble(), random.Next()),
        };
    }

    private static Tsp RandomForm(Tsp tsp, Random random)
    {
        int[] cities = Instances.Shuffled(random, tsp.Size);
        return random.Next(5) switch
        {
            0 => tsp,
            1 => tsp.AsPath(),
            2 => tsp.AsPath(end: cities[0]),
            3 => tsp.AsPath(cities[0], cities[1]),
            _ => tsp.WithFixedEdges([(0, 1), (1, 2)]).StartingAt(cities[0]),
        };
    }
}
