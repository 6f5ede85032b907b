namespace AcoGen.Tests.Solvers;

/// <summary>A tour problem from outside the runtime, whose distances a test can watch or spoil.</summary>
internal sealed class OwnTour(int size, Func<int, int, double> distance) : ITourProblem
{
    public int Size => size;

    public bool IsSymmetric => true;

    public double Distance(int from, int to) => distance(from, to);

    public double Cost(ReadOnlySpan<int> solution)
    {
        double cost = 0;
        for (int i = 0; i < solution.Length; i++)
        {
            cost += distance(solution[i], solution[(i + 1) % solution.Length]);
        }

        return cost;
    }
}

internal static partial class OnOwnTours
{
    [AntColony<OwnTour>(Variant.MaxMinAntSystem, Tunable = Parameters.All)]
    internal sealed partial class Mmas;

    [AntColony<OwnTour>(Variant.AntColonySystem, Tunable = Parameters.All)]
    internal sealed partial class Acs;

    [AntColony<OwnTour>(Variant.Focused, Tunable = Parameters.All)]
    internal sealed partial class Focused;
}
