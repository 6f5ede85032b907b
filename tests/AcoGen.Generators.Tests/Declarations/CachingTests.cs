using Microsoft.CodeAnalysis.CSharp;
using static AcoGen.Generators.Tests.Support.Snippets;

namespace AcoGen.Generators.Tests.Declarations;

internal sealed class CachingTests
{
    private const string Source = """
        class Unrelated { int X => 1; }

        [AntColony<GuidedPick>(Variant.MaxMinAntSystem, Ants = 7, Tunable = Parameters.All), Vary(Parameters.Beta, 1, 9)]
        partial class Edited { [Deposit] static double D(DepositContext c) => 2 / c.Cost; }

        """ + Acs + Solver;

    [TestCase("X => 1", "X => 2", 0)]
    [TestCase("class Unrelated", "// A comment, which moves everything.\n\nclass Other; class Unrelated", 0)]
    [TestCase("2 / c.Cost", "3 / c.BestCost", 0)]
    [TestCase("Ants = 7", "Ants = 8", 1)]
    [TestCase("2 / c.Cost", "2 / (1 + c.Cost)", 1)]
    public void An_edit_regenerates_only_the_solvers_that_it_changes(string before, string after, int regenerated)
    {
        var project = new UserProject(Source);
        var compilation = project.Compile();
        var driver = project.Driver().RunGenerators(compilation);
        var edited = compilation.ReplaceSyntaxTree(
            compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(Source.Replace(before, after), project.Parsing, "File0.cs"));

        var reasons = driver.RunGenerators(edited).GetRunResult().Results[0].TrackedOutputSteps
            .SelectMany(steps => steps.Value).SelectMany(step => step.Outputs).Select(output => output.Reason).ToList();

        Assert.That(reasons, Has.Count.EqualTo(2));
        Assert.That(reasons.Count(reason => reason != IncrementalStepRunReason.Cached), Is.EqualTo(regenerated));
    }
}
