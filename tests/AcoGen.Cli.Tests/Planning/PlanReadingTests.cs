namespace AcoGen.Cli.Tests.Planning;

/// <summary>A plan that comes back after it, or its stops, were edited.</summary>
internal sealed class PlanReadingTests : ToolTest
{
    // Round the rectangle is 14, and across it 16 or 18.
    private const string Corners = "name,x,y\nDepot,0,0\nA,3,0\nB,3,4\nC,0,4\n";
    private const string Header = "name,lat,lon,demand\nDepot,52,5,0\n";
    private const string Mill = "Mill,52.1,5,5\n";
    private const string Quay = "Quay,52.1,5.01,5\n";
    private const string Farm = "Farm,51.9,5,9\n";

    private static string[] Forms => ["p.csv", "p.json", "p.geojson", "p.gpx"];

    [TestCaseSource(nameof(Forms))]
    public void A_plan_goes_by_name_when_the_stops_are_sorted(string name)
    {
        double cost = Save(name).Cost;

        Assert.That(Run("evaluate", Write("t.csv", Header + Farm + Mill + Quay), Scratch(name), "--capacity", "10", "--json").Cost, Is.EqualTo(cost).Within(1e-9));
    }

    [TestCaseSource(nameof(Forms))]
    public void A_stop_that_is_gone_is_dropped_from_a_start_but_not_from_a_plan_to_judge(string name)
    {
        Save(name);
        string today = Write("t.csv", Header + Farm + Quay);
        Outcome outcome = Solve(today, "--capacity 10 --initial", Scratch(name));

        Assert.That(outcome.Error, Does.Contain("no longer among the stops: 'Mill'."));
        Assert.That(outcome.Json.GetProperty("initialCost").GetDouble(), Is.EqualTo(outcome.Cost).Within(1e-9));
        Run("evaluate", today, Scratch(name), "--capacity", "10").AssertRefused("no stop is named 'Mill'.");
    }

    [TestCaseSource(nameof(Forms))]
    [TestCase("p.sol")]
    public void A_plan_without_its_fleet_asks_for_one(string name)
    {
        Save(name);

        Run("evaluate", Scratch("s.csv"), Scratch(name)).AssertRefused("this is a fleet's plan");
    }

    [Test]
    public void A_tour_with_a_column_for_its_vehicle_is_still_a_tour() =>
        Assert.That(Run("evaluate", Write("s.csv", Corners), Write("p.csv", "vehicle,name\n1,Depot\n1,A\n1,B\n1,C\n"), "--json").Cost, Is.EqualTo(14));

    [TestCase("1", "3", "2", 14, true)]
    [TestCase("1", "2", "1.5", 14, true)]
    [TestCase("2", "", "1", 18, true)]
    [TestCase("1", "2", "3", 16, false)]
    [TestCase("X9", "3", "2", 16, false)]
    public void Calls_follow_their_order(string a, string c, string b, double cost, bool isNoted)
    {
        Outcome outcome = Evaluate(Corners, $"vehicle,order,name\n1,{a},A\n1,{c},C\n1,{b},B\n");

        Assert.That((outcome.Cost, outcome.Error.Contains("follow its column 'order'")), Is.EqualTo((cost, isNoted)));
    }

    [Test]
    public void Stops_of_one_name_are_told_apart_by_their_numbers()
    {
        string twins = Corners.Replace("C,", "A,");

        Assert.That(Evaluate(twins, "vehicle,stop,name\n1,2,A\n1,3,B\n1,4,A\n").Cost, Is.EqualTo(14));
        Evaluate(twins, "vehicle,name\n1,A\n").AssertRefused("more than one stop is named 'A'. Say which in a column 'stop': 2 or 4.");
    }

    [Test]
    public void The_planners_other_columns_are_carried_as_text_and_do_not_mislead_the_reader()
    {
        string stops = Write("s.csv", "name,address,x,y,version,phone\nDepot,,0,0,,\nMill,\"1, Quay\",3,4,7,+31 20\n");
        Solve(stops, "--vehicles 1 --output", Scratch("p.csv"));

        Assert.That(File.ReadAllLines(Scratch("p.csv"))[..3], Is.EqualTo(new[]
        {
            "vehicle,order,stop,name,address,version (given),phone,x,y,distance,version",
            "1,0,1,Depot,,,,0,0,0,1",
            "1,1,2,Mill,\"1, Quay\",7,'+31 20,3,4,5,1",
        }));
        Assert.That(Run("evaluate", stops, Scratch("p.csv"), "--vehicles", "1", "--json").Cost, Is.EqualTo(10));
    }

    private Outcome Save(string name) => Solve(Write("s.csv", Header + Mill + Quay + Farm), "--capacity 10 --output", Scratch(name));

    private Outcome Evaluate(string stops, string plan) => Run("evaluate", Write("s.csv", stops), Write("p.csv", plan), "--vehicles", "1", "--json");
}
