using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Compares what a vehicle has aboard, by its plan's table, with what its stops order now.</summary>
internal sealed class LoadedGoods(RoutingModel model, VrpRoute route, StatedCall[] rows, double now)
{
    /// <summary>Gives a note on any cancelled orders that are aboard.</summary>
    /// <param name="loads">The heading of each dimension of the demands.</param>
    /// <exception cref="InputFormatException">An order has grown since it was loaded.</exception>
    public IEnumerable<string> Check(IReadOnlyList<string> loads)
    {
        Wording words = model.Words;
        string vehicle = words.Vehicle(route.Vehicle, route.Type);
        StatedCall[] aboard = route.Visits[0].Start < now
            ? [.. rows.TakeWhile(row => !IsDepot(row) || row.Start < now).Where(row => !IsDepot(row) && !(row.Start < now))]
            : [];
        foreach (StatedCall row in aboard.Where(row => !row.Listed.IsGone && model.Roles[row.Listed.Stop] == Role.Single))
        {
            foreach (var (dimension, load) in loads.Index())
            {
                double ordered = model.DemandOf(row.Listed.Stop)[dimension];
                if (row.Demand(load, dimension) is { } loaded && ordered > Limit.Lenient(loaded))
                {
                    throw row.Error($"{words.Stop(row.Listed.Stop)} now orders {words.Load(ordered, dimension)}, but {vehicle} has left " +
                        $"with {Wording.Number(loaded)} for it. Give the rest a row of its own among the stops.");
                }
            }
        }

        string[] cancelled = [.. aboard.Where(row => row.Listed.IsGone && loads.Where((load, index) => row.Demand(load, index) > 0).Any())
            .Select(row => TextInput.Quote(row.Listed.Name!))];
        return cancelled is [] ? []
            : [$"the loads of {vehicle} leave out the goods for {Figures.FirstFew(cancelled)}, which stay aboard until it is at a depot."];
    }

    private bool IsDepot(StatedCall row) => !row.Listed.IsGone && model.Roles[row.Listed.Stop] == Role.Depot;
}
