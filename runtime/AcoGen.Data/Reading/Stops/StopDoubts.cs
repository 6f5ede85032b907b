using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Reading;

/// <summary>What a table of stops holds that suggests another problem than the one that was read from it.</summary>
internal static class StopDoubts
{
    /// <summary>Words in the headings of columns that would change the best route, if they counted.</summary>
    private static readonly string[] Weighty =
    [
        "z", "ele", "elevation", "alt", "altitude", "height", "depth", "demand", "capacity", "load", "vehicle", "service", "ready", "due",
        "deadline", "earliest", "latest", "window", "opens", "closes", "prize", "profit", "priority", "pickup", "predecessor",
    ];

    public static List<string> Of(
        Table table, StopColumns columns, ReadOptions options, List<ListedStop> stops, string[]? labels)
    {
        List<string> notes = [];
        if (columns.Header is { } header && IgnoredColumns(header, columns, stops) is [_, ..] ignored)
        {
            notes.Add($"the route takes no account of {string.Join(", ", ignored)}.");
        }

        if (labels is [var first, _, .., var last] && columns.Header?.Cells is { } headings && headings.Contains(first)
            && headings.Contains(last))
        {
            notes.Add("the distances come from the coordinates, and not from the matrix beside them. To use that, delete the coordinates.");
        }

        notes.AddRange(OfPlaces(table, columns, options, stops));
        if (CountRepeats(stops) is > 0 and var repeats)
        {
            notes.Add($"{Figures.Count(repeats, "stop")} {(repeats == 1 ? "repeats" : "repeat")} the place of an earlier one.");
        }

        return notes;
    }

    /// <summary>The doubts that hold for a fleet's stops too.</summary>
    public static List<string> OfPlaces(Table table, StopColumns columns, ReadOptions options, List<ListedStop> stops)
    {
        List<string> notes = [];
        if (columns is { IsOnGlobe: false, Assumption: null, Place: [var x, var y] } && !options.Choice.HasPlaces
            && Degrees.LookLikeDegrees([.. stops.Select(stop => (stop.Place[0], stop.Place[1]))]))
        {
            notes.Add("x and y may be degrees. If they are longitude and latitude, " +
                $"add ReadOptions.Columns = \"lon={x + 1},lat={y + 1}\" for kilometres.");
        }

        if (columns.IsOnGlobe && stops.Find(stop => stop.Place is [0, 0]) is { } nowhere)
        {
            notes.Add($"the stop on {table.Where(nowhere.Row)} is at latitude and longitude 0, as one that was not found often is.");
        }
        else if (columns.IsOnGlobe && StrayStop.Describe(table, stops) is { } stray)
        {
            notes.Add(stray);
        }

        return notes;
    }

    private static List<string> IgnoredColumns(TableRow header, StopColumns columns, List<ListedStop> stops)
    {
        List<string> ignored = [];
        for (int column = 0; column < header.Cells.Length; column++)
        {
            if (!columns.Place.Contains(column) && Headings.Words(header[column]).Exists(word => Weighty.Contains(word))
                && stops.Exists(stop => stop.Row[column] is not ("" or "0")))
            {
                ignored.Add(TextInput.Quote(header[column]));
            }
        }

        if (columns is { IsOnGlobe: true, Place: [var point] } && Cells.SplitPoint(stops[0].Row[point]).Length > 2)
        {
            ignored.Add("the points' elevations");
        }

        return ignored;
    }

    private static int CountRepeats(List<ListedStop> stops)
    {
        var places = new HashSet<double[]>(EqualityComparer<double[]>.Create(
            (one, other) => one.SequenceEqual(other), place => (31 * place[0].GetHashCode()) + place[1].GetHashCode()));
        return stops.Count(stop => !places.Add(stop.Place));
    }
}
