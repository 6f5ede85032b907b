using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using AcoGen.Tours;

namespace AcoGen.Routing;

/// <summary>
/// A problem as the search sees it: lengths and costs in <see cref="Scales"/>, and each stop's nearest others. Nothing here changes
/// once it is built, so workers share it.
/// </summary>
internal sealed class Network
{
    /// <summary>The length of a missing road. It is finite, so that it can be subtracted again.</summary>
    public const float NoRoad = 1L << 40;

    /// <summary>More than any change costs that uses only real roads.</summary>
    public const float Unaffordable = NoRoad / 4;

    // Real lengths and costs are capped here, so that they stay far below a missing road.
    private const float MostCost = 1 << 26;
    private const int MostNeighbours = 64;
    private const int CacheLine = 64;

    // Two stops that no vehicle may both serve count as this much further apart, since an ant gains little by removing them together.
    private const float StrangerFactor = 4;

    // With more places than these, computing a length or a duration is quicker than a cache miss in its table.
    private const int MostTabulated = 2048;
    private const int MostDrivesTabulated = 512;

    private readonly Travel _travel;
    private readonly double _perDistance;
    private readonly int _stride;
    private readonly int[] _neighbours;
    private readonly float[] _from;
    private readonly float[] _to;
    private readonly double[] _drives;

    public Network(RoutingModel model, Scales scales)
    {
        Model = model;
        Scales = scales;
        _travel = model.Travel;
        _perDistance = 1 / scales.Distance;
        _stride = model.Places + 1;
        Stops = [.. Enumerable.Range(0, model.Places).Where(stop => model.Roles[stop] != Role.Depot)];
        StopsByPlace = [.. Stops];
        NeighbourCount = Math.Clamp(Stops.Length - 1, 0, MostNeighbours);
        _neighbours = new int[model.Places * NeighbourCount];
        _from = new float[_travel.Lengths.Dimensions == 0 || model.Places <= MostTabulated ? _stride * _stride : 0];
        _to = _travel.Lengths.IsSymmetric ? _from : new float[_from.Length];
        Points = IsTabulated ? null : new(_travel, scales, MostCost);
        _drives = new double[model.IsTimed && model.Places <= MostDrivesTabulated ? _stride * _stride : 0];
        Demands = [.. model.Demands.Select((demand, index) => demand / scales.Loads[index % model.Dimensions])];
        double[] totals = [.. scales.Loads.Select((_, dimension) => model.Jobs.Sum(job => model.DemandOf(job)[dimension]))];
        Returns = [.. model.Returns.Select((load, index) => load / scales.Loads[index % model.Dimensions])];
        foreach (var (index, load) in model.Returns.Index())
        {
            totals[index % model.Dimensions] += load;
        }

        Capacities = [.. model.Vehicles.Select(vehicle =>
            scales.Loads.Select((unit, dimension) => Math.Min(vehicle.Capacity[dimension], (2 * totals[dimension]) + unit) / unit)
                .ToArray())];
        FixedCosts = [.. model.Fleet.Select(type => InScales(type.FixedCost))];
        Prizes = [.. model.Prizes.Select(prize => double.IsInfinity(prize) ? 0 : InScales(prize))];
        Remoteness = new float[model.Places];
        LeastAlone = new float[model.Places];
        Building = new(Build());
    }

    public RoutingModel Model { get; }

    public Scales Scales { get; }

    /// <summary>Null where lengths have a table.</summary>
    public Points? Points { get; }

    /// <summary>Must be finished before any search.</summary>
    public ResumableTask Building { get; }

    /// <summary>The places that are not depots.</summary>
    public int[] Stops { get; }

    /// <summary>The same, with near ones together where lengths have no table.</summary>
    public int[] StopsByPlace { get; }

    public int NeighbourCount { get; }

    public double[] Demands { get; }

    public double[] Returns { get; }

    /// <summary>By type and dimension. Each is capped at about twice the total demand, so that no load is lost in rounding.</summary>
    public double[][] Capacities { get; }

    public float[] FixedCosts { get; }

