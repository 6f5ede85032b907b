using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Planning;

/// <summary>Makes a routing problem of a table of stops, a fleet, and a speed or the roads, and checks that they fit together.</summary>
internal sealed class Planner
{
    private readonly List<string> _notes = [];
    private readonly List<Note> _otherNotes = [];
    private readonly InputFile _file;
    private readonly ReadOptions _options;
    private readonly VehicleType _common;
    private readonly StopList _list;
    private readonly Depots _depots;
    private readonly FleetTable? _table;
    private readonly Roads _roads;

    private Planner(InputFile file, ReadOptions options)
    {
        _file = file;
        _options = options;
        _common = CommonVehicle.Of(options);
        _list = new(TableFinder.Stops(file, options, _notes), Choosing(role => role != Tables.Role.Cost && !role.IsOfFleet()), _notes);
        _depots = new(_list, _notes);
        ReadOptions ofFleet = Choosing(RoleNames.IsOfFleet);
        _table = Open(options.Fleet) is { } fleet ? new(TableFinder.Fleet(fleet), ofFleet, _list, _depots)
            : ofFleet.Choice.AreForFleet ? throw file.Error("ReadOptions.Columns has roles for a fleet's table. Add ReadOptions.Fleet.")
            : null;
        _roads = new(_list, options, _otherNotes);
        _roads.Read(Open(options.Matrix), Open(options.Durations), hasSpeed: options.Speed is not null);

        ReadOptions Choosing(Func<Tables.Role, bool> fits) => options with { Choice = options.Choice.Only(fits) };
    }

    private bool HasOwnSpeeds => _table?.Sheet[Tables.Role.Speed]?.Says("factor relative") == false;

    private bool HasTimes => _options.Speed is not null || _roads.Durations is not null || HasOwnSpeeds;

    private string? DistanceUnit => _roads.Distances is not null ? _roads.Unit
        : _roads.Durations is not null ? "min"
        : _list.IsOnGlobe ? "km"
        : null;

    public static VrpInstance Read(InputFile file, ReadOptions options) => options.Problem is null or ProblemKind.Vrp
        ? new Planner(file, options).Read()
        : throw file.Error("a fleet makes this a routing problem, and not one tour. Leave out the fleet, or ReadOptions.Problem.");

    private static string? NightAdvice(VehicleType type) => type.ShiftEnd < type.ShiftStart ? Clock.PastMidnight(type.ShiftEnd) : null;

    private InputFile? Open(DataFile? file)
    {
        InputFile? input = file?.Open();
        _otherNotes.AddRange(input?.Notes ?? []);
        return input;
    }

    private VrpInstance Read()
    {
        VehicleType[] types = ReadTypes();
        _otherNotes.AddRange(_table?.Notes.Select(text => new Note(_table.Sheet.Table.Name, text)) ?? []);
        CheckLoads(types);
        CheckHours(types);
        CheckSkills(types);
        StopsAndFleet.Combine(_list, types, _options, _notes);
        Vrp problem = Problem(types);
        RoutingModel model = problem.Model;
        NoteBlankDemands(model);
        if (types.Any(type => type is { OvertimeAfter: > 0 and < double.PositiveInfinity, OvertimeCost: 0 }))
        {
            _notes.Add("overtime has a start but no cost, so nothing keeps a route from it. Add ReadOptions.OvertimeCost.");
        }

        if (model.IsTimed && !HasTimes)
        {
            throw _file.Error("there are times to keep, so say how long driving takes: with ReadOptions.Speed, or with " +
                "ReadOptions.Durations. " + (_list.IsOnGlobe
                    ? "In a town, ReadOptions.Speed = 25 km/h allows for the roads' detours."
                    : "With ReadOptions.Speed = 60, a unit of distance takes a minute."));
        }

        var readings = new Readings(_list, model, DistanceUnit);
        return new(_file.Title, problem)
        {
            Remarks = _notes,
            Notes = _otherNotes,
            Columns = [.. readings.OfStops(), .. _table is null ? [] : readings.OfFleet(_table), .. _roads.Readings],
            IsOnGlobe = _list.IsOnGlobe,
            HasTimes = HasTimes,
            Carried = [.. _list.Carried],
            Punctuation = _list.Punctuation,
            DistanceUnit = DistanceUnit,
            Unit = types.All(type => type is { FixedCost: 0, DistanceCost: 1 }) && !model.HasPrizes && !model.HasSoftWindows
                && !model.Vehicles.Any(vehicle => vehicle.PricesDuration) ? DistanceUnit : null,
        };
    }

