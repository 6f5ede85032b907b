using System.CommandLine;
using System.Text;
using AcoGen.Data;

namespace AcoGen.Cli.Flags;

/// <summary>The flags that say how to read an instance, which every command has.</summary>
internal sealed class InputFlags
{
    private readonly ChoiceFlag<ProblemKind> _problem = new(
        "--problem",
        "The kind of problem. By default it is detected from the file.",
        ["tsp", "qap", "openshop", "vrp"],
        [ProblemKind.Tsp, ProblemKind.Qap, ProblemKind.OpenShop, ProblemKind.Vrp]);

    private readonly Option<string?> _start = Flag.Text("--start", "STOP", "The first stop or the depot, by name or by number from 1.");
    private readonly Option<string?> _end =
        Flag.Text("--end", "STOP", "The last stop. The route does not return, unless it is also the first.");
    private readonly Option<bool> _open = Flag.Switch("--open", "Do not return to the first stop.");

    private readonly Option<string[]> _columns = new("--columns")
    {
        HelpName = "ROLE=COLUMN,...",
        Description = "A table's columns, by heading or number: lat=3,lon=4,name=Customer. It may be repeated. " +
            "A wrong role's message lists the right ones, and inspect shows those that the columns have.",
    };

    private readonly Option<string?> _sheet = Flag.Text("--sheet", "NAME", "A workbook's sheet, by name or by number from 1.");
    private readonly Option<long?> _instance = Flag.Whole("--instance", "Which of a file's instances to take, from 1.", 1, int.MaxValue);

    private readonly ChoiceFlag<bool> _pairs = new(
        "--pairs", "Whether a row of from, to and distance also gives the way back.", ["both", "one-way"], [false, true]);

    private readonly ChoiceFlag<char> _decimal = new(
        "--decimal", "A table's decimal mark, where its numbers do not show it.", ["point", "comma"], ['.', ',']);

    private readonly Option<string?> _encoding = Flag.Text(
        "--encoding", "NAME", "The code page of a file that is not Unicode. The default is windows-1252.");

    private readonly ChoiceFlag<DistanceRounding> _rounding = new(
        "--rounding",
        "How a routing problem's distances are rounded; tenths truncates. By default, as such files are published.",
        ["nearest", "tenths", "none"],
        [DistanceRounding.Nearest, DistanceRounding.Tenths, DistanceRounding.None]);

    private readonly FleetFlags _fleet;
    private readonly Option[] _all;

    public InputFlags(Command command)
    {
        int before = command.Options.Count;
        command.AddAll(_problem, _start, _end, _open, _sheet, _instance, _columns, _pairs, _decimal, _encoding, _rounding);
        _fleet = new(command);
        _all = [.. command.Options.Skip(before)];
    }

    public static Argument<string> InstanceArgument() =>
        new("FILE")
        {
            Description = "A TSPLIB, VRPLIB, QAPLIB or open shop file; stops or distances as CSV, a workbook or JSON; " +
                "points as GeoJSON, GPX or KML; or - for standard input.",
        };

    /// <summary>The files that it reads besides the instance.</summary>
    public string[] OtherPaths(ParseResult parsed) => _fleet.Paths(parsed);

    /// <param name="open">Gives a file's content. By default it is read from the disk, or for - from standard input.</param>
    public DataFile Open(string path, ParseResult parsed, Terminal terminal, Func<string, Stream>? open = null) =>
        (open?.Invoke(path) ?? (path == "-" ? terminal.OpenInput() : null)) is { } stream
            ? new(stream, path == "-" ? "standard input" : path) { CodePage = FindEncoding(parsed) }
            : new(path) { CodePage = FindEncoding(parsed) };

    /// <summary>The flags as given.</summary>
    public string[] Repeat(ParseResult parsed) => parsed.Repeat(_all);

    /// <summary>Reads the instance, and prints its notes.</summary>
    public Instance Load(string path, ParseResult parsed, Terminal terminal, Func<string, Stream>? open = null)
    {
        try
        {
            var options = new ReadOptions
            {
                Problem = _problem.In(parsed),
                Columns = parsed.GetValue(_columns) is [_, ..] lists ? string.Join(',', lists) : null,
                DecimalMark = _decimal.In(parsed),
                Sheet = parsed.GetValue(_sheet),
                InstanceNumber = (int?)parsed.GetValue(_instance),
                PairsAreOneWay = _pairs.In(parsed),
                Rounding = _rounding.In(parsed),
                Start = parsed.GetValue(_start),
                End = parsed.GetValue(_end),
                IsOpenEnded = parsed.GetValue(_open),
            };
            Instance instance = InstanceReader.Read(OpenFile(path), _fleet.AddTo(options, parsed, OpenFile));
            terminal.Note(instance.Notes);
            return instance;
        }
        catch (ArgumentException fault) when (fault.Message.StartsWith(nameof(ReadOptions), StringComparison.Ordinal))
        {
            throw new UsageException(fault.Message);
        }

        DataFile OpenFile(string name) => Open(name, parsed, terminal, open);
    }

    private Encoding? FindEncoding(ParseResult parsed)
    {
        if (parsed.GetValue(_encoding) is not { } name)
        {
            return null;
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"--encoding takes a code page such as windows-1250 or shift_jis, not '{name}'.");
        }
    }
}
