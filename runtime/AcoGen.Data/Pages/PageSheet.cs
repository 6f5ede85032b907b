using AcoGen.Data.Instances;
using AcoGen.Routing;

namespace AcoGen.Data.Pages;

/// <summary>One driver's part of the page. It may be printed and handed over alone, so it repeats what a driver must know.</summary>
/// <param name="turn">The route's place in the plan.</param>
internal sealed class PageSheet(PageWords words, VrpPlan plan, Itinerary itinerary, int turn)
{
    private const int MostUnserved = 20;

    private readonly VrpInstance _fleet = words.Fleet;
    private readonly VrpRoute _route = itinerary.Route;
    private readonly IReadOnlyList<string> _loads = words.Fleet.LoadNames;
    private readonly string _day = words.Day(itinerary.Activities[0].Start);
    private readonly bool _hasWindows = itinerary.Route.Stops.Any(stop => words.Window(words.Model.Stops[stop]) is not null);

    public Html Write()
    {
        Html? warning = Html.If(!plan.IsFeasible, $"""
            <p class="bad">The plan is NOT FEASIBLE.{(itinerary.HasBreach ? " This route breaks the limits that are marked." : "")}</p>
            """);
        return $"""

            <section class="sheet" id="{PageWords.SheetId(turn)}">
            <h2>{words.Vehicle(turn, _route)} <a class="hint" href="#top">Top</a></h2>
            <p>{Facts()}</p>{warning}
            <table><thead>{Headings()}</thead>
            <tbody>{itinerary.Activities.Select(Row)}</tbody></table>{Unserved()}</section>
            """;
    }

    private static Html Breaches(Activity activity) => Html.Join(activity.Breaches.Select(Html (breach) =>
        $"""<strong class="breach">BREACH: {breach}.</strong>"""));

    private Html Facts()
    {
        Html? date = Html.If(words.Clock is { HasDates: true }, $"<b>{_day}</b> · ");
        Html? hours = Html.If(_fleet.HasTimes, $" · {Period(itinerary.Activities[0].Start, itinerary.Activities[^1].End)}");
        string stops = Figures.Count(_route.Stops.Count, "stop");
        return $"<bdi>{_fleet.Name}</bdi> · {date}{stops} · {words.NamedDistance(_route.Distance)}{hours}";
    }

    private Html Period(double start, double end) => words.Period(start, end, _day);

    /// <summary>It names the vehicle, as it is all that is repeated where a long sheet prints on a second page.</summary>
    private Html Headings()
    {
        Html? time = Html.If(_fleet.HasTimes, $"<th>Time</th>"), window = Html.If(_hasWindows, $"<th>Window</th>");
        Html? load = Html.If(_loads.Count > 0, $"<th>Load</th>");
        return $"""<tr><th></th>{time}<th class="stop">Stops of {_fleet.Label(_route)}</th>{window}{load}<th>Drive there</th></tr>""";
    }

    /// <summary>Driving is shown with the call that it leads to. Whatever else takes time has a row, under its kind's name.</summary>
    private Html? Row(Activity activity) => activity.Kind switch
    {
        ActivityKind.Service => Call(activity),
        ActivityKind.Driving => null,
        ActivityKind.Waiting => Pause(activity, $"Waiting at {words.Name(activity.Visit.Stop)}"),
        _ => Pause(activity, $"{activity.Kind.ToString()}"),
    };

    /// <summary>One that is over before the clock moves on is not worth a row.</summary>
    private Html? Pause(Activity activity, Html name)
    {
        int columns = 2 + (_hasWindows ? 1 : 0) + Math.Sign(_loads.Count);
        return Html.If(_fleet.HasTimes && _fleet.Words.Time(activity.Start) != _fleet.Words.Time(activity.End), $"""

            <tr class="pause"><td class="order"></td><td class="time">{Period(activity.Start, activity.End)}</td>
            <td class="stop" colspan="{columns}">{name}, {words.Interval(activity.Duration)}{Breaches(activity)}</td></tr>
            """);
    }

    private Html Call(Activity call)
    {
        int stop = call.Visit.Stop;
        bool isDepot = words.Model.Roles[stop] == Role.Depot;
        string order = !isDepot ? $"{call.Order}" : call.Order == 0 ? "Start" : call.Order <= _route.Calls.Length ? "Reload" : "End";
        Html? time = Html.If(_fleet.HasTimes, $"""<td class="time">{Period(call.Start, call.End)}</td>""");
        Html? window = Html.If(_hasWindows, $"""<td class="open">{(isDepot ? null : words.Window(words.Model.Stops[stop], _day))}</td>""");
        Html? load = Html.If(_loads.Count > 0, $"""<td class="load">{Load(call)}</td>""");
        Html? locked = Html.If(call.IsLocked, $"<small>locked</small> ");
        return $"""

            <tr class="{(call.Breach is null ? "" : "wrong")}"><td class="order">{order}</td>{time}
            <td class="stop"><b>{words.Name(stop)}</b> {locked}{words.Details(stop)}{Breaches(call)}</td>
            {window}{load}<td class="drive">{Drive(call)}</td></tr>
            """;
    }

    private Html? Load(Activity call)
    {
        Role role = words.Model.Roles[call.Visit.Stop];
        bool isLoading = role == Role.Depot && call.Order <= _route.Calls.Length;
        double[] here = isLoading ? [.. call.Visit.Load] : [.. words.Model.DemandOf(call.Visit.Stop)];
        Html[] amounts =
        [
            .. Amounts(isLoading ? "Load" : role == Role.Pickup ? "Pick up" : "Deliver", here),
            .. Amounts("Collect", words.Model.Stops[call.Visit.Stop].ReturnLoad),
        ];
        Html aboard = $"""<small class="aboard">{string.Join(" / ", call.Visit.Load.Select(Wording.Number))} aboard</small>""";
        return Html.If(amounts.Length > 0, $"{amounts}{Html.If(!isLoading, aboard)}");

        IEnumerable<Html> Amounts(string verb, IEnumerable<double> loads) => loads.Zip(_loads).Where(load => load.First > 0)
            .Select(Html (load, index) => $"""
                <span class="amount">{(index == 0 ? verb : "and")} {Wording.Number(load.First)} <small>{load.Second}</small></span>
                """);
    }

    private Html? Drive(Activity call)
    {
        Activity[] legs =
            [.. itinerary.Activities.Where(activity => activity.Kind == ActivityKind.Driving && activity.Order == call.Order)];
        double duration = legs.Sum(leg => leg.Duration);
        bool isTimed = _fleet.HasTimes && _fleet.DistanceUnit != "min" && double.IsFinite(duration);
        Html? time = Html.If(isTimed, $" <small>{words.Interval(duration)}</small>");
        return Html.If(legs.Length > 0, $"{words.Distance(legs.Sum(leg => leg.Distance))}{time}");
    }

    private Html? Unserved()
    {
        int[] stops = [.. plan.LeftOut.Where(_fleet.IsRequired)];
        IEnumerable<Html> names = stops.Take(MostUnserved).Select(Html (stop, index) => $"{(index > 0 ? ", " : "")}{words.Name(stop)}");
        string more = Figures.More(stops.Length, MostUnserved);
        return Html.If(stops.Length > 0, $"""<p><b class="bad">Required, and served by nobody:</b> {names}{more}.</p>""");
    }
}
