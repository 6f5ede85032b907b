using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Reading;

/// <summary>The ways in which a table shows that it has a stop on each row.</summary>
internal static class StopsFormat
{
    /// <summary>A row near the top names the coordinates, or the user has.</summary>
    public static Verdict Headed(Source source)
    {
        Table table = source.Table;
        return source.Options.Choice.HasPlaces ? new(Fit.Marked, () => Read(source, StopColumns.FromChoice(table, source.Options.Choice)))
            : StopColumns.FindHeader(table) is { } header ? new(Fit.Marked, () => Read(source, StopColumns.FromHeader(table, header)))
            : Verdict.None;
    }

    /// <summary>A column holds whole points. But so do the labels of a matrix that a map service has filled in.</summary>
    public static Verdict InOneCell(Source source) =>
        PointColumn.Find(source.Table) is [_, ..] columns
            ? new(Fit.Resembles, () => Read(source, PointColumn.Describe(source.Table, columns)))
            : Verdict.None;

    /// <summary>Rows of a name or a running number, and two numbers.</summary>
    public static Verdict Headerless(Source source)
    {
        TableRow[] rows = [.. source.Table.Head.Where(row => !row.IsComment).SkipWhile(row => row.Width < 3 && Cells.IsText(row[0]))];
        if (rows.Length < 3 || !Array.TrueForAll(rows, row => row.Width == 3 && Cells.IsNumber(row[1]) && Cells.IsNumber(row[2])))
        {
            return Verdict.None;
        }

        // Three rows with a diagonal are a matrix, and numbers that come again in the second column may be the ends of edges.
        bool isCounted = int.TryParse(rows[0][0], out int first) && first is 0 or 1
            && rows.Index().All(row => row.Item[0] == $"{first + row.Index}")
            && !(rows.Length == 3 && rows[0][0] == rows[1][1] && rows[0][0] == rows[2][2])
            && !rows.All(row => rows.Any(other => other[0] == row[1]));
        return isCounted || Array.TrueForAll(rows, row => Cells.IsText(row[0])) ? new(Fit.Fully, ReadRows) : Verdict.None;

        Instance ReadRows()
        {
            TableRow? title = source.Table.Head.LastOrDefault(row => row.Line < rows[0].Line);
            var columns = new StopColumns(title is null ? null : title with { Cells = ["", "", ""] }, [1, 2], Axes.XY) { Name = 0 };
            TspInstance tour = Read(source, columns);
            return Degrees.LookLikeDegrees(tour.Points!)
                ? throw source.Table.Error(rows[0], "the table has no header, and its numbers may be degrees or x and y. " +
                    "Say which, as in ReadOptions.Columns = \"lat=2,lon=3\" or ReadOptions.Columns = \"x=2,y=3\".")
                : tour.Noting(
                    true, "it has no header, and was read as id, x and y. If that is wrong, name its columns with ReadOptions.Columns.");
        }
    }

    public static Instance Read(string title, MapPoints map, ReadOptions options)
    {
        Table table = map.ToTable();
        StopColumns columns = options.Choice.HasPlaces
            ? StopColumns.FromChoice(table, options.Choice)
            : new StopColumns(table.Head[0], map.IsOnGlobe ? [0, 1] : [1, 0], map.IsOnGlobe ? Axes.LatLon : Axes.XY);
        TspInstance tour = new StopsReader(table, columns, options).Read(title);
        map.Notes.ForEach(note => tour.Noting(true, note));
        return tour;
    }

    private static TspInstance Read(Source source, StopColumns columns) =>
        new StopsReader(source.Table, columns, source.Options).Read(source.File.Title);
}
