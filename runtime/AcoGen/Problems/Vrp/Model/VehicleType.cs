namespace AcoGen;

/// <summary>Some vehicles of a <see cref="Vrp"/> that are alike. Each drives one route, or stays unused at no cost.</summary>
public sealed record VehicleType
{
    /// <summary>What plans and errors call it.</summary>
    public string? Name { get; init; }

    /// <summary>How many there are. The default is as many as are needed.</summary>
    public int? Count { get; init; }

    /// <summary>The most that one may hold, in each dimension, such as weight and volume. The default is no limit.</summary>
    public IReadOnlyList<double> Capacity { get; init; } = [];

    /// <summary>The cost of using one at all.</summary>
    public double FixedCost { get; init; }

    /// <summary>The cost of each unit of distance. The default is 1.</summary>
    public double DistanceCost { get; init; } = 1;

    /// <summary>The index of the stop at which a route starts. The default is 0.</summary>
    public int Start { get; init; }

    /// <summary>The index of the stop at which a route ends. The default is <see cref="Start"/>.</summary>
    public int? End { get; init; }

    /// <summary>Whether a route is over once its last stop is served, with no drive to a depot.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>The earliest that a route may start.</summary>
    public double ShiftStart { get; init; }

    /// <summary>The latest that a route may start. The default is whenever it can still end in time.</summary>
    public double LatestStart { get; init; } = double.PositiveInfinity;

    /// <summary>The latest that a route may end. The default is never.</summary>
    public double ShiftEnd { get; init; } = double.PositiveInfinity;

    /// <summary>The longest that a route may take, waiting included. It may start late to keep to that. The default is no limit.</summary>
    public double MaxDuration { get; init; } = double.PositiveInfinity;

    /// <summary>The longest distance of a route. The default is no limit.</summary>
    public double MaxDistance { get; init; } = double.PositiveInfinity;

    /// <summary>The most stops on a route, depots aside. The default is no limit.</summary>
    public int? MaxStops { get; init; }

    /// <summary>Divides every driving time: 0.5 is half as fast as the problem's speed or durations. The default is 1.</summary>
    public double RelativeSpeed { get; init; } = 1;

    /// <summary>What it or its driver can do, for the stops that need <see cref="VrpStop.Skills"/>.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>The driver's breaks. They count towards a route's duration.</summary>
    public IReadOnlyList<VrpBreak> Breaks { get; init; } = [];

    /// <summary>The indexes of the depots at which it may load again, and unload what goes back, in the middle of a route.</summary>
    public IReadOnlyList<int> ReloadAt { get; init; } = [];

    /// <summary>How often it may do so. The default is no limit.</summary>
    public int? MaxReloads { get; init; }

    /// <summary>
    /// The indexes of the stops, and of any reloads among them, with which the route of this one vehicle must begin. If the last is a
    /// reload, the route either ends before it or goes on through it.
    /// </summary>
    public IReadOnlyList<int> LockedStops { get; init; } = [];

    /// <summary>When service begins at each of the first <see cref="LockedStops"/>, exactly. The default leaves their times free.</summary>
    public IReadOnlyList<double> LockedStarts { get; init; } = [];

    /// <summary>It sets out for no stop after its <see cref="LockedStops"/> before this time.</summary>
    public double LockedUntil { get; init; }

    /// <summary>The cost of each unit of a route's duration, waiting and breaks included.</summary>
    public double DurationCost { get; init; }

    /// <summary>The duration from which <see cref="OvertimeCost"/> is paid too.</summary>
    public double OvertimeAfter { get; init; }

    /// <summary>The further cost of each unit of duration beyond <see cref="OvertimeAfter"/>.</summary>
    public double OvertimeCost { get; init; }

    /// <summary>Multiplies the square of a route's duration. Two even routes then cost less than a long one and a short one.</summary>
    public double BalanceCost { get; init; }
}
