using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Defaults;

/// <summary>What runs on a travelling salesman problem when no flag says otherwise.</summary>
internal static class TspDefaults
{
    public static Configuration For(Tsp tsp) => new(
        Variant.Focused,
        new SolverOptions(),
        new Search("lk", () => new LinKernighan(tsp)),
        Stop.AfterStagnation(Math.Clamp(10L * tsp.Size, 100, 2000)) | Stop.AfterTime(TimeSpan.FromSeconds(Math.Clamp(tsp.Size / 200, 10, 60))));
}
