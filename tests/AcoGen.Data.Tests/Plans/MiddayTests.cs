using System.Text;
using AcoGen.Modeling;
using static AcoGen.Data.Tests.Typed;

namespace AcoGen.Data.Tests.Plans;

/// <summary>
/// Planning again from a time of day. The stops lie on one road, and a unit of distance takes a minute. The second van leaves at 08:00,
/// reaches the Mill at 08:30, the Farm at 09:10 and the Inn at 09:50, and is back at 11:30.
/// </summary>
internal sealed partial class MiddayTests
{
    private const string Head = "name,x,y,crates,window,service / Depot,0,0,,08:00-18:00,0";
    private const string Mill = " / Mill,30,0,2,,10", Farm = " / Farm,60,0,2,,10", Inn = " / Inn,90,0,2,,10", Kiosk = " / Kiosk,75,0,2,,10";
    private const string Day = Head + Mill + Farm + Inn;
    private const string Plan = "vehicle,name / 2,Mill / 2,Farm / 2,Inn";

    private static ReadOptions Vans => new() { Vehicles = 2, Capacity = [10], Speed = 60 };

    [TestCase("08:00", "0 vehicles have begun, and 0 stops are locked")]
    [TestCase("8:39 am", "1 vehicle has begun, and 1 stop is locked")]
    [TestCase("8h41", "2 stops are locked")]
    [TestCase("2030-01-31 13:00", "3 stops are locked")]
    public void What_is_served_or_next_is_locked(string now, string note) =>
        Assert.That(From(now, Day, Plan, Vans).Start.Notes[^1].Text, Does.Contain(note));

    [TestCase(false, 330, "1: 09:00 Depot, 10:15 Kiosk, 11:40 Depot; 2: 08:00 Depot, 08:30 Mill, 09:10 Farm, 09:50 Inn, 11:30 Depot")]
    [TestCase(true, 180, "2: 08:00 Depot, 08:30 Mill, 09:10 Farm, ")]
    public void A_new_order_needs_an_idle_vehicle_unless_vehicles_are_fully_loaded(bool areFull, double cost, string routes)
    {
        VrpInstance day = From("09:00", Day + Kiosk, Plan, Vans, areFull).Day;
        SolveResult result = Solve(day);

        Assert.That(result.Cost, Is.EqualTo(cost));
        Assert.That(Routes(day, result.Solution), Does.StartWith(routes));
    }

    [Test]
    public void Where_every_vehicle_has_left_the_ways_out_are_named_and_a_reload_is_one()
    {
        ReadOptions one = Vans with { Vehicles = 1 };
        VrpInstance day = From("09:00", Day + Kiosk, Plan, one).Day;

        Assert.That(day.NotesOn(Solve(day).Solution).Single().Text, Does.StartWith("every vehicle has left by 09:00").And.Contain("'Kiosk'")
            .And.Contain("idle vehicle").And.Contain("ReadOptions.Reload").And.Contain("areFullyLoaded"));

        // It turns back at the Farm, and serves the Inn on its second trip.
        Assert.That(Solve(From("09:00", Day + Kiosk, Plan, one with { Reload = true }).Day).Cost, Is.EqualTo(120 + 180));
    }

    [Test]
    public void A_new_order_that_has_closed_is_too_late()
    {
        VrpInstance day = From("09:00", Day + " / Kiosk,5,0,2,08:00-09:00,10", Plan, Vans).Day;
        Assert.That(day.NotesOn(Solve(day).Solution).Single().Text, Does.StartWith("it is too late at 09:00 for 'Kiosk'."));
    }

    [TestCase(".csv")]
    [TestCase(".json")]
    public void An_order_cannot_grow_once_it_is_aboard(string format)
    {
        string grown = Head + Mill + Farm + Inn.Replace(",2,", ",3,");

        Assert.That(() => From("08:20", grown, Saved(Day, Plan, Vans, format), Vans),
            Throws.TypeOf<InputFormatException>().With.Message.Contain("'Inn' now orders 3 (crates), but Vehicle 2 has left with 2 for it"));
        Assert.That(From("07:00", grown, Saved(Day, Plan, Vans, format), Vans).Start.Cost, Is.EqualTo(180));
    }

