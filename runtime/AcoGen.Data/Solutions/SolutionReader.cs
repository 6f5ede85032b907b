using System.Globalization;
using System.Text.Json;
using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Pages;
using AcoGen.Data.Reading;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Solutions;

/// <summary>Reads a solution in any form that <see cref="SolutionFile"/> writes, or from a workbook.</summary>
/// <param name="isStart">Whether it is a solution to start from, which may have stops that the instance no longer has.</param>
internal sealed class SolutionReader(InputFile file, Instance instance, bool isStart)
{
    private bool _seemsFleets;
    private bool _countsMinutes;

    public List<string> Notes { get; } = [];

    private static int WholeNumber(JsonElement element) =>
        int.TryParse(element.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out int value) ? value : 0;

    public Evaluation Read()
    {
        try
        {
            return instance.Judge(file.Container switch
            {
                Container.Workbook => ReadTable(Workbook.Read(file).Select(sheet => sheet.Table)),
                _ when file.Text.StartsWith(PlanPage.DocumentType, StringComparison.OrdinalIgnoreCase) =>
                    throw Error("a page is for people, and is not read back. Save the plan as .csv or .json too."),
                Container.Xml => ReadTable([MapFile.ReadXml(file, prefersRoute: true).ToTable()]),
                Container.Json => ReadJson(),
                _ => ReadText(),
            });
        }
        catch (InputFormatException) when (_seemsFleets && instance is TspInstance)
        {
            throw Error("this is a fleet's plan, and not one tour. " +
                $"Add the fleet that it was made for, with {AnyFormat.FleetOptions}.");
        }
    }

    private Evaluation ReadText()
    {
        _seemsFleets = RoutingFormats.IsSolution(file);
        return !_seemsFleets && SolutionTable.TryOpen(file) is { } table ? ReadTable(table) : instance.ReadSolution(file);
    }

    private Evaluation ReadTable(IEnumerable<Table> tables) => tables.Select(SolutionTable.TryOpen).OfType<SolutionTable>().ToArray() switch
    {
        [var table] => ReadTable(table),
        [] => throw Error("nothing in it has a name, or a column 'stop', 'facility' or 'job'."),
        _ => throw Error("several sheets may hold the solution. Save the one that does as CSV."),
    };

    private Evaluation ReadTable(SolutionTable table)
    {
        // A tour's map has a route too, which is named for its instance.
        _seemsFleets = table.Has("vehicle")
            || (table.Has("route") && table.Rows.Any(row => table.Text(row, "route").StartsWith("Vehicle ", StringComparison.Ordinal)));
        table.IsStart = isStart;
        table.CountsMinutes = _countsMinutes;
        Evaluation read = instance.ReadSolution(table);
        Notes.AddRange(table.Notes);
        return read;
    }

    private Evaluation ReadJson()
    {
        JsonElement root = JsonFile.Parse(file);
        if (GeoJsonReader.Holds(root))
        {
            return ReadTable([GeoJsonReader.Read(file.Name, root).ToTable()]);
        }

        if (root.Member("version") is { ValueKind: not JsonValueKind.Undefined } version && WholeNumber(version) != SolutionJson.Version)
        {
            throw Error($"the result is not of version {SolutionJson.Version}, which this program reads.");
        }

        // The visits have names, and so outlast a change in the order of the stops.
        Field[][] visits = [.. root.Member("routes").Items().SelectMany((route, turn) => route.Member("visits").Items().Select(visit =>
            (Field[])[
                new("vehicle", route.Member("vehicle").Text() is [_, ..] given ? given : $"{turn + 1}"),
                new("type", route.Member("type").Text()),
                new("break", string.Join("; ", visit.Member("breaks").Items()
                    .Select(pause => $"{pause.Member("start").Text()} to {pause.Member("end").Text()}"))),
                .. visit.Member("demand").Items().Select((amount, dimension) => Field.Of($"demand {dimension}", amount)),
                .. Field.AllOf(visit),
            ]))];
        _seemsFleets = visits.Length > 0;
        if (_seemsFleets && instance is VrpInstance)
        {
            _countsMinutes = true;
            return ReadTable([ListedTable.OfRecords(file.Name, "visit", [.. visits.Select((fields, index) => (index + 1, fields))])]);
        }

        int[] solution = Array.ConvertAll(root.Member("solution").Items(), node => WholeNumber(node) - 1);
        return instance.WhyNotSolution(solution) is { } rule ? throw Error($"\"solution\" must {rule}.") : new Evaluation(solution);
    }

    private InputFormatException Error(string cause) => new(file.Name, 0, cause);
}
