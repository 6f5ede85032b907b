using System.CommandLine;
using System.Globalization;
using AcoGen.Data;

namespace AcoGen.Cli.Flags;

/// <summary>The flags that make a table of stops a routing problem.</summary>
internal sealed class FleetFlags
{
    private readonly Option<long?> _vehicles = Flag.Whole("--vehicles", "Plan routes for at most N vehicles.", 1, 1_000_000);
    private readonly Option<string?> _capacity = Flag.Text(
        "--capacity", "X[+Y]", "Plan routes for vehicles that hold this much of each demand.");
    private readonly Option<string?> _table = Flag.Text("--fleet", "FILE", "Plan routes for the vehicles of a table.");
    private readonly Option<string?> _shift = Flag.Text("--shift", "FROM-TO", "When the vehicles work, as in 08:00-17:00.");
    private readonly Option<string?> _longest = Flag.Text(
        "--max-duration", "TIME", "The longest that a route may take: minutes, or as in 7:30.");
    private readonly Option<double?> _fixedCost = Flag.Number("--fixed-cost", "The cost of using a vehicle, in units of distance.");
    private readonly Option<double?> _speed = Flag.Number(
        "--speed", "X", "The distance driven in an hour; km for latitudes and longitudes.", "a number above 0", speed => speed > 1e-100);

    private readonly Option<double?> _farthest = Amount("--max-distance", "The longest distance of a route.");
    private readonly Option<long?> _mostStops = Flag.Whole("--max-stops", "The most stops on a route.", 1, 1_000_000);
    private readonly Option<string?> _break = Flag.Text("--break", "WHEN", "As in \"30 min 11:30-13:30\" or \"45 min after 4.5 h\".");
    private readonly Option<bool> _reload = Flag.Switch("--reload", "Let a vehicle load again at its depot.");
    private readonly Option<string?> _margin = Flag.Text("--margin", "TIME", "Arrive this long before each deadline.");
    private readonly Option<double?> _lateCost = Amount("--late-cost", "Let stops be served late, at this cost for each minute.");
    private readonly Option<double?> _hourlyCost = Amount("--hourly-cost", "The cost of each hour of a route.");
    private readonly Option<string?> _overtimeAfter = Flag.Text("--overtime-after", "TIME", "The duration from which overtime is paid.");
    private readonly Option<double?> _overtimeCost = Amount("--overtime-cost", "The further cost of each hour of overtime.");
    private readonly Option<double?> _balance = Amount("--balance", "Even out the routes: each costs X times the square of its hours.");

    private readonly Option<string?> _distances = Flag.Text("--matrix", "FILE", "The road distances between the stops, or an OSRM table.");
    private readonly Option<string?> _durations = Flag.Text("--durations", "FILE", "The driving times between the stops, in minutes.");

    public FleetFlags(Command command) => command.AddAll(
        _vehicles, _capacity, _table, _shift, _longest, _farthest, _mostStops, _break, _reload, _margin,
        _fixedCost, _hourlyCost, _overtimeAfter, _overtimeCost, _lateCost, _balance, _speed, _distances, _durations);

    /// <summary>The files that the flags name, which no output may replace.</summary>
    public string[] Paths(ParseResult parsed) =>
        [parsed.GetValue(_table) ?? "", parsed.GetValue(_distances) ?? "", parsed.GetValue(_durations) ?? ""];

    /// <summary>Adds what the flags say of a fleet.</summary>
    public ReadOptions AddTo(ReadOptions options, ParseResult parsed, Func<string, DataFile> open)
    {
        return options with
        {
            Vehicles = (int?)parsed.GetValue(_vehicles),
            Capacity = parsed.GetValue(_capacity) is { } capacity ? ReadCapacity(capacity) : null,
            Fleet = Open(_table),
            Shift = parsed.GetValue(_shift),
            MaxDuration = parsed.GetValue(_longest),
            FixedCost = parsed.GetValue(_fixedCost),
            MaxDistance = parsed.GetValue(_farthest),
            MaxStops = (int?)parsed.GetValue(_mostStops),
            Break = parsed.GetValue(_break),
            Reload = parsed.GetValue(_reload),
            Margin = parsed.GetValue(_margin),
            LateCost = parsed.GetValue(_lateCost),
            HourlyCost = parsed.GetValue(_hourlyCost),
            OvertimeAfter = parsed.GetValue(_overtimeAfter),
            OvertimeCost = parsed.GetValue(_overtimeCost),
            Balance = parsed.GetValue(_balance),
            Speed = parsed.GetValue(_speed),
            Matrix = Open(_distances),
            Durations = Open(_durations),
        };

        DataFile? Open(Option<string?> flag) => parsed.GetValue(flag) is { } path ? open(path) : null;
    }

    private static Option<double?> Amount(string name, string description) =>
        Flag.Number(name, "X", description, "a number, 0 or more", amount => amount >= 0);

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 0 ? value : null;

    // A comma would be taken for a decimal mark by some, and for thousands by others.
    private static double[] ReadCapacity(string text) => Array.ConvertAll(text.Split('+'), part => Number(part)
        ?? throw new UsageException($"--capacity takes a number, or one for each demand as in 800+12.5, not '{text}'."));
}
