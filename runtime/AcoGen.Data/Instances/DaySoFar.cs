using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Plans again from a time of day, for a plan from a file. It refuses wherever it is not certain where a vehicle is.</summary>
internal sealed class DaySoFar
{
    private readonly string _fileName;
    private readonly Wording _words;
    private readonly double _now;
    private readonly bool _areFullyLoaded;
    private readonly List<string> _notes = [];

    // The earlier plan's routes, by their types.
    private readonly Dictionary<int, VrpRoute> _driven;

    /// <param name="problem">With the fleet that <paramref name="split"/> gives.</param>
    /// <param name="loads">The heading of each dimension of the demands.</param>
    public DaySoFar(Vrp problem, FleetSplit split, ListedSolution plan, string now, bool areFullyLoaded, IReadOnlyList<string> loads)
    {
        _fileName = plan.FileName;
        _words = problem.Model.Words;
        _areFullyLoaded = areFullyLoaded;
        int[] solution = split.Solution;
        VrpPlan planned = problem.Plan(solution);
        (ListedRoute Listed, StatedCall[] Rows, int? Type)[] routes = [.. plan.Listed.Routes.Select(route => (
            route,
            Array.ConvertAll(route.Calls, call => new StatedCall(route.Table, call, _words)),
            route.Index is { } index ? split.TypeOfRoute(index) : null))];
        _now = ReadNow(now, problem.Model, planned, routes.SelectMany(route => route.Rows));
        try
        {
            ILookup<int?, StatedCall> rows = routes.SelectMany(route => route.Rows, (route, row) => (route.Type, row))
                .ToLookup(each => each.Type, each => each.row);
            Vrp given = AsGiven(problem, planned, rows);
            _driven = given.Plan(solution).Routes.ToDictionary(route => route.Type);
            foreach (var (listed, calls, type) in routes)
            {
                RefuseLost(problem.Model, listed, calls, type is { } own ? _driven[own] : null);
            }

            Compare(problem.Model, rows);
            IEnumerable<VehicleType> today =
                given.Fleet.Select((type, index) => split.Unavailable.Contains(index) ? type with { Count = 0 } : type);
            Problem = new Vrp(new(given.Stops, today, _ => problem.Model.Travel, _words)).ReplanFrom(_now, solution, areFullyLoaded);
        }
        catch (Exception fault) when (fault is RoutingDataException or ArgumentException)
        {
            throw new InputFormatException(_fileName, 0,
                $"what it has done by {_words.Time(_now)} does not fit the stops and the fleet as they are now. {fault.Message}");
        }

        var loaded = routes.Where(route => !areFullyLoaded && route.Type is { } own && !split.Unavailable.Contains(own));
        foreach (var (_, calls, type) in loaded)
        {
            _notes.AddRange(new LoadedGoods(problem.Model, _driven[type!.Value], calls, _now).Check(loads));
        }

        _notes.AddRange(split.Unavailable.Where(type => HasLeft(Problem.Fleet[type])).Select(type =>
            $"{_words.Vehicle(_driven[type].Vehicle, type)} is no longer available, so its route ends at " +
            $"{_words.Stop(Problem.Fleet[type].LockedStops[^1])}." +
            (areFullyLoaded ? "" : " Its other orders are loaded anew at a depot.")));
        int left = Problem.Fleet.Count(HasLeft);
        int locked = Problem.Fleet.Sum(type => type.LockedStops.Count(call => problem.Model.Roles[call] != Routing.Role.Depot));
        _notes.Add($"by {_words.Time(_now)}, {Figures.Count(left, "vehicle")} {(left == 1 ? "has" : "have")} begun, and " +
            $"{Figures.Count(locked, "stop")} {(locked == 1 ? "is" : "are")} locked.");
    }

    public Vrp Problem { get; }

    public IEnumerable<Note> Notes => _notes.Select(text => new Note(_fileName, text));

