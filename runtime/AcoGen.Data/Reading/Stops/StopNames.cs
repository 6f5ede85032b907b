using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Reading;

/// <summary>Chooses the column that names the stops, and by it finds those that are listed twice.</summary>
internal sealed class StopNames
{
    private readonly Table _table;
    private readonly int _column;
    private readonly bool _isGuessed;

    /// <param name="chosen">The column that the user has named, if any.</param>
    public StopNames(Table table, StopColumns columns, int? chosen, List<ListedStop> stops)
    {
        TableRow first = stops[0].Row;
        int? known = chosen ?? (columns.Name is { } headed && !Cells.IsDateOrTime(first[headed]) ? headed : null);
        _table = table;
        _isGuessed = known is null;
        _column = known ?? Enumerable.Range(0, first.Width).FirstOrDefault(IsName, -1);
        _column = columns.Place.Contains(_column) ? -1 : _column;

        bool IsName(int column) => !columns.Place.Contains(column) && first[column] is [_, ..] cell
            && !StopColumns.LooksLikeCoordinate(cell) && !Cells.IsDateOrTime(cell);
    }

    /// <summary>-1 if there is none.</summary>
    public int Column => _column;

    public string[]? Labels(List<ListedStop> stops) =>
        _column < 0 ? null : [.. stops.Select((stop, index) => stop.Row[_column] is [_, ..] name ? name : $"{index + 1}")];

    /// <summary>
    /// Drops a row that repeats another, and a last row that returns to the first stop. Rows that differ in anything else stay, as two
    /// parcels for one customer do.
    /// </summary>
    public void DropRepeats(List<ListedStop> stops, List<string> notes)
    {
        if (_isGuessed)
        {
            return;
        }

        var firstOf = new Dictionary<string, ListedStop>();
        var repeats = new HashSet<ListedStop>(ReferenceEqualityComparer.Instance);
        foreach (ListedStop stop in stops)
        {
            ListedStop earlier = stop.Row[_column].Length == 0 ? stop : FirstLike(stop);
            if (!ReferenceEquals(earlier, stop) && repeats.Add(stop) && repeats.Count == 1)
            {
                notes.Add($"the stop {TextInput.Quote(stop.Row[_column])} on {_table.Where(stop.Row)} is repeated: " +
                    $"it is also on {_table.Where(earlier.Row)}. It counts once.");
            }
        }

        if (stops.RemoveAll(repeats.Contains) > 1)
        {
            notes[^1] += $" So do {Figures.Count(repeats.Count - 1, "more repeat")}.";
        }

        ListedStop FirstLike(ListedStop stop)
        {
            bool returns = ReferenceEquals(stop, stops[^1]) && stop.Row[_column] == stops[0].Row[_column]
                && stop.Place.SequenceEqual(stops[0].Place);
            string key = string.Join('\0', stop.Row.Cells).TrimEnd('\0');
            return returns ? stops[0] : firstOf.TryAdd(key, stop) ? stop : firstOf[key];
        }
    }
}
