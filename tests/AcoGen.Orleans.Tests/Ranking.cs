namespace AcoGen.Orleans.Tests;

/// <summary>A maximised problem that short runs do not solve. It fails if a grain's scheduler is made to cost a solution.</summary>
internal sealed class Ranking(byte[] scores) : IPermutationProblem
{
    public int Size => scores.Length;

    public bool Maximize => true;

    public double Cost(ReadOnlySpan<int> solution)
    {
        double sum = TaskScheduler.Current == TaskScheduler.Default ? 1 : throw new InvalidOperationException("On a grain's scheduler.");
        for (int i = 1; i < solution.Length; i++)
        {
            sum += ((scores[solution[i - 1]] * scores[solution[i]]) + i) % 127;
        }

        return sum;
    }
}

[AntColony<Ranking>(Variant.MaxMinAntSystem, Ants = 4)]
internal sealed partial class RankingSolver;
