using System.Diagnostics;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Workers;

/// <summary>The clients of one run, and when each was last heard. It is used on the run grain's scheduler alone.</summary>
internal sealed class Followers
{
    // A client that has been silent for this long is taken for dead. If it is only slow, it starts the run over, and loses no solution.
    private static readonly TimeSpan Silence = 8 * IRunGrain.FollowInterval;

    private readonly Dictionary<Guid, long> _heardAt = [];
    private readonly HashSet<Guid> _left = [];

    public void Hear(Guid client)
    {
        // Orleans keeps no order between calls, so a client may be heard once more after it has left.
        if (!_left.Contains(client))
        {
            _heardAt[client] = Stopwatch.GetTimestamp();
        }
    }

    /// <summary>Waits until each other client has either been heard again, or been silent for too long.</summary>
    public async Task<bool> IsLastToLeaveAsync(Guid client)
    {
        _left.Add(client);
        _heardAt.Remove(client);
        long now = Stopwatch.GetTimestamp();
        while (_heardAt.Values.Any(heard => Stopwatch.GetElapsedTime(heard) < Silence))
        {
            if (_heardAt.Values.Any(heard => heard > now))
            {
                return false;
            }

            await Task.Delay(IRunGrain.FollowInterval / 4);
        }

        return true;
    }
}
