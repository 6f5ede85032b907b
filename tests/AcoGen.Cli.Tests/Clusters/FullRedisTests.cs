namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis with room for about half of the islands' checkpoints.</summary>
internal sealed class FullRedisTests : ClusterTest
{
    private const string Flags = "--algorithm mmas --ants 2 --islands 120 --iterations 40";

    private System.Diagnostics.Process _worker;

    [OneTimeSetUp]
    public void StartWorker() => LoopbackCluster.Ready(_worker = Cluster.StartWorker());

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
        Finish(Cluster.StartWorker()).AssertRefused("is full: OOM");
        Solve(Towns, $"{Flags} --cluster", Cluster.Address).AssertRefused("is full: OOM");

        LiftTheLimit();
        Assert.That(Gist(Solve(Towns, $"{Flags} --cluster", Cluster.Address)), Is.EqualTo(Gist(Solve(Towns, Flags))));
    }

    [Test]
    public void A_worker_that_Redis_has_forgotten_joins_again()
    {
        Cluster.Ask("flushall");
        Assert.That(LoopbackCluster.NextLine(_worker), Does.Contain("has lost the list of workers"));
        LoopbackCluster.Ready(_worker);
        Assert.That(Gist(Solve(Stops, "--islands 2 --cluster", Cluster.Address)), Is.EqualTo(Gist(Solve(Stops, "--islands 2"))));
    }

    private void Limit(string policy)
    {
        long used = long.Parse(Cluster.Ask("info", "memory").Split("used_memory:")[1].Split('\r')[0], null);
        Assert.That(Cluster.Ask("config", "set", "maxmemory-policy", policy), Is.EqualTo("OK"));
        Assert.That(Cluster.Ask("config", "set", "maxmemory", $"{used + 3_000_000}"), Is.EqualTo("OK"));
    }
}
