using AcoGen.Benchmarks.Programs;
using Google.OrTools.ConstraintSolver;
using FirstPlan = Google.OrTools.ConstraintSolver.FirstSolutionStrategy.Types.Value;

namespace AcoGen.Benchmarks.Fleets;

/// <summary>A made-up day in OR-Tools' routing solver, with our objective, transit matrices and guided local search.</summary>
internal sealed class OrToolsDay : IDisposable
{
    // Driving times are rounded up to a tick, so that a schedule which is in time for OR-Tools is in time for us.
    private const long TicksInMinute = 100;

    // Leaving a stop out costs more than a van of its own would, so it only lets the search start from an incomplete first plan.
    private const double LeftOutCost = 1000;

    private readonly Vrp _day;
    private readonly VehicleType _van;
    private readonly VrpBreak _lunch;
    private readonly Settings _settings;
    private readonly int _vans;
    private readonly int _nodes;
    private readonly RoutingIndexManager _manager;
    private readonly RoutingModel _routing;

    private OrToolsDay(Vrp day, Settings settings)
    {
        _day = day;
        _settings = settings;
        _van = day.Fleet.Single();
        _lunch = _van.Breaks.Single();
        _vans = _van.Count!.Value;
        _nodes = day.Stops.Count + (settings.Breaks == BreakModel.Nodes ? _vans : 0);
        _manager = new RoutingIndexManager(_nodes, _vans, 0);
        _routing = new RoutingModel(_manager);
        AddCostsAndLoads();
        RoutingDimension time = AddTimes();
        if (settings.Breaks == BreakModel.Nodes)
        {
            AddBreakNodes(time);
        }
        else
        {
            AddBreakIntervals(time);
        }
    }

    internal enum BreakModel
    {
        /// <summary>Its own breaks. Unlike ours they may be taken on the road, and they are free before a route's start.</summary>
        Intervals,

        /// <summary>A node for each van. A matrix needs a place for it, and that is the depot.</summary>
        Nodes,
    }

    // Its price on a squared duration must be a whole number. This unit of cost makes it exactly 1.
    private double CostScale => TicksInMinute * TicksInMinute / _van.BalanceCost;

    /// <summary>The time limit leaves out building the model.</summary>
    public static Costs Solve(Vrp day, Settings settings, TimeSpan limit)
    {
        using var model = new OrToolsDay(day, settings);
        RoutingSearchParameters search = OrTools.Search(settings.FirstPlan, limit.TotalSeconds);
        search.GuidedLocalSearchLambdaCoefficient = settings.Lambda;
        search.DisableSchedulingBewareThisMayDegradePerformance = !settings.UsesScheduler;
        return model._routing.SolveWithParameters(search) is { } found ? model.CostsOf(found) : Costs.None;
    }

    public void Dispose()
    {
        _routing.Dispose();
        _manager.Dispose();
    }

    private static long Ticks(double minutes) => (long)Math.Ceiling(minutes * TicksInMinute);

    private long Price(double cost) => (long)Math.Round(cost * CostScale);

    private bool IsBreak(int node) => node >= _day.Stops.Count;

    private int PlaceOf(int node) => IsBreak(node) ? 0 : node;

    private double StayAt(int node) => IsBreak(node) ? _lunch.Duration : _day.Stops[node].Service;

    private int RegisterMatrix(Func<int, int, long> entry) => _routing.RegisterTransitMatrix(
        [.. Enumerable.Range(0, _nodes).Select(from => Enumerable.Range(0, _nodes).Select(to => entry(from, to)).ToArray())]);

    private void AddCostsAndLoads()
    {
        _routing.SetArcCostEvaluatorOfAllVehicles(
            RegisterMatrix((from, to) => Price(_van.DistanceCost * _day.Model.Travel.Distance(PlaceOf(from), PlaceOf(to)))));
        _routing.SetFixedCostOfAllVehicles(Price(_van.FixedCost));
        long[] demands = [.. Enumerable.Range(0, _nodes).Select(node => (long)_day.Stops[PlaceOf(node)].Demand.Sum())];
        _routing.AddDimension(_routing.RegisterUnaryTransitVector(demands), 0, (long)_van.Capacity[0], true, "load");
        for (int stop = 1; _settings.MayLeaveOut && stop < _day.Stops.Count; stop++)
        {
            _routing.AddDisjunction([_manager.NodeToIndex(stop)], Price(LeftOutCost));
        }
    }

