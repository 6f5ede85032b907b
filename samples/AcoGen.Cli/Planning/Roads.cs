using System.Text.Json;
using AcoGen.Cli.Files;
using AcoGen.Cli.Instances;
using AcoGen.Cli.Reading;
using AcoGen.Cli.Tables;
using AcoGen.Files;

namespace AcoGen.Cli.Planning;

/// <summary>
/// Reads the matrices of a second file, in any form that a tour's matrix may have, and puts them in the order of the stops.
/// </summary>
internal sealed class Roads(StopList stops, Hints hints, List<string> notes)
{
    private const string DistanceWords = "distance distances dist km miles";
    private const string DurationWords = "duration durations time times minutes";

    private readonly Dictionary<InputFile, string[]> _parts = [];

    public double[,]? Distances { get; private set; }

    /// <summary>In minutes.</summary>
    public double[,]? Durations { get; private set; }

    /// <summary>Of the distances, where the file's format fixes it.</summary>
    public string? Unit { get; private set; }

    public void Read(InputFile? distances, InputFile? durations)
    {
        Durations = durations is null ? null : ReadDurations(durations) ?? Arrange(durations, Only(durations, DurationWords), 1);
        if (distances is null)
        {
            return;
        }

        Durations ??= ReadDurations(distances);
        if (HasMember(distances, "distances"))
        {
            bool isOsrm = HasMember(distances, "durations") || HasMember(distances, "sources");
            (Distances, Unit) = (Arrange(distances, Member(distances, "distances"), isOsrm ? 0.001 : 1), isOsrm ? "km" : null);
        }
        else if (!HasMember(distances, "durations"))
        {
            Distances = Arrange(distances, Only(distances, DistanceWords), 1);
        }
    }

    private bool HasMember(InputFile file, string name) =>
        file.Container == Container.Json && PartsOf(file).Contains(name, StringComparer.OrdinalIgnoreCase);

    private string? SheetNamed(InputFile file, string words) => file.Container != Container.Workbook ? null
        : Array.Find(PartsOf(file), sheet => Headings.Words(sheet).Intersect(words.Split(' ')).Any());

    /// <summary>The names of a workbook's sheets, or of a JSON object's arrays. A large file is slow to parse, so they are kept.</summary>
    private string[] PartsOf(InputFile file) => _parts.TryGetValue(file, out string[]? parts) ? parts : _parts[file] =
        file.Container == Container.Workbook ? [.. Workbook.Read(file).Select(sheet => sheet.Name)]
        : [.. JsonFile.Parse(file).Members().Where(member => member.Value.ValueKind == JsonValueKind.Array).Select(member => member.Name)];

    /// <summary>Those that a file holds under that name, perhaps beside its distances.</summary>
    private double[,]? ReadDurations(InputFile file)
    {
        if (!HasMember(file, "durations"))
        {
            return SheetNamed(file, DurationWords) is null ? null : Arrange(file, Only(file, DurationWords), 1);
        }

        notes.Add($"{file.Name} was read as OSRM writes it, in seconds and metres.");
        return Arrange(file, Member(file, "durations"), 1.0 / 60);
    }

    private TourInstance Member(InputFile file, string name) =>
        Matrix(file, new() { Columns = ColumnChoice.Parse($"cost={name}") }, isQuiet: true);

    private TourInstance Only(InputFile file, string sheetWords) =>
        Matrix(file, new() { Sheet = SheetNamed(file, sheetWords) ?? SheetNamed(file, "matrix") }, isQuiet: false);

    private TourInstance Matrix(InputFile file, Hints given, bool isQuiet)
    {
        Instance read = InstanceReader.Read(
            file, given with { Problem = ProblemKind.Tsp, Decimal = hints.Decimal, IsOneWay = hints.IsOneWay });
        notes.AddRange(isQuiet ? [] : read.Notes.Select(note => $"in {file.Name}, {note}"));
        return read is TourInstance { Tsp.Dimensions: 0 } matrix
            ? matrix
            : throw new InputFormatException(file.Name, 0, "this is a list of places, and not a matrix.");
    }

    private double[,] Arrange(InputFile file, TourInstance matrix, double factor)
    {
        int[] rows = RowsOf(file, matrix);
        double[,] entries = new double[rows.Length, rows.Length];
        for (int from = 0; from < rows.Length; from++)
        {
            for (int to = 0; to < rows.Length; to++)
            {
                entries[from, to] = rows[from] == rows[to] ? 0 : factor * matrix.Tsp.Distance(rows[from], rows[to]);
            }
        }

        return entries;
    }

    /// <summary>
    /// By any column of the stops that holds the matrix's labels; or without labels, in order. OSRM's labels are only streets.
    /// </summary>
    private int[] RowsOf(InputFile file, TourInstance matrix)
    {
        int count = stops.Stops.Length;
        if (matrix is { Labels: { } labels, Points: null })
        {
            var rowOf = labels.Index().DistinctBy(label => label.Item, Spelling.Comparer)
                .ToDictionary(label => label.Item, label => label.Index, Spelling.Comparer);
            IEnumerable<string[]> keys = stops.Sheet.Columns.Where(column => !stops.Loads.Contains(column))
                .Select(column => stops.Sheet.Rows.Select(column.Text).ToArray())
                .Where(names => names.Distinct().Count() > Math.Min(count, labels.Length) / 2);
            if (keys.Prepend(stops.Labels).FirstOrDefault(names => names.All(rowOf.ContainsKey)) is { } found)
            {
                return Array.ConvertAll(found, name => rowOf[name]);
            }

            if (labels.Any(Cells.IsText))
            {
                throw new InputFormatException(
                    file.Name, 0, $"the matrix has no row for {TextInput.Quote(stops.Labels.First(name => !rowOf.ContainsKey(name)))}.");
            }
        }

        return matrix.Tsp.Size == count
            ? [.. Enumerable.Range(0, count)]
            : throw new InputFormatException(
                file.Name, 0, $"the matrix has {matrix.Tsp.Size} rows, but there are {count} stops, depots included.");
    }
}
