namespace AcoGen.Tests.Routing;

/// <summary>A made-up routing problem as plain data. Every number is whole, so limits are often met exactly, and sums are exact.</summary>
internal sealed record Firm(VrpStop[] Stops, VehicleType[] Fleet, double[,] Distances, double[,] Durations)
{
    public const int Horizon = 120;

    public Vrp Problem => Vrp.FromMatrix(Stops, Fleet, Distances, Durations);

    public int[] Customers => [.. Enumerable.Range(0, Stops.Length).Where(stop => Fleet.All(type => type.Start != stop && type.End != stop))];

    /// <param name="vehicles">Of each type.</param>
    public static Firm Make(Feature features, int customers, int vehicles, int seed)
    {
        var random = new Random((seed * 1000) + (int)features);
        int depots = Has(Feature.Depots) ? 2 : 1, size = depots + customers;
        (int X, int Y)[] points = [.. Enumerable.Range(0, size).Select(_ => (random.Next(12), random.Next(12)))];
        var (distances, durations) = (new double[size, size], new double[size, size]);
        foreach (var (from, to) in Enumerable.Range(0, size * size).Select(index => Math.DivRem(index, size)).Where(edge => edge.Quotient != edge.Remainder))
        {
            int blocks = Math.Abs(points[from].X - points[to].X) + Math.Abs(points[from].Y - points[to].Y);
            bool isClosed = Has(Feature.Roads) && Math.Min(from, to) >= depots && random.Next(8) == 0;
            distances[from, to] = isClosed ? double.PositiveInfinity : blocks + (Has(Feature.Roads) ? random.Next(8) : 0);
            durations[from, to] = blocks + (Has(Feature.Roads) ? random.Next(5) : 0);
        }

        VrpStop[] stops = [.. Enumerable.Range(0, size).Select(stop => stop < depots ? Depot() : Customer(stop - depots))];
        return new(stops, [.. Enumerable.Range(0, Has(Feature.Types | Feature.Depots) ? 2 : 1).Select(Type)], distances, durations);

        bool Has(Feature feature) => (features & feature) != 0;

        double[] Load(int least, int most) => [.. Enumerable.Range(0, Has(Feature.TwoDimensions) ? 2 : 1).Select(_ => random.Next(least, most))];

        VrpStop Depot() => Has(Feature.Windows) ? new() { Opens = random.Next(4), Closes = Horizon, Service = random.Next(3) } : new();

        // Where there are pairs, every third customer is still served from the depot.
        VrpStop Customer(int index)
        {
            bool isPaired = Has(Feature.Pairs) && (index / 3 * 3) + 1 < customers;
            bool isPickup = isPaired && index % 3 == 0, isDelivery = isPaired && index % 3 == 1;
            int opens = Has(Feature.Windows) ? random.Next(20, 45) + (isDelivery ? 25 : 0) : 0;
            return new()
            {
                Demand = isDelivery ? [] : Load(1, 7),
                Opens = opens,
                Closes = Has(Feature.Windows) ? opens + random.Next(5, 25) : double.PositiveInfinity,
                Service = random.Next(4),
                Prize = Has(Feature.Prizes) && !isDelivery && random.Next(2) == 0 ? random.Next(25) : null,
                PickupOf = isPickup ? $"order {index / 3}" : null,
                DeliveryOf = isDelivery ? $"order {index / 3}" : null,
            };
        }

        VehicleType Type(int index)
        {
            bool isOpen = Has(Feature.OpenEnds) && index == 0;
            return new()
            {
                Count = vehicles,
                Capacity = Load(8, 16),
                FixedCost = Has(Feature.Types) ? random.Next(20) : 0,
                DistanceCost = Has(Feature.Types) ? random.Next(1, 4) : 1,
                Start = index % depots,
                End = isOpen ? null : random.Next(depots),
                IsOpenEnded = isOpen,
                ShiftStart = Has(Feature.Shifts) ? random.Next(10) : 0,
                ShiftEnd = Has(Feature.Shifts) ? random.Next(95, Horizon) : double.PositiveInfinity,
                MaxDuration = Has(Feature.Shifts) ? random.Next(45, 75) : double.PositiveInfinity,
            };
        }
    }

