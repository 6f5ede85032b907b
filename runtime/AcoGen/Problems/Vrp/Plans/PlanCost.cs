using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace AcoGen.Routing;

/// <summary>The exact cost of a solution, in the user's own units. It decides what is feasible, and does not allocate.</summary>
internal static class PlanCost
{
    /// <summary>Says why a sequence is not a list of routes. One that is may still be infeasible.</summary>
    public static string? WhyMalformed(RoutingModel model, ReadOnlySpan<int> solution)
    {
        if (Shape.WhyOutOfRange(solution, model.Places + model.Vehicles.Length) is { } reason)
        {
            return reason;
        }

        if (solution.Length > model.MaxLength || (solution is [var first, ..] && first < model.Places))
        {
            return solution.Length > model.MaxLength
                ? "it has more routes than stops"
                : Invariant($"it starts with a stop, and not with a node from {model.Places} up, which opens a route");
        }

        var seen = new Bits(stackalloc uint[Bits.Words(model.Places)]);
        for (int index = 0; index < solution.Length; index++)
        {
            int node = solution[index];
            if (IsStop(node) && !seen.Add(node))
            {
                return $"it lists {model.Words.Stop(node)} twice";
            }

            if (node < model.Places && !IsStop(node)
                && !(model.HasReloads && index + 1 < solution.Length && IsStop(solution[index - 1]) && IsStop(solution[index + 1])))
            {
                return $"it lists {model.Words.Stop(node)}, which is a depot{(model.HasReloads ? ", but not between two stops" : "")}";
            }
        }

        return null;

        bool IsStop(int node) => node < model.Places && model.Roles[node] != Role.Depot;
    }

    public static double Of(RoutingModel model, ReadOnlySpan<int> solution)
    {
        var served = new Bits(stackalloc uint[Bits.Words(model.Places)]);
        double cost = IsOrderly(model, solution, served) ? OfRoutes(model, solution) : double.PositiveInfinity;
        foreach (int job in model.Jobs)
        {
            cost += served.Has(job) ? 0 : model.Prizes[job];
        }

        return cost;
    }

    /// <summary>Whether a list of routes keeps to the fleet, and has its pairs whole and in order.</summary>
    public static bool IsOrderly(RoutingModel model, ReadOnlySpan<int> solution) =>
        IsOrderly(model, solution, new Bits(stackalloc uint[Bits.Words(model.Places)]));

    /// <summary>The cost of the routes of an orderly solution, whatever it leaves out.</summary>
    public static double OfRoutes(RoutingModel model, ReadOnlySpan<int> solution)
    {
        double cost = 0;
        for (var routes = model.RoutesOf(solution); routes.Next(out Vehicle vehicle, out ReadOnlySpan<int> stops);)
        {
            cost += stops.IsEmpty ? 0 : OfRoute(model, vehicle, stops);
        }

        return cost;
    }

    /// <summary>The cost of a route whose pairs are whole and in order.</summary>
    public static double OfRoute(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        double cost = WithoutRules(model, vehicle, stops);
        return model.Rules is null || double.IsInfinity(cost) ? cost
            : model.Rules.Judge(vehicle, stops) is (var added, IsKept: true) ? cost + added
            : double.PositiveInfinity;
    }

    /// <summary><see cref="OfRoute"/>, by the built-in limits and costs alone.</summary>
    public static double WithoutRules(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        double distance = Distance(model, vehicle.Start, stops, vehicle.End);
        return !double.IsFinite(distance) || !Holds(model, vehicle, stops) ? double.PositiveInfinity
            : model.IsRich ? vehicle.CostOf(distance) + RouteTerms.Cost(model, vehicle, stops)
            : !model.IsTimed || IsOnTime(model, vehicle, stops) ? vehicle.CostOf(distance)
            : double.PositiveInfinity;
    }

    /// <summary>Whether any route at all is one that a user's rules may be asked about.</summary>
    public static bool CanRulesJudge(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops) =>
        Serve(model, stops, new Bits(stackalloc uint[Bits.Words(model.Places)])) && double.IsFinite(WithoutRules(model, vehicle, stops));

