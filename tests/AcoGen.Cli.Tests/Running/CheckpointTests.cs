using AcoGen.Cli.Solvers;

namespace AcoGen.Cli.Tests.Running;

internal sealed class CheckpointTests : ToolTest
{
    private static IEnumerable<string> Algorithms => Names.Variants.Select(variant => $"--algorithm {variant.Name}").Append("");

    private string Checkpoint => Scratch("run.checkpoint");

    [TestCaseSource(nameof(Algorithms))]
    public void A_resumed_run_ends_as_the_uninterrupted_one_does(string algorithm)
    {
        Outcome whole = Solve(Towns, $"{algorithm} --seed 5 --iterations 8 --fingerprint --trace", Scratch("whole.csv"));
        Solve(Towns, $"{algorithm} --seed 5 --iterations 3 --checkpoint", Checkpoint, "--trace", Scratch("parts.csv"));
        File.AppendAllText(Scratch("parts.csv"), "4,0.1,1,1\n5,0.");
        Outcome resumed =
            Solve(Towns, $"{algorithm} --threads 2 --iterations 8 --fingerprint --resume", Checkpoint, "--trace", Scratch("parts.csv"));
        string[] members = ["cost", "solution", "iterations", "seed", "stateHash"];
        Assert.That(members.Select(member => resumed[member]), Is.EqualTo(members.Select(member => whole[member])));
        Assert.That(Trace("parts.csv"), Is.EqualTo(Trace("whole.csv")).And.Length.EqualTo(9));

        string[] Trace(string name) =>
            [.. File.ReadLines(Scratch(name)).Select(line => line.Split(',')).Select(row => $"{row[0]} {row[2]} {row[3]}")];
    }

    [TestCase("--algorithm acs", "cannot be resumed")]
    [TestCase("--algorithm mmas --beta 3", "Beta")]
    [TestCase("--algorithm mmas --local-search 2opt", "LocalSearch")]
    [TestCase("--algorithm mmas --open", "another instance")]
    [TestCase("--algorithm mmas --seed 9", "seed 0, not 9")]
    public void A_mismatched_checkpoint_is_refused_and_left_untouched(string flags, string cause)
    {
        Solve(Stops, "--algorithm mmas --checkpoint", Checkpoint);
        byte[] saved = File.ReadAllBytes(Checkpoint);
        Solve(Stops, $"{flags} --checkpoint", Checkpoint, "--resume", Checkpoint).AssertRefused(cause);
        Assert.That(File.ReadAllBytes(Checkpoint), Is.EqualTo(saved));
    }

    [Test]
    public void A_damaged_checkpoint_is_refused_and_left_untouched()
    {
        Solve(Stops, "--checkpoint", Checkpoint);
        byte[] damaged = File.ReadAllBytes(Checkpoint)[..^20];
        File.WriteAllBytes(Checkpoint, damaged);
        Solve(Stops, "--checkpoint", Checkpoint, "--resume", Checkpoint).AssertRefused("damaged");
        Assert.That(File.ReadAllBytes(Checkpoint), Is.EqualTo(damaged));
    }

    [Test]
    public void Forgetting_to_resume_does_not_lose_the_old_run()
    {
        Solve(Stops, "--iterations 7 --checkpoint", Checkpoint);
        Assert.That(Solve(Stops, "--iterations 1 --checkpoint", Checkpoint).Error, Does.Contain(".previous"));
        Assert.That(Solve(Stops, "--iterations 0 --resume", $"{Checkpoint}.previous")["iterations"], Is.EqualTo("7"));
    }
}
