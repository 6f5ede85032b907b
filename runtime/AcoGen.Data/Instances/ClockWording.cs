using System.Globalization;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Speaks of a planner's problem as the planner does: in dates and times of day, and by the headings of the demands.</summary>
/// <param name="isClock">If not, times are plain minutes.</param>
/// <param name="reader">Knows the day from whose midnight the times count.</param>
internal sealed class ClockWording(VrpStop[] stops, VehicleType[] fleet, bool isClock, string[] loads, TimeReader reader)
    : Wording(stops, fleet)
{
    public const int MinutesInDay = 24 * 60;

    public TimeReader Reader => reader;

    public IReadOnlyList<string> Loads => loads;

    public bool IsClock => isClock;

    public bool HasDates => isClock && reader.FirstDate is not null;

    /// <summary>Such as 08:30, 2030-01-31 08:30, or 01:15 +1 day.</summary>
    public override string Time(double time) =>
        OnClock(time) is var (day, clock) ? string.Join(' ', new[] { Date(day), clock, DaysLater(day) }.OfType<string>()) : Number(time);

    /// <summary>The day, from 0, and what the clock shows; or null for what is no time of day.</summary>
    public (int Day, string Clock)? OnClock(double time)
    {
        if (WholeMinutes(time) is not { } minutes)
        {
            return null;
        }

        // A day that is over by midnight has no need of a second.
        return minutes == MinutesInDay && !HasDates ? (0, "24:00") : (minutes / MinutesInDay, HoursAndMinutes(minutes % MinutesInDay));
    }

    /// <summary>Such as 2030-01-31 or +1 day. It is empty for a first day without a date.</summary>
    public string Day(int day) => $"{Date(day)} {DaysLater(day)}".Trim();

    public override string Duration(double duration) =>
        WholeMinutes(duration) is { } minutes ? $"{HoursAndMinutes(minutes)} h" : $"{Number(duration)} min";

    /// <summary>A length of time that stands among clock times, and must not look like one.</summary>
    public string Interval(double duration) => WholeMinutes(duration) switch
    {
        null => Duration(duration),
        0 when duration > 0 => "under a minute",
        < 60 and var minutes => $"{minutes} min",
        var minutes => minutes % 60 == 0 ? $"{minutes / 60} h" : $"{minutes / 60} h {minutes % 60} min",
    };

    public override string Load(double amount, int dimension) =>
        dimension < loads.Length && loads[dimension].Length > 0 ? $"{Number(amount)} ({loads[dimension]})" : Number(amount);

    private static string HoursAndMinutes(int minutes) => $"{minutes / 60:00}:{minutes % 60:00}";

    private int? WholeMinutes(double time) => isClock && Math.Round(time) is >= 0 and < 1e9 and var minutes ? (int)minutes : null;

    private DateOnly? Calendar(int day) =>
        reader.FirstDay?.DayNumber + day <= DateOnly.MaxValue.DayNumber ? reader.FirstDay?.AddDays(day) : null;

    private string? Date(int day) => Calendar(day)?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? reader.FirstDate;

    private string? DaysLater(int day) => day == 0 || Calendar(day) is not null ? null : $"+{Figures.Count(day, "day")}";
}