    /// <summary>The distance from one place, through some stops, to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Distance(RoutingModel model, int last, ReadOnlySpan<int> stops, int end)
    {
        double distance = 0;
        foreach (int stop in stops)
        {
            distance += model.Travel.Distance(last, stop);
            last = stop;
        }

        return distance + model.Travel.Distance(last, end);
    }

    public static bool IsOnTime(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops) =>
        Finish(model, vehicle, vehicle.Leaving, vehicle.Start, stops).Duration <= vehicle.Longest;

    /// <summary>The timing of a route that has come as far as one place, and goes on through some stops to its end.</summary>
    public static DurationSegment Finish(RoutingModel model, Vehicle vehicle, DurationSegment timing, int last, ReadOnlySpan<int> stops)
    {
        foreach (int stop in stops)
        {
            timing = timing.Then(model.Travel.Duration(last, stop), model.Visits[stop]);
            last = stop;
        }

        return timing.Then(model.Travel.Duration(last, vehicle.End), vehicle.Returning);
    }

    /// <summary>The most that a route ever has aboard, in one dimension.</summary>
    public static double PeakLoad(RoutingModel model, ReadOnlySpan<int> stops, int dimension)
    {
        // A trip's peak is relative to its load on leaving the depot, which is known only once all its stops are summed.
        double fromDepot = 0, change = 0, peak = 0, shipments = 0, earlier = 0;
        foreach (int stop in stops)
        {
            Role role = model.Roles[stop];
            if (role == Role.Depot)
            {
                // Shipments stay aboard during a reload, and what has come back does not.
                earlier = double.MaxNative(earlier, fromDepot + peak);
                fromDepot = 0;
                peak = change = shipments;
                continue;
            }

            double demand = model.DemandOf(stop)[dimension], added = role == Role.Pickup ? demand : -demand;
            fromDepot += role == Role.Single ? demand : 0;
            shipments += role == Role.Single ? 0 : added;
            change += added + model.ReturnOf(stop, dimension);
            peak = double.MaxNative(peak, change);
        }

        return double.MaxNative(earlier, fromDepot + peak);
    }

    private static bool IsOrderly(RoutingModel model, ReadOnlySpan<int> solution, Bits served)
    {
        Span<int> used = stackalloc int[model.Vehicles.Length];
        for (var routes = model.RoutesOf(solution); routes.Next(out Vehicle vehicle, out ReadOnlySpan<int> stops);)
        {
            if (!stops.IsEmpty && (++used[vehicle.Index] > vehicle.Count || !Serve(model, stops, served)))
            {
                return false;
            }
        }

        return true;
    }

    public static bool Holds(RoutingModel model, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        for (int dimension = 0; dimension < model.Dimensions; dimension++)
        {
            if (PeakLoad(model, stops, dimension) > vehicle.Capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    // Marks a route's stops as served. Earlier routes ended with no shipment aboard, so a delivery's served pickup is on this route.
    private static bool Serve(RoutingModel model, ReadOnlySpan<int> stops, Bits served)
    {
        int aboard = 0;
        foreach (int stop in stops)
        {
            Role role = model.Roles[stop];
            if (role == Role.Depot ? !model.HasReloads : !served.Add(stop) || !served.Has(model.JobOf(stop)))
            {
                return false;
            }

            aboard += model.Partners[stop] < 0 ? 0 : role == Role.Pickup ? 1 : -1;
        }

        return aboard == 0;
    }

    private readonly ref struct Bits(Span<uint> words)
    {
        private readonly Span<uint> _words = words;

        public static int Words(int count) => (count + 31) / 32;

        public bool Has(int index) => (_words[index >> 5] & (1u << index)) != 0;

        public bool Add(int index)
        {
            bool isNew = !Has(index);
            _words[index >> 5] |= 1u << index;
            return isNew;
        }
    }
}
