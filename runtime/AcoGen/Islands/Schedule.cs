using System.Numerics;
using AcoGen.Numerics;

namespace AcoGen.Migration;

/// <summary>When the islands meet, and which of them then get the best solution.</summary>
internal static class Schedule
{
    private const long FirstMigration = 16;

    /// <summary>Each island's next leg. It ends at the next migration, or where the run would.</summary>
    public static Leg[] Legs(Standing standing, IslandOptions options, Stop stop)
    {
        long done = standing.Iterations, end = MigrationAfter(done, options);
        end = stop.Stagnation < end - standing.ImprovedAt ? standing.ImprovedAt + stop.Stagnation.Value : end;
        Stop until = stop with { Time = null, Stagnation = null } | Stop.AfterIterations(end);

        IEnumerable<int> all = Enumerable.Range(0, options.Count);
        HashSet<int> receivers = standing.Best is not { } best ? [.. all]
            : double.IsFinite(best.Cost) && MigrationAfter(done - 1, options) == done ? [.. Laggards(standing.Costs, best.Maximize)]
            : [];
        int[] migrant = standing.Best?.Solution ?? [.. options.Initial ?? []];
        return [.. all.Select(island => new Leg(done, until, receivers.Contains(island) ? migrant : [], standing.Cost))];
    }

    /// <summary>An offer breaks off an excursion, and those lengthen with the run. So by default the intervals double.</summary>
    private static long MigrationAfter(long iterations, IslandOptions options) => options.Interval is { } interval
        ? ((iterations / interval) + 1) * interval
        : Math.Max(FirstMigration, (long)BitOperations.RoundUpToPowerOf2((ulong)iterations + 1));

    /// <summary>The worse half. If all took the best solution, all would search around it, which measured no better than apart.</summary>
    private static IEnumerable<int> Laggards(double[] costs, bool maximize) => Enumerable.Range(0, costs.Length)
        .OrderBy(island => costs[island], Comparer<double>.Create((one, other) =>
            Tolerance.IsBetter(one, other, maximize) ? -1 : Tolerance.IsBetter(other, one, maximize) ? 1 : 0))
        .Skip((costs.Length + 1) / 2);
}
