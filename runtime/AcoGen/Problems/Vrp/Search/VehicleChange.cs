namespace AcoGen.Routing;

/// <summary>Gives routes other vehicles, where the fleet has several types.</summary>
internal sealed class VehicleChange(Network network, Draft draft, StringRemoval strings)
{
    // The most strings to remove so that a route fits its new vehicle.
    private const int MostCuts = 3;

    // How often a route swaps vehicles with another, even though one of the type is idle.
    private const int SwapsOneIn = 4;

    private readonly RoutingModel _model = network.Model;
    private readonly SourcePlan _source = draft.Source;

    public bool HasChoice { get; } = network.Model.Kinds.Count(kind => kind.Any(vehicle => vehicle.Count > 0)) > 1;

    /// <summary>
    /// Gives a stop's route a random type, by a swap with another route if none is idle. If it fails, the draft must be begun again.
    /// </summary>
    public bool TryAt(int stop, ref RandomStream random)
    {
        Vehicle[] kind = _model.Kinds[random.NextInt(_model.Kinds.Length)];
        Vehicle vehicle = kind.Length == 1 ? kind[0] : draft.IdleOf(kind) ?? kind[random.NextInt(kind.Length)];
        if (_source.SlotOf[stop] is not (>= 0 and int slot) || _source.Routes[slot].Vehicle == vehicle || vehicle.Count == 0
            || vehicle.Locked.Length + _source.Routes[slot].Vehicle.Locked.Length > 0)
        {
            return false;
        }

        if (draft.Idle(vehicle) <= 0 || (_source.Used[vehicle.Index] > 0 && random.NextInt(SwapsOneIn) == 0))
        {
            int other = random.NextInt(_source.Slots);
            while (_source.Routes[other].Count == 0 || _source.Routes[other].Vehicle != vehicle)
            {
                other = (other + 1) % _source.Slots;
            }

            if (!TryFit(draft.Edit(other), _source.Routes[slot].Vehicle, ref random))
            {
                return false;
            }
        }

        return TryFit(draft.Edit(slot), vehicle, ref random);
    }

    /// <summary>Gives each edited route the idle vehicle that drives it cheapest.</summary>
    public void UseCheapest()
    {
        foreach (Route route in draft.Routes)
        {
            foreach (Vehicle[] kind in _model.Kinds.AsSpan(0, route.Count > 0 ? _model.Kinds.Length : 0))
            {
                Vehicle own = route.Vehicle;
                if (kind[0] != own && CostWith(route, kind[0]) < CostWith(route, own) && draft.IdleOf(kind) is { } vehicle)
                {
                    double before = PenalisedCost(route);
                    route.Set(vehicle, route.Stops);
                    if (!route.IsDrivable || ((_model.IsRich || _model.HasRules) && PenalisedCost(route) >= before))
                    {
                        route.Set(own, route.Stops);
                    }
                }
            }
        }
    }

    private double PenalisedCost(Route route) => route.Cost + (draft.Price * route.Overload) + draft.Rules.OfBreach(route);

    private double CostWith(Route route, Vehicle vehicle)
    {
        double overload = route.OverloadOf(vehicle), length = route.Length - route.Legs[0] - route.Legs[^1]
            + network.LengthInto(vehicle.Start, route.Stops[0]) + network.Length(route.Stops[^1], vehicle.End);
        return overload > 0 && draft.Price == 0
            ? double.PositiveInfinity
            : network.FixedCosts[vehicle.Index] + (network.Scales.Rates[vehicle.Index] * length) + (draft.Price * overload);
    }

    private bool TryFit(Route route, Vehicle vehicle, ref RandomStream random)
    {
        route.Set(vehicle, route.Stops);
        for (int cuts = 0; cuts < MostCuts && route.Count > 0 && (cuts == 0 || !route.IsDrivable || route.Overload > 0); cuts++)
        {
            strings.Cut(route, random.NextInt(route.Count), ref random);
        }

        return route.IsDrivable && route.Overload == 0;
    }
}
