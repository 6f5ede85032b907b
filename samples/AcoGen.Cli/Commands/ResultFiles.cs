using AcoGen.Data;
using AcoGen.Experiments;

namespace AcoGen.Cli.Commands;

/// <summary>Writes a solution's files. One that fails does not keep the others, or the printed result, from the user.</summary>
internal sealed class ResultFiles(Instance instance, int[] solution, bool isFeasible, ResultPaths paths, Terminal terminal)
{
    public bool HasFailed { get; private set; }

    /// <summary>Writes the solution in the format that the file's extension names, and returns whether it did.</summary>
    /// <param name="json">Gives what the command prints as JSON, which is also what it saves as that.</param>
    public bool SaveSolution(Func<string> json) => Try(paths.Solution, target =>
    {
        if (target.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            target.Write(json() + Environment.NewLine);
        }
        else
        {
            SolutionFile.Write(instance, solution, target.Name);
        }
    });

    /// <summary>Writes a table for each vehicle. The file's name gets the vehicle's number.</summary>
    public void SaveSheets() => Try(paths.Sheets, first =>
    {
        var fleet = (VrpInstance)instance;
        var (stem, extension) = (Path.ChangeExtension(first.Name, null), Path.GetExtension(first.Name));
        List<string> written = [];
        VrpPlan plan = fleet.Vrp.Plan(solution);
        foreach (VrpRoute route in plan.Routes)
        {
            OutputFile sheet = OutputPaths.Claim("--sheets", $"{stem}-{route.Vehicle + 1}{extension}", paths.Taken)!;
            SolutionFile.WriteSheet(fleet, plan, route, sheet.Name);
            written.Add(Path.GetFileName(sheet.Name));
        }

        string prefix = $"{Path.GetFileName(stem)}-";
        string[] stale = [.. Directory.GetFiles(Path.GetDirectoryName(Path.GetFullPath(stem))!).Select(path => Path.GetFileName(path))
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && Path.GetExtension(name) == extension
                && int.TryParse(Path.ChangeExtension(name, null).AsSpan(prefix.Length), out _)).Except(written).Order()];
        if (stale.Length > 0)
        {
            terminal.Note($"not part of this plan, and left from an earlier one: {string.Join(", ", stale)}.");
        }
    });

    public void SavePlot(IEnumerable<SolveProgress>? convergence = null) =>
        Try(paths.Plot, target => Figure.OfInstance(instance, solution, convergence).Save(target.Name));

    private bool Try(OutputFile? file, Action<OutputFile> write)
    {
        if (file is null)
        {
            return false;
        }

        // Only a fleet's plan is given though infeasible, as its formats mark what is wrong.
        if (!isFeasible && (solution.Length == 0 || instance is not VrpInstance))
        {
            terminal.Note($"{file.Name} was not written, as there is no {(solution.Length > 0 ? "feasible " : "")}solution to put in it.");
            return false;
        }

        bool isWritten = file.TryWrite(write, terminal);
        HasFailed |= !isWritten;
        return isWritten;
    }
}
