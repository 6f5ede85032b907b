using System.CommandLine;
using System.Runtime.CompilerServices;
using AcoGen.Cli.Bench;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Files;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Instances;
using AcoGen.Cli.Results;
using AcoGen.Cli.Running;
using AcoGen.Cli.Tables;

namespace AcoGen.Cli.Commands;

internal sealed class BenchCommand : Command
{
    private const int DefaultSeeds = 5;

    private readonly Terminal _terminal;
    private readonly Argument<string[]> _files = new("FILE") { Description = "The instances.", Arity = ArgumentArity.OneOrMore };
    private readonly InputFlags _input;
    private readonly StopFlags _stop;
    private readonly ClusterFlags _cluster;

    private readonly Option<string[]> _configurations = new("--config")
    {
        HelpName = "\"[NAME:] FLAGS\"",
        Description = "A configuration, as solve's algorithm flags, a variant's name or 'default'. Repeat it to compare several.",
    };

    private readonly Option<long?> _seeds = Flag.Whole("--seeds", $"Run seeds 1 to N. The default is {DefaultSeeds}.", 1, 100_000);
    private readonly Option<long?> _jobs =
        Flag.Whole("--jobs", "Runs at a time, each on one thread. The default is one for each core, here or on the cluster.", 1, 1024);
    private readonly Option<string?> _optima = Flag.Text("--optima", "FILE", "A table of instance names and their best known costs.");
    private readonly Option<bool> _quiet = Flag.Switch("--quiet", "Show no progress.");

    private readonly Option<string?> _output = Flag.Text(
        "--output", "FILE", "Save the summary as CSV, and each run beside it. Repeating the command then skips finished runs.");

    [MethodImpl(Compile.Quickly)]
    public BenchCommand(Terminal terminal)
        : base("bench", "Runs instances x configurations x seeds across the cores or a cluster, and sums the results up.")
    {
        _terminal = terminal;
        Add(_files);
        this.AddAll(_configurations, _seeds, _jobs, _optima, _output, _quiet);
        _stop = new StopFlags(this);
        _cluster = new ClusterFlags(this, "Do the runs on the workers that meet at this Redis.");
        _input = new InputFlags(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(_files);
        if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            throw new UsageException($"{stray} is not a flag of bench. Algorithm flags go inside --config \"...\".");
        }

        List<string> taken = [.. paths, parsed.GetValue(_optima) ?? "", _cluster.Path(parsed), .. _input.OtherPaths(parsed)];
        OutputFile? summaryFile = OutputFile.Claim(_output.Name, parsed.GetValue(_output), taken);
        OutputFile? runsFile =
            OutputFile.Claim(_output.Name, summaryFile is null ? null : Path.ChangeExtension(summaryFile.Name, ".runs.csv"), taken);
        ClusterAccess? access = _cluster.Read(parsed);
        Dictionary<Instance, Parcel> parcels = new(ReferenceEqualityComparer.Instance);
        Trial[] trials = Plan([.. paths.Distinct().Select(Load)], parsed);
        using ClusterClient? cluster = access is null ? null : new(access, _terminal);
        int? jobs = (int?)parsed.GetValue(_jobs);
        IRunner runner = cluster?.Runner(parcels, jobs) ?? new LocalRunner(jobs ?? Environment.ProcessorCount);

        using var journal = new Journal(runsFile?.Name);
        var experiment = new Experiment(trials, (int)(parsed.GetValue(_seeds) ?? DefaultSeeds), journal);
        using var interrupts = new Interrupts();
        using (ProgressLine? progress = parsed.GetValue(_quiet) ? null : new ProgressLine(_terminal))
        {
            if (experiment.Finished > 0)
            {
                _terminal.Note($"{experiment.Finished} of {experiment.Total} runs are already in {runsFile!.Name}.");
            }

            experiment.Run(runner, progress, interrupts.Token);
        }

        Summary[] summaries = [.. trials.Select(trial => new Summary(trial, experiment.Results(trial)))];
        ConsoleTable.Print(_terminal, textColumns: 2, Summary.ForPeople(summaries));
        summaryFile?.Write(
            writer => CsvFile.Write(writer, CsvFile.SeparatorFor(summaryFile.Name), Summary.ForFile(summaries)), isForSpreadsheet: true);
        if (experiment.Finished < experiment.Total)
        {
            _terminal.Note($"interrupted after {experiment.Finished} of {experiment.Total} runs. " +
                (runsFile is null ? "With --output, an experiment can be resumed." : "Repeat the command to go on."));
        }

        return experiment.Finished == experiment.Total && summaries.All(summary => summary.AreAllFeasible)
            ? ExitStatus.Success
            : ExitStatus.Failure;

        Instance Load(string path)
        {
            if (access is null)
            {
                return _input.Load(path, parsed, _terminal);
            }

            var parcel = new Parcel(path, _input.Repeat(parsed));
            Instance instance = parcel.Load(_input, parsed, _terminal);
            parcels[instance] = parcel;
            return instance;
        }
    }

    /// <summary>Reads every flag first, so that a mistake does not wait for hours to be found.</summary>
    private Trial[] Plan(Instance[] instances, ParseResult parsed)
    {
        Contender[] contenders =
            [.. (parsed.GetValue(_configurations) is { Length: > 0 } given ? given : ["default"]).Distinct().Select(Contender.Parse)];
        Dictionary<string, double>? optima = parsed.GetValue(_optima) is { } path
            ? Optima.Read(_input.Open(path, parsed, _terminal))
            : null;
        if (optima is not null
            && instances.Select(instance => instance.Name).Where(name => !optima.ContainsKey(name)).ToArray() is [_, ..] unknown)
        {
            _terminal.Note($"--optima has no row for {string.Join(", ", unknown)}.");
        }

        return
        [
            .. from instance in instances
               let optimum = optima is not null && optima.TryGetValue(instance.Name, out double known) ? known : (double?)null
               from contender in contenders
               select new Trial(instance, contender, _stop.Read(parsed), optimum),
        ];
    }
}
