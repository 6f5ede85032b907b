using AcoGen.Tours;

namespace AcoGen.Routing;

/// <summary>
/// Clarke and Wright's savings, for the single stops: each starts on a route of its own, with the largest vehicle of its nearest depot,
/// and routes are joined end to end in the order of what that saves. Optional stops take part: ants can drop those that do not pay, but
/// seldom gather the many that pay for a new route only together.
/// </summary>
internal sealed class Savings(Network network)
{
    private const int None = -1;

    // After joining neighbours, all pairs of the remaining route ends are tried, if there are at most this many ends.
    private const int MostEnds = 2048;

    private readonly RoutingModel _model = network.Model;
    private readonly Vehicle?[] _vehicles = new Vehicle?[network.Model.Places];

    // One type that has vehicles without a route, of each kind.
    private readonly Vehicle[] _leaders =
        [.. network.Model.Kinds.SelectMany(kind => kind.Where(vehicle => vehicle is { Count: > 0, Locked: [] }).Take(1))];

    private readonly bool _mayReverse = network.IsSymmetric && !network.Model.IsTimed;

    // For a stop at an end of a route, that route's other end; None for any other stop.
    private readonly int[] _otherEnd = [.. Enumerable.Range(0, network.Model.Places)];

    // The stops next to each, in either order.
    private readonly (int One, int Other)[] _links = [.. Enumerable.Repeat((None, None), network.Model.Places)];

    // A route's first stop, timing and load, stored at both of its end stops.
    private readonly int[] _first = [.. Enumerable.Range(0, network.Model.Places)];
    private readonly DurationSegment[] _timings = [.. network.Model.Visits];
    private readonly double[] _loads = [.. network.Model.Demands];

    public IEnumerable<ResumableTask?> Join()
    {
        yield return ResumableTask.For(_model.Jobs.Length, index => ChooseVehicle(_model.Jobs[index]));
        int[] ends = [.. _model.Jobs.Where(IsEnd)];
        JoinCrowds(ends);
        yield return new(JoinAmong(ends, stop => network.NeighboursOf(stop).ToArray(), network.NeighbourCount));
        ends = [.. ends.Where(IsEnd)];
        yield return ends.Length <= MostEnds ? new(JoinAmong(ends, _ => ends, ends.Length)) : null;
    }

    /// <summary>
    /// The routes, as a solution. Where a type has too few vehicles, its routes with the fewest required stops get others from the same
    /// depot, or are left out.
    /// </summary>
    public int[] Routes()
    {
        List<int> solution = [];
        List<List<int>> surplus = [];
        int[] idle = Array.ConvertAll(_model.Vehicles, vehicle => vehicle.Count);
        foreach (var routes in _model.Jobs.Where(
            stop => IsEnd(stop) && _first[stop] == stop).Select(Walk).GroupBy(route => _vehicles[route[0]]!))
        {
            surplus.AddRange(routes.OrderByDescending(route => (route.Count(_model.IsRequired), route.Count))
                .Where(route => !TryGive(route, [routes.Key])));
        }

        foreach (List<int> route in surplus)
        {
            _ = _model.Kinds.Any(kind => kind[0].Start == _vehicles[route[0]]!.Start && TryGive(route, kind));
        }

        return [.. solution];

        bool TryGive(List<int> route, Vehicle[] kind)
        {
            if (Array.Find(kind, each => idle[each.Index] > 0) is not { } vehicle
                || double.IsInfinity(PlanCost.OfRoute(_model, vehicle, [.. route])))
            {
                return false;
            }

            idle[vehicle.Index]--;
            solution.AddRange([_model.Places + vehicle.Index, .. route]);
            return true;
        }
    }

