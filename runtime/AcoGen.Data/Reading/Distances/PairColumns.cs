using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Reading;

/// <summary>Where a table with an edge on each row keeps what.</summary>
/// <param name="Costs">The columns that may be the cost. The first is taken.</param>
internal sealed record PairColumns(TableRow? Header, int From, int To, int[] Costs)
{
    public static bool IsHeader(TableRow row) => !row.IsComment && !row.Cells.Any(Cells.IsNumber) && EndsOf(row) is not null;

    /// <summary>By the headings, or by the user's choice. Opening hours from and to are no edges.</summary>
    public static PairColumns? Headed(Table table, ColumnChoice choice)
    {
        if (choice.Column(Role.From, table) is { } from)
        {
            TableRow? above = choice.FindHeader(table) ?? table.Head.TakeWhile(row => !row.Cells.Any(Cells.IsNumber)).LastOrDefault();
            return WithCosts(table, choice, above, from, choice.Column(Role.To, table)!.Value) is { Costs: [_, ..] } chosen
                ? chosen
                : throw table.Error(
                    above, "no column holds the distances. Name it too, as in ReadOptions.Columns = \"from=1,to=2,cost=3\".");
        }

        if (table.Head.TakeWhile(row => row.IsMarked || !row.Cells.Any(Cells.IsNumber)).LastOrDefault(IsHeader) is not { } header)
        {
            return null;
        }

        // A matrix may have stops called Start and End, but then its rows repeat them, or it has no names beside it.
        var (first, second) = EndsOf(header)!.Value;
        TableRow[] body = [.. table.Head.Where(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Cells))];
        bool isMatrix = body.Any(row => row[0] == header[second] || row[0] == header[first])
            || (body.Length == header.Width && body.Index().All(row => row.Item[row.Index] == body[0][0]));
        bool hasOnePlace = StopColumns.IsHeader(header)
            && Math.Max(Headings.Find(header, Role.Lat).Length, Headings.Find(header, Role.X).Length) == 1;
        return !isMatrix && !hasOnePlace && !body.Any(row => Cells.IsDateOrTime(row[first]))
            && WithCosts(table, choice, header, first, second) is { Costs: [_, ..] } columns
            ? columns
            : null;
    }

    /// <summary>Three columns, of which the first two hold the same stops, under any header or none.</summary>
    public static PairColumns? ByShape(Table table)
    {
        TableRow[] all = [.. table.Head.Where(row => !row.IsComment)], rows = [.. all.SkipWhile(row => !Cells.IsNumber(row[2]))];
        if (rows.Length < 3 || !Array.TrueForAll(rows, row => row.Width <= 3 && row[0].Length > 0 && !Cells.IsText(row[2])))
        {
            return null;
        }

        // Three rows with a diagonal are a matrix.
        if (rows is [var first, var second, var third] && first[0] == second[1] && first[0] == third[2])
        {
            return null;
        }

        // Numbers might be coordinates, unless they stand beside a cost or pair each stop with all the others in turn.
        HashSet<string> origins = [.. rows.Select(row => row[0])], stops = [.. origins, .. rows.Select(row => row[1])];
        int pairs = rows.Where(row => row[0] != row[1]).DistinctBy(row => (row[0], row[1])).Count(), ways = stops.Count * (stops.Count - 1);
        TableRow? header = all.ElementAtOrDefault(all.Length - rows.Length - 1);
        bool arePairs = stops.All(Cells.IsText) || (header is not null && Headings.Find(header, Role.Cost) is [2])
            ? rows.Any(row => origins.Contains(row[1])) || origins.Count < rows.Length
            : rows.All(row => row[0] != row[1] || row[2] is "0" or "0.0") && stops.All(stop => int.TryParse(stop, out _))
                && (pairs == ways || 2 * pairs == ways || (table.Head.Length == Table.HeadRows && 2 * origins.Count < stops.Count
                    && rows.Count(row => row[0] == rows[0][0]) >= stops.Count - 1));
        return arePairs ? new PairColumns(header, 0, 1, [2]) : null;
    }

    /// <summary>Makes every other column that holds anything a possible cost, and puts those first whose headings fit.</summary>
    public PairColumns Preferring(Func<string, bool> fits, Table table)
    {
        TableRow[] body = [.. table.Head.Where(row => row.Line > Header?.Line)];
        IEnumerable<int> filled = Enumerable.Range(0, Header?.Width ?? 0).Where(column => body.Any(row => row[column].Length > 0));
        return this with { Costs = [.. Costs.Union(filled.Except([From, To])).OrderBy(column => !fits(Header?[column] ?? ""))] };
    }

    /// <summary>The note to give if another column could have been the cost.</summary>
    public string? Choice() => Header is null || Costs.Length < 2 ? null
        : $"the cost is {TextInput.Quote(Header[Costs[0]])}. For {TextInput.Quote(Header[Costs[1]])}, " +
            $"add ReadOptions.Columns = \"cost={Costs[1] + 1}\".";

    public ColumnReading[] Describe(Table table, TableRow[] rows) =>
    [
        .. from column in Enumerable.Range(0, Header?.Width ?? rows[0].Width)
           let role = column == From ? Role.From : column == To ? Role.To : column == Costs[0] ? Role.Cost : (Role?)null
           select new ColumnReading(table.Name, column, Header?[column] ?? "", role?.Name(), unit: null, rows.Select(row => row[column])),
    ];

    private static (int From, int To)? EndsOf(TableRow header)
    {
        // The coordinates and times of an edge's ends share their words.
        Role[] others = [Role.X, Role.Y, Role.Lat, Role.Lon, Role.Cost];
        TableRow plain = header with { Cells = Array.ConvertAll(header.Cells, cell => HasOtherRole(Headings.Words(cell)) ? "" : cell) };
        return Headings.Find(plain, Role.From) is [var from, ..] && Headings.Find(plain, Role.To) is [var to, ..] && from != to
            ? (from, to)
            : null;

        bool HasOtherRole(List<string> words) => others.Any(role => Headings.Mention(words, role));
    }

    /// <summary>The cost has a heading that says so, or is the only other column of numbers.</summary>
    private static PairColumns WithCosts(Table table, ColumnChoice choice, TableRow? header, int from, int to)
    {
        int[] numeric = [.. Enumerable.Range(0, table.Head.Select(row => row.Width).DefaultIfEmpty().Max())
            .Where(column => column != from && column != to && table.Head.Any(row => Cells.IsNumber(row[column])))];
        int[] headed = header is null ? [] : [.. Headings.Find(header, Role.Cost).OrderBy(column => !numeric.Contains(column))];
        int[] detected = headed.Length > 0 || numeric.Length > 1 ? headed : numeric;
        return new PairColumns(header, from, to, choice.Column(Role.Cost, table) is { } cost ? [cost] : detected);
    }
}
