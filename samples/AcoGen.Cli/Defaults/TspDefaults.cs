using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What runs on a travelling salesman problem when no flag says otherwise.</summary>
internal static class TspDefaults
{
    // Small instances stop once a few excursions, of ten ants for each city, have found nothing. Large ones stop by the clock.
    public static Configuration For(Tsp tsp) => new(
        Variant.Focused,
        new SolverOptions(),
        new Search("lk", () => new LinKernighan(tsp)),
        Stop.AfterStagnation(Math.Max(2L * tsp.Size, 100)) | Stop.AfterTime(TimeSpan.FromSeconds(Math.Clamp(tsp.Size / 200, 10, 60))));
}
