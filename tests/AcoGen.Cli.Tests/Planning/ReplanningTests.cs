namespace AcoGen.Cli.Tests.Planning;

/// <summary>An earlier plan, after the orders or the fleet have changed.</summary>
internal sealed class ReplanningTests : ToolTest
{
    private const string Day = "name,x,y,crates\nDepot,0,0,\nMill,10,0,4\nQuay,-10,0,4\nFarm,11,0,4\nInn,-11,0,4\n";

    // Each van crosses the town, which no solver would choose.
    private const string Crossing = "vehicle,name\n4,Mill\n4,Quay\n2,Farm\n2,Inn\n";

    [TestCase("100", "2: Farm Inn; 4: Mill Quay", 84, 0)]
    [TestCase("1", null, 46, 2)]
    public void A_stop_moves_only_if_that_saves_more_than_it_costs(string price, string routes, double cost, int moved)
    {
        Outcome outcome = Replan(Day, Crossing, "--capacity", "8", "--vehicles", "5", "--move-cost", price);

        Assert.That((outcome.Cost, outcome.Json.GetProperty("moved").GetArrayLength()), Is.EqualTo((cost, moved)));
        Assert.That(Routes(outcome), routes is null ? Does.Match("^2: .*; 4: [^;]*$") : Is.EqualTo(routes));
    }

    [Test]
    public void A_new_order_gets_an_idle_vehicle_and_the_json_has_the_files_types()
    {
        Outcome outcome = Replan(Day + "Kiosk,0,1,4\n", Crossing, "--capacity", "8", "--vehicles", "4", "--move-cost", "100");

        Assert.That(Routes(outcome), Does.Contain("2: Farm Inn").And.Contain("4: Mill Quay").And.Match("[13]: Kiosk"));
        Assert.That(outcome.Json.GetProperty("solution").EnumerateArray().Max(node => node.GetInt32()), Is.EqualTo(7));
        Assert.That(outcome.Json.GetProperty("routes").EnumerateArray().Select(route => route.GetProperty("type").GetString()), Has.All.EqualTo("1"));
    }

    [Test]
    public void An_order_that_has_grown_is_repaired()
    {
        Outcome outcome = Replan(Day.Replace("Farm,11,0,4", "Farm,11,0,7"), Crossing, "--capacity", "8", "--vehicles", "5", "--move-cost", "100");

        Assert.That(outcome.Error, Does.Contain("no longer keeps every limit").And.Contain("1 stop moved to another vehicle, at a cost of 100"));
        Assert.That((outcome.Status, outcome.Json.GetProperty("moved").GetArrayLength()), Is.EqualTo((ExitStatus.Success, 1)));
        Assert.That(Routes(outcome), Does.Contain("4: Mill Quay"));
    }

    [TestCase("plan.csv")]
    [TestCase("plan.json")]
    public void Only_the_stops_of_a_driver_who_is_off_change_hands(string plan)
    {
        string stops = Write("day.csv", Day), all = Write("all.csv", "name,count,capacity\nAnn,1,8\nBob,1,8\nCat,1,8\n");
        Run("evaluate", stops, Write("typed.csv", "vehicle,name\nAnn,Mill\nAnn,Quay\nBob,Farm\nBob,Inn\n"), "--fleet", all, "--output", Scratch(plan));
        string left = Write("left.csv", "name,count,capacity\nBob,1,8\nCat,1,8\n");
        Outcome outcome = Run("solve", stops, "--fleet", left, "--initial", Scratch(plan), "--move-cost", "100", "--iterations", "300", "--json");

        Assert.That(Routes(outcome), Is.EqualTo("1: Farm Inn; 2: Mill Quay"));
    }

    [Test]
    public void A_plan_beyond_repair_still_gives_a_run_and_its_reason()
    {
        Outcome outcome = Replan(Day.Replace("Farm,11,0,4", "Farm,11,0,9"), Crossing, "--capacity", "8", "--vehicles", "5");

        Assert.That((outcome.Status, outcome.Json.GetProperty("leftOut").GetArrayLength()), Is.EqualTo((ExitStatus.Failure, 1)));
        Assert.That(outcome.Error, Does.Contain("could not be repaired"));
    }