    /// <summary>
    /// Many orders at one address are each other's only neighbours, and all the same ones. So they are first joined in turn.
    /// </summary>
    private void JoinCrowds(int[] stops)
    {
        var crowds = stops.Where(_ => !network.IsTabulated).GroupBy(stop => _model.Stops[stop].At)
            .Where(crowd => crowd.Count() > network.NeighbourCount / 2);
        foreach (var (from, to) in crowds.SelectMany(crowd => crowd.Zip(crowd.Skip(1))))
        {
            if (_vehicles[from] == _vehicles[to])
            {
                TryJoin(from, to);
            }
        }
    }

    private bool IsEnd(int stop) => _vehicles[stop] is not null && _otherEnd[stop] != None;

    private void ChooseVehicle(int job) => _vehicles[job] = _model.Roles[job] != Role.Single ? null
        : _leaders.Where(vehicle => double.IsFinite(PlanCost.WithoutRules(_model, vehicle, [job])))
            .OrderBy(vehicle => network.Length(vehicle.Start, job)).ThenByDescending(vehicle => vehicle.Capacity[0]).FirstOrDefault();

    private IEnumerable<ResumableTask?> JoinAmong(int[] ends, Func<int, int[]> partnersOf, int width)
    {
        long[] keys = new long[ends.Length * width];
        int[] partners = new int[keys.Length];
        int count = 0;
        yield return ResumableTask.For(ends.Length, index =>
        {
            int[] others = partnersOf(ends[index]);
            for (int rank = 0, from = ends[index]; rank < width; rank++)
            {
                int to = partners[(index * width) + rank] = others[rank];
                Vehicle vehicle = _vehicles[from]!;
                float saving = network.Length(from, vehicle.End) + network.Length(vehicle.Start, to) - network.Length(from, to);
                if (vehicle == _vehicles[to] && (saving > 0 || (saving == 0 && from != to)))
                {
                    keys[count++] = ((long)-BitConverter.SingleToInt32Bits(saving) << 32) | (uint)((index * width) + rank);
                }
            }
        });

        yield return new(KeySort.Steps(keys.AsMemory(0, count)));
        yield return ResumableTask.For(count, index => TryJoin(ends[(int)keys[index] / width], partners[(int)keys[index]]));
    }

    private void TryJoin(int from, int to)
    {
        var (first, last) = (_otherEnd[from], _otherEnd[to]);
        Vehicle vehicle = _vehicles[from]!;
        if (first == None || last == None || from == to || first == to || !(_mayReverse || (_first[from] == first && _first[to] == to)))
        {
            return;
        }

        int stride = _model.Dimensions;
        for (int dimension = 0; dimension < stride; dimension++)
        {
            if (_loads[(from * stride) + dimension] + _loads[(to * stride) + dimension] > vehicle.Capacity[dimension])
            {
                return;
            }
        }

        Travel travel = _model.Travel;
        DurationSegment timing = _timings[from].Then(travel.Duration(from, to), _timings[to]);
        DurationSegment whole = vehicle.Leaving.Then(travel.Duration(vehicle.Start, first), timing)
            .Then(travel.Duration(last, vehicle.End), vehicle.Returning);
        if (_model.IsTimed && whole.Duration > vehicle.Longest)
        {
            return;
        }

        for (int dimension = 0; dimension < stride; dimension++)
        {
            _loads[(first * stride) + dimension] = _loads[(last * stride) + dimension] =
                _loads[(from * stride) + dimension] + _loads[(to * stride) + dimension];
        }

        (_links[from], _links[to]) = ((to, _links[from].One), (from, _links[to].One));
        (_otherEnd[from], _otherEnd[to]) = (None, None);
        (_otherEnd[first], _otherEnd[last]) = (last, first);
        _first[first] = _first[last] = first;
        _timings[first] = _timings[last] = timing;
    }

    private List<int> Walk(int first)
    {
        List<int> stops = [];
        for (int before = None, stop = first; stop != None;)
        {
            stops.Add(stop);
            (before, stop) = (stop, _links[stop].One == before ? _links[stop].Other : _links[stop].One);
        }

        return stops;
    }
}
