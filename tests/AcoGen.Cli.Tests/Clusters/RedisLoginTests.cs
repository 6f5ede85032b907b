using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis with a password and users, and one with TLS as it is by default.</summary>
internal sealed class RedisLoginTests() : ClusterTest("sesame")
{
    [OneTimeSetUp]
    public void AddUsers()
    {
        Cluster.Ask("acl", "setuser", "app", "on", ">word", "~*", "&*", "+@all", "-config");
        Cluster.Ask("acl", "setuser", "guest", "on", "nopass", "~*", "&*", "+@all");
        Cluster.Ask("acl", "setuser", "fixed", "on", ">word", "~*", "&*", "+@all", "-config", "-select");
    }

    [TestCase("sesame@", "", "default db=0")]
    [TestCase(":sesame@", "/3", "default db=3")]
    [TestCase("default:sesame@", "", "default db=0")]
    [TestCase("app:word@", "/15", "app db=15")]
    [TestCase("guest@", "", "guest db=0")]
    [TestCase("fixed:word@", "", "fixed db=0")]
    public void A_login_reaches_its_user_and_database(string login, string database, string expected)
    {
        using var redis = Connect(Cluster.Address.Replace("//", $"//{login}") + database);
        Dictionary<string, string> client = redis.GetDatabase().Execute("CLIENT", "INFO").ToString().Split(' ')
            .Select(field => field.Split('=')).ToDictionary(field => field[0], field => field[1]);
        Assert.That($"{client["user"]} db={client["db"]}", Is.EqualTo(expected));
    }

    [TestCase("", "", "needs a password")]
    [TestCase("wrong@", "", "refuses the password")]
    [TestCase("app:wrong@", "", "refuses the password")]
    [TestCase("sesame@", "/16", "has no database 16")]
    [TestCase("app:word@", "/16", "has no database 16")]
    [TestCase("fixed:word@", "/1", "'select'")]
    public void A_wrong_login_is_named_without_its_password(string login, string database, string cause) => Assert.That(
        () => Connect(Cluster.Address.Replace("//", $"//{login}") + database),
        Throws.TypeOf<UsageException>().With.Message.Contains(cause).And.Message.Not.Match("sesame|wrong|:word"));

    [Test]
    public void Each_fault_of_TLS_is_named_and_with_both_certificates_a_run_works()
    {
        string ours = WriteCertificate("ours.pem"), other = WriteCertificate("other.pem");
        int port = Loopback.FreePort();
        string address = $"rediss://127.0.0.1:{port}";
        System.Diagnostics.Process redis = Cluster.Start(
            "redis-server", "--bind", "127.0.0.1", "--port", "0", "--tls-port", $"{port}", "--appendonly", "no", "--save", "", "--requirepass", "sesame",
            "--tls-cert-file", ours, "--tls-key-file", ours, "--tls-ca-cert-file", ours);
        LoopbackCluster.WaitFor(() => redis.StandardOutput.ReadLine().Contains("Ready to accept"));

        (ClusterAccess Access, string Cause)[] faults =
        [
            (new(address), "does not trust. Name its signer's with --redis-ca"),
            (new(address) { RedisAuthority = other }, "has not signed"),
            (new(address.Replace("127.0.0.1", "localhost")) { RedisAuthority = ours }, "another host name"),
            (new(address) { RedisAuthority = ours }, "wants a client certificate. Give one with --redis-certificate"),
            (new(address) { RedisAuthority = ours, RedisCertificate = other }, "refuses the certificate"),
            (new(address) { RedisAuthority = ours, RedisCertificate = ours }, "needs a password"),
            (new(address) { RedisAuthority = Towns }, "it holds no certificate"),
        ];
        Task[] tries = Array.ConvertAll(faults, fault => Task.Factory.StartNew(() => Connect(fault.Access), TaskCreationOptions.LongRunning));
        foreach (var (attempt, fault) in tries.Zip(faults))
        {
            Assert.That(() => attempt, Throws.TypeOf<UsageException>().With.Message.Contains(fault.Cause));
        }

        string[] flags = ["--cluster", address.Replace("//", "//sesame@"), "--redis-ca", ours, "--redis-certificate", ours];
        LoopbackCluster.Ready(Cluster.Start(LoopbackCluster.Tool, ["worker", .. flags]));
        Assert.That(Gist(Solve(Stops, "--islands 2", flags)), Is.EqualTo(Gist(Solve(Stops, "--islands 2"))));
    }

    private static StackExchange.Redis.ConnectionMultiplexer Connect(string address) => Connect(new ClusterAccess(address));

    private static StackExchange.Redis.ConnectionMultiplexer Connect(ClusterAccess access) => Redis.Connect(access, TimeSpan.FromSeconds(30));

    private string WriteCertificate(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 certificate = request.CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        return Write(name, $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}");
    }
}
