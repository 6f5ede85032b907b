using System.CommandLine;
using System.Runtime.ExceptionServices;
using AcoGen.Cli.Bench;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Results;
using AcoGen.Cli.Running;
using AcoGen.Data;
using AcoGen.Experiments;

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
    private readonly Option<string?> _control = Flag.Text("--control", "NAME", "Test each configuration against this one, not all pairs.");
    private readonly Option<string?> _tests = Flag.Text("--tests", "FILE", "Save the rank tests as CSV.");
    private readonly Option<string?> _plot = Flag.Text("--plot", "FILE", "Draw quality against time, with its spread: .svg or .png.");
    private readonly Option<bool> _quiet = Flag.Switch("--quiet", "Show no progress.");

    private readonly Option<string?> _output = Flag.Text(
        "--output", "FILE", "Save the summary as CSV, and each run beside it. Repeating the command then skips finished runs.");

    public BenchCommand(Terminal terminal)
        : base("bench", "Runs instances x configurations x seeds across the cores or a cluster, and compares the results.")
    {
        _terminal = terminal;
        Add(_files);
        this.AddAll(_configurations, _seeds, _jobs, _optima, _control, _output, _tests, _plot, _quiet);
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

        List<string> taken = [.. paths, parsed.GetValue(_optima) ?? "", .. _cluster.Paths(parsed), .. _input.OtherPaths(parsed)];
        var files = BenchFiles.Claim(parsed.GetValue(_output), parsed.GetValue(_tests), parsed.GetValue(_plot), taken);
        ClusterAccess? access = _cluster.Read(parsed);

        // Every flag and file is read first, so that a mistake does not wait for hours to be found.
        Contender[] contenders = ReadContenders(parsed);
        Dictionary<Instance, Parcel> parcels = new(ReferenceEqualityComparer.Instance);
        BenchTrial[][] trials = Plan([.. paths.Distinct().Select(Load)], contenders, parsed);

        using ClusterClient? cluster = access is null ? null : new(access, _terminal);
        _ = cluster?.FollowAsync();
        var experiment = new Experiment { Seeds = (int)(parsed.GetValue(_seeds) ?? DefaultSeeds), Journal = files.Runs?.Name };
        foreach (BenchTrial[] onInstance in trials)
        {
            Parcel? parcel = parcels.GetValueOrDefault(onInstance[0].Instance);
            Array.ForEach(onInstance, trial => experiment.Add(
                cluster is null ? trial.Here() : trial.Elsewhere((flags, stop) => cluster.Runner(parcel!.Pack(flags), stop))));
        }

        using var interrupts = new Interrupts();
        ExperimentResults results = Execute(experiment, cluster, parsed, interrupts.Token);
        ResultTable tests = results.Tests(parsed.GetValue(_control));
        Print(results.Summary(), tests, results.Ranks());
        bool isSaved = files.Save(results, tests, _terminal);
        return !isSaved ? ExitStatus.BadInput
            : results.IsComplete && results.Runs.All(run => run.IsFeasible) ? ExitStatus.Success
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

    private Contender[] ReadContenders(ParseResult parsed)
    {
        Contender[] contenders = Contender.ParseAll(parsed.GetValue(_configurations) is { Length: > 0 } given ? given : ["default"]);
        string[] names = Array.ConvertAll(contenders, contender => contender.Name);
        if (parsed.GetValue(_control) is { } control && !names.Contains(control))
        {
            throw new UsageException($"--control '{control}' is not a configuration's name. They are: '{string.Join("', '", names)}'.");
        }

        bool hasOneRunEach = parsed.GetValue(_seeds) == 1 && parsed.GetRequiredValue(_files).Length == 1;
        return parsed.GetValue(_tests) is not null && (names.Length < 2 || hasOneRunEach)
            ? throw new UsageException("--tests needs two configurations, and two seeds or two instances.")
            : contenders;
    }

    /// <summary>The trials of each instance.</summary>
    private BenchTrial[][] Plan(Instance[] instances, Contender[] contenders, ParseResult parsed)
    {
        IReadOnlyDictionary<string, double>? optima = parsed.GetValue(_optima) is { } path
            ? BestKnownCosts.Read(_input.Open(path, parsed, _terminal))
            : null;
        if (optima is not null
            && instances.Select(instance => instance.Name).Where(name => !optima.ContainsKey(name)).ToArray() is [_, ..] unknown)
        {
            _terminal.Note($"--optima has no row for {string.Join(", ", unknown)}.");
        }

        ProblemInstance Named(Instance instance) =>
            new(instance.Name, instance.Problem, optima is not null && optima.TryGetValue(instance.Name, out double known) ? known : null);

        // A second copy of an instance would count twice in the tests.
        Budget budget = _stop.Read(parsed);
        return
        [
            .. from pair in instances.Select(instance => (Instance: instance, Named: Named(instance)))
                   .DistinctBy(pair => (pair.Named.Name, pair.Named.Problem.Fingerprint))
               select Array.ConvertAll(contenders, contender => new BenchTrial(pair.Instance, pair.Named, contender, budget)),
        ];
    }

    private ExperimentResults Execute(Experiment experiment, ClusterClient? cluster, ParseResult parsed, CancellationToken cancellation)
    {
        int? jobs = (int?)parsed.GetValue(_jobs);
        ExperimentProgress? latest = null;
        ExperimentResults results;
        try
        {
            using ProgressLine? line = parsed.GetValue(_quiet) ? null : new(_terminal);
            results = experiment.Run(progress => Observe(progress, line), cancellation);
        }
        catch (InvalidOperationException error) when (error.InnerException is UsageException or OutOfMemoryException)
        {
            // The tool has its own words for these.
            ExceptionDispatchInfo.Throw(error.InnerException);
            throw;
        }

        if (!results.IsComplete)
        {
            _terminal.Note($"interrupted after {latest?.Finished} of {latest?.Total} runs. " +
                (experiment.Journal is null ? "With --output, an experiment can be resumed." : "Repeat the command to go on."));
        }

        return results;

        void Observe(ExperimentProgress progress, ProgressLine? line)
        {
            // A cluster gains and loses threads with its workers.
            experiment.Jobs = cluster is null ? jobs ?? Environment.ProcessorCount : Math.Min(cluster.Threads, jobs ?? int.MaxValue);
            if (latest is null && progress.Finished > 0)
            {
                _terminal.Note($"{progress.Finished} of {progress.Total} runs are already in {experiment.Journal}.");
            }

            latest = progress;
            if (line is { IsDue: true })
            {
                line.Show($"{progress.Finished} of {progress.Total} runs");
            }
        }
    }

    private void Print(params ResultTable[] tables)
    {
        foreach (var (index, table) in tables.Where(table => table.Rows.Count > 0).Index())
        {
            _terminal.Out.Write(index > 0 ? Environment.NewLine : "");
            ConsoleTable.Print(_terminal, table);
        }
    }
}