    /// <summary>0 for a required job, which is counted and not priced.</summary>
    public float[] Prizes { get; }

    /// <summary>How far each stop is from the nearest depot at which a vehicle starts.</summary>
    public float[] Remoteness { get; }

    /// <summary>For each job, a lower bound on the cost of a route that serves it alone.</summary>
    public float[] LeastAlone { get; }

    /// <summary>Sort keys for reinserting jobs, the lowest first. Each order is repeated by its weight; an empty one is random.</summary>
    public int[][] Orders { get; private set; } = [];

    /// <summary>Whether most of the roads between its places are missing. It is known once the network is built.</summary>
    public bool IsSparse { get; private set; }

    public bool IsTabulated => _from.Length > 0;

    public bool IsSymmetric => _from == _to;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Length(int from, int to) => Points is null ? _from[(from * _stride) + to] : Points.Length(from, to);

    /// <summary><see cref="Length"/>, read from the row of <paramref name="to"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LengthInto(int from, int to) => Points is null ? _to[(to * _stride) + from] : Points.Length(from, to);

    /// <summary>The duration of a drive, in the user's own unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Drive(int from, int to) => _drives.Length > 0 ? _drives[(from * _stride) + to] : Time(from, to);

    /// <summary>What <see cref="RouteTerms"/> adds to a route's cost; infinite if the route breaks one of their limits.</summary>
    public float Terms(Vehicle vehicle, ReadOnlySpan<int> stops) => InScales(RouteTerms.Cost(Model, vehicle, stops, _drives));

    /// <summary>What the user's rules add to a route's cost, and how far it breaks them.</summary>
    public (float Cost, double Breach) Judge(RouteEvaluation rules, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        rules.Run(vehicle, stops);
        return (InScales(rules.TotalCost), rules.ScaledBreach());
    }

    public float InScales(double cost) => double.IsInfinity(cost) ? float.PositiveInfinity : (float)Math.Min(cost / Scales.Cost, MostCost);

    public ReadOnlySpan<float> LengthsFrom(int stop) => _from.AsSpan(stop * _stride, _stride);

    public ReadOnlySpan<float> LengthsTo(int stop) => _to.AsSpan(stop * _stride, _stride);

    /// <summary>A stop's nearest other stops, the nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> NeighboursOf(int stop) => _neighbours.AsSpan(stop * NeighbourCount, NeighbourCount);

