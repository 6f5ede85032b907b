using System.Diagnostics;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>Gives a fixture a real Redis, or skips it.</summary>
[Platform(Exclude = "Win")]
internal abstract class ClusterTest(string password = "") : ToolTest
{
    protected LoopbackCluster Cluster { get; private set; }

    [OneTimeSetUp]
    public void StartRedis()
    {
        if (!LoopbackCluster.IsInstalled("redis-server"))
        {
            Assert.Ignore("These tests need redis-server on the PATH. On Debian: apt-get install redis-server.");
        }

        Cluster = new(password) { StartsQuickly = true };
    }

    [OneTimeTearDown]
    public void StopAll() => Cluster?.Dispose();

    protected void Signal(Process process, string signal) => Cluster.Signal(process, signal);

    /// <summary>All of a result that does not depend on the clock.</summary>
    protected static string Gist(Outcome outcome) =>
        string.Join(' ', outcome["cost"], outcome["iterations"], outcome["stopReason"], outcome["solution"]);
}
