using System.Diagnostics;

namespace AcoGen.Colonies;

/// <summary>Limits how often an observer copies the best solution out, since copying a huge one takes longer than an iteration.</summary>
internal sealed class CopyBudget
{
    // After a copy, the run gets this many times as long to itself.
    private const int RunPerCopy = 20;

    private long _nextAt;

    public bool IsDue => Stopwatch.GetTimestamp() >= _nextAt;

    /// <summary>The cost is the solver's own, in full. Its progress has only a sum of changes.</summary>
    public (double Cost, int[] Solution) CopyBest(IAntSolver solver)
    {
        long started = Stopwatch.GetTimestamp();
        (double, int[]) best = (solver.BestCost, [.. solver.BestSolution]);
        long ended = Stopwatch.GetTimestamp();
        _nextAt = ended + (RunPerCopy * (ended - started));
        return best;
    }
}
