using System.Globalization;
using AcoGen.Data.Files;
using AcoGen.Files;

namespace AcoGen.Data.Tables;

/// <summary>A solution saved as a table, perhaps after a spell in a spreadsheet.</summary>
internal sealed class SolutionTable
{
    /// <summary>Written in the last column, so that a later layout can be told from this one.</summary>
    private const int Version = 1;

    private static readonly string[] KeyHeadings = ["stop", "name", "facility", "job"];

    private readonly Table _table;
    private readonly TableRow _header;

    private SolutionTable(Table table, TableRow header)
    {
        _table = table;
        _header = header;
        Rows = [.. table.Rows().Where(row => row.Line > header.Line && !row.IsComment)];
        if (Has("version") && Rows.FirstOrDefault(row => Text(row, "version") != "" && Whole(row, "version") != Version) is { } other)
        {
            throw Error(other, $"the table is not of version {Version}, which this program reads.");
        }
    }

    public TableRow[] Rows { get; private set; }

    public string Name => _table.Name;

    /// <summary>Whether it is only a start, from which what no longer fits may be dropped.</summary>
    public bool IsStart { get; set; }

    /// <summary>Whether its times are numbers, as in JSON, even where the problem has a clock.</summary>
    public bool CountsMinutes { get; set; }

    /// <summary>What reading it had to assume or leave out.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The heading of the stops' names, if there is one.</summary>
    public string? NameHeading => Headings.Find(_header, Role.Name) is [var column, ..] ? _header[column] : null;

    public static SolutionTable? TryOpen(InputFile file) =>
        !file.Text.Contains("TOUR_SECTION", StringComparison.OrdinalIgnoreCase)
            && TextTable.Open(file, IsHeader) is { Separator: not ' ' } table
            ? TryOpen(table)
            : null;

    public static SolutionTable? TryOpen(Table table) =>
        (Array.Find(table.Head, IsHeader) ?? Array.Find(table.Head[..Math.Min(1, table.Head.Length)], HasNames)) is { } header
            ? new SolutionTable(table, header)
            : null;

    /// <summary>A file without a header, whose lines are names.</summary>
    public static SolutionTable OfNames(InputFile file) => new(new TextTable(file, '\t'), new TableRow(0, ["name"]));

    /// <summary>Leaves out a last row that only returns to the first.</summary>
    public void DropReturn(string heading, int count) =>
        Rows = Rows.Length == count + 1 && Text(Rows[0], heading) == Text(Rows[^1], heading) ? Rows[..^1] : Rows;

    public static void Write(TextWriter writer, char separator, IEnumerable<object?[]> rows, char decimalMark = '.') => CsvFile.Write(
        writer, separator, rows.Select(object?[] (cells, index) => [.. cells, index == 0 ? "version" : Version]), decimalMark);

    public bool Has(string heading) => Headings.IndexOf(_header, heading) >= 0;

    public string Text(TableRow row, string heading) => row[Column(heading)];

    /// <summary>A cell that counts from 1, as an index from 0.</summary>
    public int Index(TableRow row, string heading, int count) =>
        Whole(row, heading) is >= 1 and var number && number <= count
            ? number - 1
            : throw Error(row, $"the {heading} must be a whole number from 1 to {count}, but is {TextInput.Quote(Text(row, heading))}.");

    public double[] Numbers(string heading)
    {
        var numbers = new CellNumbers(_table, Rows.Select(row => row.Pick([Column(heading)])), firstColumn: 0, stated: null);
        return Array.ConvertAll(Rows, row => numbers.Read(row, Column(heading))
            ?? throw Error(row, $"the {heading} must be a number, but is {TextInput.Quote(Text(row, heading))}."));
    }

    /// <summary>One index from each row, checked to be each of 0 to <paramref name="count"/> - 1 once.</summary>
    public int[] Permutation(string noun, int count, Func<TableRow, int> indexOf)
    {
        int[] indices = Array.ConvertAll(Rows, row => indexOf(row));
        var rowOf = new TableRow?[count];
        foreach (var (row, index) in Rows.Zip(indices))
        {
            rowOf[index] = rowOf[index] is { } earlier
                ? throw Error(row, $"this {noun} is repeated: it is also on {_table.Where(earlier)}.")
                : row;
        }

        return indices.Length == count
            ? indices
            : throw Error(Rows.LastOrDefault(), $"the table ends after {indices.Length} rows, but must have one for each {noun}: {count}.");
    }

    public InputFormatException Error(TableRow? row, string cause) => _table.Error(row, cause);

    private int Column(string heading) => Headings.IndexOf(_header, heading) is >= 0 and var column
        ? column
        : throw Error(_header, $"the table has no column '{heading}'.");

    /// <summary>A whole number, which other programs may have saved as 3.0; otherwise 0.</summary>
    private int Whole(TableRow row, string heading) =>
        int.TryParse(Text(row, heading), NumberStyles.Float, CultureInfo.InvariantCulture, out int number) ? number : 0;

    /// <summary>The instance's own table is a solution too, in the order of its rows.</summary>
    private static bool HasNames(TableRow row) => row.Width > 1 && Headings.Find(row, Role.Name) is [_, ..];

    private static bool IsHeader(TableRow row) => !row.IsComment && KeyHeadings.Any(heading => Headings.IndexOf(row, heading) >= 0);
}
