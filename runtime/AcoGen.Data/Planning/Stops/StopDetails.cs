using AcoGen.Data.Tables;
using static AcoGen.Data.Planning.Vocabulary;

namespace AcoGen.Data.Planning;

/// <summary>Reads what only some planners say of a stop: closed hours, the cost of lateness, a release time, returns and skills.</summary>
internal sealed class StopDetails
{
    private readonly HeadedTable _sheet;
    private readonly TimeColumns _closed;
    private readonly TimeColumns _release;
    private readonly Column[] _returns;
    private readonly double[] _returnScales;

    public StopDetails(HeadedTable sheet, Column[] loads, List<string> notes)
    {
        _sheet = sheet;
        _closed = new(null, null, sheet[Role.Closed], sheet.Rows, notes);
        _release = new(sheet[Role.Release], null, null, sheet.Rows, notes);
        _returns = sheet.All(Role.Returns);
        if (_returns is [var first, ..] && (_returns.Length != loads.Length || _returns.Zip(loads).Any(AreUnlike)))
        {
            throw sheet.Error($"{first.Name} is a load that goes back to the depot, so each demand needs one of its own kind. " +
                $"If nothing is delivered, add {ColumnChoice.Advice(Role.Demand.Name(), first.Index)}.");
        }

        _returnScales = [.. _returns.Zip(loads, (back, load) => (back.Unit?.Size / load.Unit?.Size) ?? 1)];

        static bool AreUnlike((Column Back, Column Load) pair) =>
            (pair.Back.Quantity ?? pair.Load.Quantity) != (pair.Load.Quantity ?? pair.Back.Quantity);
    }

    /// <param name="hasFleetTable">Without one, no vehicle has a name or a skill.</param>
    public static RoleRule[] Rules(bool hasCapacity, bool hasFleetTable) =>
    [
        new(Role.Closed, "hours that are to be kept free", column => column.HoldsRanges)
        {
            Hints = Pauses,
            Companions = $"{TimesOfDay} between during available delivery deliveries customer shop",
        },
        new(Role.Lateness, "the cost of each minute late", column => column.HoldsAmounts)
        {
            Hints = "late lateness delay tardiness",
            Companions = $"{TimeUnits} {HeadingWords.Money} cost penalty fee per",
            Needs = column => column.Minutes is not null && column.Says($"cost penalty fee {HeadingWords.Money}"),
            Suspects = column => column.Says("late lateness delay") && column.Says("cost penalty") && column.HoldsAmounts,
        },
        new(Role.Release, "the time at which the goods are ready", column => column.HoldsTimes && !column.HoldsDates)
        {
            Hints = "release released packed picked",
            Companions = $"{TimesOfDay} goods order by depot",
        },
        new(Role.Returns, "a load that goes back to the depot", column =>
            column.HoldsAmounts && !column.HoldsClockTimes && !column.HoldsRanges)
        {
            Hints = "return returns backhaul collect collection pickup empties",
            Companions = $"{Measures} {Amounts} {LoadUnits} {ShortLoadUnits} {Counted} count to depot demand",

            // A lone "pickup" over numbers may name shipments.
            Needs = column => column.Words is not ["pickup" or "collection" or "return"] && !column.Says("of for id"),
            Suspects = column => hasCapacity && column.Says("return returned pickup collection empty") && !column.Says("of for")
                && column.HoldsNumbers && column.Filled.Any(cell => cell != "0"),
        },
        new(Role.Needs, "the skills that a stop needs", column => !column.HoldsNumbers || column.Says("skill skills"))
        {
            Hints = "skill skills requires requirement requirements equipment needs",
            Companions = "needed vehicle driver special",
            Needs = _ => hasFleetTable,
        },
        new(Role.Allows, "the vehicles that may serve a stop", _ => true)
        {
            Hints = "allowed only permitted pinned assigned",
            Companions = $"{AnyVehicle} type types to",
            Needs = column => hasFleetTable && column.Says(AnyVehicle),
        },
    ];

    /// <summary>The names in a cell that lists some.</summary>
    public static string[] Names(string cell) =>
        cell.Split([',', ';', '|', '+'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public VrpStop AddTo(VrpStop stop, TableRow row)
    {
        Column? lateness = _sheet[Role.Lateness];
        IEnumerable<(double Opens, double Closes)> windows = stop.Windows.DefaultIfEmpty((stop.Opens, stop.Closes));
        (double? From, double? Until)[] closed = [.. _closed.ReadAll(row).Where(hours => hours != (null, null))];
        foreach (var (from, until) in closed)
        {
            // Service must be over by the time that the stop closes.
            windows = [.. windows.SelectMany(window => new (double Opens, double Closes)[]
            {
                (window.Opens, Math.Min(window.Closes, (from ?? -1) - stop.Service)),
                (Math.Max(window.Opens, until ?? double.PositiveInfinity), window.Closes),
            }).Where(window => window.Opens <= window.Closes && double.IsFinite(window.Opens))];
        }

        return stop with
        {
            Windows = closed is [] ? stop.Windows
                : windows.Any() ? [.. windows]
                : throw _sheet[Role.Closed]!.Fault(row, "the stop must be open at some time"),
            LatenessCost = lateness?.Money(row, "a cost of lateness") / (lateness?.Minutes ?? 1),
            Release = _release.Read(row).Opens ?? 0,
            ReturnLoad = [.. _returns.Select((column, index) => (column.Load(row, "a return load") ?? 0) * _returnScales[index])],
            Skills = Names(_sheet[Role.Needs]?.Text(row) ?? ""),
        };
    }
}
