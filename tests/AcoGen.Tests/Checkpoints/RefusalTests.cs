using System.Buffers.Binary;
using AcoGen.Checkpoints;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Checkpoints;

internal sealed class RefusalTests : CheckpointFixture
{
    private static readonly Tsp Cities = Examples.Matrix(6, symmetric: true, limit: 100);

    private static readonly double[] OddNumbers =
        [0, -1, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.MaxValue, 1e-300, double.Epsilon];

    private static IEnumerable<TestCaseData> Mismatches => new (string Solver, Tsp Problem, SolverOptions? Options, string Message)[]
    {
        ("Mmas", Examples.Points(7), null, "another instance"),
        ("Mmas", Examples.Points(6), null, "another instance"),
        ("Mmas", Cities.Scaled(2), null, "at another scale"),
        ("Mmas", Cities.AsPath(), null, "another instance"),
        ("SiMmas", Cities, null, "this solver has Algorithm = siMMAS"),
        ("ScheduledMmas", Cities, null, "this solver has Algorithm = MMAS, Scheduled"),
        ("Focused", Cities, null, "this solver has Algorithm = Focused"),
        ("Mmas", Cities, new() { Ants = 3 }, "saved with Ants = 25, and this solver has Ants = 3"),
        ("Mmas", Cities, new() { MinTrailRatio = 0.5 }, "this solver has MinTrailRatio = 0.5"),
        ("Mmas", Cities, new() { LocalSearch = () => new TwoOpt(Cities) }, "this solver has LocalSearch = TwoOpt"),
    }.Select((each, index) =>
        new TestCaseData(each.Solver, each.Problem, each.Options, each.Message).SetArgDisplayNames($"{index}", each.Message));

    [TestCaseSource(nameof(Mismatches))]
    public void A_checkpoint_of_another_run_is_refused(string name, Tsp problem, SolverOptions? options, string message)
    {
        Save(new OnTours.Mmas(Cities));

        AssertRefused(() => Catalogue.Create(name, problem, options), message);
    }

    [Test]
    public void Without_a_fingerprint_another_instance_is_told_by_its_costs()
    {
        Save(new OnJobs.Mmas(Examples.Jobs(8)));

        AssertRefused(() => new OnJobs.Mmas(Examples.Jobs(8, seed: 2)), "so this is another instance, or its Cost has changed");
    }

    [TestCase("empty", "not an AcoGen checkpoint")]
    [TestCase("text", "not an AcoGen checkpoint")]
    [TestCase("header only", "damaged or incomplete")]
    [TestCase("truncated", "damaged or incomplete")]
    [TestCase("extended", "damaged or incomplete")]
    [TestCase("newer", "format version 3, which needs a newer AcoGen")]
    public void A_damaged_checkpoint_is_refused(string damage, string message)
    {
        byte[] bytes = Save(new OnTours.Mmas(Cities));
        File.WriteAllBytes(Saved, damage switch
        {
            "empty" => [],
            "text" => "NAME: a280\nTYPE: TSP\n"u8.ToArray(),
            "header only" => bytes[..10],
            "truncated" => bytes[..^9],
            "extended" => [.. bytes, 0],
            _ => WithChecksum([.. bytes[..8], 3, .. bytes[9..]]),
        });

        AssertRefused(() => new OnTours.Mmas(Cities), message);
    }

    [Test]
    public void A_reference_cost_that_no_run_could_have_is_refused([ValueSource(nameof(OddNumbers))] double cost)
    {
        Save(new OnTours.SiMmas(Cities));
        var (identity, state) = ReadSaved();
        using (FileStream stream = File.Create(Saved))
        {
            CheckpointFormat.Write(stream, identity, state with { ReferenceValue = cost });
        }

        AssertRefused(() => new OnTours.SiMmas(Cities), "cannot be resumed");
    }

