using AcoGen.Data.Files;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Reading;

/// <summary>
/// Asks the formats how well a file fits them, and takes the best. It goes by content, since a file may come from a pipe.
/// </summary>
internal static class Detection
{
    public static Verdict OfText(InputFile file, ReadOptions options) =>
        Of(new Source(file, options, () => TextTable.Open(file, row => ShowsSeparator(row, options))));

    public static Verdict Of(Source source)
    {
        if (source.Options.Problem is null or ProblemKind.Tsp && (source.Options.Choice.HasPlaces || source.Options.Choice.Has(Role.From)))
        {
            return (source.Options.Choice.HasPlaces ? FormatTable.Stops : FormatTable.Pairs).Judge(source);
        }

        Verdict best = Best(source, FormatTable.All, Verdict.None);
        return best.Fit < Fit.Resembles ? Best(source, FormatTable.Faint, best) : best;
    }

    /// <summary>A header does, and so does a row of times, where there may be no numbers to go by.</summary>
    private static bool ShowsSeparator(TableRow row, ReadOptions options) => StopColumns.IsHeader(row) || PairColumns.IsHeader(row)
        || (options.Measure?.ReadText is { } readText && row.Cells.Count(cell => readText(cell) is not null) > 1);

    private static Verdict Best(Source source, Format[] formats, Verdict best)
    {
        List<Format> fitting = [];
        foreach (Format format in formats)
        {
            bool isRuledOut = source.Options.Problem is { } stated
                ? format.Problem != stated && !format.Insists
                : format.IsTable && source.Outline.IsSizesAndRows;
            if (isRuledOut)
            {
                continue;
            }

            Verdict verdict = format.Judge(source);
            if (verdict.Fit == Fit.Marked)
            {
                return verdict;
            }

            best = verdict.Fit > best.Fit ? verdict : best;
            if (verdict.Fit == Fit.Fully)
            {
                fitting.Add(format);
            }
        }

        return fitting.Count > 1 ? new Verdict(Fit.Fully, () => throw Ambiguous(source, fitting)) : best;
    }

    private static InputFormatException Ambiguous(Source source, List<Format> formats)
    {
        string[] choices = [.. formats.Where(format => format.Problem is not null)
            .Select(format => $"ReadOptions.Problem = {format.Problem}").Distinct()];
        string advice = formats.Find(format => format.Problem is null) is { } foreign
            ? $"For {foreign.Name}, see docs/your-problem.md. " +
                $"Otherwise add {string.Join(" or ", choices.DefaultIfEmpty("ReadOptions.Problem"))}."
            : choices.Length > 1 ? $"Say which it is, with {string.Join(" or ", choices)}."
            : "Give it a header, or name its columns with ReadOptions.Columns.";
        return new InputFormatException(
            source.File.Name, 0, $"the file fits {string.Join(" and ", formats.Select(format => format.Name))}. {advice}");
    }
}
