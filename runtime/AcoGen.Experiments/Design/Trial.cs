using System.Diagnostics;
using AcoGen.Threading;

namespace AcoGen.Experiments;

/// <summary>One configuration on one instance. An experiment runs it with each seed.</summary>
public sealed class Trial
{
    private readonly Func<long, IAntSolver>? _createSolver;

    /// <summary>A trial of a solver in this process.</summary>
    /// <param name="instance">What is solved.</param>
    /// <param name="configuration">The solver's name in tables and plots. Trials of one name are compared as one across instances.</param>
    /// <param name="stop">Ends each run. A time limit includes creating the solver.</param>
    /// <param name="createSolver">Creates the solver with the given seed. It is called on several threads at once.</param>
    /// <exception cref="ArgumentException">Nothing would end a run.</exception>
    public Trial(ProblemInstance instance, string configuration, Stop stop, Func<long, IAntSolver> createSolver)
        : this(instance, configuration)
    {
        ArgumentNullException.ThrowIfNull(createSolver);
        Stop = stop != default
            ? stop
            : throw new ArgumentException("Nothing would end this trial's runs. Give a criterion, such as Stop.AfterTime.", nameof(stop));
        _createSolver = createSolver;
    }

    /// <summary>A trial whose runs are done elsewhere.</summary>
    /// <param name="instance">What is solved.</param>
    /// <param name="configuration">The solver's name in tables and plots. Trials of one name are compared as one across instances.</param>
    /// <param name="settings">
    /// All else that decides a run, such as <c>"version 3.0.13 for 10 s"</c>. A journal's runs count only if this is the same.
    /// </param>
    /// <param name="runner">Does one run. It is called on several threads at once.</param>
    public Trial(ProblemInstance instance, string configuration, string settings, Runner runner)
        : this(instance, configuration)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(runner);
        Identity = $"{configuration}|{settings}";
        Runner = runner;
    }

    private Trial(ProblemInstance instance, string configuration)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentException.ThrowIfNullOrEmpty(configuration);
        Instance = instance;
        Configuration = configuration;
        Runner = Solve;
    }

    /// <summary>What is solved.</summary>
    public ProblemInstance Instance { get; }

    /// <summary>The solver's name in tables and plots.</summary>
    public string Configuration { get; }

    /// <summary>
    /// Names all that decides a run but the instance and the seed. Trials of one identity on one instance share their runs. Without
    /// one, a solver is known by its name, its limits, its parameters and what it does in its first iterations.
    /// </summary>
    public string? Identity { get; init; }

    internal Stop Stop { get; }

    internal Runner Runner { get; }

    internal bool IsInProcess => _createSolver is not null;

    /// <summary>Names the configuration and the instance.</summary>
    public override string ToString() => $"'{Configuration}' on '{Instance.Name}'";

    internal IAntSolver CreateSolver(long seed)
    {
        IAntSolver solver = _createSolver!(seed) ?? throw new InvalidOperationException("No solver was created.");
        if ((solver.Problem.Size, solver.Problem.Maximize) != (Instance.Problem.Size, Instance.Problem.Maximize))
        {
            solver.Dispose();
            throw new InvalidOperationException("Its solver has another problem than its instance.");
        }

        return solver.Iterations == 0
            ? solver
            : throw new InvalidOperationException("Its solver has already run. Create one for each run.");
    }

    /// <summary>The wait for other runs' solvers is not charged to this one.</summary>
    private IAntSolver CreateTimedSolver(long seed, out TimeSpan setUp)
    {
        using CreationLock creating = CreationLock.Enter();
        long started = Stopwatch.GetTimestamp();
        IAntSolver solver = CreateSolver(seed);
        setUp = Stopwatch.GetElapsedTime(started);
        return solver;
    }

    private Task Solve(long seed, Action<SolveProgress> report, CancellationToken cancellation)
    {
        using IAntSolver solver = CreateTimedSolver(seed, out TimeSpan setUp);
        SolveResult result = solver.Solve(
            Stop with { Time = Stop.Time < setUp ? TimeSpan.Zero : Stop.Time - setUp },
            progress => report(progress with { Elapsed = setUp + progress.Elapsed }),
            cancellation);
        if (result.Seed != seed)
        {
            throw new InvalidOperationException("Its solver must have the seed that it is given: " +
                "seed => new Solver(problem, new() { Seed = seed }). Otherwise all its runs are the same.");
        }

        if (result.StopReason == StopReason.Cancelled)
        {
            throw new OperationCanceledException(cancellation);
        }

        report(new() { Iterations = result.Iterations, Elapsed = setUp + result.Elapsed, BestCost = result.Cost });
        return Task.CompletedTask;
    }
}
