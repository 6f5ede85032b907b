using System.Text.Json;
using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Tables;

namespace AcoGen.Data.Reading;

/// <summary>
/// Reads an instance from any file. Each container has a method of its own, so that a plain file loads none of their libraries.
/// </summary>
internal static class AnyFormat
{
    public const string FleetOptions = "ReadOptions.Vehicles, ReadOptions.Capacity or ReadOptions.Fleet";

    public static Instance Read(InputFile file, ReadOptions options)
    {
        if ((options.Problem == ProblemKind.Vrp || options.Choice.AreForFleet) && !HasOwnFleet(file))
        {
            throw new InputFormatException(file.Name, 0,
                "no fleet is given, and this is not in the layout of VRPLIB, Solomon, Li and Lim, Cordeau, Sartori and Buriol, " +
                "or a TSPTW. " +
                $"A table of stops becomes a routing problem once it has a fleet: add {FleetOptions}.");
        }

        if (file.Container is Container.Xml or Container.Json && options.Problem is not (null or ProblemKind.Tsp))
        {
            throw new InputFormatException(file.Name, 0, "a map or a JSON file is read only as a route. Leave out ReadOptions.Problem.");
        }

        Instance instance = file.Container switch
        {
            Container.Workbook => SheetChoice.Read(file, options),
            Container.Xml => StopsFormat.Read(file.Title, MapFile.ReadXml(file), options),
            Container.Json => ReadJson(file, options),
            _ => Detection.OfText(file, options).Read(),
        };
        return options.InstanceNumber > 1 && instance is not ShopInstance
            ? throw new InputFormatException(file.Name, 0, "the file holds one instance. Leave out ReadOptions.InstanceNumber.")
            : instance;
    }

    /// <summary>Whether a file is in any of the research formats of vehicle routing.</summary>
    public static bool HasOwnFleet(InputFile file) => file.Container == Container.Text
        && new Source(file, new ReadOptions(), () => TextTable.Open(file, _ => false)) is var source
        && FormatTable.All.Concat(FormatTable.Faint)
            .Any(format => format.Problem == ProblemKind.Vrp && format.Judge(source).Fit != Fit.None);

    private static Instance ReadJson(InputFile file, ReadOptions options)
    {
        JsonElement root = JsonFile.Parse(file);
        return GeoJsonReader.Holds(root)
            ? StopsFormat.Read(file.Title, GeoJsonReader.Read(file.Name, root), options)
            : new JsonTables(file, options).Read(root);
    }
}
