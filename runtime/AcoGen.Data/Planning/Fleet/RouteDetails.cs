using AcoGen.Data.Tables;
using static AcoGen.Data.Planning.Vocabulary;

namespace AcoGen.Data.Planning;

/// <summary>Reads what only some fleets' tables have: breaks, skills, speeds, reloads, further limits, and the costs of time.</summary>
/// <param name="roads">The unit of the distances, if it is known.</param>
internal sealed class RouteDetails(HeadedTable sheet, ReadOptions options, Depots depots, StatedUnit? roads)
{
    public const string Breaks = "break breaks lunch pause rest";

    private const string Limits = "max maximum limit longest";
    private const string PerHour = $"{TimeUnits} {AnyVehicle} {Costs} hourly per";

    public static RoleRule[] Rules() =>
    [
        new(Role.Break, "the driver's break", column => column.HoldsRanges || column.Holds(cell => BreakText.Parse(cell, 0) is not null))
        {
            Hints = Breaks,
            Companions = $"{TimesOfDay} driver window between",
        },
        new(Role.BreakDuration, "the length of a break", column => column.HoldsDurations && !column.Mostly(cell => Clock.Time(cell) > 240))
        {
            Hints = Breaks,
            Companions = $"{TimeUnits} driver duration length time",
        },
        new(Role.OvertimeAfter, "the duration from which overtime is paid", column => column.HoldsDurations)
        {
            Hints = "over regular normal",
            Companions = $"{TimeUnits} time after from starts",
            Needs = column => column.Says("after from starts regular normal") && column.Says("time hours"),
        },
        new(Role.OvertimeCost, "the further cost of an hour of overtime", column => column.HoldsAmounts)
        {
            Hints = "over",
            Companions = $"{PerHour} time surcharge extra premium",
            Needs = column => column.Says("surcharge extra premium"),
            Suspects = column => column.Words is ["over", "time", ..] && column.HoldsAmounts,
        },
        new(Role.HourlyCost, "the cost of an hour", column => column.HoldsAmounts)
        {
            Hints = $"{Costs} wage",
            Companions = $"{PerHour} labour labor time",
            Needs = column => column.Minutes is not null || column.Says("hourly"),
        },
        new(Role.MaxDistance, "the longest distance", column => column.HoldsAmounts)
        {
            Hints = $"range {Limits}",
            Companions = $"{Distances} {AnyVehicle} route daily per day battery",
            Needs = column => column.Says($"range {Distances}"),
        },
        new(Role.MaxStops, "the most stops of a route", column => column.HoldsAmounts)
        {
            Hints = Limits,
            Companions = "stops jobs orders drops visits count per route day",
            Needs = column => column.Says("stops jobs orders drops visits"),
        },
        new(Role.Speed, "the vehicle's own speed", column => column.HoldsAmounts)
        {
            Hints = "speed",
            Companions = $"{Distances} {AnyVehicle} h kph kmh mph average avg factor relative per hour",
            Needs = column => !column.Says("max top maximum"),
        },
        new(Role.Skills, "the vehicle's skills", _ => true) { Hints = "skill skills equipment", Companions = AnyVehicle },
        new(Role.Reload, "where the vehicle may reload", _ => true) { Hints = "reload reloads reloading", Companions = "depot may can" },
    ];

    public VehicleType AddTo(VehicleType type, TableRow row)
    {
        Column? distance = sheet[Role.MaxDistance];
        return type with
        {
            MaxDistance = (distance?.Number(row, "a distance") * LengthScale(distance)) ?? type.MaxDistance,
            MaxStops = sheet[Role.MaxStops]?.Number(row, "a number of stops") switch
            {
                null => type.MaxStops,
                double.PositiveInfinity => null,
                >= 0 and <= 1e6 and var stops when double.IsInteger(stops) => (int)stops,
                _ => throw sheet[Role.MaxStops]!.Fault(row, "a number of stops must be whole"),
            },
            Skills = StopDetails.Names(sheet[Role.Skills]?.Text(row) ?? ""),
            RelativeSpeed = ReadSpeed(row) ?? 1,
            Breaks = ReadBreaks(row) ?? type.Breaks,
            ReloadAt = sheet[Role.Reload]?.Text(row) is not [_, ..] reload ? type.ReloadAt
                : Cells.YesOrNo(reload) is { } may ? (may ? [type.Start] : [])
                : [.. StopDetails.Names(reload).Select(name => depots.Find(
                    name, cause => sheet.Table.Error(row, $"{sheet[Role.Reload]!.Name} must be yes, no or a depot's name, and {cause}")))],
            DurationCost = PerMinute(Role.HourlyCost, row) ?? type.DurationCost,
            OvertimeAfter = LongDuration(sheet[Role.OvertimeAfter], row) ?? type.OvertimeAfter,
            OvertimeCost = PerMinute(Role.OvertimeCost, row) ?? type.OvertimeCost,
        };
    }

    /// <summary>A duration of the order of a working day, where a small bare number is more likely hours than minutes.</summary>
    public static double? LongDuration(Column? column, TableRow row)
    {
        double? minutes = TimeColumns.Duration(column, row, "a duration");
        return minutes is { } bare && Clock.MayBeHours(bare) && column!.Minutes is null && column.TryNumber(row) == bare
            ? throw column.Fault(row, $"a short duration needs its unit, as in {bare} h or {bare} min")
            : minutes;
    }

    private double LengthScale(Column? column) =>
        (column?.Says("mph") == true ? StatedUnit.Named("miles") : column?.Says("kph kmh") == true ? StatedUnit.Named("km") : column?.Unit)
            is { Kind: StatedUnit.Length } stated && roads is not null ? stated.Size / roads.Size : 1;

    private double? PerMinute(Role role, TableRow row) => sheet[role]?.Money(row, "a cost") / (sheet[role]?.Minutes ?? Clock.Hour);

    /// <summary>Without a speed in the options, the roads are timed at a unit of distance for each minute.</summary>
    private double? ReadSpeed(TableRow row) => sheet[Role.Speed] is not { } column ? null
        : column.Says("factor relative") ? column.Number(row, "a factor")
        : column.Number(row, "a speed") is { } speed ? speed * LengthScale(column) / (options.Speed ?? Clock.Hour)
        : options.Speed is null ? throw column.Fault(row, "without ReadOptions.Speed, each row needs its speed")
        : null;

    private VrpBreak[]? ReadBreaks(TableRow row)
    {
        double? duration = TimeColumns.Duration(sheet[Role.BreakDuration], row, "a break");
        return sheet[Role.Break]?.Text(row) switch
        {
            null or "" => duration > 0
                ? throw sheet[Role.BreakDuration]!.Fault(row, $"a break must say when it is taken, as in {BreakText.Examples}")
                : null,
            var text when Cells.YesOrNo(text) == false => [],
            var text => BreakText.Parse(text, duration)
                ?? throw sheet[Role.Break]!.Fault(row, $"a break must be written like {BreakText.Examples}"),
        };
    }
}
