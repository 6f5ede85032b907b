using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>A fleet's plan as a table with a row for each call.</summary>
internal sealed class DriverSheets(VrpInstance fleet, VrpPlan plan)
{
    /// <summary>Stands for the vehicle of a stop that has none.</summary>
    public const string LeftOut = "LEFT OUT";

    private readonly RoutingModel _model = fleet.Vrp.Model;
    private readonly bool _hasPlaces = fleet.Vrp.Stops[0].At is not null;
    private readonly bool _hasTypes = fleet.Vrp.Fleet.Any(type => type.Name is not null);
    private readonly bool _hasBreaks = fleet.Vrp.Fleet.Any(type => type.Breaks.Count > 0);
    private readonly bool _hasLocks = fleet.Vrp.Fleet.Any(type => type.LockedStops.Count > 0);
    private readonly IReadOnlyList<string> _loads = fleet.LoadNames;

    // A solver's plan never has a breach, so its table has no column for one.
    private readonly bool _hasBreaches = !plan.IsFeasible && Itinerary.AllOf(fleet.Vrp.Model, plan).Any(route => route.HasBreach);

    private object?[] Header => [.. Who, .. fleet.Carried.Select(column => Unlike(column.Heading, [.. Who, .. What])), .. What];

    private object?[] Who => ["vehicle", .. If(_hasTypes, "type"), "order", "stop", "name"];

    private object?[] What =>
    [
        .. If(_hasPlaces, fleet.IsOnGlobe ? ["latitude", "longitude"] : ["x", "y"]),
        .. If(fleet.HasTimes, "arrival", "start", "departure", "opens", "closes"),
        .. _loads.SelectMany(load => new[] { $"{load} here", $"{load} aboard" }), "distance",
        .. If(_hasBreaks, "break"), .. If(_model.HasSoftWindows, "late"), .. If(_hasLocks, "locked"), .. If(_hasBreaches, "breach"),
    ];

    public IEnumerable<object?[]> Whole() =>
        [Header, .. plan.Routes.SelectMany(Calls), .. plan.LeftOut.Select(stop => Row(null, stop, null))];

    /// <summary>One driver's calls, and then the required stops that nobody serves, so that each sheet shows a plan to be short.</summary>
    public IEnumerable<object?[]> Of(VrpRoute route) =>
        [Header, .. Calls(route), .. plan.LeftOut.Where(fleet.IsRequired).Select(stop => Row(null, stop, null))];

    private static object?[] If(bool isShown, params object?[] cells) => isShown ? cells : [];

    /// <summary>A planner's heading must not be taken for one of the plan's when that is read back.</summary>
    private static string Unlike(string heading, object?[] own) =>
        own.Append("version").Any(other => heading.Equals(other as string, StringComparison.OrdinalIgnoreCase))
            ? $"{heading} (given)"
            : heading;

    /// <summary>Of several windows, the last to open before service begins. All as one would hide the hours in between.</summary>
    private static (double Opens, double Closes) WindowOf(VrpStop stop, VrpVisit? visit)
    {
        var windows = stop.Windows.DefaultIfEmpty((stop.Opens, stop.Closes)).Order().ToArray();
        var (opens, closes) = windows.LastOrDefault(window => window.Item1 <= visit?.Start, windows[0]);
        return (Math.Max(opens, stop.Opens), Math.Min(closes, stop.Closes));
    }

    private IEnumerable<object?[]> Calls(VrpRoute route) =>
        new Itinerary(_model, route).Calls.Select(call => Row(route, call.Visit.Stop, call));

    private object?[] Row(VrpRoute? route, int index, Activity? call)
    {
        VrpVisit? visit = call?.Visit;
        VrpStop stop = _model.Stops[index];
        var (opens, closes) = WindowOf(stop, visit);
        double?[] times = [visit?.Arrival, visit?.Start, visit?.Departure, opens > 0 ? opens : null, closes];
        return
        [
            route is null ? LeftOut : route.Vehicle + 1, .. If(_hasTypes, [route is null ? null : _model.Fleet[route.Type].Name]),
            call?.Order, index + 1, fleet.Label(index), .. fleet.Carried.Select(column => column.Cells[index]),
            .. If(_hasPlaces, stop.At?.Item1, stop.At?.Item2),
            .. If(fleet.HasTimes, [.. times.Select(Time)]),
            .. _loads.SelectMany((_, dimension) => new object?[] { _model.DemandOf(index)[dimension], Rounded(visit?.Load[dimension]) }),
            Rounded(visit?.Distance),
            .. If(_hasBreaks, [string.Join("; ", visit?.Breaks.Select(pause => $"{Time(pause.Start)} to {Time(pause.End)}") ?? [])]),
            .. If(_model.HasSoftWindows, [Rounded(visit?.Lateness)]),
            .. If(_hasLocks, [call?.IsLocked == true ? "yes" : null]), .. If(_hasBreaches, [call?.Breach]),
        ];

        object? Time(double? time) => time is not { } known || !double.IsFinite(known) ? null
            : fleet.Words is ClockWording { IsClock: true } ? fleet.Words.Time(known)
            : Rounded(known);

        static double? Rounded(double? value) => value is { } known ? Math.Round(known, 3) : null;
    }
}
