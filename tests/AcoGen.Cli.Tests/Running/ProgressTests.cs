using AcoGen.Cli.Running;

namespace AcoGen.Cli.Tests.Running;

internal sealed class ProgressTests
{
    [TestCase(true, @"^\r.* first one\r.* second   \r +\r$")]
    [TestCase(false, @"^[^\r]* first one\n[^\r]* second\n$")]
    public void A_screen_gets_one_line_that_is_wiped_and_a_pipe_gets_plain_lines(bool isInteractive, string pattern)
    {
        using var error = new StringWriter { NewLine = "\n" };
        using (var progress = new ProgressLine(new Terminal(() => Stream.Null, TextWriter.Null, error, isInteractive)))
        {
            progress.Show("first one");
            progress.Show("second");
        }

        Assert.That(error.ToString(), Does.Match(pattern));
    }

    [Test]
    public void The_curve_of_a_long_run_stays_small_and_keeps_its_ends()
    {
        var convergence = new Convergence();
        for (int iteration = 1; iteration <= 1_000_000; iteration++)
        {
            convergence.Record(new SolveProgress { Iterations = iteration });
        }

        Assert.That(convergence.Samples, Has.Count.InRange(500, 1500));
        Assert.That((convergence.Samples[0].Iterations, convergence.Samples[^1].Iterations), Is.EqualTo((1L, 1_000_000L)));
    }

    [Test]
    public void Limits_count_from_the_start_of_the_whole_run() => Assert.That(
        new Budget(Iterations: 10, Seconds: 5, null, null).Remaining(Stop.AfterStagnation(1), iterationsDone: 4, TimeSpan.FromSeconds(2)),
        Is.EqualTo(Stop.AfterIterations(6) | Stop.AfterTime(TimeSpan.FromSeconds(3))));
}
