using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>Puts one job into a draft where it is cheapest: in a route that has been edited, one that passes near, or a new one.</summary>
internal sealed class Inserter(Network network, Draft draft)
{
    // The fixed work of trying a route, as a number of gaps.
    private const int GapsPerRoute = 4;

    // All routes with room are tried if they have at most about this many gaps. The second holds for a job that has no place yet.
    private const double FarGaps = 120;
    private const double UnplacedGaps = 4096;

    // Among more routes than these, the few with room are seldom near, and are not worth a pass over all.
    private const int MostListed = 256;

    // The neighbours whose routes count as passing near. It takes more where many of those routes may not serve the job.
    private const int Nearest = 12;
    private const int NearestWithRestrictions = 32;

    private readonly int _nearest = network.Model.HasRestrictions ? NearestWithRestrictions : Nearest;
    private readonly RoutingModel _model = network.Model;
    private readonly SourcePlan _source = draft.Source;
    private readonly long[] _seen = new long[draft.Source.Routes.Length];
    private readonly int[] _roomy = new int[draft.Source.Routes.Length + 1];
    private readonly Route _alone = new(network, new(network, size: 4));
    private readonly RichGapFinder? _richGaps = network.Model.IsRich || network.Model.HasRules ? new(network, draft.Rules) : null;
    private long _stamp;

    // The best place so far for the job in hand.
    private double _cost;
    private Route? _route;
    private int _slot;
    private Insertion _place;

    public GapFinder Gaps { get; } = new(network);

    /// <summary>Inserts a job if that costs less than a limit, and returns the cost; otherwise infinity.</summary>
    public double TryInsert(int job, double limit, ref RandomStream random)
    {
        (_cost, _route) = (limit, null);
        foreach (Route route in draft.Routes)
        {
            if (route.Count > 0)
            {
                Try(route, PlanChange.New, job, ref random);
            }
        }

        if (draft.CanEditMore)
        {
            TryOthers(job, ref random);
            if (network.LeastAlone[job] < _cost && TryOpen(job, _cost, ref random))
            {
                return _cost;
            }
        }

        if (_route is null)
        {
            return double.PositiveInfinity;
        }

        Route chosen = _slot == PlanChange.New ? _route : draft.Edit(_slot);
        if (_place.Reload >= 0)
        {
            chosen.Set(chosen.Vehicle, _richGaps!.With(chosen, job, _place));
            return _cost;
        }

        int delivery = _model.Partners[job];
        if (delivery >= 0)
        {
            chosen.Insert(_place.LaterGap, delivery);
        }

        chosen.Insert(_place.Gap, job);
        chosen.Refresh(_place.Gap + 1, delivery >= 0 ? _place.LaterGap + 2 : _place.Gap + 1);
        return _cost;
    }

