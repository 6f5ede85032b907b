using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Workers;

internal sealed class InstanceGrain : Grain, IInstanceGrain
{
    private byte[]? _instance;
    private int _held;

    /// <summary>Gives <see langword="null"/> if the cluster does not hold the instance.</summary>
    public static async Task<byte[]?> FetchAsync(IInstanceGrain holder)
    {
        byte[]? instance = null;
        for (int offset = 0; await holder.Get(offset) is { } piece;)
        {
            instance ??= new byte[piece.Length];
            piece.Bytes.CopyTo(instance, offset);
            offset += piece.Bytes.Length;
            if (offset == instance.Length)
            {
                return instance;
            }
        }

        return null;
    }

    public Task<int> Put(int length, int offset, byte[] piece)
    {
        _instance ??= new byte[length];
        if (offset == _held)
        {
            piece.CopyTo(_instance, offset);
            _held += piece.Length;
        }

        return Task.FromResult(_held);
    }

    public Task<InstancePiece?> Get(int offset) => Task.FromResult<InstancePiece?>(_held == _instance?.Length
        ? new(_held, _instance.AsSpan(offset, Math.Min(IInstanceGrain.BytesInPiece, _held - offset)).ToArray())
        : null);
}
