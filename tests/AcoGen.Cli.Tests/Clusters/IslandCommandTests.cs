using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>What needs no Redis.</summary>
internal sealed class IslandCommandTests : ToolTest
{
    private const string Slow = "--algorithm mmas --ants 4 --iterations 40";

    /// <summary>A QAP that a colony without local search improves slowly.</summary>
    public static string Plant => $"40\n{string.Join(' ', Enumerable.Range(0, 3200).Select(i => i * i * 7L % 1009 % 50))}\n";

    private static string Nowhere => $"redis://127.0.0.1:{Loopback.FreePort()}";

    [Test]
    public void One_island_is_the_plain_run_and_more_give_one_result_on_any_threads()
    {
        string plant = Write("plant.dat", Plant);
        int[] plain = Solve(plant, $"{Slow} --seed 3").Solution, islands = Solve(plant, $"{Slow} --seed 3 --islands 6").Solution;
        Assert.That(Solve(plant, $"{Slow} --seed 3 --islands 1").Solution, Is.EqualTo(plain));
        Assert.That(Solve(plant, $"{Slow} --seed 3 --islands 6 --threads 12").Solution, Is.EqualTo(islands).And.Not.EqualTo(plain));
    }

    [Test]
    public void Islands_start_from_a_known_solution_and_are_traced_at_each_migration()
    {
        double known = Solve(Towns, "--output", Scratch("good.tour")).Cost;
        Outcome outcome =
            Solve(Towns, $"{Slow} --islands 2 --migrate-every 10 --initial", Scratch("good.tour"), "--trace", Scratch("t.csv"));
        Assert.That(outcome.Cost, Is.EqualTo(known));
        Assert.That(File.ReadLines(Scratch("t.csv")).Select(row => row.Split(',')[0]), Is.SupersetOf(new[] { "10", "20", "30", "40" }));
    }

    [TestCase("--islands 0", "--islands takes a whole number from 1")]
    [TestCase("--migrate-every 5", "is for a run with --islands")]
    [TestCase("--islands 2 --fingerprint", "--fingerprint is for a single colony")]
    [TestCase("--islands 2 --resume run.checkpoint", "--resume is for a single colony")]
    [TestCase("--islands 2 --algorithm mmas --rho 5", "--rho")]
    [TestCase("--cluster redis://127.0.0.1", "Say how many with --islands")]
    [TestCase("--islands 2 --certificate a.pem", "--certificate is for a cluster")]
    [TestCase("--islands 2 --redis-ca a.pem", "--redis-ca is for a cluster")]
    [TestCase("--islands 2 --cluster redis://127.0.0.1:1 --redis-ca a.pem", "are for TLS")]
    [TestCase("--islands 2 --cluster 127.0.0.1:1", "--cluster takes redis://HOST:PORT")]
    [TestCase("--islands 2 --cluster redis://127.0.0.1:1/first", "--cluster takes redis://HOST:PORT")]
    public void A_wrong_flag_is_refused_by_name(string flags, string cause) => Solve(Towns, flags).AssertRefused(cause);

    [Test]
    public void Every_command_says_when_there_is_no_Redis()
    {
        string[][] commands = [["solve", Towns, "--islands", "2"], ["bench", Towns], ["worker"]];
        Task<Outcome>[] runs = Array.ConvertAll(commands, command =>
            Task.Factory.StartNew(() => Run([.. command, "--cluster", Nowhere]), TaskCreationOptions.LongRunning));
        Array.ForEach(runs, run => run.Result.AssertRefused("no Redis answers at redis://127.0.0.1"));
    }

    [TestCase("worker redis://:sesame@127.0.0.1:1")]
    [TestCase("worker --clustr=redis://:sesame@127.0.0.1:1")]
    [TestCase("worker --cluster redis://:ses#ame@127.0.0.1:1")]
    [TestCase("bench redis://me:sesame@127.0.0.1:1")]
    public void A_misplaced_address_is_quoted_without_its_password(string command) =>
        Assert.That(Run(command.Split(' ')).Error, Does.StartWith("error:").And.Not.Match("ses#?ame"));

    [TestCase("192.0.2.1", null, null, "Give it a --certificate")]
    [TestCase("0.0.0.0", null, null, "the one IP address")]
    [TestCase("localhost", null, null, "the one IP address")]
    [TestCase(null, 7000, "127.0.0.1", "Give it a --certificate")]
    [TestCase("127.0.0.1", 7000, "192.0.2.1:8000", "Give it a --certificate")]
    [TestCase(null, null, "192.0.2.1", "--advertise needs --port")]
    [TestCase(null, 7000, "0.0.0.0", "--advertise takes")]
    [TestCase(null, 7000, "192.0.2.1:65535", "--advertise takes")]
    [TestCase(null, 7000, "worker:7000", "--advertise takes")]
    public void A_worker_needs_an_address_and_leaves_loopback_only_with_a_certificate(string listen, int? port, string advertise, string cause) =>
        Assert.That(
            () => WorkerEndpoints.Parse(listen, port, advertise, hasCertificate: false), Throws.TypeOf<UsageException>().With.Message.Contains(cause));

    [Test]
    public void An_unfit_certificate_is_refused_with_the_cause()
    {
        using X509Certificate2 expired = SafetyTests.Certificate(daysLeft: -1);
        Refuses(Scratch("absent.pem"), "there is no file");
        Refuses(Write("public.pem", expired.ExportCertificatePem()), "a certificate and its private key");
        Refuses(Write("locked.pfx", expired.Export(X509ContentType.Pkcs12, "word")), "ACOGEN_CERTIFICATE_PASSWORD");
        Refuses(Write("old.pfx", expired.Export(X509ContentType.Pkcs12)), "it expired on");

        static void Refuses(string path, string cause) => Run("worker", "--cluster", Nowhere, "--certificate", path).AssertRefused(cause);
    }

    [Test]
    public void A_parcel_holds_a_workbook_and_its_flags_when_the_file_is_gone()
    {
        string path = Write(
            "stops.xlsx", Workbooks.Of(("Old", "x,y\n0,0\n1,0\n0,1"), ("New: 2 = b", "name,x,y\nA,0,0\n--B,3,0\nC,3,4\nD,0,9")));
        var command = new System.CommandLine.Command("test");
        var flags = new InputFlags(command);
        System.CommandLine.ParseResult parsed = command.Parse(["--sheet", "New: 2 = b", "--start=--B", "--open"]);
        var parcel = new Parcel(path, flags.Repeat(parsed));
        IProblem sent = parcel.Load(flags, parsed, new(null, TextWriter.Null, TextWriter.Null, IsInteractive: false)).Problem;
        File.Delete(path);

        IProblem received = Parcel.Unpack(parcel.Pack("default")).Problem;
        Assert.That((received.Size, received.Fingerprint), Is.EqualTo((4, sent.Fingerprint)));
    }

    [Test, Platform("Linux")]
    public void A_run_in_process_loads_nothing_for_a_cluster_or_a_plot()
    {
        using Process tool = Start(Program, ["solve", Towns, "--algorithm", "as", "--islands", "2", "--time", "100", "--threads", "1"]);
        tool.StandardError.ReadLine();
        string maps = File.ReadAllText($"/proc/{tool.Id}/maps");
        tool.Kill();
        Assert.That(maps, Does.Contain("System.CommandLine.dll").And.Not.Match("Orleans|Redis|Microsoft.Extensions|SkiaSharp"));
    }
}
