using System.CommandLine;
using AcoGen.Cli.Claims;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Results;
using AcoGen.Cli.Running;
using AcoGen.Data;
using AcoGen.Experiments;

namespace AcoGen.Cli.Commands;

internal sealed class InvarianceCommand : Command
{
    /// <summary>Feet to millimetres: large enough to show in a plot, and inexact in binary, so that rounding is put to the test.</summary>
    private const double DefaultScale = 304.8;

    private readonly Terminal _terminal;
    private readonly Argument<string> _file = InputFlags.InstanceArgument();
    private readonly Option<double?> _scale = Flag.Scale($"The second run's costs are G times the first's. The default is {DefaultScale}.");
    private readonly Option<long?> _iterations =
        Flag.Whole("--iterations", "The iterations to compare: 100, or fewer for a large instance.", 1, 1_000_000);
    private readonly Option<long?> _seed = Flag.Whole("--seed", "Fixes the runs. The default is 0.");
    private readonly Option<string?> _plot = Flag.Text("--plot", "FILE", "Draw each algorithm's pheromone at both scales: .svg or .png.");
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the result as one JSON object.");
    private readonly InputFlags _input;

    public InvarianceCommand(Terminal terminal)
        : base("invariance", "Checks on an instance that AS, MMAS, ACS and their si forms do not depend on the cost unit.")
    {
        _terminal = terminal;
        Add(_file);
        this.AddAll(_scale, _iterations, _seed, _plot, _json);
        _input = new InputFlags(this);
        SetAction(Run);
    }

    private static string ToJson(List<Claim> claims, double scale, int iterations) => JsonReport.Object(json =>
    {
        json.WriteNumber("scale", scale);
        json.WriteNumber("iterations", iterations);
        json.WriteStartArray("claims");
        foreach (Claim claim in claims)
        {
            json.WriteStartObject();
            json.WriteNumber("theorem", claim.Theorem);
            json.WriteString("algorithm", claim.Algorithm);
            json.WriteString("claim", claim.Statement);
            json.WriteString("found", claim.Finding);
            json.WriteBoolean("holds", claim.Holds);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    private int Run(ParseResult parsed)
    {
        double scale = parsed.GetValue(_scale) ?? DefaultScale;
        if (scale == 1)
        {
            throw new UsageException("--scale 1 would compare a run with itself. Give another factor.");
        }

        OutputFile? plot = OutputPaths.ClaimPlot(parsed.GetValue(_plot), [parsed.GetRequiredValue(_file), .. _input.OtherPaths(parsed)]);
        Instance instance = _input.Load(parsed.GetRequiredValue(_file), parsed, _terminal);
        int iterations = (int?)parsed.GetValue(_iterations) ?? Math.Clamp(100_000 / instance.Problem.Size, 3, 100);
        var algorithms = new PaperAlgorithms(instance, scale, parsed.GetValue(_seed) ?? 0, iterations);
        List<Claim> claims = Check(algorithms);
        if (parsed.GetValue(_json))
        {
            _terminal.Out.WriteLine(ToJson(claims, scale, iterations));
        }
        else
        {
            _terminal.Out.WriteLine(
                Terminal.Printable($"{instance.Name} with costs x1 and x{scale}, over {Figures.Count(iterations, "iteration")}:"));
            ConsoleTable.Print(_terminal, new ResultTable(
                ["Theorem", "Algorithm", "Claim", "Found", "Holds"],
                claims.Select(string[] (claim) =>
                    [$"{claim.Theorem}", claim.Algorithm, claim.Statement, claim.Finding, claim.Holds ? "yes" : "NO"]),
                textColumns: 5));
        }

        if (plot is not null)
        {
            algorithms.Draw().Save(plot.Name);
        }

        return claims.All(claim => claim.Holds) ? ExitStatus.Success : ExitStatus.Failure;
    }

    private List<Claim> Check(PaperAlgorithms algorithms)
    {
        using var progress = new ProgressLine(_terminal);
        List<Claim> claims = [];
        foreach (Claim claim in algorithms.CheckClaims())
        {
            claims.Add(claim);
            if (progress.IsDue)
            {
                progress.Show($"checked theorem {claim.Theorem}");
            }
        }

        return claims;
    }
}
