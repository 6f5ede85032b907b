using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using AcoGen.Cli.Commands;

namespace AcoGen.Cli;

/// <summary>Dispatches to a command, and turns every failure that a user can cause into one line and an exit status.</summary>
internal static class Tool
{
    /// <summary>A stop or a file may have a name that starts with @, which would otherwise name a file of further arguments.</summary>
    public static ParserConfiguration Parsing => new() { ResponseFileTokenReplacer = null };

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command("acogen", "Solves travelling salesman, quadratic assignment and open shop problems with ant colonies.")
        {
            new SolveCommand(terminal),
            new EvaluateCommand(terminal),
            new InvarianceCommand(terminal),
            new BenchCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };

        ParseResult parsed = root.Parse(arguments, Parsing);
        if (parsed.Errors.Count > 0 && arguments.Length > 0)
        {
            terminal.Fail(DescribeError(parsed));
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
            terminal.Fail(error.Message);
            return ExitStatus.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail("there is not enough memory for this instance.");
            return ExitStatus.BadInput;
        }
    }

    /// <summary>A misspelt flag is the cause of whatever else went wrong, so it comes first.</summary>
    public static string DescribeError(ParseResult parsed)
    {
        // The parser takes an unknown flag that stands before the file for the file.
        IEnumerable<string> operands =
            parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens, (_, token) => token.Value);
        return operands.Concat(parsed.UnmatchedTokens).FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } flag
            ? $"{flag} is not a flag here."
            : parsed.Errors[^1].Message;
    }
}
