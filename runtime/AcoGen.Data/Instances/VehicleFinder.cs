using System.Text.RegularExpressions;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Finds the vehicle of each route in a plan's table. The fleet may have changed since, and a name may be misspelt.</summary>
/// <param name="namesTypes">Whether its column 'type' is the fleet's. In a table typed by hand, it may mean something else.</param>
internal sealed partial class VehicleFinder(RoutingModel model, SolutionTable table, bool namesTypes)
{
    private const string AnyVehicle = "vehicle route tour driver van truck lorry car bike v r";

    private readonly string[] _names = [.. model.Fleet.Select(type => type.Name).OfType<string>().Distinct()];
    private readonly List<string> _gone = [];
    private readonly List<string> _assumed = [];
    private readonly List<string> _otherTypes = [];

    /// <summary>A route's number and its type; or null for a start whose vehicle the fleet no longer has.</summary>
    /// <param name="text">What the table calls it.</param>
    /// <param name="turn">Its place among the table's routes.</param>
    public (int Number, Vehicle Type)? Find(string text, int turn, TableRow row)
    {
        // One that is not available has no number of its own.
        if (Named(text) is { Count: 0 } unavailable && Cells.IsText(text))
        {
            return (unavailable.First, unavailable);
        }

        if (NumberOf(text) is not { } number)
        {
            return Unknown(text, turn, row);
        }

        Vehicle numbered = model.TypeOf(number);
        string name = namesTypes ? table.Text(row, "type") : Named(text) is null ? Numbered().Match(text).Groups["type"].Value : "";
        if (numbered.Type.Name is null || !Cells.IsText(name) || IsNamed(numbered, name))
        {
            return (number, numbered);
        }

        // Numbers shift when a vehicle leaves the fleet, so a start goes by the name. In a plan to be judged, the number was edited.
        if (table.IsStart)
        {
            return Named(name) is { } type ? (number, type) : Gone(name);
        }

        return Named(name) is null ? Assumed(name, number) : (number, numbered);
    }

    /// <summary>A stop is moved by editing its number. One whose type was edited instead stays where it is, which must be said.</summary>
    public void NoteOtherTypes(IEnumerable<TableRow> rows, int number, Vehicle type) => _otherTypes.AddRange(
        from row in rows
        where namesTypes && table.Has("name") && Named(table.Text(row, "type")) is not null && !IsNamed(type, table.Text(row, "type"))
        select $"{TextInput.Quote(table.Text(row, "name"))} with {model.Words.Vehicle(number, type.Index)}");

    public IEnumerable<string> Notes()
    {
        if (_otherTypes.Count > 0)
        {
            yield return $"where the columns 'vehicle' and 'type' differ, the number counts: {Figures.FirstFew(_otherTypes)}.";
        }

        if (_gone.Count > 0)
        {
            yield return $"the fleet has no vehicle named {Figures.FirstFew(_gone.Distinct())}, so those stops are planned anew.";
        }

        if (_assumed.Count > 0)
        {
            yield return $"the fleet has no vehicles of these names, so {Figures.FirstFew(_assumed)}.";
        }
    }

    private static bool IsNamed(Vehicle type, string name) =>
        type.Type.Name is { } own && (Spelling.Comparer.Equals(own, name) || own == CsvFile.Unguard(name));

    private static string WordOf(string text) => Numbered().Match(text).Groups["word"].Value;

    // Such as 3, Van 3, or Vehicle 3 (Ann), which is how a map names a route.
    [GeneratedRegex(@"^(?<word>[^0-9]*?)[\s#._-]*(?<number>[0-9]{1,9})([.,]0+)?( \((?<type>.*)\))?$")]
    private static partial Regex Numbered();

    private Vehicle? Named(string name) => Array.Find(model.Vehicles, type => IsNamed(type, name));

    private int? NumberOf(string text)
    {
        Match match = Numbered().Match(text);
        int? number = int.TryParse(match.Groups["number"].Value, out int given) ? given - 1 : null;
        if (Named(text) is { } own && (Cells.IsText(text) || !(number < model.Vehicles.Sum(type => type.Count))))
        {
            return own.First;
        }

        // "Big 2" is counted through the whole fleet if that makes it a big one, and otherwise through its type.
        string word = WordOf(text);
        if (number is { } counted && Named(word) is { } kind)
        {
            return model.TypeOf(counted) == kind ? counted : kind.First + (counted >= 0 && counted < kind.Count ? counted : 0);
        }

        // Beside "Van 1" and "Van 3", "Van 2" is a name that is gone, and not the second vehicle.
        bool isGeneral = AnyVehicle.Split(' ').Contains(word, Spelling.Comparer)
            && !_names.Select(WordOf).Contains(word, Spelling.Comparer);
        return word is "" || _names is [] || isGeneral ? number : null;
    }

    /// <summary>A route takes the vehicle whose turn it is only where no other has a name that may have been meant.</summary>
    private (int, Vehicle)? Unknown(string text, int turn, TableRow row) =>
        _names is [] || model.Vehicles.Count(type => type.Type.Name is not null || type.Count > 0) == 1 ? Assumed(text, turn)
        : table.IsStart ? Gone(text)
        : throw table.Error(row, $"the fleet has no vehicle named {TextInput.Quote(text)}. " +
            $"Give a number, or one of {Figures.FirstFew(_names.Select(name => TextInput.Quote(name)))}.");

    private (int, Vehicle)? Gone(string name)
    {
        _gone.Add(TextInput.Quote(name));
        return null;
    }

    private (int, Vehicle) Assumed(string name, int number)
    {
        Vehicle type = model.TypeOf(number);
        _assumed.Add($"{TextInput.Quote(name)} is {model.Words.Vehicle(number, type.Index)}");
        return (number, type);
    }
}