    /// <summary>Says where the time of day is to blame for required stops that a plan leaves out.</summary>
    public IEnumerable<string> Explain(VrpPlan plan)
    {
        RoutingModel model = Problem.Model;
        ILookup<bool, int> isOpen = plan.LeftOut.Where(stop => model.IsRequired(model.JobOf(stop)))
            .ToLookup(stop => model.Visits[stop].Latest > Limit.Lenient(_now));
        if (isOpen[false].Any())
        {
            yield return $"it is too late at {_words.Time(_now)} for {Figures.FirstFew(isOpen[false].Select(_words.Stop))}. " +
                "Give such a stop a later window, or delete its row.";
        }

        ILookup<bool, int> isAboard =
            isOpen[true].ToLookup(stop => !_areFullyLoaded && NeedsGoods(stop) && model.Stops[stop].Release < _now);
        foreach (var stops in isAboard[true].GroupBy(stop => model.Stops[stop].AllowedTypes![0]))
        {
            yield return $"the goods for {Figures.FirstFew(stops.Select(_words.Stop))} are aboard " +
                $"{_words.Vehicle(_driven[stops.Key].Vehicle, stops.Key)}, so no other vehicle can take over. " +
                "If it has broken down, mark it as not available in the fleet.";
        }

        if (WaysOut(plan, [.. isAboard[false]]) is { } advice)
        {
            yield return advice;
        }
    }

    private static bool HasLeft(VehicleType type) => type.LockedUntil > 0;

    /// <summary>A time without a day, or without am or pm, is refused where the plan has room for both meanings.</summary>
    private static double ReadNow(string text, RoutingModel model, VrpPlan plan, IEnumerable<StatedCall> rows)
    {
        if (model.Words is not ClockWording { IsClock: true } clock)
        {
            return NumberText.TryParse(text, '.', out double number) && number is >= 0 and < double.PositiveInfinity
                ? number
                : throw Fault("a time must be a number, as the stops' times are");
        }

        var (now, namesDay) = clock.Reader.Read(text, Fault);
        double[] times = [.. plan.Routes.SelectMany(route => route.Visits, (_, visit) => visit.Arrival)
            .Concat(rows.Select(row => row.Arrival ?? double.NaN)).Where(double.IsFinite).DefaultIfEmpty()];
        double end = model.Vehicles.Where(vehicle => vehicle.Count > 0).Select(vehicle => vehicle.Closes).Where(double.IsFinite)
            .Concat(times).Max();
        return now < 0 ? throw Fault("a time must be on the plan's first day or later")
            : !namesDay && now + Clock.Day < end ? throw Fault("the plan goes on past midnight, so a time must name its day, as in " +
                $"{clock.Time(now)}{(clock.HasDates ? "" : " +0 days")} or {clock.Time(now + Clock.Day)}")
            : Clock.MayBeEitherHalf(text) && now < times.Min() && now + Clock.Noon < end
                ? throw Fault($"it may be in the afternoon, and must be written like {clock.Time(now)} or {clock.Time(now + Clock.Noon)}")
            : now;

        Exception Fault(string rule) => new ArgumentException($"The time to plan from is {TextInput.Quote(text)}, but {rule}.");
    }

    private string? WaysOut(VrpPlan plan, int[] open)
    {
        RoutingModel model = Problem.Model;
        bool isAnyIdle = model.Vehicles.Any(vehicle => !HasLeft(vehicle.Type) && vehicle.Type.MaxStops != 0
            && vehicle.Count > plan.Routes.Count(route => route.Type == vehicle.Index));
        if (open is [] || isAnyIdle || !Problem.Fleet.Any(HasLeft))
        {
            return null;
        }

        bool allHaveLeft = Problem.Fleet.All(type => type.Count == 0 || HasLeft(type));
        return $"{(allHaveLeft ? "every vehicle has left" : "every vehicle has left, is in use or is off duty")} by {_words.Time(_now)}, " +
            $"so none is free for {Figures.FirstFew(open.Select(_words.Stop))}. Add an idle vehicle to the fleet" +
            (model.HasReloads ? "" : "; or let the vehicles go out again, with ReadOptions.Reload") +
            (_areFullyLoaded || !open.Any(NeedsGoods) ? "."
                : "; or if vehicles leave full of goods that are all the same, or these are collections, add areFullyLoaded.");
    }

