using AcoGen.Orleans.Clients;
using Microsoft.Extensions.Logging.Abstractions;

namespace AcoGen.Orleans.Tests;

internal sealed class RetryTests
{
    [TestCase(121, 1)]
    [TestCase(30, 4)]
    public void A_call_that_times_out_counts_for_all_its_time(int seconds, int attempts)
    {
        var clock = new Clock();
        Assert.That(
            () => new Retries(NullLogger.Instance, clock).TryAsync(TimeOut, CancellationToken.None),
            Throws.TypeOf<ClusterException>().With.Message.Contains("has not answered for two minutes"));
        Assert.That(clock.Seconds, Is.EqualTo(attempts * seconds));

        Task TimeOut()
        {
            clock.Seconds += seconds;
            throw new TimeoutException();
        }
    }

    [Test]
    public async Task Watching_an_island_for_long_before_a_call_fails_is_not_lost_time()
    {
        var clock = new Clock();
        Assert.That(await new Retries(NullLogger.Instance, clock).TryWatchingAsync(
            () => (clock.Seconds += 600) == 600 ? throw new TimeoutException() : Task.CompletedTask, CancellationToken.None));
    }

    [TestCase("Failed to write key a/b. Redis.RedisServerException: READONLY You can't write here. More\n at X", "READONLY You can't write here.")]
    [TestCase("The silo is gone. Message: Request [...]", "The silo is gone.")]
    public void A_failure_is_named_by_its_innermost_cause(string message, string cause) =>
        Assert.That(Retries.CauseOf(new InvalidOperationException("Error from storage. Level 0", new IOException(message))), Is.EqualTo(cause));

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
