namespace AcoGen.Data.Tables;

/// <summary>What a column is for. <see cref="ReadOptions.Columns"/> has the same names, with hyphens between their words.</summary>
internal enum Role
{
    X,
    Y,
    Z,
    Lat,
    Lon,

    /// <summary>Both coordinates in one cell, in this order, as in the next two.</summary>
    XY,
    LatLon,
    LonLat,
    Name,
    From,
    To,
    Cost,
    OneWay,

    /// <summary>From here on, the roles are for the stops of a fleet.</summary>
    Demand,
    Opens,
    Closes,
    Window,
    Service,
    Prize,
    Pickup,
    Delivery,

    /// <summary>Says on each row whether it is a shipment's pickup or its delivery.</summary>
    Action,

    /// <summary>Hours that are to be kept free.</summary>
    Closed,
    Lateness,
    Release,
    Returns,

    /// <summary>The skills that a stop needs.</summary>
    Needs,

    /// <summary>The vehicles that may serve it.</summary>
    Allows,
    Ignore,

    /// <summary>From here on, the roles are for a fleet's table. This one names a vehicle or a type.</summary>
    Vehicle,
    Count,
    Available,
    Capacity,
    FixedCost,
    DistanceCost,
    Start,
    End,
    StartLat,
    StartLon,
    EndLat,
    EndLon,
    Shift,
    ShiftStart,
    ShiftEnd,
    LatestStart,
    LockedStops,
    MaxDuration,
    MaxDistance,
    MaxStops,
    Skills,
    Speed,
    Break,
    BreakDuration,
    Reload,
    HourlyCost,
    OvertimeAfter,
    OvertimeCost,
    FleetIgnore,
}

internal static class RoleNames
{
    public static bool IsOfFleet(this Role role) => role >= Role.Vehicle;

    /// <summary>Whether it takes a list of columns.</summary>
    public static bool IsRepeatable(this Role role) =>
        role is Role.Demand or Role.Returns or Role.Capacity or Role.Ignore or Role.FleetIgnore;

    /// <summary>What users write for it.</summary>
    public static string Name(this Role role) =>
        role.IsOfFleet() ? string.Join('-', Headings.Words($"{role}")) : $"{role}".ToLowerInvariant();
}
