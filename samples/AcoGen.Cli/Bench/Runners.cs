using System.Diagnostics;
using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Bench;

/// <summary>Where an experiment's runs are done, each on one thread.</summary>
internal interface IRunner
{
    /// <summary>How many runs can go on at once: 1 or more. It may change at any time.</summary>
    int Lanes { get; }

    /// <summary>Returns <see langword="null"/> if the run was cut short.</summary>
    RunRecord? Run(Trial trial, long seed, int lane, CancellationToken cancellation);
}

internal sealed record LocalRunner(int Lanes) : IRunner
{
    public RunRecord? Run(Trial trial, long seed, int lane, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        using IAntSolver solver = SolverFactory.Create(trial.Instance.Problem, trial.Configuration.With(seed, threads: 1));
        SolveResult result = solver.Solve(trial.Stop(clock.Elapsed), cancellation);
        return result.StopReason == StopReason.Cancelled ? null : new RunRecord(result.Cost, result.Iterations, clock.Elapsed.TotalSeconds);
    }
}
