using static System.FormattableString;
using static AcoGen.Routing.Amounts;

namespace AcoGen.Routing;

/// <summary>
/// Finds what makes no sense in the limits and costs of a rich problem. Each answer follows the name of a stop or a type.
/// </summary>
internal sealed class RichChecks(VrpStop[] stops, VehicleType[] fleet, Wording words)
{
    private const int MostWindows = 64;
    private const int MostBreaks = 8;

    public static bool HasSkills(VehicleType type, VrpStop stop) =>
        stop.Skills.All(skill => type.Skills.Contains(skill, StringComparer.OrdinalIgnoreCase));

    /// <summary>What a depot cannot have, beside what is delivered to a stop.</summary>
    public static string? WhyNoDepot(VrpStop stop) =>
        stop.ReturnLoad.Any(amount => amount > 0) ? "is a depot, so it cannot send a load back. List it again as a stop"
        : stop is { Windows.Count: > 0 } or { LatenessCost: > 0 } or { Release: > 0 } or { Skills.Count: > 0 } or { AllowedTypes: not null }
            ? "is a depot, so it cannot have several windows, a cost of lateness, a release time, skills or allowed vehicles"
        : stop.PreferredType is not null ? "is a depot, so it cannot prefer a vehicle"
        : null;

    public string? Of(VrpStop stop) => WhyNotAmount("a margin", stop.Margin)
        ?? WhyNotAmount("a cost of lateness", stop.LatenessCost ?? 0)
        ?? WhyNotAmount("a release time", stop.Release)
        ?? WhyNotAmount("a cost of moving", stop.MoveCost)
        ?? OfPreferred(stop)
        ?? OfWindows(stop)
        ?? OfAllowed(stop);

    public string? Of(VehicleType type) => WhyNotAmount("a longest distance", type.MaxDistance, mayBeInfinite: true)
        ?? WhyNotAmount("a number of stops", type.MaxStops ?? 0)
        ?? WhyNotAmount("a number of reloads", type.MaxReloads ?? 0)
        ?? WhyNotAmount("an end of its lock", type.LockedUntil)
        ?? type.LockedStarts.Select(start => WhyNotAmount("a locked start", start)).FirstOrDefault(fault => fault is not null)
        ?? (type.LockedStarts.Count > type.LockedStops.Count ? "has more locked starts than locked stops" : null)
        ?? WhyNotAmount("a duration cost", type.DurationCost)
        ?? WhyNotAmount("a start of overtime", type.OvertimeAfter, mayBeInfinite: true)
        ?? WhyNotAmount("an overtime cost", type.OvertimeCost)
        ?? WhyNotAmount("a balance cost", type.BalanceCost)
        ?? (type.RelativeSpeed is >= 1e-6 and <= 1e6 ? null : Invariant($"has a relative speed of {type.RelativeSpeed}, not 1e-6 to 1e6"))
        ?? (type.Skills.Contains(null!) || type.Breaks.Contains(null!) ? "has a skill or a break that is null" : null)
        ?? (type.Breaks.Count > MostBreaks ? Invariant($"has {type.Breaks.Count} breaks, and may have {MostBreaks}") : null)
        ?? (type.Breaks.Count(pause => pause.AfterWork is not null) > 1 ? "has more than one break after so much work" : null)
        ?? type.Breaks.Select(pause => Of(pause, type)).FirstOrDefault(fault => fault is not null);

    private string? OfPreferred(VrpStop stop) => stop.PreferredType switch
    {
        null => stop.MoveCost > 0 ? "has a cost of moving, but no preferred vehicle type" : null,
        int type when (uint)type >= (uint)fleet.Length =>
            Invariant($"prefers vehicle type {type}, but types are numbered from 0 to {fleet.Length - 1}"),
        _ => null,
    };

    private string? OfWindows(VrpStop stop)
    {
        foreach (var (opens, closes) in stop.Windows)
        {
            string? fault = WhyNotAmount("an opening time", opens) ?? WhyNotAmount("a closing time", closes, mayBeInfinite: true);
            if (fault is not null || closes < opens)
            {
                return fault ?? $"has a window that closes at {words.Time(closes)}, before it opens at {words.Time(opens)}";
            }
        }

        return stop.Windows.Count > MostWindows ? Invariant($"has {stop.Windows.Count} windows, and may have {MostWindows}")
            : stop.Windows.Count > 0 && StopWindows.Of(stop) is [] ? "has no window between its opening and its closing time"
            : null;
    }

    private string? OfAllowed(VrpStop stop)
    {
        if (stop.Skills.Contains(null!))
        {
            return "has a skill that is null";
        }

        if (stop.AllowedTypes is not { } types)
        {
            return null;
        }

        return types.Count == 0 ? "allows no vehicle type"
            : types.Where(type => (uint)type >= (uint)fleet.Length).ToArray() is [var stray, ..]
                ? Invariant($"allows vehicle type {stray}, but types are numbered from 0 to {fleet.Length - 1}")
            : types.Any(type => HasSkills(fleet[type], stop)) ? null
            : $"may only be served by {string.Join(" or ", types.Select(words.Type))}, which lacks its skill " +
                $"'{stop.Skills.Except(fleet[types[0]].Skills, StringComparer.OrdinalIgnoreCase).First()}'";
    }

    private string? Of(VrpBreak pause, VehicleType type)
    {
        string? fault = WhyNotAmount("a break", pause.Duration)
            ?? WhyNotAmount("a break's earliest start", pause.Opens)
            ?? WhyNotAmount("a break's latest start", pause.Closes, mayBeInfinite: true)
            ?? WhyNotAmount("a break after work", pause.AfterWork ?? 0);
        if (fault is not null || pause.AfterWork is not null)
        {
            return fault ?? (pause.Opens > 0 || double.IsFinite(pause.Closes) ? "has a break with both a window and a time of work" : null);
        }

        double starts = Math.Max(type.ShiftStart, stops[type.Start].Opens);
        double ends = type.IsOpenEnded ? type.ShiftEnd : Math.Min(type.ShiftEnd, stops[type.End ?? type.Start].Closes);
        string when = $"a break that begins from {words.Time(pause.Opens)} to {words.Time(pause.Closes)}";
        return double.IsInfinity(pause.Closes) ? "has a break with neither a latest start nor a time of work, which would never be taken"
            : pause.Closes < pause.Opens ? $"has {when}, which is no window"
            : pause.Closes < starts || Math.Max(pause.Opens, starts) + pause.Duration > Limit.Lenient(ends)
                ? $"has {when} and lasts {words.Duration(pause.Duration)}, which does not fit its shift"
            : null;
    }
}
