using System.Diagnostics;

namespace AcoGen.Cli.Tests.Clusters;

/// <summary>A Redis with persistence on, and the tool's workers, as processes on loopback. The benchmarks use it too.</summary>
internal sealed class LoopbackCluster : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("acogen-cluster-");
    private readonly List<Process> _processes = [];
    private readonly int _port = Loopback.FreePort();
    private readonly string _password;
    private Process _redis;

    public LoopbackCluster(string password = "")
    {
        _password = password;
        _redis = StartRedis();
    }

    public static string Tool => Path.Combine(AppContext.BaseDirectory, "AcoGen.Cli");

    public string Address => $"redis://127.0.0.1:{_port}";

    /// <summary>Whether the tool starts sooner, and solves slower at first.</summary>
    public bool StartsQuickly { get; init; }

    /// <summary>The keys of runs and islands.</summary>
    public string[] States => Ask("keys", "*/state/*").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static bool IsInstalled(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)));

    /// <summary>Waits until a worker has joined, and gives the line in which it says so.</summary>
    public static string Ready(Process worker) => NextLine(worker) switch
    {
        var line when line.StartsWith("Ready", StringComparison.Ordinal) => line,
        var line => throw new InvalidOperationException($"A worker did not start: {line}"),
    };

    public static string NextLine(Process worker) =>
        worker.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)).Result ?? "";

    public static void Kill(Process process)
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public static void WaitFor(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(2))
            {
                throw new TimeoutException("The cluster did not get there in two minutes.");
            }
        }
    }

    /// <summary>Starts a command of the tool on this cluster, in a folder that holds no instance.</summary>
    public Process StartTool(params string[] arguments) => Start(Tool, [.. arguments, "--cluster", Address]);

    public Process StartWorker(params string[] flags) => StartTool(["worker", "--threads", "1", .. flags]);

    public void RestartRedis(TimeSpan after)
    {
        Kill(_redis);
        Thread.Sleep(after);
        _redis = StartRedis();
    }

    public string Ask(params string[] command)
    {
        Process client = Start("redis-cli", ["-p", $"{_port}", .. command]);
        return client.StandardOutput.ReadToEnd().Trim();
    }

    /// <summary>Starts any program, which is killed with the cluster.</summary>
    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["ACOGEN_REDIS_PASSWORD"] = start.Environment["REDISCLI_AUTH"] = _password is "" ? null : _password;
        start.Environment["DOTNET_TC_QuickJit"] = StartsQuickly ? "1" : null;
        _processes.Add(Process.Start(start)!);
        return _processes[^1];
    }

    public void Signal(Process process, string signal) => Start("sh", "-c", $"kill -{signal} {process.Id}").WaitForExit();

    public void Dispose()
    {
        _processes.ForEach(Kill);
        _processes.ForEach(process => process.Dispose());
        _folder.Delete(recursive: true);
    }

    private Process StartRedis()
    {
        Process redis = Start(
            "redis-server",
            ["--bind", "127.0.0.1", "--port", $"{_port}", "--appendonly", "yes", "--logfile", "redis.log", "--requirepass", _password]);
        WaitFor(() => Ask("ping") == "PONG");
        return redis;
    }
}
