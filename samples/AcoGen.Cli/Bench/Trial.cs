using System.Security.Cryptography;
using System.Text;
using AcoGen.Cli.Instances;
using AcoGen.Cli.Running;
using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Bench;

/// <summary>What is kept of one finished run.</summary>
/// <param name="Seconds">Set-up included.</param>
internal sealed record RunRecord(double Cost, long Iterations, double Seconds);

/// <summary>One configuration on one instance, to be run with each seed.</summary>
internal sealed class Trial(Instance instance, Contender contender, Budget budget, double? optimum)
{
    public Instance Instance => instance;

    public Configuration Configuration { get; } = contender.Configure(instance);

    public string Flags => contender.Flags;

    public string InstanceName => instance.Name;

    public string ContenderName => contender.Name;

    public double? Optimum => optimum;

    /// <summary>
    /// Covers all that decides a result but the seed, so that an edited file or another limit is not taken for finished work.
    /// </summary>
    public string Key { get; } = KeyOf($"{instance.Name}|{instance.Problem.Fingerprint}|{contender.Flags}|{budget}");

    /// <summary>The key that release 1 gave this trial. Its runs still count as finished.</summary>
    public string FormerKey { get; } = KeyOf($"{instance.Name}|{FormerFingerprint(instance.Problem)}|{contender.Flags}|{budget}");

    public Stop Stop(TimeSpan timeSpent) => budget.Remaining(Configuration.Stop, 0, timeSpent);

    private static long FormerFingerprint(IProblem problem) => problem is Tsp tsp ? tsp.FormerFingerprint : problem.Fingerprint;

    // The number is the journal's format, not the tool's version, so that an upgrade loses no finished run.
    private static string KeyOf(string text) =>
        "k" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"1.0.0.0|{text}")), 0, 8);
}
