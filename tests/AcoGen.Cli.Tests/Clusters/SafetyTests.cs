using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis with a password, and a worker with a certificate.</summary>
internal sealed class SafetyTests() : ClusterTest(Password)
{
    private const string Password = "open/sesame";

    private string WithPassword => Cluster.Address.Replace("//", $"//:{Uri.EscapeDataString(Password)}@");

    [Test]
    public void A_cluster_without_workers_says_so_and_keeps_its_password()
    {
        Outcome outcome = Solve(Towns, "--islands 2 --cluster", $"{WithPassword}/1");
        outcome.AssertRefused($"the cluster at {Cluster.Address}/1 has no worker");
        Assert.That(outcome.Error, Does.Not.Contain("sesame"));
    }

    [Test]
    public void A_wrong_password_is_named_as_the_cause_and_not_printed()
    {
        Outcome outcome = Solve(Towns, "--islands 2 --cluster", WithPassword.Replace("open", "shut"));
        outcome.AssertRefused("refuses the password");
        Assert.That(outcome.Error, Does.Not.Contain("sesame"));
    }

    [Test]
    public void Only_a_peer_with_the_certificate_gets_in()
    {
        using X509Certificate2 ours = Certificate(), other = Certificate();
        string pem = Write("cluster.pem", $"{ours.ExportCertificatePem()}\n{ours.GetECDsaPrivateKey().ExportPkcs8PrivateKeyPem()}");

        // The worker has the password from its environment.
        string ready = LoopbackCluster.Ready(Cluster.StartWorker("--certificate", pem));
        Assert.That(ready, Does.Contain("mutual TLS").And.Not.Contain("sesame"));

        Outcome admitted = SolveWith("--certificate", Write("cluster.pfx", ours.Export(X509ContentType.Pkcs12)));
        Assert.That(Gist(admitted), Is.EqualTo(Gist(Solve(Stops, "--islands 2"))));
        SolveWith().AssertRefused("the same --certificate");
        SolveWith("--certificate", Write("other.pfx", other.Export(X509ContentType.Pkcs12))).AssertRefused("the same --certificate");

        // The tool's client also refuses the worker. These trust it, so that only the worker's own check is left, at both its ports.
        foreach (Group port in Regex.Match(ready, @"ports (\d+) and (\d+)").Groups.Values.Skip(1).DefaultIfEmpty())
        {
            bool[] greeted = [.. new[] { ours, other, null }.Select(shown => IsGreeted(Convert.ToInt32(port.Value, null), ours, shown))];
            Assert.That(greeted, Is.EqualTo(new[] { true, false, false }));
        }

        Outcome SolveWith(params string[] flags) => Solve(Stops, "--islands 2 --cluster", [WithPassword, .. flags]);
    }

    internal static X509Certificate2 Certificate(int daysLeft = 1) =>
        new CertificateRequest("CN=acogen", ECDsa.Create(), HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.Now.AddDays(-9), DateTimeOffset.Now.AddDays(daysLeft));

    /// <summary>Whether a worker keeps a connection. It hangs up on a peer that it refuses, and else speaks or waits.</summary>
    private static bool IsGreeted(int port, X509Certificate2 expected, X509Certificate2 shown)
    {
        using var socket = new TcpClient();
        socket.Connect(IPAddress.Loopback, port);
        using var tls = new SslStream(socket.GetStream(), false, (_, peer, _, _) => expected.Equals(peer), (_, _, _, _, _) => shown);
        try
        {
            tls.AuthenticateAsClient("acogen");
            Task<int> reading = tls.ReadAsync(new byte[1]).AsTask();
            return Task.WaitAny([reading], TimeSpan.FromSeconds(shown == expected ? 0.5 : 20)) < 0 || reading.GetAwaiter().GetResult() > 0;
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            return false;
        }
    }
}
