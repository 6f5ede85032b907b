using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Problems;

namespace AcoGen.Data.Reading;

/// <summary>Reads a table with one stop on each row.</summary>
internal sealed class StopsReader(Table table, StopColumns columns, ReadOptions options)
{
    private readonly List<string> _notes = columns.Assumption is { } assumption ? [assumption] : [];

    /// <summary>With what a second header adds to it, once the stops are read.</summary>
    public TableRow? Header { get; private set; } = columns.Header;

    public TspInstance Read(string name)
    {
        List<ListedStop> stops = ReadStops(_notes);
        var names = new StopNames(table, columns, options.Choice.Column(Role.Name, table), stops);
        names.DropRepeats(stops, _notes);
        string[]? labels = names.Labels(stops);

        // Stops at one height lie in a plane, which is quicker to search.
        bool isSpatial = stops.Exists(stop => stop.Place.Length > 2 && stop.Place[2] != stops[0].Place[2]);
        var points = new (double, double)[stops.Count];
        List<double> coordinates = [];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = (stops[i].Place[0], stops[i].Place[1]);
            coordinates.AddRange(stops[i].Place.AsSpan(0, isSpatial ? 3 : 2));
        }

        Metric metric = columns.IsOnGlobe ? Metric.GreatCircle : isSpatial ? Metric.Euclidean3D : Metric.Euclidean;
        return new TspInstance(name, new Tsp(DistanceTable.FromPoints([.. coordinates], metric)))
        {
            Labels = labels,
            Points = points,
            Heights = isSpatial ? [.. stops.Select(stop => stop.Place[2])] : null,
            IsOnGlobe = columns.IsOnGlobe,
            Columns = columns.Describe(table, stops, names.Column),
            Unit = columns.IsOnGlobe ? "km" : null,
            Remarks = [.. _notes, .. StopDoubts.Of(table, columns, options, stops, labels)],
        };
    }

    /// <summary>Every row that is a stop, repeated or not.</summary>
    public List<ListedStop> ReadStops(List<string> notes)
    {
        List<TableRow> rows = [.. table.Rows().Where(IsStop).Take(TsplibReader.MaxCities + 1)];
        if (rows.Count > 1 && IsSecondHeader(rows[0]))
        {
            notes.Add($"{table.Where(rows[0])} was taken for units or a second header, and not for a stop.");
            Header = UnitsRow.Merge(columns.Header!, rows[0]);
            rows.RemoveAt(0);
        }

        if (rows.Count is 0 or > TsplibReader.MaxCities)
        {
            throw rows.Count == 0
                ? table.Error(columns.Header, "there are no stops below the header.")
                : table.Error(rows[^1], $"the table is past the limit of {TsplibReader.MaxCities} stops.");
        }

        if (table.IsLaidOut && Array.Find(rows[^1].Cells, Cells.IsTotal) is { } total)
        {
            throw table.Error(
                rows[^1], $"the last row, '{total}', looks like a sum and not a stop. Delete it, or if it is a stop, move it up.");
        }

        var numbers = new CellNumbers(table, columns.IsOnGlobe ? [] : rows.Select(Coordinates), firstColumn: 0, options.DecimalMark);
        return rows.ConvertAll(row => new ListedStop(row, ReadPlace(row, numbers)));
    }

    /// <summary>A row of just the coordinates.</summary>
    private TableRow Coordinates(TableRow row) => columns.Place is [var column]
        ? row with { Cells = Cells.SplitPoint(row[column]), Kinds = [] }
        : row.Pick(columns.Place);

    private bool IsStop(TableRow row)
    {
        // Joined exports repeat their header.
        if (row.IsComment || (columns.Header is { } header && (row.Line <= header.Line || row.Cells.SequenceEqual(header.Cells))))
        {
            return false;
        }

        if (!row.IsMarked)
        {
            return true;
        }

        bool hasPoint = Coordinates(row).Cells is [_, ..] cells && cells.All(StopColumns.LooksLikeCoordinate);
        return hasPoint && !char.IsDigit(row[0][1])
            ? throw table.Error(
                row, $"{TextInput.Quote(row[0])} may be a name or a comment. Put a name in quotes, or a space after a comment's #.")
            : hasPoint;
    }

    /// <summary>A first stop whose place is "unknown" has one word twice, as only a unit would.</summary>
    private bool IsSecondHeader(TableRow row)
    {
        string[] cells = row.Pick(columns.Place).Cells;
        if (columns.Header is null || !table.IsLaidOut || row.Cells.Concat(Coordinates(row).Cells).Any(StopColumns.LooksLikeCoordinate))
        {
            return false;
        }

        return UnitsRow.Is(row) || (Array.TrueForAll(cells, Cells.IsText)
            ? UnitsRow.IsUnit(cells[0]) || (cells is [var one, var other, ..] && one != other && !$"{one}{other}".Any(char.IsAsciiDigit))
            : !row.Cells.Any(cell => Cells.IsText(cell) && !UnitsRow.IsUnit(cell)) && Array.TrueForAll(cells, cell => cell is ['-', ..]));
    }

    private double[] ReadPlace(TableRow row, CellNumbers numbers)
    {
        if (columns.Header is { } header && row.Width > header.Cells.Length && row.Width > columns.Place.Max() + 1)
        {
            throw table.Misaligned(row, header);
        }

        TableRow cells = Coordinates(row);
        if (cells.Cells.Length < 2)
        {
            throw table.Error(
                row, $"column {columns.Place[0] + 1} must hold two coordinates, but is {TextInput.Quote(row[columns.Place[0]])}.");
        }

        int latitude = columns.Axes == Axes.LonLat ? 1 : 0;
        return columns.IsOnGlobe
            ?
            [
                Check(cells, latitude, "latitude", Degrees.Parse(cells[latitude], "NS"), Globe.MaxLatitude),
                Check(cells, 1 - latitude, "longitude", Degrees.Parse(cells[1 - latitude], "EW"), Globe.MaxLongitude),
            ]
            : [InPlane(0, "x"), InPlane(1, "y"), cells.Cells.Length > 2 ? InPlane(2, "z") : 0];

        double InPlane(int axis, string what) => Check(cells, axis, what, numbers.Read(cells, axis), DistanceTable.MaxCoordinate);
    }

    private double Check(TableRow cells, int axis, string what, double? value, double limit)
    {
        if (value is { } number)
        {
            return Math.Abs(number) <= limit
                ? number
                : throw table.Error(cells, $"the {what} must lie between {-limit} and {limit}, but is {number}.");
        }

        string where = table.IsLaidOut ? $" in column {columns.Place[Math.Min(axis, columns.Place.Length - 1)] + 1}" : "";
        throw table.Error(cells, cells[axis].Length == 0
            ? $"the {what}{where} is missing."
            : $"the {what}{where} must be a number, but is {TextInput.Quote(cells[axis])}.");
    }
}
