namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis with room for about half of the islands' checkpoints.</summary>
internal sealed class FullRedisTests : ClusterTest
{
    private const string Flags = "--algorithm mmas --ants 2 --islands 120 --iterations 40";

    [OneTimeSetUp]
    public void StartWorker() => LoopbackCluster.Ready(Cluster.StartWorker());

    [TearDown]
    public void LiftTheLimit() => Cluster.Ask("config", "set", "maxmemory", "0");

    [Test]
    public void One_that_evicts_checkpoints_ends_the_run_with_its_policy()
    {
        Limit("volatile-lru");
        Outcome outcome = Solve(Towns, $"{Flags} --seed 1 --cluster", Cluster.Address);
        outcome.AssertRefused("has lost checkpoints of this run twice");
        Assert.That(outcome.Error, Does.Contain("its maxmemory-policy is volatile-lru"));
    }

    [Test]
    public void One_that_refuses_to_write_ends_the_run_and_more_memory_lets_it_go_on()
    {
        Limit("noeviction");
        Solve(Towns, $"{Flags} --cluster", Cluster.Address).AssertRefused("storage is full: OOM command not allowed");

        Cluster.Ask("config", "set", "maxmemory", "1");
        Finish(Cluster.StartWorker()).AssertRefused("Redis is full");

        LiftTheLimit();
        Assert.That(Gist(Solve(Towns, $"{Flags} --cluster", Cluster.Address)), Is.EqualTo(Gist(Solve(Towns, Flags))));
    }

    private void Limit(string policy)
    {
        long used = long.Parse(Cluster.Ask("info", "memory").Split("used_memory:")[1].Split('\r')[0], null);
        Assert.That(Cluster.Ask("config", "set", "maxmemory-policy", policy), Is.EqualTo("OK"));
        Assert.That(Cluster.Ask("config", "set", "maxmemory", $"{used + 3_000_000}"), Is.EqualTo("OK"));
    }
}