    private RoutingDimension AddTimes()
    {
        long start = Ticks(_van.ShiftStart), end = Ticks(_van.ShiftEnd);
        int transits = RegisterMatrix((from, to) => Ticks(StayAt(from) + _day.Model.Travel.Duration(PlaceOf(from), PlaceOf(to))));
        _routing.AddDimension(transits, end - start, end, false, "time");
        RoutingDimension time = _routing.GetMutableDimension("time");
        for (int stop = 1; stop < _day.Stops.Count; stop++)
        {
            VrpStop window = _day.Stops[stop];
            time.CumulVar(_manager.NodeToIndex(stop)).SetRange(Ticks(window.Opens), Ticks(Math.Min(window.Closes, _van.ShiftEnd)));
        }

        for (int van = 0; van < _vans; van++)
        {
            time.CumulVar(_routing.Start(van)).SetMin(start);
            using var balance = new BoundCost(0, 1);
            time.SetQuadraticCostSoftSpanUpperBoundForVehicle(balance, van);
        }

        return time;
    }

    /// <summary>An interval may lie after its route's end, so a route that ends early does without the break, as ours does.</summary>
    private void AddBreakIntervals(RoutingDimension time)
    {
        long[] services = [.. Enumerable.Range(0, (int)_routing.Size()).Select(index => Ticks(StayAt(_manager.IndexToNode(index))))];
        for (int van = 0; van < _vans; van++)
        {
            IntervalVar lunch = _routing.solver().MakeFixedDurationIntervalVar(
                Ticks(_lunch.Opens), Ticks(_lunch.Closes), Ticks(_lunch.Duration), false, $"lunch {van}");
            using IntervalVarVector breaks = [lunch];
            time.SetBreakIntervalsOfVehicle(breaks, van, services);
        }
    }

    /// <summary>A node may be left out if its route ends before the window closes or starts after that, as our break may.</summary>
    private void AddBreakNodes(RoutingDimension time)
    {
        for (int van = 0; van < _vans; van++)
        {
            long index = _manager.NodeToIndex(_day.Stops.Count + van);
            time.CumulVar(index).SetRange(Ticks(_lunch.Opens), Ticks(_lunch.Closes));
            _routing.VehicleVar(index).SetValues(new long[] { -1, van });
            _routing.AddDisjunction([index], 0);
            Solver solver = _routing.solver();
            IntVar endsEarly = solver.MakeIsLessOrEqualCstVar(time.CumulVar(_routing.End(van)), Ticks(_lunch.Closes));
            IntVar startsLate = solver.MakeIsGreaterCstVar(time.CumulVar(_routing.Start(van)), Ticks(_lunch.Closes));
            solver.Add(_routing.ActiveVar(index) + endsEarly + startsLate >= 1);
        }
    }

    private Costs CostsOf(Assignment found)
    {
        int[][] routes = [.. Enumerable.Range(0, _vans).Select(van => StopsOf(found, van).ToArray()).Where(route => route.Length > 0)];
        if (routes.Sum(route => route.Length) < _day.Stops.Count - 1)
        {
            return Costs.None;
        }

        int[] solution = [.. routes.SelectMany(route => route.Prepend(_day.Stops.Count))];
        return new Costs(_day.Cost(solution), found.ObjectiveValue() / CostScale);
    }

    private IEnumerable<int> StopsOf(Assignment found, int van)
    {
        for (long at = Next(_routing.Start(van)); !_routing.IsEnd(at); at = Next(at))
        {
            if (_manager.IndexToNode(at) is var node && !IsBreak(node))
            {
                yield return node;
            }
        }

        long Next(long index) => found.Value(_routing.NextVar(index));
    }

    /// <param name="MayLeaveOut">Whether stops may be left out at a high price. A final plan without them all counts as none.</param>
    /// <param name="UsesScheduler">
    /// Whether a linear or integer program times each route, as it does by default. With breaks and squared durations that is so slow
    /// that it may have no plan in time. Without it, propagation times the routes, under the same constraints and objective.
    /// </param>
    /// <param name="Lambda">The weight of guided local search's penalties. Its default is 0.1.</param>
    internal sealed record Settings(BreakModel Breaks, FirstPlan FirstPlan, bool MayLeaveOut, bool UsesScheduler, double Lambda);

    /// <param name="ByOurRules">Its routes with their best schedules. It is infinite if a route cannot keep our rules for breaks.</param>
    /// <param name="ByItsOwn">Its objective, in our units.</param>
    internal sealed record Costs(double ByOurRules, double ByItsOwn)
    {
        public static Costs None { get; } = new(double.PositiveInfinity, double.PositiveInfinity);

        /// <summary>What we are compared with, so that no difference in the rules counts against OR-Tools.</summary>
        public double Lower => Math.Min(ByOurRules, ByItsOwn);
    }
}
