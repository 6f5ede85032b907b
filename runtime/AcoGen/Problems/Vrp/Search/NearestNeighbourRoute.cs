namespace AcoGen.Routing;

/// <summary>
/// One route through all the stops, which always goes on to the nearest that it has room for, or a shipment for. Savings cannot join
/// pairs, and inserting thousands into one route takes the square of their number.
/// </summary>
internal sealed class NearestNeighbourRoute(Network network, Vehicle vehicle)
{
    private const int Absent = -1;

    private readonly RoutingModel _model = network.Model;
    private readonly List<int> _route = [];

    // The stops that may come next: pickups, and those that take something off. Each has its position in its list.
    private readonly List<int> _loading = [];
    private readonly List<int> _unloading = [];
    private readonly int[] _positions = [.. Enumerable.Repeat(Absent, network.Model.Places)];
    private readonly double[] _rooms = [.. network.Capacities[vehicle.Index]];
    private readonly double _leastDemand = network.Model.Jobs.Where(job => network.Model.Roles[job] == Role.Pickup)
        .Min(job => network.Demands[job * network.Model.Dimensions]);

    /// <summary>The route as a solution, or null if it breaks a limit. It looks at none but the capacity while it is built.</summary>
    public int[]? Solution => _route.Count == network.Stops.Length && double.IsFinite(PlanCost.OfRoute(_model, vehicle, [.. _route]))
        ? [_model.Places + vehicle.Index, .. _route]
        : null;

    public ResumableTask Build()
    {
        foreach (int job in _model.Jobs)
        {
            List(job);
            AddLoad(job, _model.Roles[job] == Role.Single ? 1 : 0);
        }

        return ResumableTask.For(_rooms.All(room => room >= 0) ? network.Stops.Length : 0, _ => Extend());
    }

    private void Extend()
    {
        int next = Nearest(_route.Count == 0 ? vehicle.Start : _route[^1]);
        if (next == Absent)
        {
            return;
        }

        List<int> list = ListOf(next);
        _positions[list[^1]] = _positions[next];
        list[_positions[next]] = list[^1];
        list.RemoveAt(list.Count - 1);
        _positions[next] = Absent;
        _route.Add(next);
        AddLoad(next, _model.Roles[next] == Role.Pickup ? 1 : -1);
        if (_model.Roles[next] == Role.Pickup)
        {
            List(_model.Partners[next]);
        }
    }

    private int Nearest(int from)
    {
        foreach (int neighbour in _route.Count > 0 ? network.NeighboursOf(from) : [])
        {
            if (_positions[neighbour] != Absent && Fits(neighbour))
            {
                return neighbour;
            }
        }

        var (nearest, least) = (Absent, float.PositiveInfinity);
        foreach (int stop in _rooms[0] >= _leastDemand ? _unloading.Concat(_loading) : _unloading)
        {
            if (network.Length(from, stop) is var length && length < least && Fits(stop))
            {
                (nearest, least) = (stop, length);
            }
        }

        return nearest;
    }

    private List<int> ListOf(int stop) => _model.Roles[stop] == Role.Pickup ? _loading : _unloading;

    private void List(int stop)
    {
        _positions[stop] = ListOf(stop).Count;
        ListOf(stop).Add(stop);
    }

    private bool Fits(int stop)
    {
        for (int dimension = 0; dimension < _rooms.Length && _model.Roles[stop] == Role.Pickup; dimension++)
        {
            if (_rooms[dimension] < network.Demands[(stop * _rooms.Length) + dimension])
            {
                return false;
            }
        }

        return true;
    }

    private void AddLoad(int stop, int sign)
    {
        for (int dimension = 0; dimension < _rooms.Length; dimension++)
        {
            _rooms[dimension] -= sign * network.Demands[(stop * _rooms.Length) + dimension];
        }
    }
}
