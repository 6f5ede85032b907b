using AcoGen.Data.Instances;
using AcoGen.Data.Reading;
using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Planning;

/// <summary>A planner's stops: where each is, what it needs, and when.</summary>
internal sealed class StopList
{
    private readonly List<ListedStop> _listed;
    private readonly StopColumns _places;
    private readonly Shipments _shipments;

    public StopList(Table table, ReadOptions options, List<string> notes)
    {
        _places = FindPlaces(table, options);
        notes.AddRange(_places.Assumption is { } assumption ? [assumption] : []);
        (TableRow? header, _listed) = ReadRows(table, options, notes);

        List<TableRow> rows = _listed.ConvertAll(stop => stop.Row);
        UnitColumns.Join(header, rows);
        Sheet = new(table, header, rows, options);
        Array.ForEach(_places.Place[..Math.Min(2, _places.Place.Length)], column => Sheet.Set(column, Role.XY));
        Sheet.Set(options.Choice.Column(Role.Name, table) ?? -1, Role.Name);
        bool hasFleetTable = options.Fleet is not null;
        Sheet.Assign(StopRules.For(Sheet, hasCapacity: options.Capacity is not null || hasFleetTable, hasFleetTable));
        Labels = ReadLabels(options, notes);

        _shipments = new(Sheet);
        Loads = Sheet.All(Role.Demand);
        Window = Hours.Of(Sheet, (Role.Window, Role.Opens, Role.Closes), "the window", notes);
        Stops = ReadStops(new(Sheet, Loads, notes));
        Punctuation = PunctuationOf([.. _places.Place, .. Loads.Select(column => column.Index)], options.DecimalMark);

        notes.AddRange(Loads.Where(load => load.HasSeveralUnits).Select(load => $"{load.Name} counts in {load.Unit!.Name}."));
        notes.AddRange(Sheet.Notes(MayMatter, "To use one, add ReadOptions.Columns with a role such as demand, closes or needs."));
        notes.AddRange(HasPlaces ? StopDoubts.OfPlaces(table, _places, options, _listed) : []);
    }

    public HeadedTable Sheet { get; }

    public string[] Labels { get; }

    /// <summary>One for each of the sheet's rows, and then any places at which only the fleet's table has a vehicle start or end.</summary>
    public List<VrpStop> Stops { get; }

    /// <summary>The column of each dimension of a load.</summary>
    public Column[] Loads { get; }

    public TimeColumns Window { get; }

    public bool HasPlaces => _places.Place.Length > 0;

    public bool IsOnGlobe => _places.IsOnGlobe;

    public (char Separator, char DecimalMark) Punctuation { get; }

    /// <summary>The columns that a plan would not show otherwise, and that a driver may need.</summary>
    public IEnumerable<CarriedColumn> Carried =>
        from column in Sheet.Unread.Union(_shipments.Columns)
        orderby column.Index
        let cells = Stops.Select((_, stop) => Sheet.Rows.ElementAtOrDefault(stop)?[column.Index] ?? "")
        select new CarriedColumn(column.Heading.Length > 0 ? column.Heading : column.Name, [.. cells]);

    /// <summary>Whether a row may be the header of stops that have no coordinates.</summary>
    public static bool IsNamingRow(TableRow row) =>
        !row.IsComment && row.Width > 1 && !row.Cells.Any(Cells.IsNumber) && Headings.Find(row, Role.Name) is [_, ..];

    /// <summary>How the places and the names were read.</summary>
    public ColumnReading[] DescribePlaces() => _places.Describe(Sheet.Table, _listed, Sheet[Role.Name]?.Index ?? -1);

    public InputFormatException Error(int stop, string cause) => Sheet.Table.Error(Sheet.Rows.ElementAtOrDefault(stop), cause);

    /// <summary>How to mend a stop that the model refuses, where the table's own ways have a bearing on it.</summary>
    public string? Advice(int stop) => Window.IsClock && Stops[stop].Closes < Stops[stop].Opens
        ? Clock.PastMidnight(Stops[stop].Closes)
        : _shipments.Advice(Stops[stop], [.. Stops]);

    /// <summary>Other text, such as a town or a manager, is only carried into the plan.</summary>
    private static bool MayMatter(Column column) => column.HoldsNumbers || column.Mostly(cell => Cells.YesOrNo(cell) is not null)
        || (column.HoldsDates && column.Filled.Distinct().Count() > 1)
        || column.Says(
            "skill skills requires requirements needs vehicle van truck driver depot priority status day days slot time hours due");

    private static StopColumns FindPlaces(Table table, ReadOptions options) =>
        options.Choice.HasPlaces ? StopColumns.FromChoice(table, options.Choice)
        : StopColumns.FindHeader(table) is { } header ? StopColumns.FromHeader(table, header)
        : PointColumn.Find(table) is [_, ..] columns ? PointColumn.Describe(table, columns)
        : new(
            options.Choice.FindHeader(table) ?? Array.Find(table.Head, IsNamingRow) ?? throw table.Error(
                null, "a fleet needs a table of stops, with a header that names their coordinates, or their names for ReadOptions.Matrix."),
            [],
            Axes.XY);

