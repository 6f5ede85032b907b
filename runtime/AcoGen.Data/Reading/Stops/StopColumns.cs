using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Reading;

/// <summary>What a stop's coordinates are, in the order in which they are read.</summary>
internal enum Axes
{
    XY,
    LatLon,
    LonLat,
}

/// <summary>A stop, with the row in which its other columns can be read.</summary>
/// <param name="Place">Its x, y and perhaps z, or its latitude and longitude.</param>
internal sealed record ListedStop(TableRow Row, double[] Place);

/// <summary>Where a table of stops keeps what. Any other column is found by its heading in the <see cref="Header"/>.</summary>
/// <param name="Header">The row above the stops, if there is one.</param>
/// <param name="Place">The columns of the two or three coordinates, or the one column that holds them all.</param>
internal sealed record StopColumns(TableRow? Header, int[] Place, Axes Axes)
{
    /// <summary>The column of names, if a heading or the layout shows it.</summary>
    public int? Name { get; init; } = Header is not null && Headings.Find(Header, Role.Name) is [var column, ..] ? column : null;

    /// <summary>Says what had to be assumed, if anything.</summary>
    public string? Assumption { get; init; }

    public bool IsOnGlobe => Axes != Axes.XY;

    public static bool IsHeader(TableRow row) =>
        !row.Cells.Any(Cells.IsNumber) && (Has(row, Role.X, Role.Y) || Has(row, Role.Lat, Role.Lon));

    /// <summary>The row near the top that names two coordinates, if there is one.</summary>
    public static TableRow? FindHeader(Table table)
    {
        // A title or a comment may mention x and y too, but the header comes after it.
        TableRow[] head = [.. table.Head.TakeWhile(row => row.IsMarked || row.Cells.Count(LooksLikeCoordinate) < 2)];
        return head.LastOrDefault(row => !row.IsComment && IsHeader(row)) ?? head.LastOrDefault(IsHeader);
    }

    public static StopColumns FromHeader(Table table, TableRow header)
    {
        bool isOnGlobe = Has(header, Role.Lat, Role.Lon);
        if (isOnGlobe && Has(header, Role.X, Role.Y) && !Headings.Find(header, Role.X).SequenceEqual(Headings.Find(header, Role.Lon)))
        {
            throw table.Error(
                header, $"the table has both x and y, and latitude and longitude. Choose one pair, as in {ColumnChoice.Example}.");
        }

        return isOnGlobe ? new(header, [Only(Role.Lat), Only(Role.Lon)], Axes.LatLon)
            : Headings.Find(header, Role.Z) is [var z, ..] && table.Head.Any(row => Cells.IsNumber(row[z]))
                ? new(header, [Only(Role.X), Only(Role.Y), Only(Role.Z)], Axes.XY)
            : new(header, [Only(Role.X), Only(Role.Y)], Axes.XY);

        int Only(Role role) => Headings.Find(header, role) switch
        {
            [var column] => column,
            var columns => throw table.Error(
                header,
                $"columns {columns[0] + 1} and {columns[1] + 1}, {TextInput.Quote(header[columns[0]])} and " +
                $"{TextInput.Quote(header[columns[1]])}, both fit. Choose one, as in {ColumnChoice.Example}."),
        };
    }

    public static StopColumns FromChoice(Table table, ColumnChoice choice)
    {
        Role[] roles = [Role.X, Role.Y, Role.Z, Role.Lat, Role.Lon, Role.XY, Role.LatLon, Role.LonLat];
        int[] place = [.. roles.Select(role => choice.Column(role, table)).OfType<int>()];
        Axes axes = choice.Has(Role.LonLat) ? Axes.LonLat : choice.Has(Role.Lat) || choice.Has(Role.LatLon) ? Axes.LatLon : Axes.XY;
        return new StopColumns(choice.FindHeader(table) ?? HeaderAbove(table, place), place, axes);
    }

    /// <summary>The last row before the first that has a coordinate in these columns.</summary>
    public static TableRow? HeaderAbove(Table table, int[] place) => table.Head
        .Where(row => !row.IsComment).TakeWhile(row => !CoordinatesOf(row, place).Any(LooksLikeCoordinate)).LastOrDefault();

    public static bool LooksLikeCoordinate(string cell) =>
        Cells.IsNumber(cell) || (cell.Any(char.IsAsciiDigit) && (Degrees.Parse(cell, "NS") ?? Degrees.Parse(cell, "EW")) is not null);

    /// <summary>The text of each of a row's coordinates.</summary>
    public static string[] CoordinatesOf(TableRow row, int[] place) =>
        place is [var column] ? Cells.SplitPoint(row[column]) : Array.ConvertAll(place, column => row[column]);

    /// <summary>How each column is read for a tour, to which only places and names matter.</summary>
    public ColumnReading[] Describe(Table table, List<ListedStop> stops, int name)
    {
        Role[] roles = Place is [_] ? [IsOnGlobe ? (Axes == Axes.LatLon ? Role.LatLon : Role.LonLat) : Role.XY]
            : IsOnGlobe ? [Role.Lat, Role.Lon]
            : [Role.X, Role.Y, Role.Z];
        List<ListedStop> first = stops[..Math.Min(stops.Count, ColumnReading.ShownRows)];
        var readings = new ColumnReading[Math.Max(Header?.Width ?? 0, first[0].Row.Width)];
        for (int column = 0; column < readings.Length; column++)
        {
            int axis = Array.IndexOf(Place, column);
            Role? role = axis >= 0 ? roles[axis] : column == name ? Role.Name : null;
            List<string> values = first.ConvertAll(stop =>
                axis < 0 ? stop.Row[column]
                : Place.Length > 1 ? $"{stop.Place[axis]}"
                : IsOnGlobe ? $"lat {stop.Place[0]}, lon {stop.Place[1]}"
                : $"x {stop.Place[0]}, y {stop.Place[1]}");
            string? unit = axis >= 0 && IsOnGlobe ? "degrees" : null;
            readings[column] = new(table.Name, column, Header?[column] ?? "", role?.Name(), unit, values);
        }

        return readings;
    }

    private static bool Has(TableRow row, Role first, Role second) =>
        Headings.Find(row, first) is [var one, ..] && Headings.Find(row, second) is [var other, ..] && one != other;
}