    private Vrp Problem(VehicleType[] types)
    {
        VrpStop[] stops = [.. _list.Stops];
        try
        {
            var days = new TimeReader(
                _list.Window.FirstDate ?? _table?.Shift.FirstDate, _list.Window.IsInUtc ? 0 : _list.Window.Offset ?? _table?.Shift.Offset);
            return new(new(stops, types, Travel,
                new ClockWording(stops, types, _list.Window.IsClock, [.. _list.Loads.Select(load => load.Heading)], days)));
        }
        catch (RoutingDataException fault)
        {
            throw fault.Stop is { } stop ? _list.Error(stop, With(_list.Advice(stop) ?? DepotAdvice(stop)))
                : fault.Type is { } type && _table is not null
                    ? _table.Sheet.Table.Error(_table.Sheet.Rows.ElementAtOrDefault(type), With(NightAdvice(types[type])))
                : _file.Error(fault.Message);

            string? DepotAdvice(int stop) => _table?.Sheet[Tables.Role.Start] is { } start && types.Any(type => type.Start == stop)
                ? $"{start.Name} of {_table.Sheet.Table.Name} has a vehicle start there."
                : null;

            string With(string? advice) => $"{fault.Message} {advice}".TrimEnd();
        }
    }

    /// <summary>A depot needs no demand, nor does one half of a pair.</summary>
    private void NoteBlankDemands(RoutingModel model)
    {
        foreach (var (dimension, column) in _list.Loads.Index())
        {
            int[] blank = [.. Enumerable.Range(0, _list.Labels.Length).Where(stop => model.Roles[stop] != Routing.Role.Depot
                && column.Text(_list.Sheet.Rows[stop]).Length == 0 && model.DemandOf(stop)[dimension] == 0)];
            if (blank is [var first, .. var more])
            {
                string others = more.Length > 0 ? $" and {Figures.Count(more.Length, "more stop")}" : "";
                _notes.Add($"{column.Name} is empty for {TextInput.Quote(_list.Labels[first])}{others}, and counts as 0.");
            }
        }
    }

    private VehicleType[] ReadTypes()
    {
        int? start = _options.Start is { } first ? _depots.Find(first, cause => _file.Error($"ReadOptions.Start: {cause}")) : null;
        VehicleType common = _common with
        {
            End = _options.End is { } last ? _depots.Find(last, cause => _file.Error($"ReadOptions.End: {cause}")) : null,
        };
        VehicleType[] types = _table?.Read(common, Start, DistanceUnit)
            ?? [common with { Start = Start(), ReloadAt = _options.Reload ? [Start()] : [] }];
        if (Array.TrueForAll(types, type => type.Count == 0) && _table is not null)
        {
            throw _table.Sheet.Error("no vehicle is available.");
        }

        // A depot without vehicles gets a type with a count of 0, or it would be a stop to serve.
        int[] idle = _depots.Idle([.. types.SelectMany(type => (int[])[type.Start, type.End ?? type.Start, .. type.ReloadAt]).Distinct()]);
        return [.. types, .. idle.Select(depot => new VehicleType { Start = depot, Count = 0 })];

        int Start() => start ?? _depots.Default;
    }

