using static System.FormattableString;
using static AcoGen.Routing.Amounts;

namespace AcoGen.Routing;

/// <summary>Rejects invalid stops and vehicles. Valid data that no plan can serve pass, and the plan then says why.</summary>
internal sealed class DataChecks(VrpStop[] stops, VehicleType[] fleet, Wording words)
{
    public const int MaxStops = 1 << 20;
    public const int MaxTypes = 1 << 12;
    public const int MaxDimensions = 64;

    private readonly RichChecks _rich = new(stops, fleet, words);

    /// <summary>The number of dimensions of a load, at least 1.</summary>
    public int Dimensions { get; private set; } = 1;

    public Role[] Roles { get; } = new Role[stops.Length];

    /// <summary>The other half of each stop's pair, or -1.</summary>
    public int[] Partners { get; } = [.. stops.Select(_ => -1)];

    /// <exception cref="RoutingDataException">The first fault.</exception>
    public void Run()
    {
        Require(stops.Length is > 0 and <= MaxStops, $"there must be from 1 to {MaxStops} stops, depots included, not {stops.Length}");
        Require(fleet.Length is > 0 and <= MaxTypes, $"there must be from 1 to {MaxTypes} vehicle types, not {fleet.Length}");
        Require(Array.IndexOf(stops, null) < 0, $"stop {Array.IndexOf(stops, null)} is null");
        Require(Array.IndexOf(fleet, null) < 0, $"vehicle type {Array.IndexOf(fleet, null)} is null");
        Dimensions = Math.Max(1, fleet.Max(type => type.Capacity.Count) is > 0 and int most ? most : stops.Max(Width));
        Require(Dimensions <= MaxDimensions, $"a load may have {MaxDimensions} dimensions, not {Dimensions}");
        Require(fleet.Sum(type => (long)(type.Count ?? stops.Length)) < int.MaxValue, $"the counts of the vehicle types are too large");
        for (int stop = 0; stop < stops.Length; stop++)
        {
            CheckStop(stop);
        }

        for (int type = 0; type < fleet.Length; type++)
        {
            CheckType(type);
        }

        PairUp();

        static int Width(VrpStop stop) => Math.Max(stop.Demand.Count, stop.ReturnLoad.Count);
    }

    private static void Require(bool holds, FormattableString fault)
    {
        if (!holds)
        {
            throw new RoutingDataException(Invariant(fault));
        }
    }

    private string? WhyNotLoad(string what, IReadOnlyList<double> load, bool mayBeInfinite) => load.Count > 0 && load.Count != Dimensions
        ? Invariant($"has {what} with {load.Count} {(load.Count == 1 ? "dimension" : "dimensions")}, where loads have {Dimensions}")
        : load.Select(amount => WhyNotAmount(what, amount, mayBeInfinite)).FirstOrDefault(fault => fault is not null);

    private void CheckStop(int index)
    {
        VrpStop stop = stops[index];
        FailAt(index, WhyNotLoad("a demand", stop.Demand, mayBeInfinite: false)
            ?? WhyNotLoad("a return load", stop.ReturnLoad, mayBeInfinite: false)
            ?? WhyNotAmount("an opening time", stop.Opens)
            ?? WhyNotAmount("a closing time", stop.Closes, mayBeInfinite: true)
            ?? WhyNotAmount("a service time", stop.Service)
            ?? WhyNotAmount("a prize", stop.Prize ?? 0)
            ?? (stop.Closes < stop.Opens ? $"closes at {words.Time(stop.Closes)}, before it opens at {words.Time(stop.Opens)}" : null)
            ?? _rich.Of(stop)
            ?? (stop is { PickupOf: not null, DeliveryOf: not null } ? "is both a pickup and a delivery. List it twice" : null));
    }