    [Test]
    public void A_mutated_checkpoint_is_refused_or_runs(
        [Values("SiMmas", "Acs", "SiBwas", "Paco", "SiFocused", "knapsack")] string name, [Values] bool repairsChecksum)
    {
        IAntSolver Create() => name == "knapsack"
            ? new OnCargo.SiAs(Examples.Cargo(6), new() { Ants = 2 })
            : Catalogue.Create(name, Cities, new() { Ants = 2, Candidates = 3 });
        byte[] original = Save(Create());
        var random = new Random(1);
        using IAntSolver solver = Create();
        int loaded = 0;
        for (int trial = 0; trial < (repairsChecksum ? 600 : 100); trial++)
        {
            byte[] bytes = Mutate(original, random);
            File.Delete(Saved);
            File.WriteAllBytes(Saved, repairsChecksum ? WithChecksum(bytes) : bytes);
            try
            {
                solver.LoadCheckpoint(Saved);
            }
            catch (InputFormatException)
            {
                continue;
            }

            loaded += bytes.SequenceEqual(original) ? 0 : 1;
            SolveResult result = solver.Solve(Stop.AfterIterations(2));
            Assert.That(result.Cost, Is.EqualTo(solver.Problem.Cost(result.Solution)).Within(1e-6));
        }

        Assert.That(loaded, repairsChecksum ? Is.InRange(30, 570) : Is.Zero);
    }

    [Test]
    public void A_mutated_memory_is_refused_or_runs(
        [Values(
            "shortcuts", "choices", "knapsack", "routing", "fleet", "fleet, every constraint", "QAP distances, exchange",
            "model, grid", "model, schedule", "model, lists")] string name)
    {
        using IAntSolver solver = Scenario.Named(name).Create("Focused").After(300);
        solver.SaveCheckpoint(Saved);
        byte[] original = File.ReadAllBytes(Saved);
        var (random, loaded) = (new Random(1), 0);
        for (int trial = 0; trial < 600; trial++)
        {
            File.Delete(Saved);
            File.WriteAllBytes(Saved, WithChecksum(Mutate(original, random)));
            try
            {
                solver.LoadCheckpoint(Saved);
                loaded++;
                solver.After(60);
            }
            catch (Exception error) when (error is InputFormatException || error.Message.Contains("but Cost", StringComparison.Ordinal))
            {
                // A forged cost is blamed on the problem's deltas.
            }
        }

        Assert.That(loaded, Is.InRange(30, 570));
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        byte[] bytes = [.. original];
        int at = random.Next(bytes.Length - sizeof(long));
        switch (random.Next(5))
        {
            case 0:
                bytes[at] ^= (byte)(1 << random.Next(8));
                return bytes;
            case 1:
                BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(at), random.GetItems([0, -1, 1, 7, int.MaxValue, int.MinValue], 1)[0]);
                return bytes;
            case 2:
                return random.Next(2) == 0 ? [.. bytes[..at], .. bytes[(at + 4)..]] : bytes[..(at + sizeof(long))];
            default:
                BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(at), random.GetItems(OddNumbers, 1)[0]);
                return bytes;
        }
    }

    private static byte[] WithChecksum(byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        stream.Write(BitConverter.GetBytes(CheckpointFrame.Checksum(stream, bytes.Length - sizeof(long))));
        return bytes;
    }

    private byte[] Save(IAntSolver solver)
    {
        using (solver)
        {
            solver.After(4).SaveCheckpoint(Saved);
            return File.ReadAllBytes(Saved);
        }
    }

    private void AssertRefused(Func<IAntSolver> create, string message)
    {
        byte[] before = File.ReadAllBytes(Saved);
        using IAntSolver solver = create().After(2), undisturbed = create().After(2);

        Assert.That(() => solver.LoadCheckpoint(Saved),
            Throws.TypeOf<InputFormatException>().With.Message.Contain(message).And.Message.Contain(Saved));
        Assert.That(File.ReadAllBytes(Saved), Is.EqualTo(before));
        Runs.AssertIdentical(solver, undisturbed, iterations: 3);
    }
}