    /// <summary>The same firm with more limits and costs. Every time is still whole.</summary>
    public Firm With(Extra extras, int seed)
    {
        var random = new Random((seed * 10_000) + (int)extras);
        int[] customers = Customers;
        Firm rich = this with
        {
            Stops = [.. Stops.Select((stop, index) => customers.Contains(index) ? Customer(stop) : stop with { Margin = Some(Extra.Margins, 4) })],
            Fleet = [.. Fleet.Select(Type)],
        };
        return Has(Extra.Locks) ? rich.WithLock(random) : rich;

        bool Has(Extra extra) => (extras & extra) != 0;

        bool Sometimes(Extra extra) => Has(extra) && random.Next(2) == 0;

        int Some(Extra extra, int most) => Sometimes(extra) ? random.Next(most + 1) : 0;

        VrpStop Customer(VrpStop stop)
        {
            double opens = stop.Opens > 0 ? stop.Opens : random.Next(30);
            stop = Sometimes(Extra.SeveralWindows) ? stop with { Opens = 0, Closes = double.PositiveInfinity, Windows = [(opens + 25, opens + 33), (opens, opens + 4)] }
                : Has(Extra.Lateness | Extra.Margins) ? stop with { Opens = opens, Closes = opens + random.Next(3, 25) }
                : stop;
            stop = Sometimes(Extra.MoveCosts) ? stop with { PreferredType = random.Next(Fleet.Length), MoveCost = random.Next(30) } : stop;
            bool needsLift = Sometimes(Extra.Skills) && random.Next(2) == 0;
            return stop with
            {
                Margin = Some(Extra.Margins, 6),
                LatenessCost = Sometimes(Extra.Lateness) ? random.Next(3) : null,
                Release = Some(Extra.Releases, 25),
                ReturnLoad = Sometimes(Extra.Returns) ? [.. Fleet[0].Capacity.Select(_ => (double)random.Next(1, 7))] : [],
                Skills = needsLift ? ["lift"] : [],
                AllowedTypes = !needsLift && Sometimes(Extra.Skills) ? [random.Next(Fleet.Length)] : null,
            };
        }

        VehicleType Type(VehicleType type, int index)
        {
            int noon = random.Next(20, 45);
            VrpBreak[] lunch = Has(Extra.Lunch) ? [new() { Duration = random.Next(2, 9), Opens = noon, Closes = noon + random.Next(12) }] : [];
            VrpBreak[] rest = Has(Extra.Rest) ? [new() { Duration = random.Next(2, 7), AfterWork = random.Next(18, 35) }] : [];
            return type with
            {
                Breaks = [.. rest, .. lunch],
                Skills = index == 0 ? ["Lift"] : [],
                Capacity = Has(Extra.Reloads) ? [.. type.Capacity.Select(limit => Math.Max(6, limit - 5))] : type.Capacity,
                ReloadAt = Has(Extra.Reloads) ? [type.Start] : [],
                MaxReloads = Sometimes(Extra.Reloads) ? 1 : null,
                RelativeSpeed = Has(Extra.Speeds) && index == 0 ? 0.5 : 1,
                MaxStops = Sometimes(Extra.RouteSizes) ? random.Next(2, 4) : null,
                MaxDistance = Sometimes(Extra.RouteSizes) ? random.Next(20, 45) : double.PositiveInfinity,
                DurationCost = Some(Extra.Wages, 2),
                OvertimeAfter = random.Next(15, 40),
                OvertimeCost = Some(Extra.Wages, 3),
                BalanceCost = Has(Extra.Balance) ? 1.0 / 32 : 0,
            };
        }
    }

    /// <summary>Gives one more vehicle like the first a start that it can drive, if a few tries find one.</summary>
    private Firm WithLock(Random random)
    {
        for (int tries = 0; tries < 20; tries++)
        {
            int[] stops = [.. Customers.OrderBy(_ => random.Next()).Take(random.Next(1, 3))];
            VehicleType type = Fleet[0] with
            {
                Count = 1,
                LockedStops = [.. stops, .. Fleet[0].ReloadAt.Take(random.Next(2))],
                LockedStarts = [.. Enumerable.Repeat<double>(random.Next(20, 50), random.Next(2))],
                LockedUntil = random.Next(2) * random.Next(60),
                LatestStart = random.Next(2) == 0 ? random.Next(10, 20) : double.PositiveInfinity,
            };
            Firm locked = this with { Fleet = [.. Fleet, type] };
            if (double.IsFinite(new PlanChecker(locked).RouteCost(type, stops)))
            {
                return locked;
            }
        }

        return this;
    }
}
