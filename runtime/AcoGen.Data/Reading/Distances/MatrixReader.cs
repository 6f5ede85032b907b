using AcoGen.Data.Instances;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Problems;

namespace AcoGen.Data.Reading;

/// <summary>Reads a square table of distances, from each row's stop to each column's.</summary>
internal sealed class MatrixReader(Table table, IEnumerable<TableRow> rows, List<string> notes)
{
    private readonly MatrixLayout _layout = MatrixLayout.Detect(table, rows);

    /// <summary>The rows that hold each label, without their cells.</summary>
    private readonly List<TableRow> _labelRows = [];

    private int Size => _layout.Size;

    private int FirstColumn => _layout.FirstColumn;

    private IEnumerable<TableRow> Rows => rows.Skip(_layout.Header is null ? 0 : 1);

    public TspInstance Read(string name, char? decimalMark)
    {
        // The shape is checked in full before memory is taken for it.
        string[]? rowLabels = CheckRows();
        string[]? columnLabels = _layout.Header is { } header ? ReadHeader(header) : null;
        int[] stopOfColumn = rowLabels is null || columnLabels is null || rowLabels.SequenceEqual(columnLabels)
            ? [.. Enumerable.Range(0, Size)]
            : Match(rowLabels, columnLabels);
        if (FirstColumn > 0 && rowLabels is null)
        {
            notes.Add("the rows have no names, and were taken to be in the order of the columns.");
        }

        double[] costs = ReadCosts(stopOfColumn, new CellNumbers(table, Rows, FirstColumn, decimalMark));
        if (Size > 2)
        {
            new Mirror(costs, Size, notes).Apply(fromBelow => Padding(stopOfColumn, fromBelow));
        }

        var distances = DistanceTable.FromMatrix(costs, Size);
        if ((rowLabels ?? columnLabels) is not { } labels)
        {
            return Costs.ToTour(name, distances, null, notes);
        }

        int[] kept = WithoutRepeats(labels, distances);
        distances = kept.Length < Size ? distances.Among(kept) : distances;
        return Costs.ToTour(name, distances, Array.ConvertAll(kept, stop => labels[stop]), notes);
    }

    public static void RefuseTotal(Table table, TableRow? last)
    {
        if (last is not null && Cells.IsTotal(last[0]))
        {
            throw table.Error(last, $"the last row, '{last[0]}', looks like a sum and not a stop. Delete it.");
        }
    }

    /// <summary>Checks that the matrix is square, and returns the labels of its rows if it has any.</summary>
    private string[]? CheckRows()
    {
        foreach (var (index, row) in Rows.Index())
        {
            // Editors trim the end of a line, and with it an empty last cell of the diagonal.
            int fewest = index == Size - 1 ? Size - 1 : Size;
            int count = Math.Max(row.Width, Math.Min(row.Cells.Length, FirstColumn + Size)) - FirstColumn;
            if (count < fewest || count > Size)
            {
                throw table.Error(row, $"the row has {count} distances, but the matrix has {Size} rows. " +
                    "It must be square, or a triangle in which each row has one more than the last, or one fewer.");
            }

            _labelRows.Add(row.Pick([0]));
        }

        RefuseTotal(table, _labelRows[^1]);
        return _layout.HasRowLabels ? [.. _labelRows.Select(row => row[0])] : null;
    }

    /// <summary>The labels of the columns. The corner cell may be left out, as R does.</summary>
    private string[] ReadHeader(TableRow header) => header.Width - Size is var corner && (corner == 0 || corner == FirstColumn)
        ? header.Cells[corner..header.Width]
        : throw table.Error(
            header, $"the header names {header.Width - FirstColumn} stops, but the matrix has {Size} rows. It must be square.");

    /// <summary>Columns may be in another order than rows.</summary>
    private int[] Match(string[] rowLabels, string[] columnLabels)
    {
        if (Array.IndexOf(rowLabels, "") is >= 0 and var unnamed && !columnLabels.Contains(""))
        {
            throw table.Error(_labelRows[unnamed], "the row has no name, though others do. Write its stop in the first column.");
        }

        if (rowLabels.Index().FirstOrDefault(label => Array.IndexOf(rowLabels, label.Item) < label.Index) is { Item: not null } repeat)
        {
            throw table.Error(_labelRows[repeat.Index], Repeated(rowLabels, repeat.Index) + ", but not in the header.");
        }

        int[] stops = Array.ConvertAll(columnLabels, label => Array.IndexOf(rowLabels, label) is >= 0 and var exact
            ? exact
            : Array.FindIndex(rowLabels, other => Spelling.Comparer.Equals(other, label)));
        var taken = new HashSet<int> { -1 };
        int stray = Array.FindIndex(stops, stop => !taken.Add(stop));
        return stray < 0
            ? stops
            : throw table.Error(_layout.Header, $"the column {TextInput.Quote(columnLabels[stray])} has no row of that name. " +
                $"If the table lists stops and not distances, name its columns, as in {ColumnChoice.Example}.");
    }

    private double[] ReadCosts(int[] stopOfColumn, CellNumbers numbers)
    {
        double[] costs = new double[Size * Size];
        var diagonal = new HashSet<string>();
        int blanks = 0;
        foreach (var (from, row) in Rows.Index())
        {
            for (int column = FirstColumn; column < FirstColumn + Size; column++)
            {
                int to = stopOfColumn[column - FirstColumn];
                if (from == to)
                {
                    diagonal.Add(row[column].Any(digit => digit is >= '1' and <= '9') ? row[column] : "");
                    continue;
                }

                blanks += row[column].Length == 0 ? 1 : 0;
                costs[(from * Size) + to] = Costs.Read(row, column, numbers) ?? throw table.Error(
                    row, $"distance {column - FirstColumn + 1} of the row is {TextInput.Quote(row[column])}. {Costs.Expected}");
            }
        }

        if (diagonal.Count > 1)
        {
            notes.Add(
                "the diagonal is not all zeros, and was ignored. If the rows are stops and not distances, name their ReadOptions.Columns.");
        }

        if (table is { Separator: null, IsLaidOut: true } && blanks > 0 && 2 * blanks != Size * (Size - 1))
        {
            notes.Add($"{Figures.Count(blanks, "cell")} with no value, or a formula whose value was not saved, counted as no road.");
        }

        return costs;
    }

    /// <summary>What is written above the diagonal, or else below it.</summary>
    private IEnumerable<string> Padding(int[] stopOfColumn, bool isAbove) => Rows
        .SelectMany((row, from) => row.Cells.Skip(FirstColumn).Take(Size)
            .Where((cell, column) => cell.Length > 0 && (isAbove ? stopOfColumn[column] > from : stopOfColumn[column] < from)));

    /// <summary>
    /// The stops that are no repeat. One that has the same distances again, as a depot listed first and last does, counts once.
    /// </summary>
    private int[] WithoutRepeats(string[] labels, DistanceTable distances)
    {
        var firstOf = new OrderedDictionary<string, int>();
        for (int stop = 0; stop < Size; stop++)
        {
            if (!firstOf.TryAdd(labels[stop], stop))
            {
                notes.Add(distances.AreAlike(firstOf[labels[stop]], stop)
                    ? $"{Repeated(labels, stop)}. It counts once."
                    : throw table.Error(_labelRows[stop], $"{Repeated(labels, stop)}, with other distances."));
            }
        }

        return [.. firstOf.Values];
    }

    private string Repeated(string[] labels, int stop) =>
        $"the stop {TextInput.Quote(labels[stop])} is repeated: " +
        $"it is also on {table.Where(_labelRows[Array.IndexOf(labels, labels[stop])])}";
}