    private (TableRow? Header, List<ListedStop> Stops) ReadRows(Table table, ReadOptions options, List<string> notes)
    {
        if (!HasPlaces)
        {
            var (header, rows) = HeadedTable.Under(table, _places.Header!, "stops");
            return (header, rows.ConvertAll(row => new ListedStop(row, [])));
        }

        var reader = new StopsReader(table, _places, options);
        List<ListedStop> stops = reader.ReadStops(notes);
        return (reader.Header, stops);
    }

    /// <summary>The names are in a column without another role. "Stop time" and "Customer demand" have a name's word too.</summary>
    private string[] ReadLabels(ReadOptions options, List<string> notes)
    {
        int[] free = [.. Sheet.Columns.Select(column => Sheet.RoleOf(column) is null or Role.Name ? column.Index : -1)];
        int? headed = HeadedName([.. free.Select(index => index < 0 || IsQualifiedNumber(Sheet.Columns[index]) ? -1 : index)])
            ?? HeadedName(free);
        int? chosen = options.Choice.Column(Role.Name, Sheet.Table);
        var names =
            new StopNames(Sheet.Table, _places with { Name = headed }, chosen, [_listed[0] with { Row = _listed[0].Row.Pick(free) }]);
        Sheet.Set(names.Column, Role.Name);
        string[]? labels = names.Labels(_listed);

        // Rows that are alike may be two parcels, but a last one that is the first again is only the way back.
        if (_listed is [var first, _, .., var last] && labels is not null && labels[0] == labels[^1]
            && first.Place.SequenceEqual(last.Place))
        {
            notes.Add($"the stop {TextInput.Quote(labels[0])} on {Sheet.Table.Where(last.Row)} is the first again. It counts once.");
            _listed.RemoveAt(_listed.Count - 1);
            Sheet.Rows.RemoveAt(_listed.Count);
        }

        return labels?[.._listed.Count] ?? [.. Enumerable.Range(1, _listed.Count).Select(number => $"{number}")];

        int? HeadedName(int[] among) =>
            _places.Header is { } header && Headings.Find(header.Pick(among), Role.Name) is [var name, ..] ? name : null;

        // "Customer since" is no name, though "Customer no" may be.
        static bool IsQualifiedNumber(Column column) =>
            column.Words.Length > 1 && !column.Says("id no nr number code name") && column.HoldsNumbers;
    }

    /// <summary>A spreadsheet that has decimal commas separates with semicolons.</summary>
    private (char, char) PunctuationOf(int[] numeric, char? stated)
    {
        bool hasSemicolons = Sheet.Table.Separator == ';';
        char? shown = Sheet.Rows.SelectMany(row => numeric.Select(row.Untyped)).Where(Cells.IsNumber)
            .Select(cell => NumberText.DecimalMarkShownBy(cell)).FirstOrDefault(mark => mark is not null);
        char mark = stated ?? shown ?? (hasSemicolons ? ',' : '.');
        return (hasSemicolons || mark == ',' ? ';' : ',', mark);
    }

    private List<VrpStop> ReadStops(StopDetails details)
    {
        var (service, prize) = (Sheet[Role.Service], Sheet[Role.Prize]);
        if (IsOnGlobe && service is { Minutes: null } && MayBeHours(service))
        {
            throw Sheet.Error($"{service.Name} may count hours or minutes. Add the unit to its heading, as in (h) or (min).");
        }

        return [.. _listed.Select(
            (stop, index) => details.AddTo(ReadStop(stop with { Row = Sheet.Rows[index] }, index), Sheet.Rows[index]))];

        // Shares of a day have many digits.
        bool MayBeHours(Column column) => column.Filled.All(cell => cell.Length <= 4 && Cells.IsNumber(cell))
            && Sheet.Rows.ConvertAll(row => column.TryNumber(row) ?? 0) is var times && times.Max() <= 4
            && !times.TrueForAll(double.IsInteger);

        VrpStop ReadStop(ListedStop stop, int index)
        {
            (double Opens, double Closes)[] windows =
                [.. Window.ReadAll(stop.Row).Select(window => (window.Opens ?? 0, window.Closes ?? double.PositiveInfinity))];
            var (pickup, delivery) = _shipments.Read(stop.Row);
            return new()
            {
                Name = Labels[index],
                At = HasPlaces ? (stop.Place[0], stop.Place[1]) : null,
                Demand = [.. Loads.Select(column => column.Load(stop.Row, "a demand") ?? 0)
                    .Select(amount => delivery is null ? amount : Math.Abs(amount))],
                Opens = windows.Min(window => window.Opens),
                Closes = windows.Max(window => window.Closes),
                Windows = windows.Length > 1 ? windows : [],
                Service = TimeColumns.Duration(service, stop.Row, "a service time") ?? 0,
                Prize = prize?.Money(stop.Row, "a prize"),
                PickupOf = pickup,
                DeliveryOf = delivery,
            };
        }
    }
}
