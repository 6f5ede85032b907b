using System.Globalization;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Planning;

/// <summary>The vehicles that the options describe, but for their depots. They give a fleet's table its defaults.</summary>
internal static class CommonVehicle
{
    public static VehicleType Of(ReadOptions options)
    {
        if (options is { Vehicles: not null, Fleet: not null })
        {
            throw new ArgumentException(
                "ReadOptions.Vehicles and ReadOptions.Fleet both say how many vehicles there are. Give one of them.");
        }

        var (from, until) = options.Shift is { } shift ? ReadShift(shift) : (0, double.PositiveInfinity);
        return new()
        {
            Count = options.Vehicles,
            Capacity = options.Capacity ?? [],
            FixedCost = options.FixedCost ?? 0,
            IsOpenEnded = options.IsOpenEnded,
            ShiftStart = from,
            ShiftEnd = until,
            MaxDuration = Minutes(options.MaxDuration, nameof(options.MaxDuration)) ?? double.PositiveInfinity,
            MaxDistance = options.MaxDistance ?? double.PositiveInfinity,
            MaxStops = options.MaxStops,
            Breaks = options.Break is not { } text ? []
                : BreakText.Parse(text) ?? throw ReadOptions.Invalid(nameof(options.Break), $"breaks such as {BreakText.Examples}", text),
            DurationCost = (options.HourlyCost ?? 0) / Clock.Hour,
            OvertimeAfter = Minutes(options.OvertimeAfter, nameof(options.OvertimeAfter)) ?? double.PositiveInfinity,
            OvertimeCost = (options.OvertimeCost ?? 0) / Clock.Hour,
            BalanceCost = (options.Balance ?? 0) / (Clock.Hour * Clock.Hour),
        };
    }

    /// <summary>The value of an option that is a duration.</summary>
    public static double? Minutes(string? text, string option) => text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double minutes) && minutes >= 0 ? minutes
        : Clock.Duration(text) ?? throw ReadOptions.Invalid(option, "minutes, or a time such as 7:30", text);

    private static (double From, double Until) ReadShift(string text) =>
        Clock.Range(text) is [var first, var last] && Clock.Time(first) is { } from && Clock.Time(last) is { } until
            ? (from, until)
            : throw ReadOptions.Invalid(nameof(ReadOptions.Shift), "two times, as in 08:00-17:00", text);
}
