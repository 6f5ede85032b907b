namespace AcoGen.Tests.Routing;

/// <summary>Judges plans from a firm's plain data. It shares no code with the product.</summary>
/// <param name="rules">What a route with these stops and this distance costs besides; infinite if it is forbidden.</param>
internal sealed class PlanChecker(Firm firm, Func<int[], double, double> rules = null)
{
    private readonly int[] _customers = firm.Customers;

    /// <summary>The cost of a route, or infinity.</summary>
    public double RouteCost(VehicleType type, IReadOnlyList<int> stops)
    {
        int[] calls = type.IsOpenEnded ? [type.Start, .. stops] : [type.Start, .. stops, type.End ?? type.Start];
        double distance = calls.Zip(calls.Skip(1), (from, to) => firm.Distances[from, to]).Sum();
        int[] reloads = [.. stops.Where(stop => !_customers.Contains(stop))];
        bool mayServe = stops.Except(reloads).Select(stop => firm.Stops[stop]).All(stop =>
            stop.AllowedTypes?.Any(index => ReferenceEquals(firm.Fleet[index], type)) != false
            && !stop.Skills.Except(type.Skills, StringComparer.OrdinalIgnoreCase).Any());
        bool isTooLong = stops.Count - reloads.Length > type.MaxStops || reloads.Length > type.MaxReloads || distance > type.MaxDistance;
        bool keepsLocks = (stops.Take(type.LockedStops.Count).SequenceEqual(type.LockedStops) || stops.Append(type.Start).SequenceEqual(type.LockedStops))
            && !stops.Except(reloads).Except(type.LockedStops).Any(IsLocked);
        return double.IsFinite(distance) && mayServe && keepsLocks && !isTooLong && reloads.All(type.ReloadAt.Contains) && Loads(type, stops) is not null
            ? type.FixedCost + (type.DistanceCost * distance) + Moves(type, stops) + Rules(stops, distance) + new DayChecker(firm, type, calls).Cost()
            : double.PositiveInfinity;
    }

    /// <summary>The required jobs that a set of stops lacks, and the prizes that it misses.</summary>
    public (int Missing, double Prizes) Omissions(ICollection<int> served)
    {
        int[] absent = [.. _customers.Where(stop => !served.Contains(stop) && (firm.Stops[stop].DeliveryOf is null || IsOwed(stop)))];
        ILookup<bool, double?> prizes = absent.ToLookup(stop => IsLocked(stop) || IsOwed(stop) || firm.Stops[stop].Prize is null, stop => firm.Stops[stop].Prize);
        return (prizes[true].Count(), prizes[false].Sum() ?? 0);
    }

    /// <summary>Requires that a plan breaks no limit and tells the truth, and returns what it is worth.</summary>
    public (int Missing, double Cost) Accept(VrpPlan plan)
    {
        int[] served = [.. plan.Routes.SelectMany(route => route.Stops)];
        var (missing, cost) = Omissions(served);
        Assert.That(served.Concat(plan.LeftOut).Order(), Is.EqualTo(firm.Customers));
        Assert.That(plan.Routes.CountBy(route => route.Type).All(used => used.Value <= firm.Fleet[used.Key].Count), "The fleet is large enough");
        foreach (VrpRoute route in plan.Routes)
        {
            VehicleType type = firm.Fleet[route.Type];
            int[] calls = [.. route.Visits.Select(visit => visit.Stop)], between = calls[1..(type.IsOpenEnded ? ^0 : ^1)];
            double distance = calls.Zip(calls.Skip(1), (from, to) => firm.Distances[from, to]).Sum();
            double driven = type.FixedCost + (type.DistanceCost * distance) + Rules(between, distance);
            cost += route.Cost;
            Assert.That(between.Where(_customers.Contains), Is.EqualTo(route.Stops));
            Assert.That(route.Cost, Is.EqualTo(driven + Moves(type, between) + new DayChecker(firm, type, calls).Accept(route)), $"{plan}");
            Assert.That(route.Cost, Is.EqualTo(RouteCost(type, between)), $"{plan}");
            Assert.That(route.Visits.Take(between.Length + 1).Select(visit => visit.Load), Is.EqualTo(Loads(type, between)));
        }

        Assert.That((plan.IsFeasible, plan.Faults.Count > 0), Is.EqualTo((missing == 0, missing > 0)));
        Assert.That(plan.Cost, Is.EqualTo(missing == 0 ? cost : double.PositiveInfinity).Within(1e-6));
        return (missing, cost);
    }

