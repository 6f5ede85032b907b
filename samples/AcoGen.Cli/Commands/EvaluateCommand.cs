using System.CommandLine;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Results;
using AcoGen.Data;

namespace AcoGen.Cli.Commands;

internal sealed class EvaluateCommand : Command
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = InputFlags.InstanceArgument();
    private readonly Argument<string> _solution =
        new("SOLUTION") { Description = "A TSPLIB tour, a QAPLIB or VRPLIB solution, a table, or what --output wrote." };
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the result as one JSON object.");
    private readonly Option<double?> _scale = Flag.Scale("Multiply every cost by G.");
    private readonly Option<string?> _now = Flag.Text("--now", "TIME", "For a plan that was made with --now, that time.");
    private readonly ResultFlags _results = new("the solution");
    private readonly InputFlags _input;

    public EvaluateCommand(Terminal terminal)
        : base("evaluate", "Checks a solution, prints its true cost, and saves it in other forms.")
    {
        _terminal = terminal;
        Add(_file);
        Add(_solution);
        this.AddAll(_results.Output, _results.Sheets, _results.Plot, _json, _scale, _now);
        _input = new InputFlags(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (instancePath, solutionPath) = (parsed.GetRequiredValue(_file), parsed.GetRequiredValue(_solution));
        if (instancePath == "-" && solutionPath == "-")
        {
            throw new UsageException("only one of the instance and the solution can come from standard input.");
        }

        ResultPaths paths = _results.Claim(parsed, [instancePath, solutionPath, .. _input.OtherPaths(parsed)]);
        Instance instance = _input.Load(instancePath, parsed, _terminal).InUnit(parsed.GetValue(_scale));
        paths.Check(instance);
        SavedSolution saved = SolutionFile.Read(instance, _input.Open(solutionPath, parsed, _terminal));
        string? now = parsed.GetValue(_now);
        if (instance is VrpInstance fleet)
        {
            (instance, saved) = now is null ? fleet.KeepVehicles(saved) : InitialFlags.From(fleet, now, saved, 0, areFullyLoaded: false);
        }
        else if (now is not null)
        {
            throw new UsageException($"--now is for a fleet's plan, and {instance.Name} is {instance.Description}.");
        }

        bool isFeasible = double.IsFinite(saved.Cost);
        Note[] notes = [.. saved.Notes, .. isFeasible ? instance.NotesOn(saved.Solution) : []];
        _terminal.Note(notes);

        string? remark = notes is [] ? null : FlagWording.Of(string.Join(' ', notes.Select(note => note.Text)));
        var written = new ResultFiles(instance, saved.Solution, isFeasible, paths, _terminal);
        bool isSaved = written.SaveSolution(() => JsonReport.Of(instance, saved, remark));
        _terminal.Out.WriteLine(parsed.GetValue(_json) ? JsonReport.Of(instance, saved, remark) : TextReport.Of(instance, saved, isSaved));
        written.SaveSheets();
        written.SavePlot();
        return written.HasFailed ? ExitStatus.BadInput : isFeasible ? ExitStatus.Success : ExitStatus.Failure;
    }
}
