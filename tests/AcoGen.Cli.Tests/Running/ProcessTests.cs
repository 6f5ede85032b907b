using System.Diagnostics;

namespace AcoGen.Cli.Tests.Running;

/// <summary>What only a process of its own can show.</summary>
[Platform(Exclude = "Win")]
internal sealed class ProcessTests : ToolTest
{
    private string Checkpoint => Scratch("run.checkpoint");

    [TestCase("INT")]
    [TestCase("TERM")]
    public void A_signal_prints_and_saves_the_best_so_far(string signal)
    {
        using Process tool = StartLongRun();
        using Process kill = Start("sh", ["-c", $"kill -{signal} {tool.Id}"]);
        Outcome outcome = Finish(tool);
        Assert.That((outcome.Status, outcome["stopReason"]), Is.EqualTo((0, "cancelled")));
        Assert.That(Run("evaluate", Towns, Scratch("best.tour"), "--json").Cost, Is.EqualTo(outcome.Cost));
        Assert.That(Solve(Towns, "--algorithm mmas --iterations 0 --resume", Checkpoint)["iterations"], Is.EqualTo(outcome["iterations"]));
    }

    [Test]
    public void A_killed_run_leaves_a_checkpoint_that_opens([Values(0, 40, 170)] int milliseconds)
    {
        using Process tool = StartLongRun();
        Thread.Sleep(milliseconds);
        tool.Kill();
        tool.WaitForExit();
        Outcome resumed = Solve(Towns, "--algorithm mmas --iterations 0 --fingerprint --resume", Checkpoint);
        Assert.That(resumed["stateHash"],
            Is.EqualTo(Solve(Towns, $"--algorithm mmas --iterations {resumed["iterations"]} --fingerprint")["stateHash"]));
    }

    [TestCase("LC_ALL", "de_DE.UTF-8")]
    [TestCase("DOTNET_EnableAVX512", "0")]
    [TestCase("DOTNET_EnableAVX2", "0")]
    [TestCase("DOTNET_EnableHWIntrinsic", "0")]
    public void Neither_the_locale_nor_the_vector_width_changes_a_run(string variable, string value)
    {
        const string Flags = "--algorithm mmas --rho 0.25 --candidates 16 --iterations 10 --fingerprint";
        using Process tool = Start(Program, ["solve", Towns, "--json", .. Flags.Split(' ')], (variable, value));
        Assert.That(Finish(tool)["sequenceHash"], Is.EqualTo(Solve(Towns, Flags)["sequenceHash"]));
    }

    [Test]
    public void The_vector_width_does_not_change_an_assignment([Values("DOTNET_EnableAVX2", "DOTNET_EnableHWIntrinsic")] string variable)
    {
        const string Flags = "--iterations 12 --fingerprint";
        using Process tool = Start(Program, ["solve", Case("qap-blocks.dat"), "--json", .. Flags.Split(' ')], (variable, "0"));
        Assert.That(Finish(tool)["sequenceHash"], Is.EqualTo(Solve(Case("qap-blocks.dat"), Flags)["sequenceHash"]));
    }

    /// <summary>Without FMA, glibc rounds a few sines in a thousand the other way. Elsewhere the variable does nothing.</summary>
    [Test]
    public void A_run_on_the_globe_resumes_under_another_maths_library()
    {
        IEnumerable<string> places =
            Enumerable.Range(1, 2000).Select(i => $"{(i * 7919 % 16001 / 100.0) - 80},{i * 104729 % 35999 / 100.0}");
        string instance = Write("places.csv", $"lat,lon\n{string.Join('\n', places)}");
        Solve(instance, "--iterations 2 --checkpoint", Checkpoint);
        using Process tool = Start(
            Program,
            ["solve", instance, "--json", "--iterations", "3", "--resume", Checkpoint],
            ("GLIBC_TUNABLES", "glibc.cpu.hwcaps=-FMA,-AVX2"));
        Assert.That(Finish(tool)["iterations"], Is.EqualTo("3"));
    }

    [Test]
    public void The_irace_runner_prints_the_cost_alone()
    {
        string[] arguments =
            [Repository.File("samples/irace/target-runner"), "1", "1", "42", Stops, "--algorithm", "acs", "--iterations", "10"];
        using Process runner = Start("sh", arguments, ("ACOGEN", Program), ("ACOGEN_SECONDS", "100"));
        Assert.That(Finish(runner).Out, Is.EqualTo($"{Solve(Stops, "--algorithm acs --seed 42").Cost}\n"));
    }

    /// <summary>Returns once the run has saved its first checkpoint. It then saves one after every iteration.</summary>
    private Process StartLongRun()
    {
        Process tool = Start(
            Program,
            [
                "solve", Towns, "--algorithm", "mmas", "--time", "100", "--threads", "1", "--json", "--output", Scratch("best.tour"),
                "--checkpoint", Checkpoint, "--checkpoint-every", "0",
            ]);
        while (!File.Exists(Checkpoint) && !tool.HasExited)
        {
            Thread.Sleep(5);
        }

        return tool;
    }
}
