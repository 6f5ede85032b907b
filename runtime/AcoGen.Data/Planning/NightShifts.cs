using AcoGen.Data.Tables;
using AcoGen.Files;

namespace AcoGen.Data.Planning;

/// <summary>
/// Reads hours such as 22:00-06:00 as running past midnight, and moves the stops of the small hours to the next day. Where it is not
/// certain which day a stop means, it refuses.
/// </summary>
internal static class NightShifts
{
    /// <summary>Changes the stops and the types in place. Hours that remain reversed are for the model to refuse.</summary>
    /// <param name="fault">Makes the error for a stop.</param>
    public static void Unwrap(List<VrpStop> stops, VehicleType[] types, Func<int, string, Exception> fault)
    {
        HashSet<int> depots = [.. types.SelectMany(type => new[] { type.Start, type.End ?? type.Start })];
        double[] ends =
        [
            .. types.Where(type => Wraps(type.ShiftStart, type.ShiftEnd)).Select(type => type.ShiftEnd),
            .. depots.Select(depot => stops[depot]).Where(Wraps).Select(depot => depot.Closes),
        ];
        for (int index = 0; index < types.Length; index++)
        {
            VehicleType type = types[index];
            types[index] = Wraps(type.ShiftStart, type.ShiftEnd) ? type with { ShiftEnd = type.ShiftEnd + Clock.Day } : type;
        }

        double start = types.Where(type => type.Count != 0).Select(type => Math.Max(type.ShiftStart, stops[type.Start].Opens))
            .DefaultIfEmpty().Min();
        for (int index = 0; index < stops.Count; index++)
        {
            VrpStop stop = stops[index];
            bool hasWindow = stop.Opens > 0 || double.IsFinite(stop.Closes);
            if (Wraps(stop) && (start >= Clock.Noon || depots.Contains(index)))
            {
                stops[index] = stop with { Closes = stop.Closes + Clock.Day };
            }
            else if (hasWindow && !depots.Contains(index) && ends is not [] && stop.Opens < ends.Max())
            {
                stops[index] = start >= Clock.Noon && stop.Closes < start
                    ? stop with { Opens = stop.Opens > 0 ? stop.Opens + Clock.Day : 0, Closes = stop.Closes + Clock.Day }
                    : throw fault(index, $"{TextInput.Quote(stop.Name ?? "")} is open in hours that a night shift " +
                        "reaches on the next day, so it may mean either day. Count all times on past midnight, as in 25:00.");
            }
        }
    }

    private static bool Wraps(VrpStop stop) => Wraps(stop.Opens, stop.Closes);

    // Any other reversed hours are more likely a slip.
    private static bool Wraps(double start, double end) => start is > Clock.Noon and < Clock.Day && end <= Clock.Noon;
}
