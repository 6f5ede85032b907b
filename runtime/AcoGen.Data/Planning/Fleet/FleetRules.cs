using AcoGen.Data.Tables;
using static AcoGen.Data.Planning.Vocabulary;

namespace AcoGen.Data.Planning;

/// <summary>How the columns of a fleet's table are recognised.</summary>
internal static class FleetRules
{
    public const string Vehicles = "vehicle van truck lorry car bike fahrzeug";

    /// <summary>A cost under one of these is in hundredths.</summary>
    public const string Cents = "p pence ct cent cents";

    private const string Places = "depot location base home stop place yard site garage point";
    private const string Work =
        $"{TimesOfDay} {Vehicles} shift work works working operating duty driver available availability route tw window";

    private const string FleetRecords = $"{Records} plate registration reg vin make model colour color age mileage odometer purchase " +
        "gross kerb curb tare empty unladen gvw gvwr gvm fuel tank battery engine insurance mot licence license";

    /// <summary>Whether a row is the header of a fleet's table, and not of stops.</summary>
    public static bool IsHeader(TableRow row) => !row.IsComment && !row.Cells.Any(Cells.IsNumber)
        && row.Cells.SelectMany(HeadingWords.Of).ToArray() is var words
        && (words.AnyIn("capacity payload")
            || (!Reading.StopColumns.IsHeader(row) && words.AnyIn($"count vehicles shift driver {Vehicles}"))
            || (words.AnyIn($"driver {Vehicles}") && words.AnyIn("start home base") && !words.AnyIn("customer demand service")));

    /// <summary>The same for a file that is known to hold a fleet, whose headings may all be unusual.</summary>
    public static bool MayBeHeader(TableRow row) => IsHeader(row) || (!row.IsComment && !row.Cells.Any(Cells.IsNumber)
        && (row.Width > 1 || HeadingWords.Of(row[0]).AnyIn($"{Measures} {Amounts} {Costs} max")));

    /// <param name="loads">The stops' demands, whose words may stand in the heading of a capacity too.</param>
    public static RoleRules For(HeadedTable sheet, Column[] loads) => new(
        [
            // The name is in whichever column is left, unless the user chooses one.
            new(Role.Vehicle, "the name", _ => false),
            .. RouteDetails.Rules(), RouteStarts.LockRule,
            .. Money(), .. Times(), .. Coordinates(), Availability(), Count(sheet), .. Ends(), Capacity(sheet, loads),
        ],
        [
            new("give one end of a break, where a cell such as 30 min 11:30-13:30 is needed", null, column =>
                column.Says(RouteDetails.Breaks) && column.HoldsClockTimes),
            new("limit the trips of a vehicle", null, column => column.Says("max maximum") && column.Says("trips") && column.HoldsAmounts),
        ],
        FleetRecords,
        Role.FleetIgnore);

    /// <summary>Whether a cell says that a vehicle can be used, or that it cannot.</summary>
    public static bool? IsAvailable(string cell) => Cells.YesOrNo(cell) ?? string.Join(' ', HeadingWords.Of(cell)) switch
    {
        "available" or "active" or "ok" or "ready" or "working" or "operational" => true,
        "unavailable" or "inactive" or "off" or "repair" or "in repair" or "maintenance" or "in maintenance" or "workshop" or "broken"
            or "broken down" or "sick" or "holiday" or "sold" or "retired" or "defekt" or "defect" => false,
        _ => null,
    };

    private static RoleRule[] Money() =>
    [
        new(Role.DistanceCost, "the cost of a unit of distance", column => column.HoldsAmounts)
        {
            Hints = Costs,
            Companions = $"{Distances} {Vehicles} {Cents} per pro je variable unit fuel running operating driving travel driven",
            Needs = column => column.Says($"{Distances} variable unit"),
        },
        new(Role.FixedCost, "the fixed cost", column => column.HoldsAmounts)
        {
            Names = "fixed fixkosten",
            Hints = Costs,
            Companions = $"{Vehicles} per day daily route trip use dispatch",
            Needs = column => column.Says("fixed fixkosten day daily route trip use"),
            Suspects = column => column.Says(Costs) && column.Quantity is null && !column.Says($"{TimeUnits} hourly overtime time stop")
                && column.HoldsAmounts,
        },
    ];

    private static RoleRule[] Times() =>
    [
        new(Role.Shift, "the shift", column => column.HoldsRanges)
        {
            Names = "shift schicht",
            Hints = "hours time times window available availability working work duty schedule arbeitszeit",
            Companions = $"{Work} {Opening} {Closing}",
            Needs = column => column.HoldsRanges || !column.HoldsDurations,
            Insists = column => column.HoldsClockRanges,
        },
        new(Role.MaxDuration, "the longest duration", column => column.HoldsDurations)
        {
            Names = "duration",
            Hints = "max maximum longest limit",
            Companions = $"{Work} tour trip total per length allowed",
            Needs = column => column.Says("duration time shift hours hrs h minutes mins min"),
            Suspects = column =>
                column.Says("hours hrs shift") && !column.Says($"{Costs} {Opening} {Closing} per") && column.HoldsDurations,
        },
        new(Role.LatestStart, "the latest start, before any loading", column => IsTime(column) || column.Filled.All(Clock.IsAnyTime))
        {
            Hints = "latest by before",
            Companions = $"{Work} start starts starting begin begins must possible",
            Needs = column => column.Says("start starts starting begin begins leave leaves depart departure"),
        },
        new(Role.ShiftEnd, "the end of the shift",
            IsTime) { Hints = $"{Closing} closes close due back return off schichtende eindtijd ende", Companions = Work },
        new(Role.ShiftStart, "the start of the shift", IsTime)
        {
            Hints = $"{Opening} opens open ready leave leaves depart departure schichtbeginn starttijd beginn",
            Companions = Work,
            Suspects = column => column.HoldsClockTimes,
        },
    ];