    private void CheckHours(VehicleType[] types)
    {
        TimeColumns window = _list.Window;
        if ((window.IsInUtc && types.Any(type => type.ShiftStart > 0 || double.IsFinite(type.ShiftEnd)))
            || (_table?.Shift.IsInUtc == true && window.Columns.Any()))
        {
            throw _list.Sheet.Table.Error(null, "Unix times do not say what the clocks show, so they cannot be set against a shift. " +
                "Give the hours on the depot's row, or write the times like 08:30.");
        }

        if (_table?.Shift is { FirstDate: { } date } shift && window.FirstDate is not null
            && (date != window.FirstDate || (shift.Offset ?? window.Offset) != (window.Offset ?? shift.Offset)))
        {
            throw _table.Sheet.Error($"the shifts start on {date} and the stops on {window.FirstDate}. They need the same first day, " +
                "and the same offset from UTC.");
        }

        if (window.IsClock)
        {
            NightShifts.Unwrap(_list.Stops, types, _list.Error);
        }

        if (_table is null && NightAdvice(types[0]) is { } advice)
        {
            throw new ArgumentException(
                $"ReadOptions.Shift ends before it starts. {advice} Write the stops' times after midnight in that way too.");
        }
    }

    /// <summary>A column that lists the fleet's skills is likely meant to ask for them, whatever its heading says.</summary>
    private void CheckSkills(VehicleType[] types)
    {
        HashSet<string> skills = new(types.SelectMany(type => type.Skills), StringComparer.OrdinalIgnoreCase);
        HeadedTable sheet = _list.Sheet;
        if (sheet[Tables.Role.Needs] is null && !sheet.IsGiven(Tables.Role.Needs) && sheet.Unexplained.FirstOrDefault(
            column => !column.HoldsNumbers && column.Mostly(cell => StopDetails.Names(cell).Any(skills.Contains))) is { } listing)
        {
            throw sheet.Doubt(listing, Tables.Role.Needs, "the skills that a stop needs");
        }
    }

    private void CheckLoads(VehicleType[] types)
    {
        int given = types.Max(type => type.Capacity.Count), needed = _list.Loads.Length;
        if (given > 0 && given != needed)
        {
            throw _list.Sheet.Table.Error(null, needed == 0
                ? "the vehicles have a capacity, but no column is a demand. Name one 'demand', or choose it, " +
                    $"as in {ColumnChoice.Advice("demand", _list.Sheet.Unexplained.FirstOrDefault(each => each.HoldsNumbers)?.Index ?? 3)}."
                : $"the demands are {string.Join(" and ", _list.Loads.Select(column => column.Name))}, but a vehicle has " +
                    $"{given} {(given == 1 ? "capacity" : "capacities")}. Give one for each, as in ReadOptions.Capacity = [800, 12], " +
                    $"or choose, as in {ColumnChoice.Advice("demand", _list.Loads[0].Index)}.");
        }

        _notes.AddRange(given == 0 && needed > 0 ? ["the vehicles have no capacity, so the demands limit nothing."] : []);
    }

    private Travel Travel(VrpStop[] stops)
    {
        if (_options.Speed is not null && _roads.Durations is not null)
        {
            throw _file.Error("ReadOptions.Speed has no use, as the matrix gives the driving times. Leave it out.");
        }

        if (HasOwnSpeeds && _roads.Durations is not null)
        {
            throw _table!.Sheet.Error("the matrix gives the driving times, so a vehicle's speed must be a 'speed factor', such as 0.8.");
        }

        if ((_roads.Distances ?? _roads.Durations) is not null && stops.Length > _list.Labels.Length)
        {
            throw _table!.Sheet.Error($"the matrix has no roads to the {stops[^1].Name}. List that among the stops, and name it here.");
        }

        double speed = (_options.Speed ?? 60) / 60;
        DistanceRounding rounding = _options.Rounding ?? DistanceRounding.None;
        return (_roads.Distances ?? _roads.Durations) is { } distances
            ? TravelSource.FromMatrices(stops, distances, _roads.Durations, speed)
            : _list.IsOnGlobe ? TravelSource.OnGlobe(stops, speed, rounding)
            : _list.HasPlaces ? TravelSource.InPlane(stops, speed, rounding)
            : throw _list.Sheet.Table.Error(
                null, "the stops have no coordinates. Give their distances with ReadOptions.Matrix, " +
                    "or name columns with ReadOptions.Columns.");
    }
}
