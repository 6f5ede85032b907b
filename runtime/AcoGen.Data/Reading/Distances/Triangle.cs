using AcoGen.Data.Tables;
using AcoGen.Problems;

namespace AcoGen.Data.Reading;

/// <summary>
/// Half a symmetric matrix, in which each row has one distance more than the last, or one fewer. It may be padded or ragged, and have its
/// diagonal or not.
/// </summary>
internal sealed class Triangle
{
    private readonly List<Step> _steps = [];

    private TableRow? Header { get; init; }

    private bool HasLabels { get; init; }

    /// <summary>Whether rows end where their distances do. Only then can an empty cell be told from padding, as a missing edge.</summary>
    private bool IsRagged { get; init; }

    private bool IsLower => _steps[1].Count > _steps[0].Count;

    private Step Shortest => IsLower ? _steps[0] : _steps[^1];

    /// <summary>
    /// The same distances as rows of a square, with the other half empty; or <see langword="null"/> if they are no triangle.
    /// </summary>
    public static IEnumerable<TableRow>? AsSquare(IEnumerable<TableRow> rows, List<string> notes)
    {
        if (rows.Take(Table.HeadRows).ToArray() is not [var top, _, ..] head)
        {
            return null;
        }

        bool isNumbered = !Cells.IsNumber(top[0])
            && head.Skip(1).Count(row => row[0].Length > 0 && top.Cells.Contains(row[0])) >= head.Length - 2
            && head.Length > 2;
        TableRow? header = isNumbered || MatrixRows.AreLabels(top.Cells.Skip(1)) ? top : null;
        var triangle = new Triangle
        {
            Header = header,
            HasLabels = isNumbered || MatrixRows.AreLabels(head.Skip(1).Select(row => row[0])),
            IsRagged = Math.Abs(head[header is null ? 0 : 1].Cells.Length - head[^1].Cells.Length) > 1,
        };
        rows = rows.Skip(header is null ? 0 : 1);
        return rows.All(triangle.TryAdd) && triangle._steps.Count >= (header is null ? 3 : 2) && triangle.Shortest.Count <= 1
            ? triangle.Square(rows, notes)
            : null;
    }

    private static string Plain(string cell) => Cells.IsNumber(cell) && !cell.Any(digit => digit is >= '1' and <= '9') ? "0" : cell;

    /// <summary>A diagonal is mostly the same: zeros, dashes, or a filler that is longer than the distance in the far corner.</summary>
    private bool HasDiagonal()
    {
        var (usual, count) = _steps.CountBy(step => Plain(IsLower ? step.Last : step.First)).MaxBy(edge => edge.Value);
        return Shortest.Count == 1 && 2 * count > _steps.Count && (!double.TryParse(usual, out double filler) || filler == 0
            || (count == _steps.Count && double.TryParse(IsLower ? _steps[^1].First : _steps[0].Last, out double corner)
                && filler > corner));
    }

    private bool TryAdd(TableRow row)
    {
        int margin = HasLabels ? 1 : 0, end = Math.Max(margin, row.Width), start = margin;
        while (!IsRagged && start < end && row[start].Length == 0)
        {
            start++;
        }

        _steps.Add(new Step(row[0], start, end - start, row[start], row[end - 1]));
        if (_steps.Count > TsplibReader.MaxMatrixCities
            || (!IsRagged && row.Cells.AsSpan(Math.Min(start, row.Cells.Length), end - start).Contains("")))
        {
            return false;
        }

        return _steps is not [.., var before, var step] || (step.Count - before.Count == (IsLower ? 1 : -1)
            && (step.Count == 0 || before.Count == 0 || step.Start == before.Start || (!IsLower && step.Start == before.Start + 1)));
    }

    private IEnumerable<TableRow>? Square(IEnumerable<TableRow> rows, List<string> notes)
    {
        // Without a diagonal, the stop at the triangle's tip has no distances of its own, and so may have no row.
        bool hasDiagonal = HasDiagonal(), lacksRow = !hasDiagonal && Shortest.Count == 1;
        int size = _steps.Count + (lacksRow ? 1 : 0);
        string[]? labels = Labels(lacksRow);
        if (size < 3 || (lacksRow && Plain(_steps[0].First) == "0") || (labels is not null && labels.Length != size))
        {
            return null;
        }

        if (lacksRow)
        {
            notes.Add($"it was read as a triangle without its diagonal, and so as {size} stops.");
        }

        IEnumerable<TableRow> full = !lacksRow ? rows : IsLower ? rows.Prepend(new TableRow(0, [])) : rows.Append(new TableRow(0, []));
        IEnumerable<TableRow> square = full.Select((row, stop) =>
        {
            int start = _steps[Math.Clamp(stop - (lacksRow && IsLower ? 1 : 0), 0, _steps.Count - 1)].Start;
            TableRow placed = row.Pick([.. Enumerable.Range(labels is null ? 0 : -1, size + (labels is null ? 0 : 1)).Select(to =>
                IsLower ? (to >= 0 && to < stop ? start + to : -1) : to > stop ? start + to - stop - (hasDiagonal ? 0 : 1) : -1)]);
            placed.Cells[0] = labels?[stop] ?? placed.Cells[0];
            placed.Cells[stop + (labels is null ? 0 : 1)] = "0";
            return placed;
        });
        return labels is null ? square : square.Prepend(new TableRow(Header?.Line ?? 0, ["stop", .. labels]));
    }

    /// <summary>The stops' names, if there are any. Labels that do not fit together give too few.</summary>
    private string[]? Labels(bool lacksRow)
    {
        string[]? above = Header is null ? null : [.. Header.Cells.Where(cell => cell.Length > 0)];
        string[] beside = [.. _steps.Select(step => step.Label)];
        if (!HasLabels || above is null)
        {
            return HasLabels ? beside : above;
        }

        string[] tip = lacksRow ? [.. above.Except(beside, Spelling.Comparer).TakeLast(1)] : [];
        string[] labels = IsLower ? [.. tip, .. beside] : [.. beside, .. tip];
        string[] shared = [.. above.Intersect(labels, Spelling.Comparer)];
        return shared.Length >= labels.Length - 1 && above.Length <= labels.Length + 1
            && shared.SequenceEqual(labels.Intersect(shared, Spelling.Comparer), Spelling.Comparer)
            ? labels
            : [];
    }

    /// <summary>What is kept of a row: where its distances start, how many it has, and the two at their ends.</summary>
    private sealed record Step(string Label, int Start, int Count, string First, string Last);
}
