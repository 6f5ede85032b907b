using System.Security.Cryptography;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Clients;

/// <summary>Sends an instance to a cluster that lacks it. Islands that ask at the same time share one upload.</summary>
internal sealed class InstanceUpload(byte[] instance)
{
    private readonly Lock _lock = new();
    private Task _sending = Task.CompletedTask;

    public string Key { get; } = Convert.ToHexStringLower(SHA256.HashData(instance));

    /// <summary>Ends early if it is cancelled.</summary>
    public Task SendAsync(Cluster cluster, CancellationToken cancellation)
    {
        lock (_lock)
        {
            return _sending = _sending.IsCompleted ? SendPiecesAsync(cluster, cancellation) : _sending;
        }
    }

    private async Task SendPiecesAsync(Cluster cluster, CancellationToken cancellation)
    {
        // The holder says where to go on, so one that has died and been replaced gets all of it again.
        IInstanceGrain holder = cluster.Grains.GetGrain<IInstanceGrain>(Key);
        int held = 0;
        byte[] piece = [];
        while (await cluster.Retries.TryAsync(PutAsync, cancellation).ConfigureAwait(false) && held < instance.Length)
        {
            piece = instance.AsSpan(held, Math.Min(IInstanceGrain.BytesInPiece, instance.Length - held)).ToArray();
        }

        async Task PutAsync() => held = await holder.Put(instance.Length, held, piece).ConfigureAwait(false);
    }
}
