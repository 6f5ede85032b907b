using static AcoGen.Data.Tests.Typed;

namespace AcoGen.Data.Tests.Plans;

/// <summary>Which vehicle a plan's table means.</summary>
internal sealed class VehicleNameTests
{
    private const string Stops = "name,x,y / Depot,0,0 / Mill,10,0 / Quay,0,10";
    private const string Drivers = "name,count / Ann,1 / Bob,1 / Cat,1", Kinds = "name,count / small,2 / big,2";

    [TestCase(Drivers, "bob", 2)]
    [TestCase(Drivers, "3", 3)]
    [TestCase(Drivers, "Route #2", 2)]
    [TestCase(Drivers, "Vehicle 2 (Bob)", 2)]
    [TestCase(Kinds, "big 1", 3)]
    [TestCase(Kinds, "big 4", 4)]
    [TestCase("name,count / 101,1 / 102,1 / 103,1", "102", 2)]
    public void A_name_or_a_number_of_the_fleet_needs_no_note(string fleet, string vehicle, int number)
    {
        var (day, saved) = Judged(fleet, $"vehicle,name / {vehicle},Mill / {vehicle},Quay");

        Assert.That(day.Vrp.Plan(saved.Solution).Routes.Single().Vehicle + 1, Is.EqualTo(number));
        Assert.That(saved.Notes, Is.Empty);
    }

    [TestCase(Drivers, "Bobb")]
    [TestCase(Drivers, "AB2 CDE")]
    [TestCase("name,count / Van 1,1 / Van 3,1", "Van 2")]
    public void An_unknown_name_is_refused_in_a_plan_to_be_judged(string fleet, string vehicle) => Assert.That(
        () => Judged(fleet, $"vehicle,name / 1,Mill / {vehicle},Quay"),
        Throws.TypeOf<InputFormatException>().With.Message.Contains($"line 3: the fleet has no vehicle named '{vehicle}'"));

    [TestCase("vehicle,name / Zoe,Mill / Ann,Quay")]
    [TestCase("vehicle,type,stop,name / 2,Zoe,2,Mill / 1,Ann,3,Quay")]
    [TestCase("route,name / Vehicle 2 (Zoe),Mill / Vehicle 1 (Ann),Quay")]
    public void In_a_start_its_stops_are_planned_anew(string plan)
    {
        SavedSolution start = SolutionFile.ReadStart(Read(Stops, new() { Fleet = Rows("fleet.csv", Drivers) }), Rows("plan.csv", plan));

        Assert.That(start.Notes[0].Text, Is.EqualTo("the fleet has no vehicle named 'Zoe', so those stops are planned anew."));
        Assert.That(start.Cost, Is.EqualTo(20 + Math.Sqrt(200)).Within(1e-9));
    }

    [TestCase("name,count / van,2", "vehicle,name / Zoe,Mill / Yan,Quay", "'Zoe' is Vehicle 1 (van), 'Yan' is Vehicle 2 (van).")]
    [TestCase(Drivers, "vehicle,type,stop,name / 2,Zoe,2,Mill / 1,Ann,3,Quay", "'Zoe' is Vehicle 2 (Bob).")]
    public void A_vehicle_that_stands_in_is_named(string fleet, string plan, string note) =>
        Assert.That(Judged(fleet, plan).Plan.Notes.Single().Text, Does.EndWith(note));

    private static (VrpInstance Instance, SavedSolution Plan) Judged(string fleet, string plan)
    {
        VrpInstance day = Read(Stops, new() { Fleet = Rows("fleet.csv", fleet) });
        return day.KeepVehicles(SolutionFile.Read(day, Rows("plan.csv", plan)));
    }
}
