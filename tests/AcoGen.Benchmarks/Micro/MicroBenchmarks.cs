using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace AcoGen.Benchmarks.Micro;

/// <summary>Runs the kernels under BenchmarkDotNet in this process, and prints one row for each case.</summary>
internal static class MicroBenchmarks
{
    public static void Run(Bench bench)
    {
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(20).WithIterationCount(15);
        IConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile);

        // A case runs in one piece, and the machine's speed can change between two. So each has several rounds, and the quickest counts.
        var reports = Enumerable.Range(0, bench.Seeds).SelectMany(_ => BenchmarkRunner.Run<KernelBenchmarks>(config).Reports);
        Markdown.Header("Kernel", "Mean, ns", "Standard deviation");
        foreach (var rounds in reports.GroupBy(report => report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\'')))
        {
            var quickest = rounds.Select(report => report.ResultStatistics ?? throw new InvalidOperationException($"{rounds.Key} failed."))
                .MinBy(statistics => statistics.Mean)!;
            Markdown.Row(rounds.Key, $"{quickest.Mean:N1}", $"{quickest.StandardDeviation:N1}");
        }
    }
}
