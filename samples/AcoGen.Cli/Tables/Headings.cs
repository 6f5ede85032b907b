using System.Text.RegularExpressions;

namespace AcoGen.Cli.Tables;

internal enum Role
{
    X,
    Y,
    Lat,
    Lon,
    Name,
}

/// <summary>Recognises a column by its heading, in any letter case, and with units or other words around it.</summary>
internal static partial class Headings
{
    private const int LongestHeading = 60;

    /// <summary>For each <see cref="Role"/>, its words, the likeliest first.</summary>
    private static readonly string[][] Vocabulary =
    [
        ["x", "xcoord", "xcoordinate", "xpos", "easting"],
        ["y", "ycoord", "ycoordinate", "ypos", "northing"],
        ["latitude", "lat", "latitud", "latitudine", "breitengrad", "breite"],
        ["longitude", "lon", "lng", "long", "longitud", "longitudine", "längengrad", "länge"],
        [
            "name", "label", "nom", "nombre", "nome", "stop", "customer", "place",
            "site", "location", "address", "city", "town", "node", "id",
        ],
    ];

    /// <summary>The columns that fit a role best: those whose heading is one of its words, or else those whose heading has one.</summary>
    public static int[] Find(TableRow header, Role role)
    {
        string[] known = Vocabulary[(int)role];
        int[] ranks = Array.ConvertAll(header.Cells, heading => Rank(Words(heading), known, role));
        int best = ranks.Min();
        return best == int.MaxValue ? [] : [.. Enumerable.Range(0, ranks.Length).Where(column => ranks[column] == best)];
    }

    /// <summary>The first column with a given heading, or -1.</summary>
    public static int IndexOf(TableRow header, string heading) =>
        Array.FindIndex(header.Cells, cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase));

    private static int Rank(string[] words, string[] known, Role role)
    {
        int index = words.Length is 0 or > 3 ? -1 : Array.FindIndex(known, words.Contains);
        int inexact = words.Length == 1 ? 0 : 1;

        // "Stop name" is a better name than "id", whereas no spelling of a coordinate is better than another.
        return index < 0 ? int.MaxValue : role == Role.Name ? (2 * index) + inexact : inexact;
    }

    private static string[] Words(string heading) => heading.Length > LongestHeading || !heading.Any(char.IsLetter)
        ? []
        : [.. Word().Matches(Bracketed().Replace(heading, "")).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\(.*\)|\[.*\]")]
    private static partial Regex Bracketed();
}
