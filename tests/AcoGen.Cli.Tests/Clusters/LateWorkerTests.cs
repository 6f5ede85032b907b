using System.Diagnostics;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis that has no worker yet.</summary>
internal sealed class LateWorkerTests : ClusterTest
{
    [Test]
    public void A_client_waits_for_a_worker_that_is_still_starting()
    {
        Process client = Cluster.StartTool("solve", Stops, "--json", "--islands", "2", "--iterations", "20");
        Assert.That(client.StandardError.ReadLine(), Does.Contain("waiting for a worker"));

        // Held still, so that a slow machine cannot use up its patience.
        Signal(client, "STOP");
        LoopbackCluster.Ready(Cluster.StartWorker());
        Signal(client, "CONT");
        Assert.That(Gist(Finish(client)), Is.EqualTo(Gist(Solve(Stops, "--islands 2 --iterations 20"))));
    }
}
