using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Reads a fleet's plan from a table with a row for each call. It, or the stops, may have been edited since.</summary>
internal sealed class PlanReader(VrpInstance fleet, SolutionTable table)
{
    private const string Order = "order";
    private const int MostNames = 5;

    private readonly RoutingModel _model = fleet.Vrp.Model;
    private readonly bool _isNumbered = table.Has("stop") && table.Rows.All(row => !Cells.IsText(table.Text(row, "stop")));
    private readonly ILookup<string, int> _named = Enumerable.Range(0, fleet.Vrp.Stops.Count).ToLookup(fleet.Label, Spelling.Comparer);
    private readonly HashSet<int> _served = [];
    private readonly List<string> _gone = [];

    public Evaluation Read()
    {
        string vehicle = Array.Find(["vehicle", "route", "driver"], table.Has) ?? "vehicle";
        var routes = table.Rows.GroupBy(row => table.Text(row, vehicle)).Where(rows => rows.Key is not ("" or DriverSheets.LeftOut));
        var vehicles = new VehicleFinder(_model, table, namesTypes: table.Has("type") && table.Has("vehicle") && _isNumbered);
        List<int> solution = [], numbers = [];
        List<ListedRoute> listed = [];
        bool isReordered = false;
        foreach (var (turn, rows) in routes.Index())
        {
            ListedCall[] written = [.. rows.Select(CallOf)], calls = [.. InOrder(written)];
            int[] stops = [.. calls.Select(call => call.Stop).Where(IsCall)];
            isReordered |= !stops.SequenceEqual(written.Select(call => call.Stop).Where(IsCall));
            stops = stops[.._model.WithoutIdleReloads(stops)];
            int? index = null;
            if (stops.Length > 0 && vehicles.Find(rows.Key, turn, rows.First()) is var (number, type))
            {
                index = numbers.Count;
                solution.AddRange([_model.Places + type.Index, .. stops]);
                numbers.Add(number);
                vehicles.NoteOtherTypes(rows, number, type);
            }

            listed.Add(new(table, rows.Key, calls, index));
        }

        table.Notes.AddRange(vehicles.Notes());
        if (isReordered)
        {
            table.Notes.Add($"the stops follow its column '{Order}', and not its rows. To go by the rows, delete it.");
        }

        if (_gone.Count > 0)
        {
            IEnumerable<string> gone = _gone.Distinct().Select(name => TextInput.Quote(name));
            table.Notes.Add($"dropped, as no longer among the stops: {Figures.FirstFew(gone)}.");
        }

        return new([.. solution]) { Vehicles = numbers, Routes = listed };
    }

    private bool IsCall(int stop) => IsServed(stop) || (stop >= 0 && _model.HasReloads);

    private bool IsServed(int stop) => stop >= 0 && _model.Roles[stop] != Routing.Role.Depot;

    /// <summary>A row without a number stays behind the one above it. A column with any text names orders, and does not rank.</summary>
    private IEnumerable<ListedCall> InOrder(ListedCall[] calls)
    {
        bool isRanked = table.Has(Order) && table.Rows.All(row => !Cells.IsText(table.Text(row, Order)));
        double[] ranks = new double[calls.Length];
        for (int call = 0; isRanked && call < calls.Length; call++)
        {
            ranks[call] = NumberText.TryParse(table.Text(calls[call].Row, Order).Replace(',', '.'), '.', out double rank) ? rank
                : call > 0 ? ranks[call - 1]
                : double.NegativeInfinity;
        }

        return calls.Zip(ranks).OrderBy(call => call.Second).Select(call => call.First);
    }

    private ListedCall CallOf(TableRow row)
    {
        // A number counts only while its row has the same name: the stops may since have been sorted, or added to.
        string? name = table.Has("name") || !_isNumbered ? table.Text(row, table.Has("name") ? "name" : table.NameHeading ?? "name") : null;
        int stop = name is null || (_isNumbered && name.Length == 0) ? table.Index(row, "stop", _model.Places) : Find(row, name);
        return !IsServed(stop) || _served.Add(stop)
            ? new(row, stop, name)
            : throw table.Error(row, $"{_model.Words.Stop(stop)} is served twice.");
    }

    private int Find(TableRow row, string name)
    {
        int[] named = [.. _named[name].Union(_named[CsvFile.Unguard(name)])];
        named = Array.FindAll(named, stop => fleet.Label(stop) == name) is [_, ..] exact ? exact : named;
        if (named.Length == 0 && table.IsStart)
        {
            _gone.Add(name);
            return -1;
        }

        return named switch
        {
            [] => throw table.Error(row, $"no stop is named {TextInput.Quote(name)}."),
            [var only] => only,
            _ when _isNumbered && int.TryParse(table.Text(row, "stop"), out int number) && named.Contains(number - 1) => number - 1,
            _ => throw table.Error(row, $"more than one stop is named {TextInput.Quote(name)}. " +
                $"Say which in a column 'stop': {string.Join(" or ", named.Take(MostNames).Select(stop => stop + 1))}."),
        };
    }
}
