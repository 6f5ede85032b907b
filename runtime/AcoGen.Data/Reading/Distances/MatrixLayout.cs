using AcoGen.Data.Tables;
using AcoGen.Problems;
using static AcoGen.Data.Reading.MatrixRows;

namespace AcoGen.Data.Reading;

/// <summary>The shape of a distance matrix: its size, and which labels it has.</summary>
/// <param name="Header">The row of labels above the distances, if there is one.</param>
internal sealed record MatrixLayout(int Size, TableRow? Header, bool HasRowLabels)
{
    /// <summary>Where the distances start: after the rows' labels, or after an empty column that was left for them.</summary>
    public int FirstColumn { get; private init; }

    public static MatrixLayout Detect(Table table, IEnumerable<TableRow> rows)
    {
        TableRow? top = null;
        var sketches = new List<Sketch>();
        foreach (TableRow row in rows)
        {
            top ??= row;
            sketches.Add(new Sketch(row[0], row[sketches.Count], row.Width));
            if (sketches.Count > TsplibReader.MaxMatrixCities + 1)
            {
                throw top.Width < TsplibReader.MaxMatrixCities
                    ? NotAMatrix(table, top)
                    : Costs.TooMany(table, row);
            }
        }

        if (top is null
            || (!rows.Any(row => row.Cells.Any(Cells.IsNumber)) && (sketches.Count > 1 ? rows.Skip(1) : rows).Any(HasTextInside)))
        {
            throw table.Error(null, "the file holds no stops and no distances. " +
                "A stop needs its x and y, or its latitude and longitude. Addresses are not looked up.");
        }

        bool isNumbered = HasNumbersAsLabels(table, top, sketches);
        bool hasHeader = sketches.Count > 1
            && (isNumbered || AreLabels(top.Cells.Skip(1)) || (sketches.Count == top.Width + 1 && Counts(top.Cells)));
        bool hasRowLabels = isNumbered || AreLabels(sketches.Skip(1).Select(row => row.First));
        int size = sketches.Count - (hasHeader ? 1 : 0);
        int margin = hasRowLabels || (hasHeader && top.Width == size + 1 && sketches.Skip(1).All(row => row.First.Length == 0)) ? 1 : 0;
        int columns = sketches.Max(row => row.Width) - margin;

        // A few columns of any length are far more likely to be stops, with no header or one that was not understood.
        return (columns <= 3 || (!hasHeader && sketches.TrueForAll(row => row.Width == top.Width)))
            && size > Math.Max(columns, top.Cells.Length - margin)
            ? throw NotAMatrix(table, top)
            : new MatrixLayout(size, hasHeader ? top : null, hasRowLabels) { FirstColumn = margin };
    }

    private static bool HasTextInside(TableRow row) => row.Cells.Skip(1).Any(Cells.IsText);

    private static bool Counts(IEnumerable<string> cells) =>
        cells.FirstOrDefault() is "0" or "1" && cells.Index().All(cell => cell.Item == $"{cell.Index + (cells.First() == "0" ? 0 : 1)}");

    /// <summary>
    /// Numbers label a matrix if its first row repeats its first column. So does any symmetric matrix, but then the corner is like the
    /// rest of the diagonal.
    /// </summary>
    private static bool HasNumbersAsLabels(Table table, TableRow top, List<Sketch> sketches)
    {
        string[] labels = [.. sketches.Skip(1).Select(row => row.First)];
        if (labels.Length == 0 || Cells.IsNumber(top[0])
            || !labels.Order().SequenceEqual(top.Cells[1..Math.Max(1, top.Width)].Order()))
        {
            return false;
        }

        bool cornerFitsDiagonal = sketches.All(row => row.Diagonal == top[0]);
        return cornerFitsDiagonal && labels.Length > 1 && Counts(labels)
            ? throw table.Error(
                top,
                "the first row and column may be labels or distances. In the corner cell, write a word if they are labels, or 0 if not.")
            : !cornerFitsDiagonal;
    }

    private static InputFormatException NotAMatrix(Table table, TableRow top) => table.Error(
        top,
        "this is neither a square matrix nor a list of stops under a header with x and y, or latitude and longitude. " +
        $"Add such a header, or name the columns, as in {ColumnChoice.Example} or ReadOptions.Columns = \"from=1,to=2,cost=3\".");

    /// <summary>What is kept of a row while the shape is worked out.</summary>
    private sealed record Sketch(string First, string Diagonal, int Width);
}
