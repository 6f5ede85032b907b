using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>
/// Gives each vehicle that a plan uses a type of its own, since a solution tells only types apart. The idle vehicles between them stay
/// in groups, so every vehicle keeps its number.
/// </summary>
internal sealed class FleetSplit
{
    private readonly RoutingModel _model;
    private readonly List<(Vehicle Type, int[] Calls)> _routes = [];
    private readonly List<VehicleType> _fleet = [];
    private readonly Dictionary<int, int> _typeOfVehicle = [];

    // Each route's vehicle, or null if its type has none left.
    private readonly int?[] _numbers;
    private int[] _unavailable = [];

    public FleetSplit(RoutingModel model, Evaluation plan)
    {
        _model = model;
        for (var list = model.RoutesOf(plan.Solution); list.Next(out Vehicle type, out ReadOnlySpan<int> calls);)
        {
            if (!calls.IsEmpty)
            {
                _routes.Add((type, [.. calls]));
            }
        }

        _numbers = Number(plan.Vehicles);
        Array.ForEach(model.Vehicles, Split);
    }

    /// <summary>The types that have no vehicle today, though they were given one for the sake of the plan's routes.</summary>
    public IEnumerable<int> Unavailable => Enumerable.Range(0, Origins.Count).Where(type => _unavailable.Contains(Origins[type]));

    /// <summary>For each new type, the index of the one that it was part of.</summary>
    public List<int> Origins { get; } = [];

    public bool HasEnoughVehicles => !_numbers.Contains(null);

    /// <summary>Whether the plan has these numbers without a split: each type's routes take its first vehicles, in their order.</summary>
    public bool IsInOrder => _routes.Zip(_numbers).GroupBy(route => route.First.Type, route => route.Second)
        .All(numbers => numbers.Index().All(each => each.Item == numbers.Key.First + each.Index));

    /// <summary>The plan for the new fleet, without the routes that have no vehicle.</summary>
    public int[] Solution => [.. Driven.SelectMany(route => route.Calls.Prepend(_model.Places + route.Type))];

    private IEnumerable<(int Type, int[] Calls)> Driven => _routes.Zip(_numbers).Where(route => route.Second is not null)
        .Select(route => (_typeOfVehicle[route.Second!.Value], route.First.Calls));

    /// <summary>A split in which a vehicle that is no longer available keeps its route, as it may have driven a part of that.</summary>
    public static FleetSplit WithUnavailable(RoutingModel model, Evaluation plan)
    {
        var routes = plan.Solution.Where(node => node >= model.Places).CountBy(node => node - model.Places)
            .Where(type => model.Fleet[type.Key].Count == 0).ToDictionary();
        IEnumerable<VehicleType> fleet =
            model.Fleet.Select((type, index) => routes.TryGetValue(index, out int count) ? type with { Count = count } : type);
        RoutingModel earlier = routes.Count == 0 ? model : new(model.Stops, fleet, _ => model.Travel, model.Words);
        return new(earlier, plan) { _unavailable = [.. routes.Keys] };
    }

    /// <summary>The new type of a route, by its place in the plan; or null if it has no vehicle.</summary>
    public int? TypeOfRoute(int route) => _numbers[route] is { } number ? _typeOfVehicle[number] : null;

    /// <summary>A table's routes, each with its place in <see cref="Solution"/>.</summary>
    public ListedRoute[] Renumbered(IEnumerable<ListedRoute> routes) => [.. routes.Select(route => route with
    {
        Index = route.Index is { } index && _numbers[index] is not null ? _numbers.Take(index).Count(number => number is not null) : null,
    })];

    /// <summary>The problem with the new fleet, in which each stop of the plan prefers its vehicle.</summary>
    public Vrp Problem(double moveCost)
    {
        var preferred = Driven.SelectMany(route => route.Calls.Select(call => (Stop: call, route.Type)))
            .Where(call => _model.Roles[call.Stop] != Routing.Role.Depot).ToDictionary(call => call.Stop, call => (int?)call.Type);
        IEnumerable<VrpStop> stops = _model.Stops.Select((stop, index) => stop with
        {
            AllowedTypes = stop.AllowedTypes is { } allowed
                ? [.. Enumerable.Range(0, Origins.Count).Where(type => allowed.Contains(Origins[type]))]
                : null,
            PreferredType = preferred.GetValueOrDefault(index),
            MoveCost = preferred.ContainsKey(index) ? moveCost : 0,
        });
        return new(new(stops, _fleet, _ => _model.Travel, _model.Words.For(_fleet)));
    }

    /// <summary>A route keeps the number that it was given, if its type has that vehicle. Any other gets the first that is idle.</summary>
    private int?[] Number(IReadOnlyList<int> given)
    {
        HashSet<int> taken = [];
        int?[] numbers = [.. _routes.Select((route, index) =>
            index < given.Count && Has(route.Type, given[index]) && taken.Add(given[index]) ? given[index] : (int?)null)];
        foreach (var (index, (type, _)) in _routes.Index())
        {
            numbers[index] ??= Enumerable.Range(type.First, type.Count).Where(taken.Add).Cast<int?>().FirstOrDefault();
        }

        return numbers;
    }

    private static bool Has(Vehicle type, int number) => number >= type.First && number - type.First < type.Count;

    private void Split(Vehicle type)
    {
        int next = type.First;
        foreach (int number in _numbers.OfType<int>().Where(number => Has(type, number)).Order())
        {
            if (number > next)
            {
                Add(type, number - next);
            }

            _typeOfVehicle[number] = _fleet.Count;
            Add(type, 1);
            next = number + 1;
        }

        // A type without vehicles stays too, because its depots are depots only while it does.
        if (next < type.First + type.Count || type.Count == 0)
        {
            Add(type, type.First + type.Count - next);
        }
    }

    private void Add(Vehicle type, int count)
    {
        _fleet.Add(type.Type with { Count = count });
        Origins.Add(type.Index);
    }
}