    [TestCase(".csv")]
    [TestCase(".json")]
    public void A_plan_of_the_afternoon_is_judged_only_with_its_time(string format)
    {
        VrpInstance noon = From("09:00", Day + Kiosk, Plan, Vans).Day, read = Read(Day + Kiosk, Vans);
        int[] solution = Solve(noon).Solution;
        SavedSolution saved = SolutionFile.Read(read, Saved(noon, solution, format));
        var (again, judged) = read.ReplanFrom("09:00", saved);

        Assert.That(saved.Notes.Single().Text, Does.Contain("in the middle of the day"));
        Assert.That(() => read.KeepVehicles(saved), Throws.TypeOf<InputFormatException>().With.Message.Contain("Give that time"));
        Assert.That(Routes(again, judged.Solution), Is.EqualTo(Routes(noon, solution)));
    }

    [Test]
    public void The_orders_of_a_van_that_has_broken_down_go_out_again_with_another()
    {
        static ReadOptions Fleet(string status) =>
            new() { Fleet = Rows("fleet.csv", $"driver,capacity,status / Ann,10,{status} / Bob,10,active"), Speed = 60 };
        DataFile Morning() => Saved(Day, Plan.Replace("2,", "Ann,"), Fleet("active"), ".csv");
        var (day, start) = From("08:50", Day, Morning(), Fleet("in repair"));
        int[] solution = Solve(day).Solution;
        var (later, again) = From("09:30", Day, Saved(day, solution, ".csv"), Fleet("in repair"));

        Assert.That(start.Notes.Select(note => note.Text), Has.Some.StartWith("Vehicle 1 (Ann) is no longer available, so its route ends at 'Mill'"));
        Assert.That(Routes(day, solution), Does.StartWith("1: 08:00 Depot, 08:30 Mill; 2: 08:50 Depot, "));
        Assert.That(Routes(later, again.Solution), Is.EqualTo(Routes(day, solution)));
    }

    [Test]
    public void An_order_that_its_van_can_no_longer_reach_is_said_to_be_aboard()
    {
        VrpInstance day = From("08:20", Head + Mill + Farm + " / Inn,90,0,2,08:00-09:00,10", Plan, Vans).Day;
        Assert.That(day.NotesOn(Solve(day).Solution).Single().Text, Does.StartWith("the goods for 'Inn' are aboard Vehicle 2"));
    }

    // The van had left late, so as not to wait for the Inn. Without the Inn it would have left at 08:00.
    [TestCase(".csv")]
    [TestCase(".json")]
    public void A_cancelled_order_is_dropped_and_the_route_keeps_its_start(string format)
    {
        DataFile plan = Saved(Day.Replace("Inn,90,0,2,", "Inn,90,0,2,12:00-13:00"), Plan, Vans, format);
        var (day, start) = From("10:45", Head + Mill + Farm, plan, Vans);

        Assert.That(Routes(day, start.Solution), Is.EqualTo("2: 10:10 Depot, 10:40 Mill, 11:20 Farm, 12:30 Depot"));
        Assert.That(start.Notes[0].Text, Is.EqualTo("dropped, as no longer among the stops: 'Inn'."));
    }

    // The van must leave at 08:29.6, which the table shows as 08:30.
    [Test]
    public void A_start_that_was_rounded_up_makes_no_stop_late()
    {
        const string Tight = Head + " / Mill,30.4,0,2,08:00-09:00,10 / Farm,60,0,2,12:00-13:00,10";
        var (day, start) = From("10:00", Tight, Saved(Tight, "vehicle,name / 1,Mill / 1,Farm", Vans, ".csv"), Vans);

        Assert.That(day.Vrp.Plan(start.Solution).Routes[0].Visits[0].Start, Is.EqualTo((8 * 60) + 29.6).Within(1e-9));
    }

    // The van is loaded again from 09:10 to 09:20. An order of 09:30 cannot be on that trip, though it lies on the way.
    [Test]
    public void A_reload_that_is_over_keeps_its_time()
    {
        string stops = Head.Replace("18:00,0", "18:00,10") + Mill.Replace("30,", "25,") + Inn + Kiosk;
        VrpInstance day = From("09:30", stops, "vehicle,name / 1,Mill / 1,Depot / 1,Inn", Vans with { Vehicles = 1, Reload = true }).Day;
        int[] solution = Solve(day).Solution;

        Assert.That(day.Vrp.Plan(solution).Routes[0].Visits[2].Start, Is.EqualTo((9 * 60) + 10));
    }

    [Test]
    public void A_route_that_is_to_start_later_has_not_begun() => Assert.That(
        From("09:00", Day, "vehicle,name,arrival / 2,Depot,09:30 / 2,Mill, / 2,Farm, / 2,Inn,", Vans).Start.Notes.Single().Text,
        Does.Contain("0 stops are locked"));

