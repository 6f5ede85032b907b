using System.Globalization;
using System.Text.RegularExpressions;

namespace AcoGen.Data.Tables;

/// <summary>Reads times of day and durations as people type them and spreadsheets save them, in minutes.</summary>
internal static partial class Clock
{
    public const double Hour = 60;
    public const double Day = 24 * Hour;
    public const double Noon = Day / 2;

    /// <summary>A time such as 08:30, 8:30:00, 8h30 or 8.30 pm. The hours may pass 24.</summary>
    public static double? Time(string text)
    {
        if (OfDay().Match(text) is not { Success: true } match)
        {
            return null;
        }

        double hours = Part("hours"), rest = Part("minutes") + (Part("seconds") / 60);
        return match.Groups["half"].Value switch
        {
            "" => match.Groups["mark"].Value is "" or "." ? null : (60 * hours) + rest,
            _ when hours is < 1 or > 12 => null,
            var half => (60 * ((hours % 12) + (half is "p" or "P" ? 12 : 0))) + rest,
        };

        double Part(string name) => match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>A time, with or without a date before it. A spreadsheet's date for a bare time counts as none.</summary>
    public static (string Date, double Minutes)? Moment(string text) => Dated().Match(text) is { Success: true } match
        ? Time(match.Groups["time"].Value) is { } time
            ? (IsEpoch().IsMatch(match.Groups["date"].Value) ? "" : match.Groups["date"].Value, time)
            : null
        : Time(text) is { } bare ? ("", bare) : null;

    /// <summary>The minutes by which a dated time says that it is ahead of UTC, as in 2030-01-31T09:00+01:00.</summary>
    public static double? Offset(string text) => Dated().Match(text).Groups["offset"].Value switch
    {
        "" => null,
        "Z" or "z" => 0,
        var offset => (offset[0] == '-' ? -1 : 1) * ((60 * Whole(offset[1..3])) + (offset.Length > 3 ? Whole(offset[^2..]) : 0)),
    };

    /// <summary>A duration such as 1:30, 90 min, 1.5 h or 1h 30m. A bare number is none, as it has no unit.</summary>
    public static double? Duration(string text)
    {
        if (WithUnits().Match(text) is not { Success: true } match)
        {
            return Moment(text) is ("", var minutes) ? minutes : null;
        }

        return match.Groups["amount"].Captures.Zip(match.Groups["unit"].Captures, (amount, unit) =>
            double.Parse(amount.Value.Replace(',', '.'), CultureInfo.InvariantCulture) * MinutesIn(unit.Value)).Sum();
    }

    /// <summary>Whether a bare number for a route's longest duration is more likely hours than the minutes that it counts.</summary>
    public static bool MayBeHours(double duration) => duration is > 0 and <= 24;

    /// <summary>What to do about hours that end before they start.</summary>
    public static string PastMidnight(double end) =>
        $"For a night, count the hours on past midnight, as in {24 + Math.Floor(end / 60)}:{Math.Floor(end % 60):00}.";

    /// <summary>The two ends of a range such as 08:00-12:00, 8 to 12 or 1-3pm, if it is one. "After 14:00" has an empty end.</summary>
    public static string[]? Range(string text) => OneEnd().Match(text) is { Success: true } match
        ? match.Groups["opens"].Success ? [match.Groups["time"].Value, ""] : ["", match.Groups["time"].Value]
        : Dash().Split(text.Trim('[', ']', '(', ')').Replace(
            " Uhr", "", StringComparison.Ordinal)) is [[>= '0' and <= '9', ..] first, [>= '0' and <= '9', ..] last]
            ? [WithHalfOfDay(first, last), last]
            : null;

    /// <summary>Whether a cell starts with a range of times, whatever follows.</summary>
    public static bool StartsRange(string text) =>
        RangeStart().IsMatch(text) || (Range(text) is { } ends && Array.Exists(ends, end => Time(end) is not null));

    /// <summary>Whether a text has a time of day after a word.</summary>
    public static bool IsMentionedIn(string text) => AfterWord().IsMatch(text);

    /// <summary>Whether a cell says that there is no limit.</summary>
    public static bool IsAnyTime(string text) =>
        text.ToLowerInvariant() is "any" or "anytime" or "any time" or "all day" or "inf" or "unlimited" or "no limit" or "∞"
            or "24/7" or "00:00-00:00";

    /// <summary>Whether it is written as people write the hours 1 to 12 of either half of a day: 9, 9:30 or 9.30, but not 09:30.</summary>
    public static bool MayBeEitherHalf(string text) => TwelveHour().IsMatch(text);

    /// <summary>The minutes in a unit of time, by its name; NaN for any other word.</summary>
    public static double MinutesIn(string unit) => unit.ToLowerInvariant() switch
    {
        "h" or "hr" or "hrs" or "hour" or "hours" or "std" => 60,
        "m" or "min" or "mins" or "minute" or "minutes" or "minuten" => 1,
        "s" or "sec" or "secs" or "second" or "seconds" => 1.0 / 60,
        _ => double.NaN,
    };

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>In 1-3pm and 11-1pm the start is the latest such time before the end.</summary>
    private static string WithHalfOfDay(string first, string last)
    {
        if (!MayBeEitherHalf(first) || !OfDay().Match(last).Groups["half"].Success || Time(last) is not { } end)
        {
            return first;
        }

        return Time($"{first} pm") < end || Time($"{first} am") >= end ? $"{first} pm" : $"{first} am";
    }

    [GeneratedRegex(@"^([1-9]|1[0-2])([:.][0-5][0-9])?$")]
    private static partial Regex TwelveHour();

    [GeneratedRegex(@"^((?<opens>after|from|ab)|before|by|until|till|bis)\s+(?<time>[0-9][^-–—~,;]*)$", RegexOptions.IgnoreCase)]
    private static partial Regex OneEnd();

    [GeneratedRegex(
        @"^(?<hours>[0-9]{1,3})(\s?(?<mark>[:h.])((?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9](\.[0-9]+)?))?|(?<=h)))?" +
        @"\s*((?<half>[ap])\.?m\.?|uhr|h|z)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OfDay();

    [GeneratedRegex(
        @"^(?<date>[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}),?" +
        @"((T(?<time>[0-9:.]+)| (?<time>[0-9]+:[0-9]+:[0-9.]+) ?)(?<offset>[Zz]|[+-][01][0-9](:?[0-5][0-9])?)|[ T]+(?<time>.+))$")]
    private static partial Regex Dated();

    [GeneratedRegex(@"\p{L}{2} [0-2]?[0-9]:[0-5][0-9]")]
    private static partial Regex AfterWord();

    [GeneratedRegex("1899|1900|1904")]
    private static partial Regex IsEpoch();

    [GeneratedRegex(
        @"^((?<amount>[0-9]{1,9}([.,][0-9]{1,9})?)\s*(?<unit>hours?|hrs?|h|std|minute[sn]?|mins?|m|seconds?|secs?|s)\.?\s*)+$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithUnits();

    [GeneratedRegex(@"\s*(?:[-–—~]|\bto\b|\bbis\b)\s*")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^\W?[0-9]{1,2}([:h.][0-5][0-9]|\s?[ap]m)[^-–—~]{0,6}([-–—~]|\bto\b|\bbis\b)\s*[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex RangeStart();
}
