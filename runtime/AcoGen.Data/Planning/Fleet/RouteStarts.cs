using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Planning;

/// <summary>Reads how each route of a fleet's table must begin: by when, and with which stops.</summary>
internal sealed class RouteStarts
{
    private const string Calls = "stop stops call calls visit visits order orders job jobs customer customers drop drops";

    private readonly HeadedTable _sheet;
    private readonly StopList _stops;
    private readonly TimeColumns _shift;
    private readonly TimeColumns? _latest;

    public RouteStarts(HeadedTable sheet, StopList stops, TimeColumns shift, List<string> notes)
    {
        _sheet = sheet;
        _stops = stops;
        _shift = shift;

        // Beside times that count minutes, a column of small numbers must not be taken for hours.
        bool countsMinutes = !(stops.Window.IsClock && shift.IsClock) && sheet[Role.LatestStart] is { HoldsNumbers: true };
        _latest = countsMinutes ? null : new(null, sheet[Role.LatestStart], null, sheet.Rows, notes);
    }

    /// <summary>"Pinned" and "fixed" stops may be meant for any place in the route, so they are a question.</summary>
    public static RoleRule LockRule { get; } = new(Role.LockedStops, "the stops with which a route must begin", HoldsNames)
    {
        Hints = "locked lock first",
        Companions = $"{Calls} route name names id ids",
        Needs = column => column.Says(Calls),
        Suspects = column => HoldsNames(column)
            && (column.Words is ["locked"] || (column.Says("pinned fixed frozen assigned next") && column.Says(Calls))),
    };

    public VehicleType AddTo(VehicleType type, TableRow row) =>
        type with { LatestStart = ReadLatest(type, row) ?? type.LatestStart, LockedStops = ReadLocked(type, row) };

    private static bool HoldsNames(Column column) =>
        column.Holds(cell => Clock.Moment(cell) is null && (Cells.IsNumber(cell) || Cells.YesOrNo(cell) is null));

    private static bool IsNone(string cell) => cell.ToLowerInvariant() is "none" or "no";

    private double? ReadLatest(VehicleType type, TableRow row)
    {
        if (_sheet[Role.LatestStart] is not { } column || type.Count == 0 || IsNone(row[column.Index]))
        {
            return null;
        }

        if (column.Text(row) is "")
        {
            throw _sheet.Table.Error(row, $"{column.Name} is empty. Fill it in, or write 'unlimited'.");
        }

        if (_latest is null)
        {
            return TimeColumns.Duration(column, row, "a latest start");
        }

        // A column counts from its own first date, which need not be that of the stops.
        var day = new TimeReader(_stops.Window.FirstDate ?? _shift.FirstDate, _stops.Window.Offset ?? _shift.Offset);
        double? latest = _latest.IsInUtc ? throw column.Fault(row, "a latest start must be written like 08:30")
            : Clock.Moment(column.Text(row)) is ([_, ..], _) ? day.Read(column.Text(row), rule => column.Fault(row, rule)).Minutes
            : _latest.Read(row).Closes;
        return latest < type.ShiftStart && type.ShiftStart > Clock.Noon && latest < Clock.Noon
            ? throw _sheet.Table.Error(row, $"{column.Name} is before the shift begins. {Clock.PastMidnight(latest.Value)}")
            : latest;
    }

    private int[] ReadLocked(VehicleType type, TableRow row)
    {
        if (_sheet[Role.LockedStops] is not { } column || column.Text(row) is not [_, ..] cell
            || (IsNone(cell) && !IsStop(cell)))
        {
            return [];
        }

        // A list may begin with the depot, as a route does.
        int[] calls = Array.ConvertAll(Names(cell), Find);
        calls = calls is [var first, .. var rest] && first == type.Start ? rest : calls;
        return calls is [] || type.Count == 1 ? calls : throw _sheet.Table.Error(row, type.Count == 0
            ? $"{column.Name} gives stops to a vehicle that is not available. Empty that cell, or give them to another."
            : $"{column.Name} is for one vehicle, and this row has several. Give that vehicle a row of its own, with a count of 1.");

        // Under such a heading, 3 may as well say how many stops are locked.
        int Find(string name) => !IsStop(name) && Cells.IsNumber(name) && !_sheet.IsGiven(Role.LockedStops)
            ? throw _sheet.Table.Error(row, $"no stop is named {TextInput.Quote(name)}. If {column.Name} numbers the stops " +
                $"by their rows, add {ColumnChoice.Advice(Role.LockedStops.Name(), column.Index)}.")
            : StopFinder.Find(name, _stops.Labels, _stops.Labels.Length, (_, _) => false, cause => _sheet.Table.Error(row, cause));
    }

    private bool IsStop(string name) => _stops.Labels.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>A name may hold a comma itself, so that parts a list only if nothing else does.</summary>
    private string[] Names(string cell) => IsStop(cell) ? [cell] : cell.Replace("->", ">", StringComparison.Ordinal).Split(
        ";|>→\n".FirstOrDefault(cell.Contains, ','), StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