    /// <summary>Tries every route for every vehicle. Serving more required jobs comes before costing less.</summary>
    public (int Missing, double Cost) Optimum()
    {
        int[] customers = firm.Customers;
        var best = new Dictionary<int, double> { [0] = 0 };
        foreach (VehicleType type in firm.Fleet)
        {
            var routes = Orders([], customers).GroupBy(order => order.Sum(stop => 1 << stop)).Where(orders => orders.Key > 0)
                .Select(orders => (Set: orders.Key, Cost: orders.SelectMany(order => WithReloads(type, order)).Min(order => RouteCost(type, order)))).Where(route => double.IsFinite(route.Cost)).ToList();
            for (int vehicle = 0; vehicle < type.Count; vehicle++)
            {
                best = best.SelectMany(plan => routes.Where(route => (route.Set & plan.Key) == 0)
                        .Select(route => (Set: plan.Key | route.Set, Cost: plan.Value + route.Cost)).Append((Set: plan.Key, Cost: plan.Value)))
                    .GroupBy(plan => plan.Set).ToDictionary(plans => plans.Key, plans => plans.Min(plan => plan.Cost));
            }
        }

        return best.Min(plan => Omissions([.. customers.Where(stop => (plan.Key >> stop & 1) == 1)]) is var (missing, prizes) ? (missing, plan.Value + prizes) : default);
    }

    /// <summary>Whether any route at all serves a stop.</summary>
    public bool CanServe(int stop) => firm.Fleet.Any(type => Orders([], _customers).Where(order => order.Contains(stop))
        .SelectMany(order => WithReloads(type, order)).Any(order => double.IsFinite(RouteCost(type, order))));

    private double Rules(IEnumerable<int> calls, double distance) => rules?.Invoke([.. calls.Where(_customers.Contains)], distance) ?? 0;

    private bool IsLocked(int stop) => firm.Fleet.Any(type => type.LockedStops.Contains(stop));

    /// <summary>A delivery whose pickup alone is locked counts as a required stop by itself.</summary>
    private bool IsOwed(int stop) => firm.Stops[stop].DeliveryOf is { } order && !IsLocked(stop) && IsLocked(Array.FindIndex(firm.Stops, each => each.PickupOf == order));

    private double Moves(VehicleType type, IEnumerable<int> stops) => stops.Select(stop => firm.Stops[stop])
        .Where(stop => stop.PreferredType is { } index && !ReferenceEquals(firm.Fleet[index], type)).Sum(stop => stop.MoveCost);

    private static IEnumerable<int[]> Orders(int[] prefix, int[] rest) =>
        rest.SelectMany(next => Orders([.. prefix, next], [.. rest.Except([next])])).Prepend(prefix);

    private static IEnumerable<int[]> WithReloads(VehicleType type, int[] order) => order.Length < 2 ? [order]
        : WithReloads(type, order[1..]).SelectMany(rest => type.ReloadAt.Select(int[] (depot) => [order[0], depot, .. rest]).Prepend([order[0], .. rest]));

    /// <summary>What is aboard after the depot and after each stop, or null if it is too much, or a pair is broken.</summary>
    private List<double[]>? Loads(VehicleType type, IReadOnlyList<int> stops)
    {
        List<(VrpStop Stop, IReadOnlyList<double> Load, bool GoesBack)> aboard = [];
        List<double[]> loads = [];
        for (int call = 0; call <= stops.Count; call++)
        {
            if (call == 0 || !_customers.Contains(stops[call - 1]))
            {
                aboard.RemoveAll(item => item.GoesBack);
                aboard.AddRange(stops.Skip(call).TakeWhile(_customers.Contains).Select(stop => firm.Stops[stop])
                    .Where(stop => (stop.PickupOf ?? stop.DeliveryOf) is null).Select(stop => (stop, stop.Demand, false)));
            }
            else if (firm.Stops[stops[call - 1]] is var stop)
            {
                if (stop.PickupOf is null && aboard.RemoveAll(item => !item.GoesBack
                    && (stop.DeliveryOf is null ? ReferenceEquals(item.Stop, stop) : item.Stop.PickupOf == stop.DeliveryOf)) == 0)
                {
                    return null;
                }

                aboard.AddRange(stop.PickupOf is null ? [(stop, stop.ReturnLoad, true)] : [(stop, stop.ReturnLoad, true), (stop, stop.Demand, false)]);
            }

            loads.Add([.. type.Capacity.Select((_, dimension) => aboard.Sum(item => item.Load.ElementAtOrDefault(dimension)))]);
        }

        return aboard.All(item => item.GoesBack || type.LockedStops.Any(stop => ReferenceEquals(firm.Stops[stop], item.Stop))) && loads.All(load => load.Zip(type.Capacity).All(pair => pair.First <= pair.Second)) ? loads : null;
    }
}
