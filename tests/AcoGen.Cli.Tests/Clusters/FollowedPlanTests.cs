namespace AcoGen.Cli.Tests.Clusters;

/// <summary>An earlier plan changes the problem, so the workers need it too.</summary>
internal sealed class FollowedPlanTests : ClusterTest
{
    [OneTimeSetUp]
    public void StartWorker() => LoopbackCluster.Ready(Cluster.StartWorker());

    // With the vans as they are, the routes cost 84. Moving two stops makes that 44.
    [TestCase("--move-cost 100", 84)]
    [TestCase("--move-cost 1 --scale 2", (2 * 44) + 2)]
    [TestCase("--now 00:05 --fully-loaded", 20 + 22 + 22)]
    public void A_cluster_follows_a_plan_as_one_process_does(string flags, double cost)
    {
        string[] command =
        [
            "solve", Write("day.csv", "name,x,y,crates\nDepot,0,0,\nMill,10,0,4\nQuay,-10,0,4\nFarm,11,0,4\nInn,-11,0,4\n"),
            "--initial", Write("plan.csv", "vehicle,name\n4,Mill\n4,Quay\n2,Farm\n2,Inn\n"),
            .. $"--capacity 8 --vehicles 4 --speed 60 --islands 2 --iterations 200 --json {flags}".Split(' '),
        ];
        Outcome outcome = Finish(Cluster.StartTool(command));

        Assert.That(outcome.Cost, Is.EqualTo(cost));
        Assert.That(Gist(outcome), Is.EqualTo(Gist(Run(command))));
    }
}
