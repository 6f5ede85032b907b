namespace AcoGen.Routing;

/// <summary>Groups the types that differ only in name and count, as those of a table with a row for each vehicle do.</summary>
internal static class VehicleKinds
{
    /// <summary>In the order of their first types.</summary>
    /// <param name="preferred">The types that some stop prefers. No other can stand in for one of those.</param>
    public static Vehicle[][] Of(Vehicle[] vehicles, HashSet<int> preferred)
    {
        var comparer = EqualityComparer<Vehicle>.Create(
            (one, other) => one == other || (!preferred.Contains(one!.Index) && !preferred.Contains(other!.Index) && AreAlike(one, other)),
            Hash);
        return [.. vehicles.GroupBy(vehicle => vehicle, comparer).Select(kind => kind.ToArray())];
    }

    private static int Hash(Vehicle vehicle) => HashCode.Combine(vehicle.Start, vehicle.Opens, vehicle.Capacity[0], vehicle.Type.FixedCost);

    private static bool AreAlike(Vehicle one, Vehicle other) => Plain(one.Type) == Plain(other.Type)
        && one.Capacity.SequenceEqual(other.Capacity) && one.ReloadAt.SequenceEqual(other.ReloadAt)
        && one.Type.Breaks.SequenceEqual(other.Type.Breaks) && one.ServesTheSameAs(other);

    // A record compares its lists by reference.
    private static VehicleType Plain(VehicleType type) =>
        type with
        {
            Name = null,
            Count = null,
            Capacity = [],
            Skills = [],
            Breaks = [],
            ReloadAt = [],
            LockedStops = [],
            LockedStarts = []
        };
}