    [TestCase(".csv")]
    [TestCase(".json")]
    public void A_second_new_plan_keeps_the_wait_for_the_first(string format)
    {
        ReadOptions one = Vans with { Vehicles = 1, Reload = true };
        VrpInstance noon = From("12:00", Day + Kiosk, Plan, one).Day;
        var (day, start) = From("13:00", Day + Kiosk, Saved(noon, Solve(noon).Solution, format), one);

        Assert.That(Routes(day, start.Solution), Does.EndWith("09:50 Inn, 11:30 Depot, 13:15 Kiosk, 14:40 Depot"));
    }

    [Test]
    public void A_break_stays_where_the_table_has_it()
    {
        const string Rested = "vehicle,name,arrival,break / 1,Depot,08:00, / 1,Mill,08:30, / 1,Farm,09:10,09:20 to 09:50 / 1,Inn,10:20,";
        var (day, start) = From("10:00", Day, Rested, Vans with { Break = "30 min 08:30-11:00" });

        Assert.That(day.Vrp.Plan(start.Solution).Routes[0].Visits.SelectMany(visit => visit.Breaks), Is.EqualTo(new[] { (560.0, 590.0) }));
    }

    // With the Inn cancelled, the route would need no break.
    [TestCase("30 min 09:00-11:00", "09:25")]
    [TestCase("30 min after 3 h", "09:25")]
    [TestCase("30 min after 3 h", "09:45")]
    public void A_break_that_has_begun_outlasts_its_cause(string pause, string now)
    {
        const string Rested = "vehicle,name,arrival,departure,break / 1,Depot,08:00,08:00, / 1,Mill,08:30,08:40, / " +
            "1,Farm,09:10,09:50,09:20 to 09:50 / 1,Inn,10:20,10:30,";
        var (day, start) = From(now, Head + Mill + Farm, Rested, Vans with { Break = pause });

        Assert.That(Routes(day, start.Solution), Is.EqualTo("1: 08:00 Depot, 08:30 Mill, 09:10 Farm, 10:50 Depot"));
    }

    [Test]
    public void A_break_that_was_not_needed_is_not_put_into_the_past()
    {
        ReadOptions one = Vans with { Vehicles = 1, Reload = true, Break = "30 min 09:00-12:30" };
        VrpInstance day = From("13:00", Day + Kiosk, Saved(Day, Plan, one, ".csv"), one).Day;

        Assert.That(day.Vrp.Plan(Solve(day).Solution).Routes[0].Visits.SelectMany(visit => visit.Breaks), Is.Empty);
    }

    [TestCase(Head + Farm + Inn, "09:00", "line 3: 'Mill' is no longer among the stops, but Vehicle 2 has reached it by 09:00. Keep")]
    [TestCase(Head + Mill + Inn, "09:00", "line 4: 'Farm' is no longer among the stops, but Vehicle 2 has set out for it")]
    [TestCase(Head + Kiosk, "09:00", "'Mill' is no longer among the stops, but vehicle '2' has reached it")]
    [TestCase(Head + " / Mill,30,0,2,,25" + Farm + Inn, "09:15", "reaches 'Farm' at 09:10 in the plan, but at 09:25")]
    [TestCase(Head + " / Mill,30,0,12,,10" + Farm + Inn, "09:00", "what it has done by 09:00 does not fit")]
    public void It_is_refused_where_a_vehicles_place_is_not_certain(string stops, string now, string cause) => Assert.That(
        () => From(now, stops, Saved(Day, Plan, Vans, ".csv"), Vans), Throws.TypeOf<InputFormatException>().With.Message.Contains(cause));

    [Test]
    public void A_vehicle_that_has_left_must_stay_in_the_fleet() => Assert.That(
        () => From("09:00", Day, Plan.Replace("2,", "Cy,"), new() { Fleet = Rows("fleet.csv", "name,count / Ann,1 / Bob,1"), Speed = 60 }),
        Throws.TypeOf<InputFormatException>().With.Message.Contains("vehicle 'Cy' has left by 09:00, but the fleet no longer has it"));

    [TestCase("2030-01-31 22:00", "2030-02-01 06:00", "2030-01-31 23:00", 2)]
    [TestCase("2030-01-31 22:00", "2030-02-01 06:00", "01/02/2030 00:30", 3)]
    [TestCase("2030-01-31T22:00+01:00", "2030-02-01T06:00+01:00", "2030-01-31T21:10Z", 1)]
    [TestCase("22:00", "06:00", "23:00", 2)]
    [TestCase("22:00", "06:00", "24:30", 3)]
    [TestCase("22:00", "06:00", "00:30 +1 day", 3)]
    [TestCase("10", "610", "70", 2)]
    public void The_time_is_written_as_the_stops_times_are(string opens, string closes, string now, int locked)
    {
        string stops = Night(opens, closes);
        VrpInstance day = From(now, stops, Saved(stops, Plan, Vans, ".csv"), Vans).Day;

        Assert.That(day.Vrp.Fleet[1].LockedStops, Has.Count.EqualTo(locked));
    }

