using System.Globalization;
using System.Text.RegularExpressions;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Planning;

/// <summary>Reads a table with a vehicle, or a type of vehicle, on each row. The options give what a row leaves empty.</summary>
internal sealed partial class FleetTable
{
    private readonly ReadOptions _options;
    private readonly Depots _depots;
    private readonly VehicleEnds _ends;
    private readonly RouteStarts _starts;

    public FleetTable(Table table, ReadOptions options, StopList stops, Depots depots)
    {
        _options = options;
        _depots = depots;
        TableRow found = options.Choice.FindHeader(table)
            ?? Array.Find(table.Head, row => FleetRules.IsHeader(row) && row.Width > 1) ?? Array.Find(table.Head, FleetRules.IsHeader)
            ?? Array.Find(table.Head, FleetRules.MayBeHeader)
            ?? throw table.Error(null, "a fleet table needs a header, with columns such as name, count and capacity.");
        if (Reading.StopColumns.IsHeader(found) && !FleetRules.IsHeader(found) && !options.Choice.AreForFleet)
        {
            throw table.Error(found, "this seems to be a table of stops. A fleet's has columns such as name, count and capacity.");
        }

        var (header, rows) = HeadedTable.Under(table, found, "vehicles");
        UnitColumns.Join(header, rows);
        Sheet = new(table, header, rows, options);
        Sheet.Assign(FleetRules.For(Sheet, stops.Loads));
        Sheet.Set(FindName()?.Index ?? -1, Role.Vehicle);
        Capacities = new(Sheet, stops.Loads, hasDefault: options.Capacity is not null);
        Shift = Hours.Of(Sheet, (Role.Shift, Role.ShiftStart, Role.ShiftEnd), "the shift", Notes);
        _ends = new(Sheet, stops, depots);
        _starts = new(Sheet, stops, Shift, Notes);
        Notes.AddRange(Sheet.Notes(
            column => column.HoldsAmounts || column.Mostly(cell => Cells.YesOrNo(cell) is not null)
                || column.Says("skill skills status start end home"),
            "To use one, add ReadOptions.Columns with a role such as capacity, count, fixed-cost or max-duration."));
    }

    public HeadedTable Sheet { get; }

    public Capacities Capacities { get; }

    public TimeColumns Shift { get; }

    public List<string> Notes { get; } = [];

    /// <param name="common">What the options say.</param>
    /// <param name="start">Gives the depot of a row that names none.</param>
    /// <param name="distanceUnit">Of the roads, if it is known.</param>
    public VehicleType[] Read(VehicleType common, Func<int> start, string? distanceUnit)
    {
        Column? rate = Sheet[Role.DistanceCost];
        double rateScale = rate is null ? 1 : RateScale(rate, StatedUnit.In(distanceUnit ?? ""));
        if (rate is not null && Sheet.Rows.Find(row => rate.Text(row) is "" && IsAvailable(row)) is { } blank)
        {
            Notes.Add($"{rate.Name} is empty on {Sheet.Table.Where(blank)}, and counts as 1.");
        }

        var details = new RouteDetails(Sheet, _options, _depots, StatedUnit.In(distanceUnit ?? ""));
        return [.. Sheet.Rows.Select((row, index) => _starts.AddTo(details.AddTo(ReadType(row, index), row), row))];

        VehicleType ReadType(TableRow row, int index)
        {
            string? name = Sheet[Role.Vehicle]?.Text(row) is [_, ..] text ? text : null;
            int? count = IsAvailable(row) ? ReadCount(row) : 0;
            var (from, until) = Shift.Read(row);
            int first = _ends.Start(row, name ?? $"vehicle {index + 1}") ?? start();
            var (last, isOpen) = _ends.End(row, name ?? $"vehicle {index + 1}") ?? (common.End, common.IsOpenEnded);
            if (count != 0)
            {
                RefuseBlankLimits(row, common);
            }

            return common with
            {
                Name = name,
                Count = count,
                Capacity = Capacities.Columns is [] ? common.Capacity
                    : [.. Capacities.Read(row).Select((amount, dimension) => amount ?? common.Capacity.ElementAtOrDefault(dimension))],
                FixedCost = Sheet[Role.FixedCost]?.Money(row, "a fixed cost") ?? common.FixedCost,
                DistanceCost = (rate?.Money(row, "a cost") * rateScale) ?? common.DistanceCost,
                Start = first,
                End = last,
                ReloadAt = _options.Reload ? [first] : [],
                IsOpenEnded = isOpen,
                ShiftStart = from ?? common.ShiftStart,
                ShiftEnd = until ?? common.ShiftEnd,
                MaxDuration = RouteDetails.LongDuration(Sheet[Role.MaxDuration], row) ?? common.MaxDuration,
            };
        }
    }

