using AcoGen.Migration;
using Orleans.Concurrency;

namespace AcoGen.Orleans.Messages;

/// <summary>An island. Its calls return within about a second, so a short silence tells a client to ask again.</summary>
internal interface IIslandGrain : IGrainWithIntegerCompoundKey
{
    /// <summary>Sets the island to work, unless it is at work or has done the leg, and then watches it.</summary>
    /// <param name="knownCost">That of the client's best solution. The status brings a better one, if the island has any.</param>
    [ResponseTimeout("00:00:05")]
    Task<Status> Advance(Order order, double knownCost);

    /// <summary>Answers when the island stops work, or after a moment.</summary>
    /// <param name="from">The start of the leg.</param>
    [ResponseTimeout("00:00:05")]
    Task<Status> Watch(long from, double knownCost);

    /// <summary>Stops work, and gives what the leg has found.</summary>
    [AlwaysInterleave]
    Task<Report?> Halt(long from);

    /// <summary>Stops work, and forgets everything.</summary>
    [ResponseTimeout("00:00:05")]
    Task Clear();
}

/// <summary>A run's standing. Its key is also that of the run's islands.</summary>
internal interface IRunGrain : IGrainWithStringKey
{
    static TimeSpan FollowInterval => TimeSpan.FromSeconds(0.25);

    [ResponseTimeout("00:00:05")]
    Task<Standing?> Read();

    [ResponseTimeout("00:00:05")]
    Task Keep(Standing standing);

    /// <summary>A client says so at intervals, so that another that leaves does not delete the run under it.</summary>
    [AlwaysInterleave, ResponseTimeout("00:00:05")]
    Task Follow(Guid client);

    /// <summary>Takes a client off the run, and does what <see cref="Clear"/> does unless another still follows it.</summary>
    [ResponseTimeout("00:00:15")]
    Task Leave(Guid client, int islands);

    /// <summary>Deletes the state of the run and its islands. It completes even if the caller dies meanwhile.</summary>
    [ResponseTimeout("00:00:10")]
    Task Clear(int islands);
}

/// <summary>
/// An instance's bytes, under their hash. They are only in memory, as a client can always send them again. They travel in pieces, since
/// Orleans limits the size of a message.
/// </summary>
internal interface IInstanceGrain : IGrainWithStringKey
{
    const int BytesInPiece = 1 << 20;

    /// <summary>Keeps a piece if it is the next, and returns how many bytes it now holds. An empty piece only asks.</summary>
    [ResponseTimeout("00:00:10")]
    Task<int> Put(int length, int offset, [Immutable] byte[] piece);

    /// <summary>Gives <see langword="null"/> unless it holds the whole instance.</summary>
    [ResponseTimeout("00:00:10")]
    Task<InstancePiece?> Get(int offset);
}

/// <param name="Length">That of the whole instance.</param>
[GenerateSerializer, Immutable]
internal sealed record InstancePiece(int Length, byte[] Bytes);

/// <summary>Answers questions about the silo whose address is its key.</summary>
internal interface IWorkerGrain : IGrainWithStringKey
{
    /// <summary>How many islands can work there at once.</summary>
    /// <exception cref="ClusterException">The worker refuses.</exception>
    [ResponseTimeout("00:00:05")]
    Task<int> Threads(Need need);
}
