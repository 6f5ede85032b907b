using AcoGen.Modeling;
using AcoGen.Routing;

namespace AcoGen;

/// <summary>
/// A vehicle routing problem: a fleet serves stops, within capacities and time windows, at the least cost. It is immutable. A solution
/// lists routes end to end: node <c>Stops.Count + t</c> opens a route of vehicle type t, and its stops follow. A depot among them is
/// a reload. <see cref="Plan"/> spells one out.
/// </summary>
public sealed class Vrp : IConstructiveProblem<Vrp.State>, IHeuristic<Vrp.State>
{
    private readonly Lazy<long> _fingerprint;
    private readonly Lazy<Scales> _scales;
    private readonly Lazy<Network> _network;

    internal Vrp(RoutingModel model)
    {
        Model = model;
        Replanning.CheckLocks(model);
        _fingerprint = new(model.Hash);
        _scales = new(() => new(model));
        _network = new(BuildNetwork);
    }

    /// <summary>The depots and the stops, in the order given.</summary>
    public IReadOnlyList<VrpStop> Stops => Model.Stops;

    /// <summary>The vehicle types, in the order given.</summary>
    public IReadOnlyList<VehicleType> Fleet => Model.Fleet;

    /// <summary>The number of nodes: one for each stop and depot, and then one for each vehicle type.</summary>
    public int Size => Model.Places + Model.Fleet.Length;

    /// <inheritdoc/>
    public long Fingerprint => _fingerprint.Value;

    int IConstructiveProblem<State>.MaxLength => Model.MaxLength;

    internal RoutingModel Model { get; }

    internal Scales Scales => _scales.Value;

    private RouteRules[] Rules => Model.Rules is RuleSet rules ? Array.ConvertAll(rules.Classes, each => each.Rules) : [];

    /// <summary>For the local searches of all threads. A colony builds its own, under its deadline.</summary>
    internal Network SharedNetwork => _network.Value;

    /// <summary>Creates a problem in a plane. Distances are straight lines, and are not rounded.</summary>
    /// <param name="stops">The depots and the stops, each with its x and y.</param>
    /// <param name="fleet">At least one vehicle type.</param>
    /// <param name="speed">The distance covered in one unit of time.</param>
    /// <exception cref="ArgumentException">A stop or a vehicle type makes no sense. The message names it.</exception>
    public static Vrp FromCoordinates(IEnumerable<VrpStop> stops, IEnumerable<VehicleType> fleet, double speed = 1) =>
        Create(stops, fleet, places => TravelSource.InPlane(places, speed));

    /// <summary>Creates a problem on Earth. Distances are great-circle kilometres.</summary>
    /// <param name="stops">The depots and the stops, each with its latitude and longitude in decimal degrees.</param>
    /// <param name="fleet">At least one vehicle type.</param>
    /// <param name="speed">
    /// The kilometres covered in one unit of the stops' times: 30 km/h is 0.5 where those are minutes, and 30 only where they are hours.
    /// It is needed if there is a window, a shift's end or a longest duration. Otherwise the default is 1.
    /// </param>
    /// <exception cref="ArgumentException">A stop or a vehicle type makes no sense, or there are times to keep and no speed.</exception>
    public static Vrp FromLatitudeLongitude(IEnumerable<VrpStop> stops, IEnumerable<VehicleType> fleet, double? speed = null)
    {
        Vrp vrp = Create(stops, fleet, places => TravelSource.OnGlobe(places, speed ?? 1));
        return speed is null && (vrp.Model.IsTimed || vrp.Stops.Any(stop => stop.Opens > 0))
            ? throw new ArgumentException(
                "There are times to keep, so give a speed, in kilometres for each unit of time: 0.5 is 30 km/h, where times are minutes.",
                nameof(speed))
            : vrp;
    }