    /// <summary>What turns a cost per mile, or per 100 km, into one for the roads' unit.</summary>
    private static double RateScale(Column rate, StatedUnit? roads)
    {
        double units = PerMany().Match(rate.Heading) is { Success: true } many ? double.Parse(many.Value, CultureInfo.InvariantCulture) : 1;
        units *= rate.Says(FleetRules.Cents) ? 100 : 1;
        return (rate.Unit is { Kind: StatedUnit.Length } stated && roads is not null ? roads.Size / stated.Size : 1) / units;
    }

    [GeneratedRegex(@"[1-9][0-9]{0,5}(?=[\W_]*(km|kilomet|mi))", RegexOptions.IgnoreCase)]
    private static partial Regex PerMany();

    private Column? FindName() => Sheet[Role.Vehicle]
        ?? Array.Find(Free(), column => column.Says("name driver"))
        ?? Array.Find(
            Free(), column => column.Says($"type id {FleetRules.Vehicles}") && column.Quantity is null && column.Words.Length <= 2)
        ?? Array.Find(Free(), column => column.Says("plate registration reg number no nr") || column.Index == 0 && !column.HoldsAmounts);

    private Column[] Free() => [.. Sheet.Unread];

    private bool IsAvailable(TableRow row) => Sheet[Role.Available] is not { } column
        || column.Says("unavailable inactive") != (FleetRules.IsAvailable(column.Text(row))
            ?? (column.Text(row) is "" && column.Filled.All(tick => tick is "x" or "X" or "✓" or "✔")
                ? false
                : throw column.Fault(row, "whether a vehicle is available must be yes or no")));

    private int? ReadCount(TableRow row) => (Sheet[Role.Count]?.Number(row, "a count") ?? 1) switch
    {
        double.PositiveInfinity => null,
        >= 0 and <= 1e6 and var count when double.IsInteger(count) => (int)count,
        _ => throw Sheet[Role.Count]!.Fault(row, "a count must be a whole number up to a million"),
    };

    /// <summary>An empty cell may be one that nobody has filled in yet, so it is not taken for no limit.</summary>
    private void RefuseBlankLimits(TableRow row, VehicleType common)
    {
        Refuse(Capacities.Columns.Skip(common.Capacity.Count), nameof(ReadOptions.Capacity));
        Refuse(_options.MaxDuration is null ? Sheet.All(Role.MaxDuration) : [], nameof(ReadOptions.MaxDuration));
        Refuse(_options.MaxDistance is null ? Sheet.All(Role.MaxDistance) : [], nameof(ReadOptions.MaxDistance));
        Refuse(_options.MaxStops is null ? Sheet.All(Role.MaxStops) : [], nameof(ReadOptions.MaxStops));
        Refuse(_options.Shift is null ? Shift.Columns : [], nameof(ReadOptions.Shift));

        void Refuse(IEnumerable<Column> limits, string option)
        {
            if (limits.FirstOrDefault(column => column.Text(row) is "" && !SaysNone(column)) is { } blank)
            {
                throw Sheet.Table.Error(row, $"{blank.Name} is empty. Fill it in, write 'unlimited', or give ReadOptions.{option}.");
            }

            // A capacity of "none" may mean no room.
            bool SaysNone(Column column) =>
                option != nameof(ReadOptions.Capacity) && row[column.Index].Equals("none", StringComparison.OrdinalIgnoreCase);
        }
    }
}