    /// <summary>Gives a job a route of its own, with a random one of the idle vehicle types that would serve it below a limit.</summary>
    /// <param name="isRelaxed">Whether the route may lack a road or miss a time, which later insertions may yet repair.</param>
    public bool TryOpen(int job, double limit, ref RandomStream random, bool isRelaxed = false)
    {
        ReadOnlySpan<int> stops = [job, _model.Partners[job]];
        stops = stops[..(stops[1] < 0 ? 1 : 2)];
        Vehicle? chosen = null;
        int candidates = 0;
        foreach (Vehicle[] kind in _model.Kinds)
        {
            if (network.Alone(kind[0], job) < limit && kind[0].MayServe(job) && draft.IdleOf(kind) is { } vehicle && draft.MayAddRoute())
            {
                _alone.Set(vehicle, stops);
                double cost = _alone.Cost + draft.Rules.OfBreach(_alone);
                if (cost < limit && (isRelaxed || _alone.IsDrivable) && _alone.Overload == 0
                    && (_alone.Breach == 0 || draft.Rules.MayBreak) && random.NextInt(++candidates) == 0)
                {
                    (chosen, _cost) = (vehicle, cost);
                }
            }
        }

        if (chosen is not null)
        {
            draft.Open(chosen, stops);
        }

        return chosen is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(Route route, int slot, int job, ref RandomStream random)
    {
        double overload = _model.HasLoadProfile ? 0 : route.OverloadWith(job);
        double penalty = overload == 0 ? 0 : draft.Price * (overload - route.Overload);
        if (overload > 0 && draft.Price == 0)
        {
            return;
        }

        if (_richGaps is not null)
        {
            TryRich(route, slot, job, penalty, ref random);
        }
        else if (penalty < _cost && (float)((_cost - penalty) / route.Rate) is var detour
            && Gaps.TryFind(route, job, ref detour, ref random))
        {
            Choose(route, slot, new(Gaps.Gap, Gaps.LaterGap), penalty + (detour * route.Rate));
        }
    }

    /// <summary>On plain routes the quick search comes first. Its place stands unless a rule objects to it.</summary>
    private void TryRich(Route route, int slot, int job, double penalty, ref RandomStream random)
    {
        double cost = _cost - penalty, recoverable = _model.HasRules ? draft.Rules.Recoverable(route) : 0;
        if (cost + recoverable <= 0 || !_model.MayServe(route.Vehicle, job))
        {
            return;
        }

        if (_model.HasPlainRoutes && recoverable == 0)
        {
            float detour = (float)(cost / route.Rate);
            if (!Gaps.TryFind(route, job, ref detour, ref random))
            {
                return;
            }

            Insertion place = new(Gaps.Gap, Gaps.LaterGap);
            if ((_model.HasRules ? _richGaps!.RuleCostOf(route, job, place, detour * route.Rate) : 0) is <= 0 and var change)
            {
                Choose(route, slot, place, penalty + (detour * route.Rate) + change);
                return;
            }
        }

        if (_richGaps!.TryFind(route, job, ref cost, Gaps.BlinkRate, ref random))
        {
            Choose(route, slot, _richGaps.Place, penalty + cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Choose(Route route, int slot, Insertion place, double cost)
    {
        (_route, _slot) = (route, slot);
        _place = place;
        _cost = cost;
    }

    /// <summary>Tries routes that the draft has not edited: all that have room if they are few, and those that pass near.</summary>
    private void TryOthers(int job, ref RandomStream random)
    {
        bool isUnplaced = _cost >= Network.Unaffordable;
        float demand = _model.HasLoadProfile ? 0 : (float)network.Demands[job * _model.Dimensions];
        ReadOnlySpan<float> rooms = _source.Rooms.AsSpan(0, _source.Slots);
        int routes = _source.RouteCount;
        int most = 1 + (int)((isUnplaced ? UnplacedGaps : FarGaps) * routes / (_source.Served + (GapsPerRoute * routes) + 1));
        int roomy = isUnplaced || rooms.Length <= MostListed ? Thresholds.List(rooms, demand, _roomy, most) : int.MaxValue;
        foreach (int slot in _roomy.AsSpan(0, roomy <= most ? roomy : 0))
        {
            if (!draft.IsEdited(slot))
            {
                Try(_source.Routes[slot], slot, job, ref random);
            }
        }

        // The job may be what a route far away lacks to keep a rule.
        foreach (int slot in _source.BrokenSlots)
        {
            if (!draft.IsEdited(slot))
            {
                Try(_source.Routes[slot], slot, job, ref random);
            }
        }

        // Then the neighbours' routes that were not tried above, unless the penalty for overloading them already exceeds the best cost.
        float least = draft.Price > 0 ? demand - (float)(_cost / draft.Price) : demand;
        float tried = roomy <= most ? demand : float.PositiveInfinity;
        ReadOnlySpan<int> neighbours = least < tried ? network.NeighboursOf(job) : [];
        _stamp++;
        foreach (int neighbour in isUnplaced || neighbours.Length <= _nearest ? neighbours : neighbours[.._nearest])
        {
            if (_source.SlotOf[neighbour] is >= 0 and int slot
                && (float.MaxNative(0, rooms[slot]) >= least) & (rooms[slot] < tried) & !draft.IsEdited(slot) & (_seen[slot] != _stamp))
            {
                _seen[slot] = _stamp;
                Try(_source.Routes[slot], slot, job, ref random);
            }
        }
    }
}
