using static System.FormattableString;

namespace AcoGen;

/// <summary>Runs two solvers in lockstep, to test that a solver does not depend on the cost unit, or that two are equivalent.</summary>
public static class InvarianceCheck
{
    /// <summary>Compares a solver on a problem with the same solver on that problem in another unit.</summary>
    /// <param name="createSolver">
    /// Creates the solver, always with the same seed, on the problem with its costs multiplied by the argument.
    /// </param>
    /// <param name="scale">The second run's factor: finite, and above 0. The first run's is 1.</param>
    /// <param name="iterations">The iterations to compare.</param>
    /// <exception cref="ArgumentException">The two problems have the same costs, so the check would show nothing.</exception>
    public static InvarianceReport AcrossScales(Func<double, IAntSolver> createSolver, double scale = 0.3048, int iterations = 100)
    {
        ArgumentNullException.ThrowIfNull(createSolver);
        if (!(scale > 0 && double.IsFinite(scale)))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "A scale must be finite, and above 0.");
        }

        using IAntSolver first = createSolver(1), second = createSolver(scale);
        InvarianceReport report = Compare(first, second, iterations);
        bool isUnscaled = scale != 1 && first.BestCost is > 0 and < double.PositiveInfinity && first.BestCost == second.BestCost;
        return isUnscaled && report.Verdict != InvarianceVerdict.Neither
            ? throw new ArgumentException(
                "Both runs had the same costs. Multiply the problem's costs by the argument.", nameof(createSolver))
            : report;
    }

    /// <summary>Steps two solvers together. They are equivalent if the verdict is not <see cref="InvarianceVerdict.Neither"/>.</summary>
    /// <param name="first">One solver.</param>
    /// <param name="second">Another, with the same seed and number of ants, on a problem of the same size.</param>
    /// <param name="iterations">The iterations to compare.</param>
    public static InvarianceReport Compare(IAntSolver first, IAntSolver second, int iterations = 100)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(iterations);
        if (first == second || first.Ants != second.Ants || first.Problem.Size != second.Problem.Size)
        {
            throw new ArgumentException(
                "The check needs two separate solvers, with the same number of ants, on problems of one size.", nameof(second));
        }

        InvarianceReport? weak = null;
        for (int iteration = 0; iteration <= iterations; iteration++)
        {
            if (iteration > 0 && StepBoth(first, second, iteration) is { } diverged)
            {
                return diverged;
            }

            if (!first.BestSolution.SequenceEqual(second.BestSolution))
            {
                return new(InvarianceVerdict.Neither, iteration, iteration, difference: "the best solutions differ");
            }

            if (weak is null && StateComparison.FirstDifference(first, second) is { } difference)
            {
                weak = new(InvarianceVerdict.Weak, iterations, iteration, difference: difference);
            }
        }

        return weak ?? new(InvarianceVerdict.Strong, iterations);
    }

    private static InvarianceReport? StepBoth(IAntSolver first, IAntSolver second, int iteration)
    {
        first.Step();
        second.Step();
        for (int ant = 0; ant < first.Ants; ant++)
        {
            ReadOnlySpan<int> one = first.Solution(ant), other = second.Solution(ant);
            if (!one.SequenceEqual(other))
            {
                string difference = Invariant($"the solutions of ant {ant} differ from position {one.CommonPrefixLength(other)}");
                return new(InvarianceVerdict.Neither, iteration, iteration, ant, difference);
            }
        }

        return null;
    }
}
