using Microsoft.Extensions.Logging;

namespace AcoGen.Orleans.Clients;

/// <summary>
/// Repeats calls while the cluster recovers. Orleans detects a dead worker and moves its grains, but delivers a call at most once, so
/// the client must retry. All our calls are idempotent.
/// </summary>
internal sealed class Retries(ILogger logger, TimeProvider clock)
{
    // Every island meets the same failure, so one warning is logged in this time for them all.
    private const long MillisecondsBetweenWarnings = 30_000;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan WarnAfter = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(2);

    // An island's calls time out after this long.
    private static readonly TimeSpan LongestWatch = TimeSpan.FromSeconds(5);

    private long _quietUntil;

    /// <summary>Returns whether the call succeeded before it was cancelled.</summary>
    /// <exception cref="ClusterException">The call threw it, or has failed for too long.</exception>
    public Task<bool> TryAsync(Func<Task> call, CancellationToken cancellation) => TryAsync(call, TimeSpan.MaxValue, cancellation);

    /// <summary>The same for a series of calls to an island. When one fails, the time that the others took was not lost.</summary>
    public Task<bool> TryWatchingAsync(Func<Task> calls, CancellationToken cancellation) => TryAsync(calls, LongestWatch, cancellation);

    /// <summary>The first sentence of the innermost error. Orleans wraps it in the call, the grain and stack traces.</summary>
    internal static string CauseOf(Exception error)
    {
        const string AfterType = "Exception: ";
        string message = error.GetBaseException().Message;
        int type = message.LastIndexOf(AfterType, StringComparison.Ordinal);
        string innermost = type < 0 ? message : message[(type + AfterType.Length)..];
        return error is TimeoutException ? "A call timed out." : innermost.Split('\n')[0].Split(". ")[0].TrimEnd('.', '\r') + ".";
    }

    private async Task<bool> TryAsync(Func<Task> call, TimeSpan longestFailure, CancellationToken cancellation)
    {
        for (TimeSpan lost = TimeSpan.Zero; !cancellation.IsCancellationRequested;)
        {
            long started = clock.GetTimestamp();
            try
            {
                await call().WaitAsync(cancellation).ConfigureAwait(false);
                return true;
            }
            catch (Exception error) when (error is not ClusterException)
            {
                lost += Pause + TimeSpan.FromTicks(Math.Min(clock.GetElapsedTime(started).Ticks, longestFailure.Ticks));
                if (!cancellation.IsCancellationRequested)
                {
                    Complain(CauseOf(error), lost);
                }

                await Task.Delay(Pause, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }

        return false;
    }

    private void Complain(string cause, TimeSpan lost)
    {
        // Redis's words, which may follow the place in a script. Waiting frees no memory.
        if (cause.IndexOf("OOM command not allowed", StringComparison.Ordinal) is >= 0 and int full)
        {
            throw new ClusterException($"The cluster's storage is full: {cause[full..]} " +
                "Give it more memory and repeat the run to pick it up, or use fewer islands.");
        }

        if (lost > GiveUpAfter)
        {
            throw new ClusterException($"The cluster has not answered for two minutes. {cause} Repeat the run to pick it up.");
        }

        long now = Environment.TickCount64, quietUntil = _quietUntil;
        if (lost > WarnAfter && now >= quietUntil
            && Interlocked.CompareExchange(ref _quietUntil, now + MillisecondsBetweenWarnings, quietUntil) == quietUntil)
        {
            logger.Waiting(cause);
        }
    }
}
