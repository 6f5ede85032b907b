using System.CommandLine;
using System.CommandLine.Help;
using AcoGen.Cli.Commands;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli;

/// <summary>Dispatches to a command, and turns every failure that a user can cause into one line and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command(
            "acogen", "Solves travelling salesman, routing, quadratic assignment and open shop problems with ant colonies.");
        string[] names = ["solve", "inspect", "evaluate", "invariance", "bench", "worker"];

        // Declaring a command's flags is much of the start-up, so the others are left out once one is named.
        foreach (string name in arguments is [var first, ..] && Array.IndexOf(names, first) >= 0 ? [first] : names)
        {
            root.Add(Declare(name, terminal));
        }

        root.AddAll(new HelpOption(), new VersionOption());
        ParseResult parsed = root.Parse(arguments, CommandLine.Parsing);
        if (parsed.Errors.Count > 0 && arguments.Length > 0)
        {
            terminal.Fail(WithoutPasswords(CommandLine.DescribeError(parsed), arguments));
            terminal.Error.WriteLine(
                $"See 'acogen {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
            return ExitStatus.BadInput;
        }

        try
        {
            int status = parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            return arguments.Length > 0 ? status : ExitStatus.BadInput;
        }
        catch (Exception error) when (error is UsageException or InputFormatException or IOException or UnauthorizedAccessException)
        {
            terminal.Fail(WithoutPasswords(error.Message, arguments));
            return ExitStatus.BadInput;
        }
        catch (Exception error) when (WriteFailure.Cause(error) is { } cause)
        {
            terminal.Fail($"a write failed: {cause}");
            return ExitStatus.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail("there is not enough memory for this instance.");
            return ExitStatus.BadInput;
        }
    }

    private static Command Declare(string name, Terminal terminal) => name switch
    {
        "solve" => new SolveCommand(terminal),
        "inspect" => new InspectCommand(terminal),
        "evaluate" => new EvaluateCommand(terminal),
        "invariance" => new InvarianceCommand(terminal),
        "bench" => new BenchCommand(terminal),
        _ => new WorkerCommand(terminal),
    };

    /// <summary>An address that is in the wrong place is quoted, as a file or a stray word.</summary>
    private static string WithoutPasswords(string message, string[] arguments) => arguments.Aggregate(message, (text, word) =>
        word.IndexOf("://", StringComparison.Ordinal) is >= 0 and var start && word.LastIndexOf('@') is var end && end > start
            ? text.Replace(word[start..end], "://***", StringComparison.Ordinal)
            : text);
}
