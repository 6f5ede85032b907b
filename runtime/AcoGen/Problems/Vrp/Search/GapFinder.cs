using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// Finds the cheapest feasible insertion of a job into one route. Each kind of problem has its own loop, which checks only its limits.
/// </summary>
internal sealed class GapFinder(Network network)
{
    // In a longer route, most places for a pickup are ruled out by a bound, before their deliveries are tried.
    private const int LongRoute = 48;

    private readonly RoutingModel _model = network.Model;
    private readonly float[] _detours = new float[network.Model.Places + 2 + Detours.Padding];
    private readonly float[] _laterDetours = new float[network.Model.HasPairs ? network.Model.Places + 2 + Detours.Padding : 0];
    private readonly int[] _gaps = new int[network.Model.Places + 2];

    /// <summary>The chance that a gap is skipped (a "blink"), which lets an ant make a choice that is not the greedy one.</summary>
    public float BlinkRate { get; set; }

    public int Gap { get; private set; }

    /// <summary>For a pair, the gap of its delivery: the same or a later one, counted before the pickup is put in.</summary>
    public int LaterGap { get; private set; }

    /// <summary>Looks for an insertion that adds less length than the detour given. If it finds one, sets that and the gaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(Route route, int job, ref float detour, ref RandomStream random) =>
        _model.HasPairs && route.Count > LongRoute && _model.Partners[job] >= 0 ? TryPairInLongRoute(route, job, ref detour, ref random)
        : _model.HasPairs ? TryWithLoads(route, job, ref detour, ref random)
        : _model.IsTimed ? TryInTime(route, job, ref detour, ref random)
        : TryAnywhere(route, job, ref detour, ref random);

    private bool TryAnywhere(Route route, int stop, ref float detour, ref RandomStream random)
    {
        Span<float> detours = _detours.AsSpan(0, route.Count + 1);
        float least = route.MeasureDetours(stop, detours);
        while (least < detour)
        {
            int gap = Thresholds.FirstEqual(_detours, least);
            if (random.NextSingle() >= BlinkRate)
            {
                (Gap, detour) = (gap, least);
                return true;
            }

            least = detours[gap] = float.PositiveInfinity;
            foreach (float other in detours)
            {
                least = float.MinNative(least, other);
            }
        }

        return false;
    }

    private bool TryInTime(Route route, int stop, ref float detour, ref RandomStream random)
    {
        Span<float> detours = _detours.AsSpan(0, route.Count + 1);
        if (route.MeasureDetours(stop, detours) >= detour)
        {
            return false;
        }

        // The gaps that are cheap enough, and in which the window is open, are listed without a branch.
        Span<RouteBuffer.Timing> timings = route.Timings;
        DurationSegment visit = _model.Visits[stop];
        float shortest = detour;
        int count = 0;
        for (int gap = 0; gap < detours.Length; gap++)
        {
            bool isOpen = (timings[gap].Before.Earliest <= visit.Latest) & (timings[gap + 1].After.Latest >= visit.Earliest);
            _gaps[count] = gap;
            count += Unsafe.BitCast<bool, byte>(isOpen & (detours[gap] < shortest));
        }

        bool isFound = false;
        foreach (int gap in _gaps.AsSpan(0, count))
        {
            if (detours[gap] < detour && IsOnTime(route, Visit(timings[gap].Before, route.Calls[gap], stop), stop, gap + 1)
                && random.NextSingle() >= BlinkRate)
            {
                (Gap, detour) = (gap, detours[gap]);
                isFound = true;
            }
        }

        return isFound;
    }

    private bool TryWithLoads(Route route, int job, ref float detour, ref RandomStream random)
    {
        Span<int> calls = route.Calls;
        Span<float> legs = route.Legs;
        int delivery = _model.Partners[job];
        bool isFound = false;
        for (int gap = 0; gap < legs.Length && !IsTooLate(route, gap, job); gap++)
        {
            bool hasRoom = HasRoom(route, gap, job);
            if (!hasRoom && delivery < 0)
            {
                // A single stop's load is aboard from the depot on, so it cannot go in any later gap either.
                break;
            }

            float into = network.LengthInto(calls[gap], job) - legs[gap], added = into + network.Length(job, calls[gap + 1]);
            if (!hasRoom || (delivery < 0 ? added : float.MinNative(added, into + network.Length(job, delivery))) >= detour)
            {
                continue;
            }

            DurationSegment timing = _model.IsTimed ? Visit(route.Timings[gap].Before, calls[gap], job) : default;
            if (delivery >= 0 ? TryDeliver(route, job, gap, timing, ref detour, ref random)
                : (!_model.IsTimed || IsOnTime(route, timing, job, gap + 1)) && random.NextSingle() >= BlinkRate)
            {
                (Gap, detour) = (gap, delivery >= 0 ? detour : added);
                isFound = true;
            }
        }

        return isFound;
    }

