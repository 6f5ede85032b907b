using System.CommandLine;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Results;
using AcoGen.Cli.Running;
using AcoGen.Cli.Solvers;
using AcoGen.Data;

namespace AcoGen.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private const double DefaultCheckpointSeconds = 10;

    private readonly Terminal _terminal;
    private readonly Argument<string> _file = InputFlags.InstanceArgument();
    private readonly InputFlags _input;
    private readonly AlgorithmFlags _algorithm;
    private readonly StopFlags _stop;
    private readonly IslandFlags _islands;
    private readonly ClusterFlags _cluster;
    private readonly Option<long?> _seed = Flag.Whole("--seed", "Fixes the run, on any number of threads. The default is 0.");
    private readonly Option<long?> _threads = Flag.Whole(
        "--threads", "The most threads to use. By default, every core that helps.", 1, 1024);
    private readonly Option<double?> _scale = Flag.Scale("Multiply every cost by G.");
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the result as one JSON object.");
    private readonly Option<bool> _fingerprint = Flag.Switch("--fingerprint", "Add hashes of every ant's solution and of the final state.");
    private readonly Option<bool> _quiet = Flag.Switch("--quiet", "Show no progress.");
    private readonly ResultFlags _results = new("the solution and the convergence curve");
    private readonly InitialFlags _initial = new();
    private readonly Option<string?> _trace = Flag.Text("--trace", "FILE", "Record each iteration as CSV.");
    private readonly Option<string?> _checkpoint = Flag.Text("--checkpoint", "FILE", "Save the run at intervals and at the end.");
    private readonly Option<double?> _interval =
        Flag.Seconds("--checkpoint-every", $"The interval. The default is {DefaultCheckpointSeconds}.");
    private readonly Option<string?> _resume =
        Flag.Text("--resume", "FILE", "Continue a saved run, with its algorithm and parameters. Add --checkpoint to go on saving it.");

    public SolveCommand(Terminal terminal)
        : base("solve", "Solves an instance.")
    {
        _terminal = terminal;
        Add(_file);
        _stop = new StopFlags(this);
        this.AddAll([_seed, _threads, .. _initial.All, _results.Output, _results.Sheets, _results.Plot, _json, _quiet]);
        this.AddAll(_trace, _fingerprint, _checkpoint, _interval, _resume, _scale);
        _islands = new IslandFlags(this);
        _cluster = new ClusterFlags(this, "Run the islands on the workers that meet at this Redis.");
        _input = new InputFlags(this);
        _algorithm = new AlgorithmFlags(this);
        SetAction(Run);
    }

    /// <summary>On a small instance without local search, an ant takes less time than handing it to another thread.</summary>
    private static int DefaultThreads(Instance instance, Configuration configuration) =>
        configuration.Search == Search.None && instance.Problem.Size < 100 ? 1 : Environment.ProcessorCount;

    /// <summary>Threads that outnumber the islands are shared out among them.</summary>
    private static Solving InProcess(IProblem problem, Configuration configuration, IslandOptions islands) =>
        (stop, observer, cancellation) => Islands.Solve(
            seed => SolverFactory.Create(problem, configuration.With(seed, Math.Max(1, configuration.Options.Threads / islands.Count))),
            islands, stop, observer, cancellation);

    private int Run(ParseResult parsed)
    {
        IslandOptions? islands = _islands.Read(parsed, _checkpoint, _resume, _fingerprint);
        ClusterAccess? access = _cluster.Read(parsed);
        if (access is not null && islands is null)
        {
            throw new UsageException("--cluster runs islands. Say how many with --islands N.");
        }

        Destinations files = ClaimFiles(parsed);
        string file = parsed.GetRequiredValue(_file);
        string[] following = _initial.Repeat(parsed);
        Parcel? parcel = access is null ? null : new(file, [.. _input.Repeat(parsed), .. following], parsed.GetValue(_scale));
        Instance instance = parcel?.Load(_input, parsed, _terminal) ?? _input.Load(file, parsed, _terminal);
        instance = instance.InUnit(parsed.GetValue(_scale));
        files.Results.Check(instance);
        (instance, SavedSolution? start) = _initial.Read(instance, parsed, OpenInitial, _terminal);
        SavedSolution? baseline = start is not null && double.IsFinite(start.Cost) ? start : null;
        Configuration configuration = Configure(instance, parsed);
        using IAntSolver? solver = islands is null ? Begin(instance.Problem, configuration, start, parsed) : null;
        using ClusterClient? cluster = access is null ? null : new(access, _terminal);
        Solving solve = solver is not null ? solver.Solve : OnIslands();
        if (!parsed.GetValue(_quiet))
        {
            string where = islands is null ? "" : $" on {Figures.Count(islands.Count, "island")}";
            _terminal.Error.WriteLine(Terminal.Printable($"{instance.Name} is {instance.Description}. Running {configuration}{where}."));
        }

        // Until here there was nothing to save, so a signal ended the process at once.
        using var interrupts = new Interrupts();
        ObservedRun run = Observe(solve, solver, files, parsed);
        Stop stop = _stop.Read(parsed).Remaining(configuration.Stop, solver?.Iterations ?? 0, _terminal.Clock.Elapsed);
        SolveResult result = run.Solve(stop, interrupts.Token);

        var written = new ResultFiles(instance, result.Solution, result.IsFeasible, files.Results, _terminal);
        bool isSaved = written.SaveSolution(() => JsonReport.Of(instance, result, run.Hashes, baseline));
        _terminal.Out.WriteLine(parsed.GetValue(_json)
            ? JsonReport.Of(instance, result, run.Hashes, baseline)
            : TextReport.Of(instance, result, run.Hashes, baseline, isSaved));
        _terminal.Note(result.IsFeasible || instance is VrpInstance ? instance.NotesOn(result.Solution) : []);
        if (result is { Iterations: 0, StopReason: StopReason.Time })
        {
            _terminal.Note("the time ran out before the search began, so this is only a first solution. Give it more --time.");
        }

        if (!result.IsFeasible && parsed.GetValue(_json))
        {
            _terminal.Note("no feasible solution was found.");
        }

        written.SaveSheets();
        written.SavePlot(run.Convergence?.Samples);
        return written.HasFailed || run.LostARecord ? ExitStatus.BadInput : result.IsFeasible ? ExitStatus.Success : ExitStatus.Failure;

        // A plan that changes the instance travels with it.
        DataFile OpenInitial(string path) =>
            parcel is not null && following is not [] ? parcel.Open(path, _input, parsed, _terminal) : _input.Open(path, parsed, _terminal);

        Solving OnIslands()
        {
            IslandOptions options = islands! with
            {
                Seed = configuration.Options.Seed,
                Initial = start?.Solution,
                Threads = (int?)parsed.GetValue(_threads) ?? Environment.ProcessorCount,
            };
            return cluster?.Islands(parcel!.Pack(_algorithm.Repeat(parsed)), options)
                ?? InProcess(instance.Problem, configuration, options);
        }
    }

    private Destinations ClaimFiles(ParseResult parsed)
    {
        if (parsed.GetValue(_initial.File) == "-" && parsed.GetRequiredValue(_file) == "-")
        {
            throw new UsageException("only one of the instance and the initial solution can come from standard input.");
        }

        string initial = parsed.GetValue(_initial.File) ?? "";
        List<string> taken = [parsed.GetRequiredValue(_file), .. _cluster.Paths(parsed), .. _input.OtherPaths(parsed)];

        // The checkpoint may replace the one that is resumed, and only the result may replace the solution that it improves on.
        OutputFile? checkpoint = OutputPaths.Claim(_checkpoint.Name, parsed.GetValue(_checkpoint), [initial, .. taken]);
        if (checkpoint is null
            ? parsed.GetValue(_interval) is not null
            : Path.GetDirectoryName(Path.GetFullPath(checkpoint.Name)) == "/dev")
        {
            throw new UsageException("checkpoints need an ordinary file to be saved in. Give one with --checkpoint.");
        }

        taken.AddRange(checkpoint?.Name ?? "", parsed.GetValue(_resume) ?? "");
        ResultPaths results = _results.Claim(parsed, taken, replaceable: initial);
        return new Destinations(results, OutputPaths.Claim(_trace.Name, parsed.GetValue(_trace), taken), checkpoint);
    }

    private Configuration Configure(Instance instance, ParseResult parsed)
    {
        Configuration configuration = parsed.GetValue(_resume) is { } path
            ? _algorithm.Continue(SavedRun.Read(path, instance.Problem), instance, parsed)
            : _algorithm.Configure(instance, parsed);
        int threads = (int?)parsed.GetValue(_threads) ?? DefaultThreads(instance, configuration);
        return configuration.With(parsed.GetValue(_seed) ?? 0, threads);
    }

    private IAntSolver Begin(IProblem problem, Configuration configuration, SavedSolution? start, ParseResult parsed)
    {
        IAntSolver solver = SolverFactory.Create(problem, configuration);
        Resume(solver, parsed);

        // A resumed run that has already had this solution must go on as it would have.
        if (start is not null && (parsed.GetValue(_resume) is null || start.Cost < solver.BestCost))
        {
            solver.Offer(start.Solution);
        }

        return solver;
    }

    private void Resume(IAntSolver solver, ParseResult parsed)
    {
        if (parsed.GetValue(_resume) is not { } path)
        {
            return;
        }

        solver.LoadCheckpoint(path);
        if (parsed.GetValue(_seed) is { } seed && solver.Solve(Stop.AfterIterations(0)).Seed is var saved && saved != seed)
        {
            throw new UsageException($"{path} is a run with seed {saved}, not {seed}. Leave out --seed to continue it.");
        }
    }

    /// <param name="solver">The single colony, without which the flags that need one have been refused.</param>
    private ObservedRun Observe(Solving solve, IAntSolver? solver, Destinations files, ParseResult parsed)
    {
        CheckpointSaver? checkpoints = null;
        if (files.Checkpoint is { } file)
        {
            checkpoints =
                new CheckpointSaver(solver!, file, TimeSpan.FromSeconds(parsed.GetValue(_interval) ?? DefaultCheckpointSeconds), _terminal);
            if (parsed.GetValue(_resume) is not { } resumed || !file.IsAt(resumed))
            {
                checkpoints.KeepPrevious();
                checkpoints.Save();
            }
        }

        return new ObservedRun(solve)
        {
            Progress = parsed.GetValue(_quiet) ? null : new ProgressLine(_terminal),
            Hashes = parsed.GetValue(_fingerprint) ? new RunHashes(solver!) : null,
            Convergence = files.Results.Plot is null ? null : new Convergence(),
            Trace = files.Trace is null ? null : new TraceFile(files.Trace, solver?.Iterations ?? 0, _terminal),
            Checkpoints = checkpoints,
        };
    }

    private sealed record Destinations(ResultPaths Results, OutputFile? Trace, OutputFile? Checkpoint);
}
