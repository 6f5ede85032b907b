using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Routing;

/// <summary>What a user is told of a rich problem that makes no sense, or of a plan that breaks its limits.</summary>
internal sealed class RichDataTests
{
    private static readonly VrpStop Mill = new() { Name = "Mill", At = (30, 0), Demand = [4] };
    private static readonly VehicleType Van = new() { Name = "van", Capacity = [9], ShiftStart = 100, ShiftEnd = 400 };

    private static IEnumerable<TestCaseData> Contradictions =>
    [
        new(Mill, Van with { Breaks = [new() { Duration = 30, Opens = 380, Closes = 390 }] }, "'van' has a break that begins from 380 to 390 and lasts 30"),
        new(Mill, Van with { Breaks = [new() { Duration = 30 }] }, "would never be taken"),
        new(Mill, Van with { Breaks = [new() { Duration = 30, Closes = 200, AfterWork = 60 }] }, "both a window and a time of work"),
        new(Mill with { Skills = ["lift"], AllowedTypes = [0] }, Van, "'Mill' may only be served by vehicle type 'van', which lacks its skill 'lift'"),
        new(Mill with { AllowedTypes = [1] }, Van, "types are numbered from 0 to 0"),
        new(Mill with { Windows = [(20, 10)] }, Van, "has a window that closes at 10"),
        new(Mill with { Closes = 5, Windows = [(10, 20)] }, Van, "has no window between"),
        new(Mill, Van with { ReloadAt = [1] }, "'Mill' is a depot"),
        new(Mill, Van with { RelativeSpeed = 0 }, "a relative speed of 0"),
        new(Mill with { ReturnLoad = [1, 2] }, Van, "a return load with 2 dimensions"),
    ];

    private static IEnumerable<TestCaseData> Breaches =>
    [
        new(Mill with { Skills = ["lift"] }, Van, "serves 'Mill', but lacks the skill 'lift'"),
        new(Mill, Van with { MaxDistance = 59 }, "drives 60, and may drive 59"),
        new(Mill, Van with { MaxStops = 0 }, "has 1 stops, and may have 0"),
        new(Mill with { ReturnLoad = [10] }, Van, "carries 10, and holds 9"),
        new(Mill with { Closes = 135, Margin = 10 }, Van, "reaches 'Mill' at 130, after its margin begins at 125"),
        new(Mill with { Closes = 200, Release = 180 }, Van, "reaches 'Mill' at 210, after it closes at 200"),
        new(Mill, Van with { Breaks = [new() { Duration = 5, AfterWork = 20 }] }, "has no stop at which it could take its break in time"),
    ];

    [TestCaseSource(nameof(Contradictions))]
    public void A_contradiction_is_named(VrpStop stop, VehicleType type, string cause) =>
        Assert.That(() => Problem(stop, type), Throws.ArgumentException.With.Message.Contain(cause));

    [TestCaseSource(nameof(Breaches))]
    public void A_breach_is_named(VrpStop stop, VehicleType type, string breach) =>
        Assert.That(Problem(stop, type).Plan([2, 1]).Faults, Is.EqualTo(new[] { $"Vehicle 1 {breach}." }));

    [Test]
    public void Each_new_limit_and_cost_changes_the_fingerprint() => Assert.That(
        Breaches.Select(each => Problem((VrpStop)each.Arguments[0], (VehicleType)each.Arguments[1]))
            .Concat([Problem(Mill, Van), Problem(Mill, Van with { DurationCost = 1 }), Problem(Mill, Van with { BalanceCost = 1 })])
            .Select(vrp => vrp.Fingerprint),
        Is.Unique);

    [Test]
    public void A_step_allocates_nothing()
    {
        using IAntSolver solver = new OnFleets.Focused(
            Firm.Make(Feature.Types | Feature.Prizes | Feature.Pairs, customers: 20, vehicles: 6, seed: 1).With(Extra.All, seed: 1).Problem,
            new() { Threads = 1 }).After(300);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = 0; step < 600; step++)
        {
            solver.Step();
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void A_VRPLIB_file_gives_reloads_releases_and_allowed_stops()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, """
            TYPE: MTVRPTWR
            DIMENSION: 3
            VEHICLES: 2
            CAPACITY: 5
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 6 8
            DEMAND_SECTION
            1 0
            2 4
            3 4
            TIME_WINDOW_SECTION
            1 0 99
            2 0 9
            3 0 99
            RELEASE_TIME_SECTION
            1 0
            2 0
            3 40
            VEHICLES_RELOAD_DEPOT_SECTION
            1 1
            2 1
            VEHICLES_ALLOWED_CLIENTS_SECTION
            1
            2 2 3
            """);
        Vrp vrp = Vrplib.Read(path);
        File.WriteAllText(path, "Route #2: 0 1 0 2 0");
        VrpPlan plan = vrp.Plan(Vrplib.ReadSolution(path, vrp));
        File.Delete(path);
        using var written = new StringWriter();
        Vrplib.WriteSolution(written, plan);

        Assert.That(plan.Routes[0].Visits.Select(visit => visit.Start), Is.EqualTo(new[] { 4, 9, 40, 50, 60 }));
        Assert.That(written.ToString(), Is.EqualTo("Route #1:\nRoute #2: 1 0 2\nCost 30\n"));
        Assert.That(vrp.Plan([3, 1]).Faults, Has.Some.Contain("is not a vehicle that the stop allows"));
    }

    private static Vrp Problem(VrpStop stop, VehicleType type) => Vrp.FromCoordinates([new() { At = (0, 0) }, stop], [type]);
}