    private void CheckType(int index)
    {
        VehicleType type = fleet[index];
        string? fault = WhyNotLoad("a capacity", type.Capacity, mayBeInfinite: true)
            ?? WhyNotAmount("a count", type.Count ?? 0)
            ?? WhyNotAmount("a fixed cost", type.FixedCost)
            ?? WhyNotAmount("a distance cost", type.DistanceCost)
            ?? WhyNotAmount("a shift start", type.ShiftStart)
            ?? WhyNotAmount("a latest start", type.LatestStart, mayBeInfinite: true)
            ?? WhyNotAmount("a shift end", type.ShiftEnd, mayBeInfinite: true)
            ?? WhyNotAmount("a longest duration", type.MaxDuration, mayBeInfinite: true)
            ?? WhyNoDepot("starts", type.Start) ?? WhyNoDepot("ends", type.End ?? type.Start)
            ?? (type is { IsOpenEnded: true, End: not null } ? "is open-ended, and also has an end" : null)
            ?? type.ReloadAt.Select(depot => WhyNoDepot("reloads", depot)).FirstOrDefault(fault => fault is not null)
            ?? WhyNoShift(type)
            ?? _rich.Of(type);
        if (fault is not null)
        {
            throw new RoutingDataException($"{words.Type(index)} {fault}") { Type = index };
        }

        foreach (int depot in (int[])[type.Start, type.End ?? type.Start, .. type.ReloadAt])
        {
            Roles[depot] = Role.Depot;
            bool isServed = stops[depot].Demand.Any(amount => amount > 0)
                || stops[depot] is { Prize: > 0 } or { PickupOf: not null } or { DeliveryOf: not null };
            FailAt(depot, isServed ? "is a depot, so it cannot have a demand, a prize or a shipment. List it again as a stop" : null);
            FailAt(depot, RichChecks.WhyNoDepot(stops[depot]));
        }
    }

    private string? WhyNoDepot(string verb, int stop) =>
        (uint)stop < (uint)stops.Length ? null : Invariant($"{verb} at stop {stop}, but stops are numbered from 0 to {stops.Length - 1}");

    private string? WhyNoShift(VehicleType type) =>
        type.ShiftEnd < type.ShiftStart
            ? $"ends its shift at {words.Time(type.ShiftEnd)}, before it starts at {words.Time(type.ShiftStart)}"
        : type.LatestStart < Math.Max(type.ShiftStart, stops[type.Start].Opens)
            ? $"must start by {words.Time(type.LatestStart)}, before its shift begins or its depot opens"
        : type.ShiftEnd < stops[type.Start].Opens || stops[type.Start].Closes < type.ShiftStart
            ? $"has no time in its shift at which its depot, {words.Stop(type.Start)}, is open"
        : null;

    private void PairUp()
    {
        Dictionary<string, int> pickups = Halves(stop => stop.PickupOf, "picks up");
        Dictionary<string, int> deliveries = Halves(stop => stop.DeliveryOf, "delivers");
        foreach (var (shipment, delivery) in deliveries)
        {
            FailAt(delivery, pickups.ContainsKey(shipment) ? null : $"is the delivery of '{shipment}', which no stop picks up");
        }

        foreach (var (shipment, pickup) in pickups)
        {
            bool isDelivered = deliveries.TryGetValue(shipment, out int delivery);
            FailAt(pickup, isDelivered ? null : $"is the pickup of '{shipment}', which has no delivery");
            var (taken, left) = (stops[pickup].Demand, stops[delivery].Demand);
            bool agree = taken.SequenceEqual(left) || taken.All(amount => amount == 0) || left.All(amount => amount == 0);
            FailAt(delivery, agree ? null : $"has another demand than its pickup, {words.Stop(pickup)}");
            (Roles[pickup], Roles[delivery]) = (Role.Pickup, Role.Delivery);
            (Partners[pickup], Partners[delivery]) = (delivery, pickup);
        }
    }

    private Dictionary<string, int> Halves(Func<VrpStop, string?> shipmentOf, string verb)
    {
        var halves = new Dictionary<string, int>();
        for (int stop = 0; stop < stops.Length; stop++)
        {
            if (shipmentOf(stops[stop]) is { } shipment && !halves.TryAdd(shipment, stop))
            {
                FailAt(stop, $"{verb} '{shipment}', and so does {words.Stop(halves[shipment])}");
            }
        }

        return halves;
    }

    private void FailAt(int stop, string? fault)
    {
        if (fault is not null)
        {
            throw new RoutingDataException($"{words.Stop(stop)} {fault}") { Stop = stop };
        }
    }
}
