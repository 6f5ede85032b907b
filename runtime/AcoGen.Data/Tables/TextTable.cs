using System.Text.RegularExpressions;
using AcoGen.Data.Files;
using AcoGen.Files;
using nietras.SeparatedValues;

namespace AcoGen.Data.Tables;

/// <summary>Separated values. Rows are parsed afresh on each pass, so that a large matrix is never held as strings.</summary>
internal sealed class TextTable(InputFile file, char separator) : Table(file.Name)
{
    /// <summary>A noncharacter, which stands in for a quote that is part of a cell's text.</summary>
    private const char LiteralQuote = '\uFDD0';

    private const int HeadCharacters = 1 << 20;

    /// <summary>In order of preference: a file with semicolons often has commas too, as decimal marks.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    private readonly string _text = HideLiteralQuotes(file.Text, separator);

    public override char? Separator => separator;

    /// <summary>
    /// Reads a table with the separator under which a header is found, or else the one that yields most rows with numbers.
    /// </summary>
    public static TextTable Open(InputFile file, Func<TableRow, bool> isHeader)
    {
        InputFile head = file with { Text = file.Text[..Math.Min(file.Text.Length, HeadCharacters)] };
        var (best, bestScore) = (Separators[0], 0);
        foreach (char candidate in Separators)
        {
            // A space parts well-known text, but does not separate it.
            bool isPossible = candidate == Separators[0] || (head.Text.Contains(candidate, StringComparison.Ordinal)
                && !(candidate == ' ' && head.Text.Contains("POINT Z", StringComparison.OrdinalIgnoreCase)));
            int score = isPossible ? Score(new TextTable(head, candidate).Head, candidate, isHeader) : 0;
            (best, bestScore) = score > bestScore ? (candidate, score) : (best, bestScore);
        }

        return new TextTable(file, best);
    }

    public override IEnumerable<TableRow> Rows()
    {
        using SepReader reader = Guarded(
            1, () => new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true }.FromText(_text));
        Func<bool> moveNext = reader.MoveNext;

        // Lines are counted here because, without a header, the parser misnumbers the first row.
        for (int line = 1; Guarded(line, moveNext); line += 1 + reader.Current.Span.Count('\n'))
        {
            if (Convert(reader.Current, line) is { Width: > 0 } row)
            {
                yield return row;
            }
        }
    }

    public override string Where(TableRow row) => $"line {row.Line}";

    public override InputFormatException Error(TableRow? row, string cause) => new(Name, row?.Line ?? 0, cause);

    private static int Score(TableRow[] rows, char separator, Func<TableRow, bool> isHeader)
    {
        const int Step = 2 * (HeadRows + 1);
        int numbered = rows.Count(HasNumbers);
        if (Array.FindIndex(rows, row => isHeader(row)) is >= 0 and var header)
        {
            // Spaces find a header in almost any line that has one, and numbers in cells such as "600 kg".
            bool isEven = separator != ' ' && rows[header..].All(row => row.IsComment || row.Cells.Length > 1);
            return (isEven ? 2 * Step : Step) + numbered;
        }

        // Where there is neither a header nor a number, any cells at all make for a better message.
        return (2 * numbered) + (separator != ' ' && numbered == 0 && rows.Any(row => row.Width > 2) ? 1 : 0);
    }

    /// <summary>A point in one cell counts too, unless it could be a row of numbers that another separator would part.</summary>
    private static bool HasNumbers(TableRow row) => !row.IsComment && row.Cells.Length > 1 && (row.Cells.Any(Cells.IsNumber)
        || row.Cells.Any(cell => cell.AsSpan().ContainsAny(",(°") && Cells.SplitPoint(cell) is [var first, ..]
            && (Cells.IsNumber(first) || first.Contains('°', StringComparison.Ordinal))));

    /// <summary>
    /// The parser takes any quote as the start of a quoted stretch, so the one in <c>12" pipe</c> would swallow the rows below.
    /// </summary>
    private static string HideLiteralQuotes(string text, char separator)
    {
        if (!text.Contains('"'))
        {
            return text;
        }

        string border = $@"\u{(int)separator:X4}\n";
        string padding = separator == ' ' ? "" : " *";
        string quotedCell = $"""(?<![^{border}]){padding}"(?>[^"]+|"")*"{padding}(?![^{border}])""";
        return Regex.Replace(text, $"{quotedCell}|\"", match => match.Length > 1 ? match.Value : LiteralQuote.ToString());
    }

    private static string Unquote(ReadOnlySpan<char> cell)
    {
        string text =
            cell.Trim() is ['"', .. var inner, '"'] ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell.ToString();
        return CsvFile.Unguard(text.Replace(LiteralQuote, '"').Trim());
    }

    /// <summary>A point in brackets is often typed without the quotes that its comma calls for.</summary>
    private static void RejoinPoint(List<string> cells)
    {
        if (cells is [.., ['(' or '[', ..] opening, [.., ')' or ']'] closing]
            && Cells.IsNumber(opening[1..].Trim()) && Cells.IsNumber(closing[..^1].Trim()))
        {
            cells.RemoveAt(cells.Count - 1);
            cells[^1] = $"{opening}, {closing}";
        }
    }

    /// <summary>The parser reads a row on each step, and the first when it is created.</summary>
    private T Guarded<T>(int line, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (fault is NotSupportedException or ArgumentOutOfRangeException)
        {
            throw new InputFormatException(Name, line, "the row is longer than the limit of 16 million characters.");
        }
    }

    private TableRow Convert(SepReader.Row row, int line)
    {
        var cells = new List<string>(row.ColCount);
        for (int column = 0; column < row.ColCount; column++)
        {
            // Spaces line columns up, so a run of them is one separator.
            if (separator != ' ' || !row[column].Span.IsEmpty)
            {
                cells.Add(Unquote(row[column].Span));
                RejoinPoint(cells);
            }
        }

        return new TableRow(line, [.. cells], row.Span.TrimStart(' ') is ['#', ..] or ['/', '/', ..] or ['`', '`', '`', ..]);
    }
}
