using System.Text.RegularExpressions;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Planning;

/// <summary>Reads drivers' breaks as people type them.</summary>
internal static partial class BreakText
{
    public const string Examples = "12:00-12:30, 30 min 11:30-13:30 or 45 min after 4.5 h";

    // In minutes. Longer hours are more likely the window for a break than the break itself.
    private const double LongestFixed = 90;

    /// <summary>Null if the text is no list of breaks.</summary>
    /// <param name="duration">Of a break whose text gives only its hours, if another cell says.</param>
    public static VrpBreak[]? Parse(string text, double? duration = null) =>
        Array.ConvertAll(
            text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries), one => ParseOne(one, duration))
            is var breaks && Array.TrueForAll(breaks, each => each is not null) ? [.. breaks.OfType<VrpBreak>()] : null;

    private static VrpBreak? ParseOne(string text, double? duration)
    {
        Match match = Parts().Match(text);
        duration = match.Groups["duration"].Success ? Clock.Duration(match.Groups["duration"].Value) : duration;
        if (match.Groups["work"].Success)
        {
            return duration is { } length && Clock.Duration(match.Groups["work"].Value) is { } work
                && !match.Groups["work"].Value.Contains(':')
                ? new() { Duration = length, AfterWork = work }
                : null;
        }

        if (Clock.Range(match.Groups["hours"].Value.Replace(" and ", "-", StringComparison.Ordinal)) is not [var first, var last]
            || Clock.Time(first) is not { } from || Clock.Time(last) is not { } until)
        {
            return null;
        }

        // The whole of a break lies within its hours.
        duration ??= until - from <= LongestFixed ? until - from : null;
        return duration is { } lasting && lasting >= 0 && from + lasting <= until
            ? new() { Duration = lasting, Opens = from, Closes = until - lasting }
            : null;
    }

    [GeneratedRegex(
        @"^((?<duration>[0-9.,]+\s*(min|mins|minutes|h|hours?))\b\.?[\s,]*)?" +
        @"((after|every)\s+(?<work>.+)|(between\s+|from\s+)?(?<hours>.+))$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();
}
