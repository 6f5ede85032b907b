using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans;

/// <summary>How a silo works on islands. Set it with <c>silo.Configure&lt;WorkerOptions&gt;(...)</c>.</summary>
public sealed class WorkerOptions
{
    /// <summary>The most islands that work at once. A worker gets islands in proportion to it. The default is one for each core.</summary>
    public int Threads
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>The longest that an island works without saving itself, give or take an iteration. The default is 10 s.</summary>
    public TimeSpan CheckpointInterval { get; set; } = TimeSpan.FromSeconds(10);

    internal string Version { get; set; } = Need.OwnVersion;
}
