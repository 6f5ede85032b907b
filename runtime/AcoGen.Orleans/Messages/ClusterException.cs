namespace AcoGen.Orleans;

/// <summary>A cluster cannot do a run, and trying again at once would not help. The message says why.</summary>
/// <param name="message">The cause.</param>
[GenerateSerializer]
public sealed class ClusterException(string message) : Exception(message)
{
    /// <summary>Whether the storage keeps losing checkpoints. The tool then asks its Redis why.</summary>
    [Id(0)]
    internal bool IsLossOfCheckpoints { get; init; }
}
