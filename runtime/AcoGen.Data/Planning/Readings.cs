using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Routing;
using Role = AcoGen.Data.Tables.Role;

namespace AcoGen.Data.Planning;

/// <summary>Shows each column of the stops and the fleet by the values that the problem got from it.</summary>
internal sealed class Readings(StopList list, RoutingModel model, string? distanceUnit)
{
    private string TimeUnit => model.Words is ClockWording { IsClock: true } ? "clock" : "min";

    public IEnumerable<ColumnReading> OfStops()
    {
        ColumnReading[] places = list.DescribePlaces();
        return list.Sheet.Columns.Select(column => list.Sheet.RoleOf(column) switch
        {
            Role.XY or Role.Name when column.Index < places.Length => places[column.Index],
            Role.Demand => Of(column, column.Unit?.Name, stop => Number(stop.Demand[Array.IndexOf(list.Loads, column)])),
            Role.Window or Role.Closed => Of(column, TimeUnit, stop =>
                (column == list.Sheet[Role.Closed] ? "calls " : "")
                + string.Join(", ", stop.Windows.DefaultIfEmpty((stop.Opens, stop.Closes)).Select(each => Range(each.Item1, each.Item2)))),
            Role.Release => Of(column, TimeUnit, stop => Time(stop.Release)),
            Role.Lateness => Of(column, "per min", stop => stop.LatenessCost is { } cost ? Number(cost) : "never late"),
            Role.Returns when Array.IndexOf(list.Sheet.All(Role.Returns), column) is var dimension =>
                Of(column, list.Loads[dimension].Unit?.Name, stop => Number(stop.ReturnLoad[dimension])),
            Role.Opens => Of(column, TimeUnit, stop => stop.Opens > 0 ? Time(stop.Opens) : "any"),
            Role.Closes => Of(column, TimeUnit, stop => Time(stop.Closes)),
            Role.Service => Of(column, "min", stop => Number(stop.Service)),
            Role.Prize => Of(column, null, stop => stop.Prize is { } prize ? Number(prize) : "required"),
            _ => AsWritten(list.Sheet, column),
        });

        ColumnReading Of(Column column, string? unit, Func<VrpStop, string> value) =>
            Reading(list.Sheet, column, unit, model.Stops.Select(value));
    }

    public IEnumerable<ColumnReading> OfFleet(FleetTable fleet)
    {
        return fleet.Sheet.Columns.Select(column => fleet.Sheet.RoleOf(column) switch
        {
            Role.Count => Of(column, null, type => Number(type.Count ?? double.PositiveInfinity)),
            Role.Available => Of(column, null, type => type.Count == 0 ? "no" : "yes"),
            Role.Capacity when Array.IndexOf(fleet.Capacities.Columns, column) is var dimension =>
                Of(column, (list.Loads[dimension].Unit ?? column.Unit)?.Name, type => Number(type.Capacity[dimension])),
            Role.FixedCost => Of(column, null, type => Number(type.FixedCost)),
            Role.DistanceCost => Of(column, distanceUnit is null ? null : $"per {distanceUnit}", type => Number(type.DistanceCost)),
            Role.Start => Of(column, null, type => model.Stops[type.Start].Name!),
            Role.End => Of(column, null, type => type.IsOpenEnded ? "open" : model.Stops[type.End ?? type.Start].Name!),
            Role.Shift => Of(column, TimeUnit, type => Range(type.ShiftStart, type.ShiftEnd)),
            Role.ShiftStart => Of(column, TimeUnit, type => Time(type.ShiftStart)),
            Role.ShiftEnd => Of(column, TimeUnit, type => Time(type.ShiftEnd)),
            Role.LatestStart => Of(column, TimeUnit, type => Time(type.LatestStart)),
            Role.LockedStops => Of(column, null, type => string.Join(" > ", type.LockedStops.Select(stop => model.Stops[stop].Name))),
            Role.MaxDuration => Of(column, "min", type => Number(type.MaxDuration)),
            Role.MaxDistance => Of(column, distanceUnit, type => Number(type.MaxDistance)),
            Role.HourlyCost => Of(column, "per h", type => Number(type.DurationCost * Clock.Hour)),
            Role.OvertimeCost => Of(column, "per h", type => Number(type.OvertimeCost * Clock.Hour)),
            Role.OvertimeAfter => Of(column, "min", type => Number(type.OvertimeAfter)),
            Role.Break => Of(column, TimeUnit, type => string.Join("; ", type.Breaks.Select(Break))),
            _ => AsWritten(fleet.Sheet, column),
        });

        ColumnReading Of(Column column, string? unit, Func<VehicleType, string> value) =>
            Reading(fleet.Sheet, column, unit, model.Fleet.Select(value));
    }

    private static string Number(double value) => double.IsFinite(value) ? Wording.Number(value) : "unlimited";

    private static ColumnReading AsWritten(HeadedTable sheet, Column column) =>
        Reading(sheet, column, unit: null, sheet.Rows.Select(row => row[column.Index]));

    private static ColumnReading Reading(HeadedTable sheet, Column column, string? unit, IEnumerable<string> values) =>
        new(sheet.Table.Name, column.Index, column.Heading, sheet.RoleOf(column)?.Name(), unit, values.Take(sheet.Rows.Count));

    private string Break(VrpBreak pause) => $"{Number(pause.Duration)} min " +
        (pause.AfterWork is { } work ? $"after {Number(work)} min" : Range(pause.Opens, pause.Closes + pause.Duration));

    private string Time(double time) => double.IsFinite(time) ? model.Words.Time(time) : "any";

    private string Range(double from, double until) => (from > 0, double.IsFinite(until)) switch
    {
        (true, true) => $"{Time(from)}-{Time(until)}",
        (true, false) => $"after {Time(from)}",
        (false, true) => $"before {Time(until)}",
        _ => "any",
    };
}