    /// <summary>Creates a problem from copies of matrices, which need not be symmetric.</summary>
    /// <param name="stops">The depots and the stops, in the order of the rows.</param>
    /// <param name="fleet">At least one vehicle type.</param>
    /// <param name="distances"><c>distances[from, to]</c> is 0 or more, or infinite for no road. The diagonal is ignored.</param>
    /// <param name="durations">The driving times, likewise. The default is the distances.</param>
    /// <exception cref="ArgumentException">A stop, a vehicle type or an entry makes no sense. The message names it.</exception>
    public static Vrp FromMatrix(
        IEnumerable<VrpStop> stops, IEnumerable<VehicleType> fleet, double[,] distances, double[,]? durations = null)
    {
        ArgumentNullException.ThrowIfNull(distances);
        return Create(stops, fleet, places => TravelSource.FromMatrices(places, distances, durations));
    }

    /// <summary>The same problem with rules of one's own on each route, besides any that it has.</summary>
    /// <exception cref="ArgumentException">The locked stops of a vehicle break one of them.</exception>
    public Vrp With(RouteRules rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return Create(Stops, Fleet, _ => Model.Travel, Model.Words, [.. Rules, rules]);
    }

    /// <summary>The same problem in other units. Each factor is finite, and above 0.</summary>
    /// <param name="factor">Multiplies every cost: the distances, after any rounding, and all that is paid besides.</param>
    /// <param name="times">Multiplies every time and duration.</param>
    /// <param name="loads">Multiplies every demand and capacity.</param>
    /// <exception cref="InvalidOperationException">It has <see cref="RouteRules"/>, which are written for its present units.</exception>
    public Vrp Scaled(double factor, double times = 1, double loads = 1)
    {
        if (Model.HasRules)
        {
            throw new InvalidOperationException("Its rules are written for its present units. Scale it first, and then add rules.");
        }

        if (!Array.TrueForAll([factor, times, loads], scale => scale > 0 && double.IsFinite(scale)))
        {
            throw new ArgumentOutOfRangeException(nameof(factor), "A scale must be finite, and above 0.");
        }

        Travel travel = Model.Travel;
        return Create(
            Stops.Select(stop => stop with
            {
                Demand = [.. stop.Demand.Select(amount => amount * loads)],
                Opens = stop.Opens * times,
                Closes = stop.Closes * times,
                Service = stop.Service * times,
                Prize = stop.Prize * factor,
                Windows = [.. stop.Windows.Select(window => (window.Opens * times, window.Closes * times))],
                Margin = stop.Margin * times,
                LatenessCost = stop.LatenessCost * factor / times,
                Release = stop.Release * times,
                MoveCost = stop.MoveCost * factor,
                ReturnLoad = [.. stop.ReturnLoad.Select(amount => amount * loads)],
            }),
            Fleet.Select(type => type with
            {
                Capacity = [.. type.Capacity.Select(amount => amount * loads)],
                FixedCost = type.FixedCost * factor,
                ShiftStart = type.ShiftStart * times,
                LatestStart = type.LatestStart * times,
                LockedStarts = [.. type.LockedStarts.Select(start => start * times)],
                LockedUntil = type.LockedUntil * times,
                ShiftEnd = type.ShiftEnd * times,
                MaxDuration = type.MaxDuration * times,
                MaxDistance = type.MaxDistance * factor,
                Breaks = [.. type.Breaks.Select(pause => new VrpBreak
                {
                    Duration = pause.Duration * times,
                    Opens = pause.Opens * times,
                    Closes = pause.Closes * times,
                    AfterWork = pause.AfterWork * times,
                })],
                DurationCost = type.DurationCost * factor / times,
                OvertimeAfter = type.OvertimeAfter * times,
                OvertimeCost = type.OvertimeCost * factor / times,
                BalanceCost = type.BalanceCost * factor / times / times,
            }),
            _ => travel with { DistanceScale = travel.DistanceScale * factor, TimeScale = travel.TimeScale * times },
            times == 1 && loads == 1 ? Model.Words : null);
    }

    /// <summary>The cost of the routes, and of the prizes missed; infinite if a limit is broken, or a required stop is left out.</summary>
    /// <param name="solution">A list of routes.</param>
    /// <exception cref="ArgumentException">It is not one.</exception>
    [CostUnit]
    public double Cost(ReadOnlySpan<int> solution) => PlanCost.Of(Model, Checked(solution));

    /// <summary>Spells a solution out: each vehicle's stops, times and loads, and if it is not feasible, why.</summary>
    /// <param name="solution">A list of routes, such as <see cref="SolveResult.Solution"/>.</param>
    /// <exception cref="ArgumentException">It is not one.</exception>
    public VrpPlan Plan(ReadOnlySpan<int> solution) => new(Model, Checked(solution));

