using System.Runtime.CompilerServices;

namespace AcoGen.Colonies;

/// <summary>Hands a run's best solution to a reader whenever it has improved and the reader is waiting. The run never waits.</summary>
internal sealed class ImprovementStream(IAntSolver solver)
{
    private readonly CopyBudget _copies = new();
    private volatile TaskCompletionSource<ImprovedSolution> _wanted = Want();
    private double _lastCost = double.PositiveInfinity;

    public static async IAsyncEnumerable<ImprovedSolution> ReadAsync(
        IAntSolver solver,
        Func<Action<SolveProgress>, CancellationToken, Task<SolveResult>> solve,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        var stream = new ImprovementStream(solver);
        using var leaving = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Task<SolveResult> run = solve(stream.Observe, leaving.Token);
        try
        {
            // A solution that was handed over just before the run ended is still read.
            while (await Task.WhenAny(stream._wanted.Task, run).ConfigureAwait(false) != run || stream._wanted.Task.IsCompleted)
            {
                yield return await stream._wanted.Task.ConfigureAwait(false);
                stream._wanted = Want();
            }

            SolveResult result = await run.ConfigureAwait(false);
            if (stream.IsNew(result.Cost))
            {
                yield return new(result.Cost, result.Solution, result.Iterations, result.Elapsed);
            }
        }
        finally
        {
            // A reader that leaves early gets the solver back at rest.
            leaving.Cancel();
            await ((Task)run).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static TaskCompletionSource<ImprovedSolution> Want() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private bool IsNew(double cost) => Tolerance.IsBetter(cost, _lastCost, solver.Problem.Maximize);

    private void Observe(SolveProgress progress)
    {
        if (!_wanted.Task.IsCompleted && IsNew(progress.BestCost) && _copies.IsDue
            && _copies.CopyBest(solver) is var best && IsNew(best.Cost))
        {
            _lastCost = best.Cost;
            _wanted.SetResult(new(best.Cost, best.Solution, progress.Iterations, progress.Elapsed));
        }
    }
}