    [TestCase("p.csv", Crossing)]
    [TestCase("p.sol", "Route #4: 1 2\nRoute #2: 3 4\n")]
    public void A_plan_that_is_judged_keeps_its_vehicles_numbers(string name, string plan) => Assert.That(
        Routes(Run("evaluate", Write("day.csv", Day), Write(name, plan), "--capacity", "8", "--vehicles", "5", "--json")),
        Is.EqualTo("2: Farm Inn; 4: Mill Quay"));

    [Test]
    public void A_cost_of_moving_needs_a_fleet_and_its_plan()
    {
        Run("solve", Write("day.csv", Day), "--capacity", "8", "--move-cost", "5").AssertRefused("needs the earlier plan");
        Run("solve", Sample("minutes.csv"), "--initial", Write("t.txt", "1"), "--move-cost", "5").AssertRefused("is for a fleet's plan");
    }

    // At 00:05 two vans are on their way east, to their first stops. An idle one could take both of those in the west.
    [TestCase("", "2: Farm Inn; 4: Mill Quay", 84)]
    [TestCase("--fully-loaded --move-cost 100", "2: Farm Inn; 4: Mill Quay", 84)]
    [TestCase("--fully-loaded --move-cost 1", "2: Farm; 4: Mill", 22 + 20 + 22 + 2)]
    public void In_the_middle_of_the_day_stops_change_hands_only_between_fully_loaded_vehicles(string flags, string routes, double cost)
    {
        Outcome outcome = Replan(Day, Crossing, [.. $"--capacity 8 --vehicles 4 --speed 60 --now 00:05 {flags}".Trim().Split(' ')]);

        Assert.That(outcome.Cost, Is.EqualTo(cost));
        Assert.That(Routes(outcome).Split("; "), Is.SupersetOf(routes.Split("; ")));
        Assert.That(outcome.Error, Does.Contain("by 00:05, 2 vehicles have begun, and 2 stops are locked."));
    }

    [Test]
    public void A_new_order_that_no_vehicle_can_load_names_the_flags()
    {
        Outcome outcome = Replan(Day + "Kiosk,0,1,1\n", Crossing, "--capacity", "9", "--vehicles", "2", "--speed", "60", "--now", "00:05");

        Assert.That(outcome.Status, Is.EqualTo(ExitStatus.Failure));
        Assert.That(outcome.Error, Does.Contain("every vehicle has left").And.Contain("with --reload").And.Contain("add --fully-loaded"));
    }

    [Test]
    public void A_time_needs_a_plan_and_a_speed()
    {
        Run("solve", Write("day.csv", Day), "--capacity", "8", "--now", "12:00").AssertRefused("--now needs the earlier plan");
        Replan(Day, Crossing, "--capacity", "8", "--now", "12:00").AssertRefused("Add --speed or --durations");
        Replan(Day, Crossing, "--capacity", "8", "--speed", "60", "--now", "noon").AssertRefused("--now: the time to plan from is 'noon'");
        Replan(Day, Crossing, "--capacity", "8", "--fully-loaded").AssertRefused("Give the time with --now");
    }

    [Test]
    public void Scaled_costs_keep_the_clock() => Assert.That(
        Run("solve", Write("day.csv", "name,x,y,window\nDepot,0,0,08:00-18:00\nMill,3,0,10:00-11:00\n"), "--vehicles", "1", "--speed", "60", "--scale", "2", "--iterations", "1").Out,
        Does.Contain("10:00  Mill"));

    private static string Routes(Outcome outcome) => string.Join("; ", outcome.Json.GetProperty("routes").EnumerateArray().Select(route =>
        $"{route.GetProperty("vehicle")}: " +
        string.Join(' ', route.GetProperty("visits").EnumerateArray().Select(visit => visit.GetProperty("name").GetString()).Where(name => name != "Depot").Order())));

    private Outcome Replan(string stops, string plan, params string[] flags) =>
        Run(["solve", Write("day.csv", stops), "--initial", Write("plan.csv", plan), "--iterations", "500", "--json", .. flags]);
}
