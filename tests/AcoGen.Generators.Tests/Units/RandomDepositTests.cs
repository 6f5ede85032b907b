using System.Reflection;
using AcoGen.Generators.Model;
using AcoGen.Generators.Reading;
using CsCheck;

namespace AcoGen.Generators.Tests.Units;

/// <summary>Compares the analysis with the truth: random deposits are compiled, and evaluated at several scales.</summary>
internal sealed class RandomDepositTests
{
    private const string Helpers = """
        static class Helpers
        {
            public static double Ratio(double a, double b) => a / b;
            public static double Larger(double a, double b) { if (a > b) { return a; } return b; }
            public static double Repeat(double x, int times) { double sum = 0; while (times-- > 0) { sum += x; } return sum; }
            public static double Product(double x, int times) { double p = 1; for (int i = 0; i < times; i++) { p *= x; } return p; }
        }
        """;

    // Even powers of two scale products and square roots exactly, so rounding cannot flip a comparison between equal values.
    private static readonly double[] Scales = [Math.Pow(2, -24), 1.0 / 4096, 4096, Math.Pow(2, 24)];

    private readonly PCG _random = new(1, 4);

    [Test]
    public void Whatever_is_proved_is_invariant_and_a_wrong_unit_is_really_wrong()
    {
        var cases = Enumerable.Range(0, 1200).Select(i => (Power: -(i % 2), Text: Expression(-(i % 2), depth: 3))).ToList();
        string Rule(int i) => $"public static double D(DepositContext c) => {cases[i].Text};";
        var compilation = new UserProject([Helpers, .. cases.Select((each, i) =>
            $"{Snippets.AS}{(each.Power == 0 ? Snippets.Strong : "")} partial class S{i} {{ [Deposit] {Rule(i)} }}")]).Compile();
        var assembly = Build.Of(Helpers + string.Concat(cases.Select((_, i) => $"static class S{i} {{ {Rule(i)} }}\n"))).Load();
        var tally = new Dictionary<(string Verdict, bool IsInvariant), int>();

        for (int i = 0; i < cases.Count; i++)
        {
            var findings = new Findings();
            var solver = DeclarationReader.Read(compilation.GetTypeByMetadataName($"S{i}")!, compilation, findings, default).Solver;
            var samples = Sample(assembly.GetType($"S{i}")!.GetMethod("D")!, cases[i].Power);
            bool isInvariant = samples.TrueForAll(sample => AreClose(sample.Expected, sample.Actual));
            string verdict = solver?.Proof == Proof.Proved ? "proved" : findings.Diagnostics[0].Id switch
            {
                "ACO020" => "undecided",
                "ACO017" or "ACO018" => "wrong unit",
                _ => "mixed",
            };

            // A value that is always 0, infinite or NaN fits every unit.
            bool isTelling = samples.Exists(sample => double.IsNormal(sample.Expected));
            Assert.That(verdict != "proved" || isInvariant, $"False proof: {cases[i].Text}");
            Assert.That(verdict != "wrong unit" || !isTelling || !isInvariant, $"False warning: {cases[i].Text}");
            tally[(verdict, isInvariant)] = tally.GetValueOrDefault((verdict, isInvariant)) + 1;
        }

        TestContext.Out.WriteLine(string.Join('\n', tally.OrderBy(entry => entry.Key)));
        Assert.That(tally[("proved", true)], Is.GreaterThan(300));
        Assert.That(tally[("mixed", false)], Is.GreaterThan(100));
        Assert.That(tally[("wrong unit", false)], Is.GreaterThan(30));
    }

    private static bool AreClose(double a, double b) => a.Equals(b) || Math.Abs(a - b) <= 1e-9 * Math.Min(Math.Abs(a), Math.Abs(b));

    private List<(double Expected, double Actual)> Sample(MethodInfo rule, int power)
    {
        var deposit = rule.CreateDelegate<Func<DepositContext, double>>();
        var samples = new List<(double, double)>();
        for (int rank = 0; rank < 24; rank++)
        {
            double[] costs = Gen.Double.Unit.Select(unit => 0.2 + (5 * unit)).Array[4].Generate(_random, null, out _);
            double At(double scale) => deposit(new(
                new()
                {
                    BestCost = costs[0] * scale,
                    ReferenceCost = costs[1] * scale,
                    InitialPheromone = costs[2] * Math.Pow(scale, power),
                    Evaporation = 0.3,
                },
                costs[3] * scale,
                rank % 4));
            samples.AddRange(Scales.Select(scale => (At(1) * Math.Pow(scale, power), At(scale))));
        }

        return samples;
    }

    private int Next(int count) => (int)_random.Next((uint)count);

    private string OneOf(params string[] choices) => choices[Next(choices.Length)];

    /// <summary>An expression that is meant to have a given power. Now and then a part slips, or most would be trivially right.</summary>
    private string Expression(int power, int depth)
    {
        power += Next(14) == 0 ? (2 * Next(2)) - 1 : 0;
        int other = Next(3) - 1;
        string Part(int wanted) => Expression(wanted, depth - 1);
        return (depth == 0 ? 0 : Next(20)) switch
        {
            0 => Leaf(power),
            1 or 2 => $"({Part(power)} {OneOf("+", "-")} {Part(power)})",
            3 or 4 => $"({Part(other)} * {Part(power - other)})",
            5 => $"({Part(power + other)} / {Part(other)})",
            6 => $"{OneOf("Math.Min", "Math.Max", "Helpers.Larger")}({Part(power)}, {OneOf(Part(power), Part(power), "0.0")})",
            7 => $"Math.Sqrt(Math.Abs({Part(2 * power)}))",
            8 => $"Math.Pow({Part(-power)}, -1)",
            9 => $"({Part(other)} {OneOf("<", ">=")} {Part(other)} ? {Part(power)} : {Part(power)})",
            10 => $"(c.Rank switch {{ 0 => {Part(power)}, 1 => 0.0, _ => {Part(power)} }})",
            11 => $"({OneOf("Math.Exp", "Math.Tanh", "Math.Floor", "Math.Log", "(double)(long)")}({Part(0)}) * {Part(power)})",
            12 => $"Helpers.Ratio({Part(power + other)}, {Part(other)})",
            13 => $"Helpers.Repeat({Part(power)}, c.Rank)",
            14 => $"(Helpers.Product({Part(0)}, c.Rank) * {Part(power)})",
            15 => $"(Math.Pow({Part(0)}, c.Rank) * {Part(power)})",
            16 => $"Math.Clamp({Part(power)}, double.NegativeInfinity, {Part(power)})",
            17 => $"((Math.Log({Leaf(other)}) {OneOf("-", "-", "+")} Math.Log({Leaf(other)})) * {Part(power)})",
            18 => $"(c.InitialPheromone * {Part(0)})",
            _ => $"(-{Part(power)})",
        };
    }

    private string Factor(int power) => (power > 0 ? " * c." : " / c.") + OneOf("Cost", "BestCost", "ReferenceCost");

    private string Leaf(int power) => power == 0
        ? OneOf("0.1", "2.5", "c.Evaporation", "(c.Rank + 1.0)", "(c.BestCost / c.Cost)")
        : $"({OneOf("1.0", "0.7")}{string.Concat(Enumerable.Range(0, Math.Abs(power)).Select(_ => Factor(power)))})";
}
