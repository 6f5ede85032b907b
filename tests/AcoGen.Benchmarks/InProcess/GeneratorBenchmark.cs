using System.Diagnostics;
using System.Runtime.InteropServices;
using AcoGen.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AcoGen.Benchmarks.InProcess;

/// <summary>Times the source generator on a fresh compilation: binding the attributes, checking units and writing the loops.</summary>
internal static class GeneratorBenchmark
{
    private const int WarmUpRounds = 30;
    private const int Rounds = 21;

    private static readonly int[] Counts = [1, 10, 100];

    // Every other solver has custom rules, as following their units is the generator's hardest work.
    private static readonly string[] Declarations =
    [
        """
        [AntColony<Tsp>(Variant.MaxMinAntSystem, Candidates = 16), Normalization(Invariance.Strong), LocalSearch<OrOpt>]
        partial class NAME
        {
            [Deposit]
            static double Amount(DepositContext c) => c.IsBestSoFar ? 2 * c.ReferenceCost / c.Cost : System.Math.Sqrt(c.BestCost / c.Cost);

            [TrailLimits]
            static (double Min, double Max) Limits(ColonyContext c) => (1.0 / c.Size, c.ReferenceCost / c.BestCost);
        }
        """,
        "[AntColony<OpenShop>(Variant.AntColonySystem, Tunable = Parameters.All), UpdateRule(Evaporation = 0.2)] partial class NAME;",
    ];

    public static void Run()
    {
        MetadataReference[] references =
        [
            .. new[] { typeof(object).Assembly.Location, typeof(IAntSolver).Assembly.Location }
                .Append(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "System.Runtime.dll"))
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];

        // The sizes take turns, so that a slow spell of the machine falls on all of them.
        var rounds = Enumerable.Range(0, WarmUpRounds + Rounds)
            .Select(_ => Array.ConvertAll(Counts, count => Milliseconds(count, references))).ToList()[WarmUpRounds..];

        Markdown.Header("Solvers", "Generator, ms", "Each solver, ms");
        for (int i = 0; i < Counts.Length; i++)
        {
            double median = Numbers.Median(rounds.Select(round => round[i]));
            Markdown.Row($"{Counts[i]}", $"{median:F2}", $"{median / Counts[i]:F2}");
        }
    }

    private static double Milliseconds(int solvers, MetadataReference[] references)
    {
        var files = Enumerable.Range(0, solvers)
            .Select(i => CSharpSyntaxTree.ParseText("using AcoGen;\n" + Declarations[i % Declarations.Length].Replace("NAME", $"Solver{i}")));
        var compilation = CSharpCompilation.Create("User", files, references, new(OutputKind.DynamicallyLinkedLibrary));

        long start = Stopwatch.GetTimestamp();
        var driver = CSharpGeneratorDriver.Create(new SolverGenerator()).RunGenerators(compilation);
        var elapsed = Stopwatch.GetElapsedTime(start);

        int proved = driver.GetRunResult().GeneratedTrees.Count(tree => tree.ToString().Contains("rules are proved", StringComparison.Ordinal));
        return proved == solvers
            ? elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"Only {proved} of {solvers} solvers were generated and proved, so the time means nothing.");
    }
}
