using static AcoGen.Data.Tests.Typed;

namespace AcoGen.Data.Tests.Planning;

/// <summary>A fleet's columns for how a route begins. The stops lie on one road, so the shortest route is 180 long.</summary>
internal sealed class RouteStartTests
{
    private const string Stops =
        "name,x,y,window / Depot,0,0,08:00-18:00 / Mill,30,0,12:00-17:00 / \"Farm, Upper\",60,0, / Inn,90,0,08:00-16:00";

    [TestCase("locked stops", "Inn; Mill; Farm, Upper", 90 + 60 + 30 + 60)]
    [TestCase("First stops", "Depot > Inn > mill", 90 + 60 + 30 + 60)]
    [TestCase("firstCalls", "Inn, Mill", 90 + 60 + 30 + 60)]
    [TestCase("Locked stops", "Farm, Upper; Mill", 60 + 30 + 60 + 90)]
    [TestCase("First stop", "Farm, Upper", 180)]
    [TestCase("Locked stops", "none", 180)]
    public void A_route_begins_with_its_locked_stops(string heading, string cell, double cost) =>
        Assert.That(Solve(Read(Stops, With($"driver,{heading} / Ann,\"{cell}\""))).Cost, Is.EqualTo(cost));

    // Left to itself, the van would leave at 11:30 for the Mill.
    [TestCase("latest start", "09:15", 555)]
    [TestCase("Start by", "9:15 AM", 555)]
    [TestCase("Start no later than", "0915", 555)]
    [TestCase("Latest start time", "unlimited", 690)]
    public void A_route_starts_by_its_latest_start(string heading, string cell, double start)
    {
        VrpInstance day = Read(Stops, With($"driver,{heading},first stop / Ann,{cell},Mill"));
        Assert.That(day.Vrp.Plan(Solve(day).Solution).Routes[0].Visits[0].Start, Is.EqualTo(start));
    }

    [TestCase("2030-01-31 08:00,2030-02-01 18:00", "2030-02-01 09:00", (24 + 9) * 60)]
    [TestCase("0,600", "10", 10)]
    public void A_latest_start_counts_as_the_stops_times_do(string hours, string cell, double minutes) => Assert.That(
        Read($"name,x,y,opens,closes / Depot,0,0,{hours} / Mill,30,0,,", With($"driver,latest start / Ann,{cell}")).Vrp.Fleet[0].LatestStart,
        Is.EqualTo(minutes));

    [TestCase("driver,locked stops / Ann,Mil", "line 2: there is no stop 'Mil'")]
    [TestCase("driver,locked stops / Ann,Mill / Bob,Inn; Mill", "line 3: vehicle type 'Bob' locks 'Mill', and so does vehicle type 'Ann'")]
    [TestCase("driver,locked stops / Ann,Mill; Mill", "line 2: vehicle type 'Ann' locks 'Mill' twice")]
    [TestCase("driver,locked stops / Ann,Mill; Depot; Inn", "line 2: vehicle type 'Ann' locks a reload at 'Depot', where it may not")]
    [TestCase("driver,shift,locked stops / Ann,08:00-18:00, / Bob,15:00-18:00,Inn", "line 3: vehicle type 'Bob', with its locked stops alone")]
    [TestCase("type,count,locked stops / van,2,Mill", "line 2: 'locked stops' is for one vehicle, and this row has several")]
    [TestCase("driver,available,locked stops / Ann,yes, / Bob,no,Mill", "line 3: 'locked stops' gives stops to a vehicle that is not available")]
    [TestCase("driver,locked stops / Ann,2", "line 2: no stop is named '2'. If 'locked stops' numbers the stops by their rows")]
    [TestCase("driver,pinned stops / Ann,Mill", "'pinned stops' may be the stops with which a route must begin")]
    [TestCase("driver,latest departure / Ann,09:00", "'latest departure' may be the latest start, before any loading")]
    [TestCase("driver,latest start / Ann,09:00 / Bob,", "line 3: 'latest start' is empty")]
    [TestCase("driver,shift,latest start / Ann,10:00-18:00,09:00", "line 2: vehicle type 'Ann' must start by 09:00, before its shift")]
    [TestCase("driver,shift,latest start / Ann,22:00-30:00,00:30", "line 2: 'latest start' is before the shift begins. For a night")]
    public void A_contradiction_is_refused_at_its_row(string fleet, string cause) =>
        Assert.That(Refusal(Stops, With(fleet)), Does.Contain(cause).IgnoreCase);

    [Test]
    public void Stops_may_be_numbered_once_the_column_is_chosen() => Assert.That(
        Read(Stops, With("driver,locked stops / Ann,4; 2") with { Columns = "locked-stops=2" }).Vrp.Fleet[0].LockedStops,
        Is.EqualTo(new[] { 3, 1 }));

    private static ReadOptions With(string fleet) => new() { Fleet = Rows("fleet.csv", fleet), Speed = 60 };
}
