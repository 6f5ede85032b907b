using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace AcoGen.Benchmarks.Micro;

/// <summary>Runs the BenchmarkDotNet classes in this process, and prints one row for each case.</summary>
internal static class MicroBenchmarks
{
    public static void Run()
    {
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(20).WithIterationCount(15);
        IConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile);
        Markdown.Header("Benchmark", "Mean, ns", "Standard deviation");
        foreach (var report in BenchmarkRunner.Run([typeof(KernelBenchmarks), typeof(SpecialisationBenchmarks)], config).SelectMany(summary => summary.Reports))
        {
            var statistics = report.ResultStatistics ?? throw new InvalidOperationException($"{report.BenchmarkCase.DisplayInfo} failed.");
            Markdown.Row(report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\''), $"{statistics.Mean:N1}", $"{statistics.StandardDeviation:N1}");
        }
    }
}
