using System.CommandLine;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli.Commands;

/// <summary>The flags that save a solution, whether it was found or given.</summary>
/// <param name="drawn">What the plot shows.</param>
internal sealed class ResultFlags(string drawn)
{
    public Option<string?> Output { get; } = Flag.Text(
        "--output",
        "FILE",
        "Save the solution: .csv, .tsv, .json, .geojson, .gpx, a fleet's page as .html, or else the problem's own format.");

    public Option<string?> Sheets { get; } =
        Flag.Text("--sheets", "FILE", "Save a table for each driver: van.csv gives van-1.csv, van-2.csv and so on.");

    public Option<string?> Plot { get; } = Flag.Text("--plot", "FILE", $"Draw {drawn}: .svg or .png.");

    /// <param name="taken">Paths that the command reads or writes. These are added.</param>
    /// <param name="replaceable">A path that only the solution may replace.</param>
    public ResultPaths Claim(ParseResult parsed, List<string> taken, string replaceable = "")
    {
        var solution = OutputPaths.Claim(Output.Name, parsed.GetValue(Output), taken);
        taken.Add(replaceable);
        var plot = OutputPaths.ClaimPlot(parsed.GetValue(Plot), taken);
        return new(solution, plot, OutputPaths.Claim(Sheets.Name, parsed.GetValue(Sheets), []), taken);
    }
}
