using System.Globalization;
using System.Text.RegularExpressions;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Instances;

/// <summary>Reads one clock time, as people type it or a plan shows it, as minutes since a problem's first midnight.</summary>
/// <param name="firstDate">The day of that midnight, as it was typed, if the tables have dates.</param>
/// <param name="offset">The minutes by which the tables' times are ahead of UTC, if they say.</param>
internal sealed partial class TimeReader(string? firstDate, double? offset)
{
    // Of the two days that 01/02/2030 may be, only one can lie this soon after another.
    private const int MostDays = 26;

    public string? FirstDate => firstDate;

    /// <summary>In 01/02/2030 either number may be the month, so only a date that starts with its year is counted on from.</summary>
    public DateOnly? FirstDay { get; } = Parse(firstDate, "yyyy-M-d");

    /// <summary>Gives the time, and whether the text says which of the problem's days it means.</summary>
    /// <param name="fault">Makes an error of the rule that the text breaks.</param>
    public (double Minutes, bool NamesDay) Read(string text, Func<string, Exception> fault)
    {
        Match later = DaysLater().Match(text);
        text = (later.Success ? text[..later.Index] : text).Trim();
        var (date, minutes) = Clock.Moment(text) ?? throw fault("a time must be written like 08:30");
        bool isDated = date is not "" && firstDate is not null;
        int days = later.Success ? int.Parse(later.Groups["days"].Value, CultureInfo.InvariantCulture) : 0;
        days += isDated ? DayOf(date) ?? throw fault($"a date must be {firstDate}, or a later one that is written like 2030-01-31") : 0;
        double shift = Clock.Offset(text) is not { } own ? 0
            : offset - own ?? throw fault("a time must have no offset from UTC, as the stops' times have none");
        return (minutes + shift + (days * Clock.Day), isDated || later.Success || minutes >= Clock.Day);
    }

    private static DateOnly? Parse(string? date, string format) => DateOnly.TryParseExact(
        date?.Replace('/', '-').Replace('.', '-'), format, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
        ? day
        : null;

    private static DateOnly[] Meanings(string date) =>
        [.. ((string[])["yyyy-M-d", "d-M-yyyy", "M-d-yyyy", "d-M-yy", "M-d-yy"]).Select(format => Parse(date, format)).OfType<DateOnly>()];

    [GeneratedRegex(@"\+(?<days>[0-9]{1,4}) ?days?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex DaysLater();

    /// <summary>A spreadsheet saves a date in its own country's order, which the first day then settles.</summary>
    private int? DayOf(string date)
    {
        if (date == firstDate || (FirstDay is null && Meanings(date).Intersect(Meanings(firstDate!)).Any()))
        {
            return 0;
        }

        int?[] days = Parse(date, "yyyy-M-d") is { } certain ? [certain.DayNumber - FirstDay?.DayNumber]
            : [.. Meanings(date).Select(day => day.DayNumber - FirstDay?.DayNumber).Where(day => day is >= 0 and <= MostDays).Distinct()];
        return days is [>= 0 and var only] ? only : null;
    }
}
