using System.CommandLine;
using AcoGen.Data;

namespace AcoGen.Cli.Flags;

/// <summary>The solution that a run starts from, and how closely a fleet's plan is to follow it.</summary>
internal sealed class InitialFlags
{
    private readonly Option<double?> _moveCost = Flag.Number(
        "--move-cost", "COST", "Charge this for each stop that leaves its vehicle of --initial.", "a number above 0", cost => cost > 0);
    private readonly Option<string?> _now = Flag.Text(
        "--now", "TIME", "Plan again from this time, as in 12:00. What --initial has done by then stays as it is.");
    private readonly Option<bool> _fullyLoaded = Flag.Switch(
        "--fully-loaded", "With --now: vehicles leave full of goods that are all the same, so any with room may serve any stop.");

    public Option<string?> File { get; } =
        Flag.Text("--initial", "FILE", "Start from a known solution, and say how much better the result is.");

    public Option[] All => [File, _moveCost, _now, _fullyLoaded];

    /// <summary>The flags as given, if they change the instance.</summary>
    public string[] Repeat(ParseResult parsed) => Following(parsed) is null ? [] : parsed.Repeat(All);

    /// <summary>Gives the instance to solve, which following a plan changes, and any solution of it, which may be infeasible.</summary>
    /// <param name="open">Opens a file by its path.</param>
    public (Instance Instance, SavedSolution? Start) Apply(Instance instance, ParseResult parsed, Func<string, DataFile> open)
    {
        string? path = parsed.GetValue(File), now = parsed.GetValue(_now);
        if (parsed.GetValue(_fullyLoaded) && now is null)
        {
            throw new UsageException("--fully-loaded is for planning again in the middle of the day. Give the time with --now.");
        }

        if (Following(parsed) is { } flag && (path is null || instance is not VrpInstance))
        {
            throw new UsageException(path is null
                ? $"{flag} needs the earlier plan. Give it with --initial."
                : $"{flag} is for a fleet's plan, and {instance.Name} is {instance.Description}.");
        }

        SavedSolution? start = path is null ? null : SolutionFile.ReadStart(instance, open(path));
        if (start is null || Following(parsed) is null)
        {
            return (instance, start);
        }

        var fleet = (VrpInstance)instance;
        double moveCost = parsed.GetValue(_moveCost) ?? 0;
        return now is null ? fleet.KeepVehicles(start, moveCost) : From(fleet, now, start, moveCost, parsed.GetValue(_fullyLoaded));
    }

    /// <summary><see cref="VrpInstance.ReplanFrom"/>, with a fault of the time put down to its flag.</summary>
    public static (VrpInstance, SavedSolution) From(VrpInstance fleet, string now, SavedSolution plan, double moveCost, bool areFullyLoaded)
    {
        try
        {
            return fleet.ReplanFrom(now, plan, moveCost, areFullyLoaded);
        }
        catch (ArgumentException fault)
        {
            throw new UsageException($"--now: {Terminal.AsClause(fault.Message)}");
        }
    }

    /// <summary>The same, but prints the notes. Only a fleet can start from a solution that is not feasible.</summary>
    public (Instance Instance, SavedSolution? Start) Read(
        Instance instance, ParseResult parsed, Func<string, DataFile> open, Terminal terminal)
    {
        string name = "";
        (instance, SavedSolution? start) = Apply(instance, parsed, Open);
        if (start is not null && !double.IsFinite(start.Cost) && instance is not VrpInstance)
        {
            throw new UsageException($"--initial: {name} is infeasible: {string.Join(' ', start.Notes.Select(note => note.Text))}");
        }

        terminal.Note(start?.Notes ?? []);
        return (instance, start);

        DataFile Open(string path)
        {
            DataFile file = open(path);
            name = file.Name;
            return file;
        }
    }

    /// <summary>The flag that has a fleet keep its vehicles, if one is given.</summary>
    private string? Following(ParseResult parsed) =>
        parsed.GetValue(_now) is not null ? _now.Name : parsed.GetValue(_moveCost) is not null ? _moveCost.Name : null;
}