    [TestCase("22:00", "06:00", "00:30", "must name its day, as in 00:30 +0 days or 00:30 +1 day")]
    [TestCase("08:00", "18:00", "1:30", "written like 01:30 or 13:30")]
    [TestCase("08:00", "18:00", "12", "written like 08:30")]
    [TestCase("08:00", "18:00", "2030-01-31T09:00+01:00", "no offset")]
    [TestCase("2030-01-31 08:00", "2030-01-31 18:00", "2030-01-30 09:00", "a date must be 2030-01-31")]
    [TestCase("10", "610", "09:00", "must be a number")]
    public void A_time_with_two_meanings_or_none_is_refused(string opens, string closes, string now, string cause) =>
        Assert.That(() => From(now, Night(opens, closes), Plan, Vans), Throws.ArgumentException.With.Message.Contains(cause));

    [TestCase(".csv", "Farm,.*,yes,1\n.*Inn,.*,,1\n")]
    [TestCase(".json", "\"Farm\"[^}]*\"locked\":true},[^}]*\"Inn\"[^}]*]}")]
    [TestCase(".html", "Farm</bdi></b> <small>locked</small>(?!(.|\n)*<small>locked)")]
    public void Locked_calls_are_marked(string format, string pattern)
    {
        var (day, start) = From("09:00", Day, Plan, Vans);
        Assert.That(Text(day, start.Solution, format), Does.Match(pattern));
    }

    [Test]
    public void An_order_without_room_leaves_the_rest_of_the_plan_to_go_on_from()
    {
        var (day, start) = From("08:10", Day + Kiosk, "vehicle,name / 1,Mill / 1,Inn / 1,Farm", Vans with { Vehicles = 1 });

        Assert.That(day.Vrp.Plan(start.Solution).Routes.Single().Stops, Has.Count.EqualTo(3));
        Assert.That(start.Notes[^1].Text, Does.Contain("no room was found for 'Kiosk'"));
    }

    [Test]
    public void Rules_come_last_and_the_page_marks_their_breaches()
    {
        var (day, start) = From("09:00", Day, Plan, Vans);
        VrpInstance ruled = day.With(new TwoAtMost());

        Assert.That(Text(ruled, start.Solution, ".html"), Does.Contain("breaks TwoAtMost.TooMany by 1"));
        Assert.That(() => ruled.KeepVehicles(start), Throws.InvalidOperationException.With.Message.Contain("then add the rules"));
    }

    private static string Night(string opens, string closes) => $"name,x,y,crates,opens,closes,service / Depot,0,0,,{opens},{closes},0" +
        (Mill + Farm + Inn).Replace(",,", ",,,");

    private static (VrpInstance Day, SavedSolution Start) From(string now, string stops, string plan, ReadOptions options, bool areFull = false) =>
        From(now, stops, Rows("plan.csv", plan), options, areFull);

    private static (VrpInstance Day, SavedSolution Start) From(string now, string stops, DataFile plan, ReadOptions options, bool areFull = false)
    {
        VrpInstance day = Read(stops, options);
        return day.ReplanFrom(now, SolutionFile.ReadStart(day, plan), areFullyLoaded: areFull);
    }

    private static DataFile Saved(string stops, string plan, ReadOptions options, string format)
    {
        VrpInstance read = Read(stops, options);
        var (day, saved) = read.KeepVehicles(SolutionFile.Read(read, Rows("typed.csv", plan)));
        return Saved(day, saved.Solution, format);
    }

    private static DataFile Saved(VrpInstance day, int[] solution, string format) => File($"plan{format}", Text(day, solution, format));

    private static string Text(VrpInstance day, int[] solution, string format)
    {
        using var stream = new MemoryStream();
        SolutionFile.Write(day, solution, stream, format);
        return Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }

    private static string Routes(VrpInstance day, int[] solution) => string.Join("; ", day.Vrp.Plan(solution).Routes.Select(route =>
        $"{route.Vehicle + 1}: {string.Join(", ", route.Visits.Select(visit => $"{day.Words.Time(visit.Arrival)} {day.Label(visit.Stop)}"))}"));

    private sealed partial class TwoAtMost : RouteRules
    {
        [Constraint]
        private static int TooMany(RouteView route) => route.Stops.Length - 2;
    }
}
