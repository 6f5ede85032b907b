namespace AcoGen.Routing;

/// <summary>
/// Makes a stop adjacent to a near one, by exchanging their routes' tails (2-opt*) or by reversing the segment between them (2-opt), or
/// splits its route. Strings are then removed at the new joins. No insertion of single stops could make such a change to a long route.
/// </summary>
internal sealed class TailExchange(Network network, Draft draft, StringRemoval strings)
{
    // The other stop is one of the nearest, or now and then any stop, since only a far one can lead from one cluster to another.
    private const int Nearest = 10;
    private const int FarOneIn = 8;
    private const int SplitsOneIn = 32;

    // About the most overload that removing a string can repair. The fraction keeps whole multiples of the load scale off the border.
    private const double MostOverload = StringRemoval.Longest + 0.0123;

    private readonly RoutingModel _model = network.Model;
    private readonly SourcePlan _source = draft.Source;
    private readonly int[] _one = new int[network.Model.MostCalls];
    private readonly int[] _other = new int[network.Model.MostCalls];
    private readonly bool _mayReverse = network.IsSymmetric && !network.Model.IsTimed;

    /// <summary>If it returns false, the draft may be half changed, and must be begun again.</summary>
    public bool TryAt(int stop, ref RandomStream random)
    {
        if (_model.HasPairs || network.NeighbourCount == 0 || _source.SlotOf[stop] is not (>= 0 and int slot))
        {
            return false;
        }

        ReadOnlySpan<int> partners = random.NextInt(FarOneIn) == 0
            ? network.Stops
            : network.NeighboursOf(stop)[..Math.Min(Nearest, network.NeighbourCount)];
        int near = partners[random.NextInt(partners.Length)], otherSlot = _source.SlotOf[near];
        Span<int> first = Copy(slot, _one, ref random);
        int head = first.IndexOf(stop) + 1;
        if (head < _source.Routes[slot].Vehicle.Locked.Length || _model.Locks.Has(near))
        {
            return false;
        }

        return random.NextInt(SplitsOneIn) == 0 ? TrySplit(slot, first, head, ref random)
            : otherSlot == slot ? TryReverse(slot, first, head, first.IndexOf(near) + 1, ref random)
            : otherSlot >= 0 && TryExchange(slot, head, otherSlot, near, ref random);
    }

    private Span<int> Copy(int slot, int[] buffer, ref RandomStream random)
    {
        Span<int> stops = buffer.AsSpan(0, _source.Routes[slot].Count);
        _source.Routes[slot].Stops.CopyTo(stops);
        if (_mayReverse && random.NextInt(2) == 0)
        {
            stops.Reverse();
        }

        return stops;
    }

    private bool TryExchange(int slot, int head, int otherSlot, int near, ref RandomStream random)
    {
        var (one, other) = (_source.Routes[slot], _source.Routes[otherSlot]);
        Span<int> first = _one.AsSpan(0, one.Count), second = Copy(otherSlot, _other, ref random);
        int otherHead = second.IndexOf(near), tail = first.Length - head, otherTail = second.Length - otherHead;
        if ((_model.IsTimed && !(Meets(one, head, other, otherHead) && Meets(other, otherHead, one, head)))
            || (!_model.HasLoadProfile && IsHopeless(one, other, LoadOf(second[otherHead..]) - LoadOf(first[head..]))))
        {
            return false;
        }

        first[head..].CopyTo(_other.AsSpan(second.Length));
        second[otherHead..].CopyTo(_one.AsSpan(head));
        _other.AsSpan(second.Length, tail).CopyTo(_other.AsSpan(otherHead));
        (one, other) = (draft.Edit(slot, otherTail), draft.Edit(otherSlot, tail));
        one.Set(one.Vehicle, _one.AsSpan(0, head + otherTail));
        other.Set(other.Vehicle, _other.AsSpan(0, otherHead + tail));
        return TryCut(one, head - 1, ref random) && TryCut(other, otherHead, ref random);

        static bool Meets(Route from, int head, Route to, int skipped) =>
            from.Timings[head].Before.Earliest <= to.Timings[skipped + 1].After.Latest;
    }

    private bool TryReverse(int slot, Span<int> stops, int head, int otherHead, ref RandomStream random)
    {
        if (!_mayReverse || Math.Abs(head - otherHead) < 2)
        {
            return false;
        }

        var (from, to) = (Math.Min(head, otherHead), Math.Max(head, otherHead));
        stops[from..to].Reverse();
        Route route = draft.Edit(slot);
        route.Set(route.Vehicle, stops);
        return TryCut(route, to - 1, ref random) && TryCut(route, route.Stops.IndexOf(stops[from]), ref random);
    }

    private bool TrySplit(int slot, Span<int> stops, int head, ref RandomStream random)
    {
        Vehicle[] kind = _model.Kinds[random.NextInt(_model.Kinds.Length)];
        if (head == stops.Length || draft.IdleOf(kind) is not { } vehicle)
        {
            return false;
        }

        Route route = draft.Edit(slot);
        route.Set(route.Vehicle, stops[..head]);
        return TryCut(draft.Open(vehicle, stops[head..]), 0, ref random) && TryCut(route, head - 1, ref random);
    }

    private bool TryCut(Route route, int index, ref RandomStream random)
    {
        if (route.Count > 0 && index >= 0)
        {
            strings.Cut(route, Math.Min(index, route.Count - 1), ref random);
        }

        return route.IsDrivable && (draft.Price > 0 || route.Overload == 0);
    }

    private static bool IsHopeless(Route one, Route other, double shifted) =>
        Math.Min(one.Room - shifted, other.Room + shifted) < -MostOverload;

    private double LoadOf(ReadOnlySpan<int> stops)
    {
        double load = 0;
        foreach (int stop in stops)
        {
            load += network.Demands[stop * _model.Dimensions];
        }

        return load;
    }
}
