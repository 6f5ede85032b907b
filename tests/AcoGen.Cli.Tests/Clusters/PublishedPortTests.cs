using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>
/// Three network namespaces in a row: outside (10.1.0.1), a host (10.1.0.2 and 10.2.0.1), and a container (10.2.0.2). The host routes
/// nothing. It passes on only the ports that it publishes, and the container's connections to outside.
/// </summary>
[Platform("Linux")]
internal sealed class PublishedPortTests : ClusterTest
{
    private static readonly string Outside = Name("outside"), Host = Name("host"), Container = Name("container");

    [OneTimeSetUp]
    public void BuildNetwork()
    {
        if (!LoopbackCluster.IsInstalled("ip") || !LoopbackCluster.IsInstalled("socat") || Ip($"netns add {Outside}") != 0)
        {
            Assert.Ignore("This test needs iproute2, socat, and the right to make network namespaces, which root has.");
        }

        string[] steps =
        [
            $"netns add {Host}",
            $"netns add {Container}",
            .. Link(Outside, "10.1.0.1", Host, "10.1.0.2", "outer"),
            .. Link(Host, "10.2.0.1", Container, "10.2.0.2", "inner"),
            .. new[] { Outside, Host, Container }.Select(space => $"-n {space} link set lo up"),

            // The container's way out, as a host's address translation would give it.
            $"-n {Container} addr add 10.1.0.1/32 dev lo",
        ];
        Assert.That(steps.Where(step => Ip(step) != 0), Is.Empty);

        static string[] Link(string one, string address, string other, string otherAddress, string name) =>
        [
            $"-n {one} link add {name} type veth peer name {name} netns {other}",
            $"-n {one} addr add {address}/24 dev {name}", $"-n {other} addr add {otherAddress}/24 dev {name}",
            $"-n {one} link set {name} up", $"-n {other} link set {name} up",
        ];
    }

    [OneTimeTearDown]
    public void RemoveNetwork() => Array.ForEach(LoopbackCluster.IsInstalled("ip") ? [Outside, Host, Container] : (string[])[], space => Ip($"netns del {space}"));

    [Test]
    public void A_worker_behind_published_ports_serves_a_client_and_a_worker_outside()
    {
        using X509Certificate2 certificate = SafetyTests.Certificate();
        string[] cluster = ["--cluster", "redis://10.1.0.1", "--certificate", Write("cluster.pfx", certificate.Export(X509ContentType.Pkcs12))];
        Process redis = In(Outside, "redis-server", "--protected-mode", "no", "--save", "");
        LoopbackCluster.WaitFor(() => redis.StandardOutput.ReadLine().Contains("Ready to accept"));
        foreach (int port in (int[])[6379, 9000, 9001])
        {
            Forward(Container, $"{port},bind=10.1.0.1", $"10.2.0.1:{port}");
            Forward(Host, $"{port}", $"10.1.0.1:{port}");
        }

        Forward(Host, "8000", "10.2.0.2:7000");
        Forward(Host, "8001", "10.2.0.2:7001");

        string[] worker = ["worker", "--threads", "1", .. cluster], solve = ["solve", Stops, "--json", "--islands", "4", "--iterations", "40"];
        string ready = LoopbackCluster.Ready(In(Container, LoopbackCluster.Tool, [.. worker, "--port", "7000", "--advertise", "10.1.0.2:8000"]));
        Assert.That(ready, Does.Contain("listening on 0.0.0.0 at ports 7000 and 7001, reached at 10.1.0.2 at ports 8000 and 8001"));
        Assert.That(Finish(In(Outside, "socat", "-", "TCP:10.2.0.2:7001")).Error, Does.Contain("unreachable"));
        Assert.That(Gist(Finish(In(Outside, LoopbackCluster.Tool, [.. solve, .. cluster]))), Is.EqualTo(Gist(Run(solve))));

        // A worker joins only once it has reached all the others.
        LoopbackCluster.Ready(In(Outside, LoopbackCluster.Tool, [.. worker, "--listen", "10.1.0.1", "--port", "9000"]));
        Assert.That(Gist(Finish(In(Outside, LoopbackCluster.Tool, [.. solve, .. cluster]))), Is.EqualTo(Gist(Run(solve))));
    }

    private static string Name(string part) => $"acogen-{part}-{Environment.ProcessId}";

    private static int Ip(string arguments) => Finish(Start("ip", arguments.Split(' '))).Status;

    private Process In(string space, string program, params string[] arguments) => Cluster.Start("ip", ["netns", "exec", space, program, .. arguments]);

    private void Forward(string space, string from, string to) =>
        In(space, "socat", "-d", "-d", $"TCP-LISTEN:{from},fork,nodelay", $"TCP:{to},nodelay").StandardError.ReadLine();
}
