using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Solving;

internal sealed class OptionsTests
{
    private static readonly Tsp Cities = Examples.Points(10);

    private static IEnumerable<TestCaseData> Mistakes => new (string Solver, SolverOptions Options, string Message)[]
    {
        ("As", new() { Ants = 0 }, "Ants must be at least 1 and at most 100000, but is 0"),
        ("As", new() { Alpha = double.NaN }, "Alpha must be at least 0 and at most 100, but is NaN"),
        ("As", new() { Evaporation = 0 }, "Evaporation must be above 0"),
        ("As", new() { Threads = 0 }, "Threads"),
        ("As", new() { Q0 = 0.5 }, "has no parameter Q0"),
        ("Acs", new() { Alpha = 2 }, "has no parameter Alpha"),
        ("Mmas", new() { MinTrailRatio = 1 }, "below 1"),
        ("Mmas", new() { MinTrailRatio = 0.1, PBest = 0.1 }, "Give one of them"),
        ("Focused", new() { Candidates = 0 }, "Candidates must be at least 2"),
        ("Focused", new() { LocalSearch = () => new Meddler(() => { }) }, "Focused takes only"),
        ("DefaultAcs", new() { Beta = 3 }, "add Tunable = Parameters.Beta"),
        ("DefaultAcs", new() { LocalSearch = () => new TwoOpt(Cities) }, "add Tunable = Parameters.LocalSearch"),
        ("Mmas", new() { LocalSearch = () => null! }, "LocalSearch returned null"),
    }.Select(mistake =>
        new TestCaseData(mistake.Solver, mistake.Options, mistake.Message).SetArgDisplayNames(mistake.Solver, mistake.Message));

    [TestCaseSource(nameof(Mistakes))]
    public void A_wrong_option_is_refused_with_the_remedy(string solver, SolverOptions options, string message) =>
        Assert.That(() => Catalogue.Create(solver, Cities, options), Throws.InstanceOf<ArgumentException>().With.Message.Contain(message));

    [Test]
    public void Every_extreme_of_the_ranges_runs(
        [Values("As", "SiMmas", "Acs", "SiEas", "Ras", "Bwas", "Focused")] string name, [Values(1e-30, 1, 1e30)] double scale)
    {
        SolverOptions[] extremes =
        [
            new() { Ants = 1, Threads = 8 }, new() { Beta = 100 }, new() { Beta = 0 }, new() { Evaporation = 1 },
            new() { Evaporation = 1e-12 }, new() { Candidates = name == "Focused" ? 64 : 100_000 }, new() { Candidates = name == "Focused" ? 2 : 1 },
            name == "Acs" ? new() { LocalEvaporation = 1 } : new() { Alpha = 100 },
        ];
        foreach (SolverOptions options in extremes)
        {
            using IAntSolver solver = Catalogue.Create(name, Cities.Scaled(scale), options).After(20);

            Assert.That(solver.Solution(0).ToArray().Order(), Is.EqualTo(Enumerable.Range(0, Cities.Size)), $"{options}");
            Assert.That(solver.Trails().All(double.IsFinite), $"{options}");
        }
    }

    [Test]
    public void A_configuration_that_cannot_fit_is_refused_with_one_that_would()
    {
        var huge = new OwnTour(200_000, (_, _) => throw new InvalidOperationException("The refusal must come before any work."));

        Assert.That(() => new OnOwnTours.Mmas(huge),
            Throws.TypeOf<InsufficientMemoryException>().With.Message.Contain("Candidates = 16 would fit"));
        Assert.That(() => new OnOwnTours.Mmas(huge, new() { Candidates = 16, Ants = 100_000 }),
            Throws.TypeOf<InsufficientMemoryException>().With.Message.Match(@"Ants = \d+ or fewer would fit"));
    }

    [Test]
    public void A_missing_or_empty_problem_is_refused()
    {
        Action[] withoutProblem =
        [
            () => _ = new OnTours.As(null!), () => _ = new OnTours.Focused(null!),
            () => _ = new OnJobs.As(null!), () => _ = new OnCargo.As(null!),
        ];

        Assert.That(withoutProblem, Has.All.Matches(Throws.ArgumentNullException));
        Assert.That(() => new OnJobs.As(Examples.Jobs(0)), Throws.ArgumentException.With.Message.Contain("Size is 0"));
    }

    [Test]
    public void A_stop_criterion_out_of_range_is_refused()
    {
        Action[] criteria =
        [
            () => Stop.AfterIterations(-1), () => Stop.AfterTime(TimeSpan.FromSeconds(-1)), () => Stop.AfterStagnation(0),
            () => Stop.AtCost(double.NaN),
        ];

        Assert.That(criteria, Has.All.Matches(Throws.TypeOf<ArgumentOutOfRangeException>()));
    }
}
