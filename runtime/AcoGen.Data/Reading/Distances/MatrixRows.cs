using System.Collections;
using AcoGen.Data.Tables;
using AcoGen.Files;
using static AcoGen.Data.Tables.Cells;

namespace AcoGen.Data.Reading;

/// <summary>
/// The rows of a matrix, cleared of what surrounds it in a spreadsheet: titles, comments, notes, a margin, and all labels but one row and
/// one column of them. That column comes first.
/// </summary>
internal sealed class MatrixRows : IEnumerable<TableRow>
{
    private const int MostHeaders = 3;

    private readonly Table _table;
    private readonly int _titles;
    private readonly bool _hasLabelsOnDiagonal;
    private readonly TableRow[] _spareHeaders = [];
    private readonly HashSet<int> _dropped = [];
    private readonly int? _labelColumn;

    public MatrixRows(Table table)
    {
        _table = table;
        TableRow[] all = [.. table.Head.Where(row => !IsComment(row))];
        _titles = all.TakeWhile(IsTitle).Count();
        _titles -= _titles > 0 && IsBelowFirstLabel(all[_titles..]) ? 1 : 0;
        TableRow[] head = all[_titles..];
        _hasLabelsOnDiagonal = head.Length > 2
            && Enumerable.Range(0, head.Length).All(stop => IsText(head[stop][stop]) && head[stop].Cells.Count(IsText) == 1)
            && head.Select((row, index) => row[index]).Distinct().Count() == head.Length;
        if (head.Length < 2 || _hasLabelsOnDiagonal)
        {
            return;
        }

        int margin = CountLabelColumns(head[(head.Length / 2)..]), headers = Math.Max(1, CountHeaders(head, margin));
        HashSet<string> labels = new(head[headers..].SelectMany(row => row.Cells.Take(margin)), StringComparer.OrdinalIgnoreCase);
        TableRow top = headers == 1 ? head[0] : head[..headers]
            .MaxBy(row => (row.Cells.Skip(margin).Count(labels.Contains), row.Cells.Where(IsText).Distinct().Count()))!;
        _spareHeaders = Array.FindAll(head[..headers], row => row != top);
        _labelColumn = FindLabels(top, head[headers..], margin);
    }

    /// <summary>One bad cell among distances is not a label, nor is a postcode among names a distance.</summary>
    public static bool AreLabels(IEnumerable<string> cells) =>
        cells.Sum(cell => IsText(cell) ? 1 : cell.Length > 0 && !IsMissingMark(cell) ? -1 : 0) > 0;

    public IEnumerator<TableRow> GetEnumerator() => _table.Rows()
        .Where(row => !IsComment(row)).Skip(_titles)
        .Where(row => !_spareHeaders.Any(spare => spare.Line == row.Line)).Select(Arrange).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A row that starts with # and a word is data only if more cells follow.</summary>
    private static bool IsComment(TableRow row) => row.IsComment || (row.IsMarked && row.Width < 3 && !row.Cells.Any(IsNumber));

    private static bool IsTitle(TableRow row) => row.Width == 1 && IsText(row[0]);

    /// <summary>A triangle without its diagonal starts with a row of one label, which looks like a title.</summary>
    private static bool IsBelowFirstLabel(TableRow[] rows) => rows is [{ Width: 2 } second, { Width: 3 } third, ..]
        && second.Cells.Count(IsText) == 1 && second.Cells.Any(IsNumber) && (IsText(second[1]) || second[1] != third[2]);

    private static bool IsTextColumn(TableRow[] rows, int column) =>
        rows.Any(row => IsText(row[column])) && !rows.Any(row => IsNumber(row[column]) || NumberText.IsInfinity(row[column]));

    /// <summary>The columns up to the end of the first run of text, if every row has some there, and distances follow.</summary>
    private static int CountLabelColumns(TableRow[] rows)
    {
        for (int column = 0, width = rows.Max(row => row.Width); column < width; column++)
        {
            if (IsTextColumn(rows, column) && !IsTextColumn(rows, column + 1))
            {
                return rows.All(row => row.Cells.Take(column + 1).Any(IsText)) && rows.Any(row => row.Cells.Skip(column).Any(IsNumber))
                    ? column + 1
                    : 0;
            }
        }

        return 0;
    }

    /// <summary>A further header is mostly text where the distances belong, or has nothing where the labels do.</summary>
    private static int CountHeaders(TableRow[] head, int margin)
    {
        int count = Math.Min(MostHeaders, head.Length - 2);
        while (count > 1 && !IsHeader(head[count - 1]))
        {
            count--;
        }

        return count;

        bool IsHeader(TableRow row) => (margin > 0 && row.Cells.Take(margin).All(cell => cell.Length == 0))
            || (!row.Cells.Any(IsNumber) && 2 * row.Cells.Skip(margin).Count(IsText) > head[^1].Cells.Length - margin);
    }

    /// <summary>A column holds the labels if the header repeats them. Without such a header, the best names in the margin do.</summary>
    private int? FindLabels(TableRow top, TableRow[] body, int margin)
    {
        int[] textColumns = [.. Enumerable.Range(0, body.Max(row => row.Width)).Where(column => IsTextColumn(body, column))];
        HashSet<string> headings = new(top.Cells.Where(cell => cell.Length > 0), StringComparer.OrdinalIgnoreCase);
        if (AreLabels(top.Cells) && Array.FindAll(textColumns, column => headings.Contains(body[0][column])) is [var label, ..]
            && !top.Cells.Skip(margin).Where(cell => cell.Length > 0).All(IsNumber))
        {
            _dropped.UnionWith(textColumns);
            _dropped.UnionWith(Enumerable.Range(0, top.Width).Where(column => body.Append(top).All(row => row[column].Length == 0)));

            // A column that a stop heads holds distances, wherever it stands, and even if all that it has is a cross on the diagonal.
            HashSet<string> stops = new(body.Select(row => row[label]), StringComparer.OrdinalIgnoreCase);
            _dropped.UnionWith(top.Cells.Take(margin).Any(stops.Contains) ? [] : Enumerable.Range(0, margin));
            _dropped.RemoveWhere(column => column != label && top[column].Length > 0 && stops.Contains(top[column]));
            return label;
        }

        _dropped.UnionWith(Enumerable.Range(0, margin));
        return margin < 2 ? null : Enumerable.Range(0, margin).MaxBy(column => (
            body.All(row => headings.Contains(row[column])) && body.DistinctBy(row => row[column]).Count() == body.Length,
            IsText(body[0][column]) && !IsDateOrTime(body[0][column]),
            body.DistinctBy(row => row[column]).Count()));
    }

    private TableRow Arrange(TableRow row, int index) =>
        _hasLabelsOnDiagonal ? row.Pick([index, .. Enumerable.Range(0, row.Cells.Length).Where(column => column != index)])
        : _labelColumn is { } label && (label > 0 || _dropped.Count > 1)
            ? row.Pick([label, .. Enumerable.Range(0, row.Cells.Length).Where(column => !_dropped.Contains(column))])
        : row;
}