    /// <summary>
    /// Makes an earlier plan fit this problem. It takes out the stops that break a limit, and adds those that are missing where they are
    /// cheapest. The result keeps every limit, but may lack required stops for which it found no room.
    /// </summary>
    /// <param name="solution">A list of routes.</param>
    /// <exception cref="ArgumentException">It is not one.</exception>
    public int[] Repair(ReadOnlySpan<int> solution) => PlanRepair.Of(this, Checked(solution));

    /// <summary>
    /// The problem of planning again in the middle of the day. Each vehicle that has left keeps its start, its breaks so far, and its calls
    /// up to the one that it is at or driving to. The others start no sooner than that time. Stops and types keep their indexes.
    /// </summary>
    /// <param name="time">When the new plan takes over.</param>
    /// <param name="solution">
    /// The routes that were driven until then. Each type that has left must have a count of 1, or of 0 if it has broken down since.
    /// </param>
    /// <param name="areFullyLoaded">
    /// Whether vehicles leave a depot full of goods that are all the same, or the demands are collections. Any that has room can then serve
    /// any stop. Otherwise a demand that is aboard stays with its vehicle, and any other must first be loaded at a depot.
    /// </param>
    /// <exception cref="ArgumentException">It is not a list of routes, or what has been driven breaks a limit.</exception>
    public Vrp ReplanFrom(double time, ReadOnlySpan<int> solution, bool areFullyLoaded = false)
    {
        if (!(time >= 0 && double.IsFinite(time)))
        {
            throw new ArgumentOutOfRangeException(nameof(time), time, "A time must be finite, and 0 or more.");
        }

        var day = new Replanning(Model, Plan(solution), time);
        return Create(areFullyLoaded ? Stops : day.StopsWithTheirLoads(), day.Fleet(), _ => Model.Travel, Model.Words, Rules);
    }

    /// <summary>Whether a sequence is a list of routes that serves no stop twice. It may still be infeasible.</summary>
    /// <param name="solution">The sequence.</param>
    public bool IsSolution(ReadOnlySpan<int> solution) => PlanCost.WhyMalformed(Model, solution) is null;

    /// <inheritdoc/>
    public State CreateState() => new(new PlanBuilder(Model, Scales));

    /// <inheritdoc/>
    public void Reset(State state) => state.Builder.Reset();

    /// <summary>Lists the stops after which the route can still be finished, and the vehicle types that could start the next.</summary>
    /// <inheritdoc/>
    public int Moves(State state, Span<int> moves) => state.Builder.Moves(moves);

    /// <inheritdoc/>
    public void Apply(State state, int node) => state.Builder.Append(node);

    /// <summary>Prefers a stop that is near, can be served soon and will soon close. Ending a route is a last resort.</summary>
    /// <inheritdoc/>
    public double Heuristic(State state, int node) => state.Builder.Rate(node);

    private static Vrp Create(
        IEnumerable<VrpStop> stops,
        IEnumerable<VehicleType> fleet,
        Func<VrpStop[], Travel> travel,
        Wording? words = null,
        RouteRules[]? rules = null)
    {
        ArgumentNullException.ThrowIfNull(stops);
        ArgumentNullException.ThrowIfNull(fleet);
        try
        {
            return new(new RoutingModel(stops, fleet, travel, words, rules is [_, ..] ? model => new RuleSet(model, rules) : null));
        }
        catch (RoutingDataException fault)
        {
            throw fault.ForCaller();
        }
    }

    private ReadOnlySpan<int> Checked(ReadOnlySpan<int> solution) => PlanCost.WhyMalformed(Model, solution) is { } reason
        ? throw new ArgumentException($"This is not a list of routes: {reason}.", nameof(solution))
        : solution;

    private Network BuildNetwork()
    {
        var network = new Network(Model, Scales);
        network.Building.Finish();
        return network;
    }

    /// <summary>One ant's partial plan.</summary>
    public sealed class State
    {
        internal State(PlanBuilder builder) => Builder = builder;

        internal PlanBuilder Builder { get; }
    }
}
