using System.Text;
using static AcoGen.Data.Tests.Typed;

namespace AcoGen.Data.Tests.Plans;

/// <summary>Tables as a dispatcher types and edits them. The stops lie on one road, and a unit of distance takes a minute.</summary>
internal sealed class HandEditTests
{
    private const string Stops = "name,x,y,window / Depot,0,0,08:00-18:00 / Mill,150,0,08:00-09:00 / School,160,0,\"08:00-10:00, 14:00-15:00\"";

    [Test]
    public void A_route_that_is_late_elsewhere_still_waits_for_a_second_window_and_its_table_shows_that_one()
    {
        VrpInstance day = Read(Stops, new() { Vehicles = 1, Speed = 60 });
        int[] solution = SolutionFile.Read(day, Rows("plan.csv", "vehicle,name / 1,Mill / 1,School")).Solution;
        using var table = new MemoryStream();
        SolutionFile.Write(day, solution, table, ".csv");

        Assert.That(day.Vrp.Plan(solution).Routes[0].Visits.Select(visit => visit.Lateness), Is.EqualTo(new[] { 0, 90, 0, 0 }));
        Assert.That(Encoding.UTF8.GetString(table.ToArray()), Does.Contain("School,160,0,10:40,14:00,14:00,14:00,15:00"));
    }

    [TestCase("vehicle,type,stop,name / 1,Ann,2,Mill / 1,Bob,3,Inn", "active", "the number counts: 'Inn' with Vehicle 1 (Ann)")]
    [TestCase("vehicle,name / Ann,Mill / Ann,Inn", "in repair", "It uses 1 of vehicle type 'Ann', and there are 0")]
    public void A_stop_goes_to_no_other_driver_in_silence(string plan, string status, string note)
    {
        VrpInstance day = Read(
            "name,x,y / Depot,0,0 / Mill,1,0 / Inn,2,0", new() { Fleet = Rows("fleet.csv", $"driver,status / Ann,{status} / Bob,active") });

        Assert.That(SolutionFile.Read(day, Rows("plan.csv", plan)).Notes.Select(each => each.Text), Has.Some.Contain(note));
    }

    [Test]
    public void A_column_of_the_fleets_skills_is_asked_about_whatever_its_heading()
    {
        static VrpInstance With(string heading) => Read(
            $"name,x,y,{heading} / Depot,0,0, / Mill,1,0,Fridge", new() { Fleet = Rows("fleet.csv", "driver,equipment / Ann,fridge / Bob,") });

        Assert.That(() => With("Requries"), Throws.TypeOf<InputFormatException>().With.Message.Contain("may be the skills that a stop needs"));
        Assert.That(With("Needs").Vrp.Stops[1].Skills, Is.EqualTo(new[] { "Fridge" }));
    }
}