    // Bare numbers under "start" may be a depot's.
    private static bool IsTime(Column column) => column.HoldsTimes && !column.Says($"{Places} lat latitude lon lng long longitude x y")
        && (column.Says($"shift time available working work earliest latest {TimeUnits}")
            || column.Holds(cell => Clock.Moment(cell) is not null));

    /// <summary>In a plane, x takes the place of the latitude, as it comes first.</summary>
    private static RoleRule[] Coordinates()
    {
        RoleRule first = new(Role.StartLat, "the start's latitude or x", _ => true)
        {
            Names = "lat latitude x",
            Companions = $"{Places} {Vehicles} start starting from origin coord coordinate deg degrees",
        };
        RoleRule second = first with { Role = Role.StartLon, Purpose = "the start's longitude or y", Names = "lon lng long longitude y" };
        return [AtEnd(first, Role.EndLat), AtEnd(second, Role.EndLon), first, second];

        static RoleRule AtEnd(RoleRule rule, Role role) => rule with
        {
            Role = role,
            Purpose = rule.Purpose.Replace("start", "end", StringComparison.Ordinal),
            Companions = $"{rule.Companions} end finish to return destination",
            Needs = column => column.Says("end finish to return destination"),
        };
    }

    private static RoleRule Availability() => new(Role.Available, "whether a vehicle is available", column =>
        column.Holds(cell => IsAvailable(cell) is not null) && (!column.HoldsNumbers || column.Filled.All(cell => cell is "0" or "1")))
    {
        Hints = "available availability active working operational usable enabled use include status unavailable inactive verfügbar",
        Companions = $"{Vehicles} driver today y n yes no",
        Suspects = column => column.Says("repair workshop maintenance broken sick absent off out")
            && column.Mostly(cell => Cells.YesOrNo(cell) is not null),
        Insists = column => column.Filled.Any(cell => Cells.YesOrNo(cell) is null && IsAvailable(cell) == false),
    };

    /// <summary>"Number" counts vans beside a column of kinds of van, and names one beside a driver.</summary>
    private static RoleRule Count(HeadedTable sheet)
    {
        bool listsSingleVehicles = sheet.Columns.Any(column => column.Says("driver plate registration reg") && column.Filled is not []);
        return new(Role.Count, "how many vehicles there are of the row's type", column => column.HoldsAmounts)
        {
            Names = "count anzahl aantal",
            Hints = "quantity qty vehicles vans trucks lorries cars available",
            Companions = $"{Vehicles} number num max maximum total fleet units today",
            Needs = column => !column.Says($"{Counted} {Measures} capacity stops") && !column.Words.SequenceEqual(["max", "quantity"]),
            Accepts = column => IsNumber(column) && (column.Filled.All(cell => cell == "1")
                || sheet.Columns[..column.Index].Any(before => ListsKinds(before, sheet.Rows.Count))),
            Insists = IsNumber,
        };

        bool IsNumber(Column column) => column.Words is ["number" or "num" or "n"] && column.HoldsNumbers && !listsSingleVehicles;

        static bool ListsKinds(Column column, int rows) => column.Filled.Distinct().Count() == rows
            && (column.Says("type kind class category model") || column.Filled.All(cell =>
                !cell.Any(char.IsDigit) && HeadingWords.Of(cell) is [.., var last]
                    && last.TrimEnd('s').IsIn($"{Vehicles} small medium large big")));
    }

    private static RoleRule[] Ends() =>
    [
        new(Role.End, "the end", column => !column.HoldsDates)
        {
            Hints = "end ends to return returns finish destination",
            Companions = $"{Places} {Vehicles} route id name",
        },
        new(Role.Start, "the start", column => !column.HoldsDates)
        {
            Hints = $"start starts starting from origin {Places}",
            Companions = $"{Vehicles} route id name based assigned",
        },
    ];

    private static RoleRule Capacity(HeadedTable sheet, Column[] loads) => new(Role.Capacity, "a capacity", column => column.HoldsAmounts)
    {
        Names = "capacity capacities payload kapazität nutzlast zuladung laadvermogen utile capacité",
        Hints = $"{Measures} {Amounts} {LoadUnits} {Counted} demand cap",
        Companions = $"{ShortLoadUnits} {Vehicles} max maximum limit count total net cargo carrying loading usable rated allowed " +
            "charge space spaces per each dim dimension " +
            $"{string.Join(' ', loads.SelectMany(load => load.Words).Where(word => !word.IsIn(FleetRecords)))}",
        Asks = loads is not [],

        // Beside the vehicle's own weight, a "max weight" is more likely the whole of it.
        Needs = column => !column.Says("weight") || column.Says("capacity payload load cargo")
            || !sheet.Columns.Any(other => other.Says("empty kerb curb tare unladen")),
    };
}
