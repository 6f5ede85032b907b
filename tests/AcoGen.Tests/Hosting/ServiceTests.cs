using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.ServerSentEvents;
using System.Text.Json;

namespace AcoGen.Tests.Hosting;

/// <summary>The ASP.NET sample on two cores, with a pool of two threads that cannot grow. Two runs in the pool would silence it.</summary>
[Platform("Linux", Reason = "Threads are counted in /proc.")]
internal sealed class ServiceTests : IDisposable
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(90);
    private static readonly Random Random = new(1);
    private static readonly int[][] Cities = [.. Enumerable.Range(0, 300).Select(_ => new[] { Random.Next(10_000), Random.Next(10_000) })];

    private Process _service;
    private HttpClient _client;

    private int SolverThreads => Directory.GetDirectories($"/proc/{_service.Id}/task").Count(IsSolver);

    [OneTimeSetUp]
    public async Task StartService()
    {
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        var start = new ProcessStartInfo(Path.Combine(own.Parent.Parent.FullName, "TourService", own.Name, "TourService"))
        {
            ArgumentList = { "--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.AspNetCore=None" },
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = "2", ["DOTNET_ThreadPool_ForceMaxWorkerThreads"] = "2" },
            RedirectStandardOutput = true,
        };
        _service = Process.Start(start);
        string line;
        do
        {
            line = await _service.StandardOutput.ReadLineAsync().WaitAsync(Hang);
        }
        while (!line.Contains("Now listening on: "));
        _client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(line.Split("on: ")[1]), Timeout = Hang };
    }

    public void Dispose()
    {
        _client?.Dispose();
        _service?.Kill();
        _service?.Dispose();
    }

    [Test]
    public async Task Fifty_runs_leave_other_requests_answered_and_no_thread_once_they_are_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var request = new { Cities = Cities[..40], Seconds = 600 };
        Task[] runs = [.. Enumerable.Range(0, 50).Select(i => _client.PostAsJsonAsync(i % 5 == 0 ? "/tours/progress" : "/tours", request, cancellation.Token))];
        await UntilAsync(() => SolverThreads == 50);

        for (int i = 0; i < 10; i++)
        {
            Assert.That(await _client.GetStringAsync("/health"), Is.EqualTo("OK"));
        }

        Assert.That((SolverThreads, runs.Count(run => run.IsCompleted)), Is.EqualTo((50, 0)));
        await cancellation.CancelAsync();
        await UntilAsync(() => SolverThreads == 0);
        Assert.That(await _client.GetStringAsync("/health"), Is.EqualTo("OK"));
    }

    [Test]
    public async Task Progress_arrives_while_the_run_goes_on_and_hanging_up_ends_it()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/tours/progress") { Content = JsonContent.Create(new { Cities, Seconds = 600 }) };
        JsonElement tour;
        using (HttpResponseMessage response = await _client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead))
        {
            await using Stream events = await response.Content.ReadAsStreamAsync();
            tour = JsonElement.Parse((await SseParser.Create(events).EnumerateAsync().FirstAsync()).Data);
            Assert.That(SolverThreads, Is.EqualTo(1));
        }

        Assert.That(tour.GetProperty("solution").Deserialize<int[]>(), Is.EquivalentTo(Enumerable.Range(0, Cities.Length)));
        await UntilAsync(() => SolverThreads == 0);
    }

    [TestCase("""{"cities": [[0,0], [4,0], [4,3], [0,3]], "seconds": 0.2}""", HttpStatusCode.OK, "\"cost\":14")]
    [TestCase("""{"cities": [[0,0], [4,0], [4], null]}""", HttpStatusCode.BadRequest, "cities[2] must be")]
    [TestCase("""{"seconds": 1}""", HttpStatusCode.BadRequest, "3 to 10,000 cities")]
    public async Task A_request_gets_its_tour_or_its_fault(string body, HttpStatusCode status, string answer)
    {
        foreach (string path in (string[])["/tours", "/tours/progress"])
        {
            using HttpResponseMessage response = await _client.PostAsJsonAsync(path, JsonElement.Parse(body));
            Assert.That(response.StatusCode, Is.EqualTo(status));
            Assert.That(await response.Content.ReadAsStringAsync(), Does.Contain(answer));
        }
    }

    private static bool IsSolver(string thread)
    {
        try
        {
            return File.ReadAllText($"{thread}/comm").StartsWith("AcoGen", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            // It has just ended.
            return false;
        }
    }

    private async Task UntilAsync(Func<bool> holds)
    {
        for (var clock = Stopwatch.StartNew(); !holds(); await Task.Delay(50))
        {
            Assert.That(clock.Elapsed, Is.LessThan(Hang), $"The service has {SolverThreads} solver threads.");
        }
    }
}