    /// <summary>Starts to load a stop's nearest neighbours, so that the cache misses of several stops overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchNeighbours(int stop)
    {
        if (Sse.IsSupported && Points is not null)
        {
            // A row need not begin at the start of a cache line.
            byte* row = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(NeighboursOf(stop)));
            Sse.Prefetch0(row);
            Sse.Prefetch0(row + CacheLine);
        }
    }

    /// <summary>What a route for one job costs, leaving out the drive within a pair.</summary>
    public float Alone(Vehicle vehicle, int job)
    {
        int last = Model.Partners[job] < 0 ? job : Model.Partners[job];
        return FixedCosts[vehicle.Index] + (Scales.Rates[vehicle.Index] * (LengthInto(vehicle.Start, job) + Length(last, vehicle.End)));
    }

    private float Measure(int from, int to) => _travel.Distance(from, to) * _perDistance is var length && length <= MostCost
        ? (float)length
        : double.IsInfinity(length) ? NoRoad : MostCost;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Time(int from, int to) => _travel.Duration(from, to);

    private IEnumerable<ResumableTask?> Build()
    {
        yield return ResumableTask.For(IsTabulated ? _stride : 0, from =>
        {
            for (int to = 0; to < _stride; to++)
            {
                _from[(from * _stride) + to] = Measure(from, to);
                _to[(from * _stride) + to] = IsSymmetric ? _from[(from * _stride) + to] : Measure(to, from);
            }
        });

        for (int edge = 0; edge < _drives.Length; edge++)
        {
            _drives[edge] = Time(edge / _stride, edge % _stride);
        }

        int[] depots = [.. Model.Vehicles.Select(vehicle => vehicle.Start).Distinct()];
        yield return ResumableTask.For(Model.Places, stop => Remoteness[stop] = depots.Min(depot => Length(depot, stop)));
        yield return ResumableTask.For(Model.Jobs.Length, index =>
            LeastAlone[Model.Jobs[index]] = Model.Kinds.Min(kind => Alone(kind[0], Model.Jobs[index])));
        Orders = ListOrders();
        IsSparse = 2L * _from.AsSpan().Count(NoRoad) > (long)Model.Places * Model.Places;
        double[] keys = new double[NeighbourCount];
        if (IsTabulated || NeighbourCount == 0)
        {
            ulong[] kinds = [.. Enumerable.Range(0, Model.HasRestrictions ? Model.Places : 0).Select(KindsOf)];
            yield return ResumableTask.For(Stops.Length, index => ListFromTable(index, keys, kinds));
            yield break;
        }

        IEnumerable<(double, double)> points = Stops.Select(stop => Model.Stops[stop].At!.Value);
        var tree = new PointTree(_travel.Lengths.Dimensions == 2 ? Tsp.FromCoordinates(points) : Tsp.FromLatitudeLongitude(points));
        yield return tree.Building;
        yield return ResumableTask.For(Stops.Length, place => ListFromTree(tree, place, keys));
    }

    // The orders and their weights are those of Christiaens and Vanden Berghe.
    private int[][] ListOrders()
    {
        int[] heavy = Keys(stop => -Enumerable.Range(stop * Model.Dimensions, Model.Dimensions).Sum(index => (float)Demands[index]));
        int[] far = Keys(stop => -Remoteness[stop]), near = Keys(stop => Remoteness[stop]);
        int[][] orders = [[], [], [], [], heavy, heavy, heavy, heavy, far, far, near];
        if (!Model.IsTimed)
        {
            return orders;
        }

        int[] narrow = Keys(stop => (Model.Stops[stop].Closes - Model.Stops[stop].Opens) / Scales.Time);
        int[] early = Keys(stop => Model.Stops[stop].Opens / Scales.Time), late = Keys(stop => -Model.Stops[stop].Closes / Scales.Time);
        return [.. orders, narrow, narrow, early, early, late, late];

        // The bits of floats of one sign are in the order of their magnitudes.
        int[] Keys(Func<int, double> key) => [.. Enumerable.Range(0, Model.Places).Select(key)
            .Select(value => Math.Sign(value) * BitConverter.SingleToInt32Bits((float)Math.Abs(value)))];
    }

    /// <summary>A bit for each kind of vehicle that may serve a stop. Beyond 64 kinds, several share one.</summary>
    private ulong KindsOf(int stop) =>
        Model.Kinds.Index().Aggregate(0UL, (bits, kind) => bits | (kind.Item[0].MayServe(stop) ? 1UL << kind.Index : 0));

    // Starting after the stop itself spreads the ties among many stops at one address.
    private void ListFromTable(int index, double[] keys, ulong[] kinds)
    {
        int stop = Stops[index];
        var nearest = new Shortlist(_neighbours.AsSpan(stop * NeighbourCount, NeighbourCount), keys);
        for (int step = 1; step < Stops.Length; step++)
        {
            int other = Stops[index + step - (index + step < Stops.Length ? 0 : Stops.Length)];
            bool areStrangers = kinds.Length > 0 && (kinds[stop] & kinds[other]) == 0;
            nearest.Offer(other, Math.Min(Length(stop, other), LengthInto(other, stop)) * (areStrangers ? StrangerFactor : 1));
        }
    }

    private void ListFromTree(PointTree tree, int place, double[] keys)
    {
        int stop = StopsByPlace[place] = Stops[tree.CityAt(place)];
        Span<int> neighbours = _neighbours.AsSpan(stop * NeighbourCount, NeighbourCount);
        var nearest = new Shortlist(neighbours, keys);
        tree.FindNearest(place, PointTree.Anywhere, ref nearest);
        foreach (ref int neighbour in neighbours)
        {
            neighbour = Stops[tree.CityAt(neighbour)];
        }
    }
}
