namespace AcoGen;

/// <summary>How a run of <see cref="Islands"/> goes.</summary>
public sealed record IslandOptions
{
    /// <summary>The number of islands, 1 or more.</summary>
    public required int Count { get; init => field = Positive(value, nameof(Count)); }

    /// <summary>Fixes the run. The first island has this seed, and the others have seeds made from it. The default is 0.</summary>
    public long Seed { get; init; }

    /// <summary>
    /// The iterations from one migration to the next. By default the intervals grow with the run, which suits any problem and any length.
    /// </summary>
    public long? Interval { get; init => field = value is { } interval ? Positive(interval, nameof(Interval)) : null; }

    /// <summary>A known solution, which every island is offered before it starts.</summary>
    public IReadOnlyList<int>? Initial { get; init; }

    /// <summary>The most islands that work at once in this process. The default is one for each core. A cluster ignores it.</summary>
    public int Threads { get; init => field = Positive(value, nameof(Threads)); } = Environment.ProcessorCount;

    private static T Positive<T>(T value, string name)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        return value;
    }
}