    private bool NeedsGoods(int stop) =>
        Problem.Model.Roles[stop] == Routing.Role.Single && Problem.Stops[stop].Demand.Any(amount => amount > 0);

    private RouteHistory History(RoutingModel model, VrpRoute route, IEnumerable<StatedCall> rows) =>
        new(model, model.Vehicles[route.Type], route.Calls, [.. rows], _now);

    /// <summary>The problem in which the plan has the times that its table gives.</summary>
    private Vrp AsGiven(Vrp problem, VrpPlan plan, ILookup<int?, StatedCall> rows)
    {
        RoutingModel model = problem.Model;
        VrpStop[] stops = [.. model.Stops];
        foreach (var (stop, release) in plan.Routes.SelectMany(route => History(model, route, rows[route.Type]).Waits()))
        {
            stops[stop] = stops[stop] with { Release = Math.Max(stops[stop].Release, release) };
        }

        VehicleType[] fleet = [.. model.Fleet];
        var waiting = new RoutingModel(stops, fleet, _ => model.Travel, _words);
        foreach (VrpRoute route in plan.Routes)
        {
            fleet[route.Type] = History(waiting, route, rows[route.Type]).Type();
        }

        return new(new(stops, fleet, _ => model.Travel, _words));
    }

    /// <summary>Refuses a vehicle that has set out for a stop that is gone, or that is itself gone from the fleet.</summary>
    /// <param name="route">Null if it has no stop or no vehicle left.</param>
    private void RefuseLost(RoutingModel model, ListedRoute listed, StatedCall[] rows, VrpRoute? route)
    {
        bool hasStops = rows.Any(row => !row.Listed.IsGone && model.Roles[row.Listed.Stop] != Routing.Role.Depot);
        double opens = model.Vehicles.Min(vehicle => vehicle.Opens), start = rows[0].Departure ?? rows[0].Arrival ?? opens;
        string vehicle = route is null ? $"vehicle {TextInput.Quote(listed.Vehicle)}" : _words.Vehicle(route.Vehicle, route.Type);
        if (route is null && hasStops && start < _now)
        {
            throw rows[0].Error($"{vehicle} has left by {_words.Time(_now)}, but the fleet no longer has it. Keep its row in the fleet, " +
                "with a count of 0 if it has broken down; or if it never left, delete its rows here.");
        }

        if (Array.Find(rows, row => row.Listed.IsGone) is { } gone
            && (gone.Arrival < _now || (route is null ? start : History(model, route, rows).SetsOut(route)) < _now))
        {
            throw gone.Error($"{TextInput.Quote(gone.Listed.Name!)} is no longer among the stops, but {vehicle} has " +
                $"{(gone.Arrival < _now ? "reached" : "set out for")} it by {_words.Time(_now)}. Keep the rows of such stops, " +
                "since they tell where a vehicle is.");
        }
    }

    private void Compare(RoutingModel model, ILookup<int?, StatedCall> rows)
    {
        var histories = _driven.Values.Select(route => (Route: route, History: History(model, route, rows[route.Type]))).ToArray();
        if (histories.Select(each => each.History.Compare(each.Route)).OfType<string>().ToArray() is [var first, .. var more])
        {
            _notes.Add($"{first}{(more is [] ? "" : $", and the times of {Figures.Count(more.Length, "more route")} differ too")}. " +
                "That has no effect on the rest of the day.");
        }

        if (histories.Where(each => !each.History.HasTimes).Select(each => $"{each.Route.Vehicle + 1} at {Start(each.Route)}").ToArray()
            is [_, ..] untimed)
        {
            _notes.Add($"a route without times starts as it would on its sheet: vehicle {Figures.FirstFew(untimed)}.");
        }

        string Start(VrpRoute route) => _words.Time(route.Visits[0].Arrival);
    }
}
