using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace AcoGen.Orleans.Clients;

/// <summary>
/// Repeats calls while Orleans mends the cluster. It finds a dead worker and moves its grains, but delivers a call at most once. All of
/// ours are safe to repeat.
/// </summary>
internal sealed class Retries(ILogger logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan Hiccup = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    // An attempt that lasted longer was at work for most of the time.
    private static readonly TimeSpan LongestFailure = TimeSpan.FromSeconds(5);

    private long _quietUntil;

    /// <summary>Returns whether the call succeeded before it was cancelled.</summary>
    /// <exception cref="ClusterException">The call threw it, or has failed for too long.</exception>
    public async Task<bool> TryAsync(Func<Task> call, CancellationToken cancellation)
    {
        for (TimeSpan lost = TimeSpan.Zero; !cancellation.IsCancellationRequested;)
        {
            long started = Stopwatch.GetTimestamp();
            try
            {
                await call().WaitAsync(cancellation).ConfigureAwait(false);
                return true;
            }
            catch (Exception error) when (error is not ClusterException)
            {
                lost += Pause + TimeSpan.FromTicks(Math.Min(Stopwatch.GetElapsedTime(started).Ticks, LongestFailure.Ticks));
                if (!cancellation.IsCancellationRequested && lost > Hiccup)
                {
                    Complain(error, lost);
                }

                await Task.Delay(Pause, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        return false;
    }

    private void Complain(Exception error, TimeSpan lost)
    {
        // Orleans goes on to list the whole message, and its own state.
        string cause = error is TimeoutException ? "A call timed out." : error.Message.Split(". ")[0].TrimEnd('.') + ".";
        if (lost > Patience)
        {
            throw new ClusterException($"The cluster has not answered for two minutes. {cause} Repeat the run to pick it up.");
        }

        // Every island meets the same trouble.
        long now = Environment.TickCount64, quietUntil = _quietUntil;
        if (now >= quietUntil && Interlocked.CompareExchange(ref _quietUntil, now + 30_000, quietUntil) == quietUntil)
        {
            logger.Waiting(cause);
        }
    }
}
