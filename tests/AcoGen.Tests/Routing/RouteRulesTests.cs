using AcoGen.Modeling;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>A user's own constraints and costs on routes.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed partial class RouteRulesTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(0, 120);

    private static IEnumerable<int> SomeSeeds => Enumerable.Range(0, 24);

    private static Vrp Street => Vrp.FromCoordinates(
        [.. Enumerable.Range(0, 6).Select(x => new VrpStop { Name = $"{x}", At = (x, 0) })], [new() { Count = 2 }]);

    [TestCaseSource(nameof(Seeds))]
    public void Focused_finds_the_optimum(int seed)
    {
        var (firm, rules) = Make(seed, customers: 4, vehicles: 1 + (seed % 2));
        var (checker, vrp) = (new PlanChecker(firm, rules.Plainly), firm.Problem.With(rules));
        (int Missing, double Cost) optimum = checker.Optimum();
        using var solver = new OnFleets.Focused(vrp);
        VrpPlan plan = vrp.Plan(solver.Solve(Stop.AfterIterations(optimum.Missing == 0 ? 20_000 : 1500) | Stop.AtCost(optimum.Cost + 1e-6)).Solution);

        Assert.That(checker.Accept(plan), Is.EqualTo(optimum), $"{plan}");
    }

    [TestCaseSource(nameof(SomeSeeds))]
    public void A_run_is_sound_and_the_same_in_any_unit_on_any_threads_and_across_a_checkpoint(int seed)
    {
        var (firm, rules) = Make(seed, customers: 20, vehicles: 7);
        Vrp vrp = firm.Problem.With(rules);
        Vrp scaled = firm.Problem.Scaled(0.3048, 1 / 7.0, 0.45359237).With(new HouseRules((House)rules.Fingerprint, 0.3048, 1609.344));
        using IAntSolver plain = new OnFleets.Focused(vrp).After(60);
        using var resumed = new OnFleets.Focused(vrp);
        using IAntSolver other = new OnFleets.Focused(scaled, new() { Threads = 2 }).After(150);
        string saved = Path.GetTempFileName();
        plain.SaveCheckpoint(saved);
        resumed.LoadCheckpoint(saved);
        File.Delete(saved);

        new PlanChecker(firm, rules.Plainly).Accept(vrp.Plan(plain.After(90).BestSolution));
        Assert.That(other.BestSolution.ToArray(), Is.EqualTo(plain.BestSolution.ToArray()));
        Assert.That(resumed.After(90).BestSolution.ToArray(), Is.EqualTo(plain.BestSolution.ToArray()));
    }

    [TestCaseSource(nameof(SomeSeeds))]
    public void Classic_ants_and_repairs_keep_the_rules(int seed)
    {
        var (firm, rules) = Make(seed, customers: 9, vehicles: 4);
        var (checker, vrp) = (new PlanChecker(firm, rules.Plainly), firm.Problem.With(rules));
        using IAntSolver solver = new OnFleets.As(vrp).After(1);

        checker.Accept(vrp.Plan(solver.Solution(0)));
        checker.Accept(vrp.Plan(vrp.Repair([.. firm.Customers.Chunk(3).SelectMany(stops => stops.Prepend(firm.Stops.Length))])));
    }

    [TestCaseSource(nameof(SomeSeeds))]
    public void A_rule_sees_the_times_and_loads_that_the_plan_shows_and_allocates_nothing(int seed)
    {
        Firm firm = Make(seed, customers: 12, vehicles: 4).Firm;
        Vrp vrp = firm.Problem.With(new Digest());
        using IAntSolver solver = new OnFleets.Focused(vrp, new() { Threads = 1 }).After(40);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.After(40);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.That(allocated, Is.Zero);
        foreach (var (ruled, plain) in vrp.Plan(solver.BestSolution).Routes.Zip(firm.Problem.Plan(solver.BestSolution).Routes))
        {
            double calls = plain.Visits.Sum(visit => visit.Stop + visit.Arrival + (2 * visit.Start) + (3 * visit.Departure) + (5 * visit.Load[0]));
            Assert.That(ruled.Cost - plain.Cost, Is.EqualTo((calls + plain.Type + plain.Duration + (2 * plain.Distance) + plain.Stops.Sum()) / 64));
        }
    }

    [Test]
    public void A_plan_that_breaks_a_rule_names_it_and_has_no_cost()
    {
        VrpPlan plan = Street.With(new HouseRules(House.AtLeastTwo | House.Zones)).Plan([6, 1, 2, 3, 4, 6, 5]);

        Assert.That(plan.Faults, Is.EqualTo(new[] { "Vehicle 2 breaks HouseRules.TooFew by 1." }));
        Assert.That((plan.Cost, plan.Routes[0].Cost, plan.Routes[1].Cost), Is.EqualTo((double.PositiveInfinity, 8 + 21, 10 + 7)));
    }

    [Test]
    public void A_stop_that_a_rule_shuts_out_gets_that_reason()
    {
        Vrp vrp = Street.With(new Constant(breach: 2, cost: 0));
        using IAntSolver solver = new OnFleets.Focused(vrp).After(50);

        Assert.That(vrp.Plan(solver.BestSolution).Faults.Single(), Does.EndWith("A route to '5' alone breaks Constant.Breach by 2."));
    }

    [Test]
    public void Rules_add_up_and_outlast_planning_again()
    {
        Vrp vrp = Street.With(new Constant(breach: -1, cost: 3)).With(new HouseRules(House.Zones));

        Assert.That(vrp.ReplanFrom(0, []).Cost([6, 1, 2, 3, 4, 5]), Is.EqualTo(10 + 3 + 21));
        Assert.That(new[] { Street, vrp, Street.With(new HouseRules(House.Zones)), Street.With(new HouseRules(House.Wear)) }.Select(each => each.Fingerprint), Is.Unique);
        Assert.That(() => vrp.Scaled(2), Throws.InvalidOperationException.With.Message.Contain("Scale it first"));
    }

    [TestCase(double.NaN, 0, "Constant.Breach returned NaN for the calls [0, 1, 2, 3, 4, 5, 0]")]
    [TestCase(0, -1, "Constant.Cost returned -1")]
    [TestCase(0, double.PositiveInfinity, "use a [Constraint]")]
    public void An_amount_that_makes_no_sense_is_refused(double breach, double cost, string message) => Assert.That(
        () => Street.With(new Constant(breach, cost)).Cost([6, 1, 2, 3, 4, 5]), Throws.InvalidOperationException.With.Message.Contain(message));

    /// <summary>The first seeds have one rule each, and half of the later ones are rich problems too.</summary>
    private static (Firm Firm, HouseRules Rules) Make(int seed, int customers, int vehicles)
    {
        var random = new Random(seed);
        House house = (House)(seed < 12 ? 1 << (seed / 2) : random.Next()) & House.All;
        Extra extras = seed % 4 < 2 ? Extra.None : (Extra)(random.Next() & random.Next()) & Extra.All & ~Extra.Locks;
        return (Firm.Make((Feature)random.Next() & Feature.All, customers, vehicles, seed).With(extras, seed), new(house));
    }

    private sealed partial class Constant(double breach, double cost) : RouteRules
    {
        [Constraint]
        private double Breach(RouteView _) => breach;

        [Cost]
        private double Cost(RouteView _) => cost;
    }

    private sealed partial class Digest : RouteRules
    {
        [Cost]
        private static double Everything(RouteView route)
        {
            double sum = route.Type + route.Duration + route.Distance;
            for (int call = 0; call < route.Calls.Length; call++)
            {
                sum += route.Calls[call] + route.Arrival(call) + (2 * route.Start(call)) + (3 * route.Departure(call)) + (5 * route.Load(call));
                sum += (call > 0 ? route.Leg(call - 1) : 0) + (call < route.Stops.Length ? route.Stops[call] : 0);
            }

            return sum / 64;
        }
    }
}
