using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What runs on a travelling salesman problem when no flag says otherwise.</summary>
internal static class TspDefaults
{
    // Enough for a few epochs, up to a limit at which the last of them takes some seconds.
    private const long AntsPerCityWithoutImprovement = 60;
    private const long MostIterationsWithoutImprovement = 600;

    /// <param name="size">How many different places its stops are at, since those that share one are searched as one.</param>
    public static Configuration For(Tsp tsp, int size)
    {
        // More ants keep more threads busy, but on a small tour their changes would collide.
        int ants = Math.Clamp(size / 20, 32, 256);
        return new(
            Variant.Focused,
            new SolverOptions { Ants = ants },
            Search.Of("lk", () => new LinKernighan(tsp)),
            Stop.AfterStagnation(Math.Clamp(AntsPerCityWithoutImprovement * size / ants, 100, MostIterationsWithoutImprovement))
                | Stop.AfterTime(TimeSpan.FromSeconds(Math.Clamp(size / 200, 10, 60))));
    }
}
