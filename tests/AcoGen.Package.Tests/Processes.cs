using System.Diagnostics;

namespace AcoGen.Package.Tests;

internal static class Processes
{
    public static string Dotnet(string folder, params string[] arguments)
    {
        var (status, output) = Run("dotnet", folder, arguments);
        Assert.That(status, Is.Zero, output);
        return output;
    }

    public static (int Status, string Output) Run(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that stayed behind would keep the output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        // Packing ends before the JIT's profiling pays. A user's program keeps the default, which no other test runs under.
        if (arguments is ["pack", ..])
        {
            start.Environment["DOTNET_TieredPGO"] = "0";
        }

        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return (process.ExitCode, output.Result + (process.ExitCode == 0 ? "" : error.Result));
    }
}