    /// <summary>
    /// Bounds each gap for the pickup by the cheapest delivery that its load could reach. Without times that bound is exact, so the best
    /// gap is tried first, and nearly all others are then ruled out.
    /// </summary>
    private bool TryPairInLongRoute(Route route, int pickup, ref float detour, ref RandomStream random)
    {
        int delivery = _model.Partners[pickup], best = 0;
        Span<float> bounds = _detours.AsSpan(0, route.Count + 1), later = _laterDetours.AsSpan(0, route.Count + 1);
        route.MeasureDetours(pickup, bounds);
        route.MeasureDetours(delivery, later);
        float cheapestLater = float.PositiveInfinity, within = network.Length(pickup, delivery);
        for (int gap = route.Count; gap >= 0; gap--)
        {
            if (!HasRoom(route, gap, pickup))
            {
                bounds[gap] = cheapestLater = float.PositiveInfinity;
                continue;
            }

            // With both in one gap, the drives into the pickup and out of the delivery take the place of its leg.
            float together = within - route.Legs[gap], apart = bounds[gap] + cheapestLater;
            together += together < float.MinNative(apart, detour)
                ? network.LengthInto(route.Calls[gap], pickup) + network.Length(delivery, route.Calls[gap + 1])
                : 0;
            bounds[gap] = float.MinNative(together, apart);
            cheapestLater = float.MinNative(cheapestLater, later[gap]);
            best = gap == route.Count || bounds[gap] <= bounds[best] ? gap : best;
        }

        bool isFound = false;
        for (int index = -1; index < bounds.Length; index++)
        {
            int gap = index < 0 ? best : index;
            if (index != best && bounds[gap] < detour && !IsTooLate(route, gap, pickup) && TryDeliver(
                route, pickup, gap, _model.IsTimed
                    ? Visit(route.Timings[gap].Before, route.Calls[gap], pickup)
                    : default, ref detour, ref random))
            {
                Gap = gap;
                isFound = true;
            }
        }

        return isFound;
    }

    /// <summary>Tries the delivery in each gap from its pickup's on, while the load fits and the delivery's window is still open.</summary>
    private bool TryDeliver(Route route, int pickup, int first, DurationSegment timing, ref float detour, ref RandomStream random)
    {
        Span<int> calls = route.Calls;
        Span<float> legs = route.Legs;
        int delivery = _model.Partners[pickup], last = pickup;
        bool isFound = false;
        float spent = network.LengthInto(calls[first], pickup);
        for (int gap = first; timing.Earliest <= _model.Visits[delivery].Latest && spent - legs[gap] < detour;)
        {
            float added = spent + network.LengthInto(last, delivery) + network.Length(delivery, calls[gap + 1]) - legs[gap];
            if (added < detour && (!_model.IsTimed || IsOnTime(route, Visit(timing, last, delivery), delivery, gap + 1))
                && random.NextSingle() >= BlinkRate)
            {
                (LaterGap, detour) = (gap, added);
                isFound = true;
            }

            if (++gap == legs.Length || !HasRoom(route, gap, pickup))
            {
                break;
            }

            spent += last == pickup ? network.Length(pickup, calls[gap]) - legs[first] : 0;
            if (_model.IsTimed)
            {
                timing = last == pickup
                    ? Visit(timing, pickup, calls[gap])
                    : timing.Then(route.Timings[gap - 1].Drive, _model.Visits[calls[gap]]);
                if (timing.Earliest - _model.Visits[calls[gap]].Busy > Limit.Lenient(route.Timings[gap].After.Latest))
                {
                    break;
                }
            }

            last = calls[gap];
        }

        return isFound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTooLate(Route route, int gap, int stop) =>
        _model.IsTimed && route.Timings[gap].Before.Earliest > _model.Visits[stop].Latest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasRoom(Route route, int gap, int job)
    {
        for (int dimension = 0, stride = _model.Dimensions; dimension < stride; dimension++)
        {
            if (route.Rooms[(gap * stride) + dimension] < network.Demands[(job * stride) + dimension])
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DurationSegment Visit(in DurationSegment timing, int last, int stop) =>
        timing.Then(network.Drive(last, stop), _model.Visits[stop]);

    /// <summary>Whether a route keeps its time limits, given its timing up to a new stop and the call that follows that stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnTime(Route route, in DurationSegment timing, int stop, int call) => timing.Earliest <= route.Timings[call].After.Latest
        && timing.Then(network.Drive(stop, route.Calls[call]), route.Timings[call].After).Duration <= route.Vehicle.Longest;
}
