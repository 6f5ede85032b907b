namespace AcoGen.Tests.Problems;

/// <summary>The QAP and the open shop under generated solvers.</summary>
public class BuiltInSolvingTests
{
    private static readonly string[] Colonies = ["tabu", "centrality", "plain assignment", "constraint", "plain shop"];

    [Test]
    public void A_small_instance_is_solved_to_its_brute_force_optimum([ValueSource(nameof(Colonies))] string colony, [Range(0, 3)] int seed)
    {
        using IAntSolver solver = Create(colony, Instances.Assignment(seed, 5, 20), Instances.Shop(seed, 3, 3, 20), new() { Seed = seed });
        Assert.That(solver.Solve(Stop.AfterIterations(100)).Cost, Is.EqualTo(Instances.BruteForce(solver.Problem)));
    }

    [Test]
    public void The_smallest_and_the_costless_instances_solve(
        [ValueSource(nameof(Colonies))] string colony, [Values(1, 2)] int size, [Values(1, 9)] int limit)
    {
        using IAntSolver solver = Create(colony, Instances.Assignment(3, size, limit), Instances.Shop(3, size, size, limit), new());
        Assert.That(solver.Solve(Stop.AfterIterations(20)).Cost, Is.EqualTo(Instances.BruteForce(solver.Problem)));
    }

    [Test]
    public void Every_ant_builds_the_same_solution_at_every_scale_and_on_two_threads(
        [ValueSource(nameof(Colonies))] string colony, [Values(0, 3)] int seed)
    {
        Qap qap = Instances.Assignment(seed, 14, 3);
        OpenShop shop = Instances.TightShop(seed, 5);
        int[] expected = Sequence(qap, shop, threads: 2);
        foreach (double scale in Instances.Scales)
        {
            Assert.That(Sequence(qap.Scaled(scale), shop.Scaled(scale), threads: 1), Is.EqualTo(expected), $"scale {scale}");
            Assert.That(Sequence(qap.Scaled(scale, 1 / 3.0), shop.Scaled(scale / 3), threads: 1), Is.EqualTo(expected), $"flows by {scale}");
        }

        int[] Sequence(Qap qap, OpenShop shop, int threads)
        {
            using IAntSolver solver = Create(colony, qap, shop, new() { Seed = seed, Threads = threads });
            List<int> sequence = [];
            for (int iteration = 0; iteration < 25; iteration++)
            {
                solver.Step();
                for (int ant = 0; ant < solver.Ants; ant++)
                {
                    sequence.AddRange(solver.Solution(ant));
                }
            }

            return [.. sequence];
        }
    }

    [Test]
    public void A_large_shop_with_release_times_reaches_its_bound()
    {
        OpenShop shop = Instances.Shop(1, 14, 12, 100);
        using var solver = new ConstraintColony(shop, new() { LocalSearch = () => new ConstraintSearch(shop, effort: 8000) });
        SolveResult result = solver.Solve(Stop.AfterIterations(20));
        ScheduleChecker.AssertFeasible(shop, result.Solution, shop.Bound);
    }

    [Test]
    public void A_step_allocates_nothing([ValueSource(nameof(Colonies))] string colony)
    {
        using IAntSolver solver = Create(colony, Instances.Assignment(3, 20, 50), Instances.TightShop(1, 11), new());
        solver.Step();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int iteration = 0; iteration < 20; iteration++)
        {
            solver.Step();
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void Every_published_assignment_instance_solves()
    {
        Dictionary<string, double> optima = Instances.Optima("qaplib");
        string[] files = Directory.GetFiles(Repository.Data("qaplib"), "*.dat");
        Assert.That(files, Has.Length.EqualTo(141));
        foreach (string file in files)
        {
            Qap qap = Qaplib.Read(file);
            using var solver = new TabuColony(qap);
            SolveResult result = solver.Solve(Stop.AfterIterations(3));
            Assert.That(result.Solution.Order(), Is.EqualTo(Enumerable.Range(0, qap.Size)), file);
            if (optima.TryGetValue(Path.GetFileNameWithoutExtension(file), out double optimum))
            {
                Assert.That(result.Cost, Is.InRange(optimum, 1.6 * optimum), file);
            }
        }
    }

    [Test]
    public void Every_published_open_shop_gets_a_feasible_schedule()
    {
        Dictionary<string, double> optima = Instances.Optima("openshop");
        Assert.That(optima, Has.Count.EqualTo(192));
        foreach ((string name, double optimum) in optima)
        {
            OpenShop shop = OpenShopFile.Read(Repository.Data($"openshop/{name}.txt"));
            using var solver = new ConstraintColony(shop, new() { LocalSearch = () => new ConstraintSearch(shop, effort: 100) });
            SolveResult result = solver.Solve(Stop.AfterIterations(1));
            ScheduleChecker.AssertFeasible(shop, result.Solution, result.Cost);
            Assert.That(optimum, Is.InRange(shop.Bound, result.Cost), name);
        }
    }

    [Test]
    public void Published_assignment_instances_reach_their_optimum([Values("nug30", "tai20a", "bur26a", "ste36a")] string name)
    {
        double optimum = Instances.Optima("qaplib")[name];
        using var solver = new TabuColony(Qaplib.Read(Repository.Data($"qaplib/{name}.dat")));
        Assert.That(solver.Solve(Stop.AtCost(optimum) | Stop.AfterIterations(5000)).Cost, Is.EqualTo(optimum));
    }

    [Test]
    public void Taillards_small_shops_reach_their_optimum([Values("ta4x4", "ta5x5")] string set, [Range(1, 10)] int number)
    {
        string name = $"{set}_{number}os";
        double optimum = Instances.Optima("openshop")[name];
        using var solver = new ConstraintColony(OpenShopFile.Read(Repository.Data($"openshop/{name}.txt")));
        Assert.That(solver.Solve(Stop.AtCost(optimum) | Stop.AfterIterations(200)).Cost, Is.EqualTo(optimum));
    }

    private static IAntSolver Create(string colony, Qap qap, OpenShop shop, SolverOptions options) => colony switch
    {
        "tabu" => new TabuColony(qap, options),
        "centrality" => new CentralityColony(qap, options),
        "plain assignment" => new PlainAssignmentColony(qap, options),
        "constraint" => new ConstraintColony(shop, options with { LocalSearch = () => new ConstraintSearch(shop, effort: 200) }),
        _ => new PlainShopColony(shop, options),
    };
}
