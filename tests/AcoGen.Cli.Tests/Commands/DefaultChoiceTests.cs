namespace AcoGen.Cli.Tests.Commands;

/// <summary>What runs on a QAP or an open shop without <c>--algorithm</c>.</summary>
internal sealed class DefaultChoiceTests : ToolTest
{
    [Test]
    public void Blocks_of_alike_facilities_are_laid_out_as_well_as_descents_alone_can([Range(0, 2)] int seed) =>
        Assert.That(Solve(Case("qap-blocks.dat"), $"--seed {seed} --target 70340 --iterations 8000").Cost, Is.AtMost(70340));

    [TestCase("offices12.dat", "", "focused")]
    [TestCase("offices12.dat", "--ants 3 --alpha 2 --min-trail-ratio 0.1 --normalization strong --local-search auto", "focused (strong)")]
    [TestCase("offices12.dat", "--algorithm focused --local-search tabu", "focused with tabu")]
    [TestCase("offices12.dat", "--local-search 2opt", "mmas with 2opt")]
    [TestCase("offices12.dat", "--local-search none", "mmas")]
    [TestCase("offices12.dat", "--rho 0.3", "mmas with tabu")]
    [TestCase("offices12.dat", "--normalization hypercube", "mmas (hypercube) with tabu")]
    [TestCase("workshop6x5.txt", "--local-search constraint", "focused")]
    [TestCase("workshop6x5.txt", "--restart-after 5", "mmas with constraint")]
    [TestCase("workshop6x5.txt", "--depositor scheduled", "mmas with constraint")]
    public void Flags_that_only_MMAS_has_choose_it_and_every_choice_resumes_with_the_same_flags(string sample, string flags, string running)
    {
        string file = Sample(sample), checkpoint = Scratch("run.checkpoint");
        Outcome whole = Solve(file, $"{flags} --iterations 8 --fingerprint");
        Solve(file, $"{flags} --iterations 3 --checkpoint", checkpoint);

        Assert.That(whole.Error, Does.Contain($"Running {running}."));
        Assert.That(Solve(file, $"{flags} --iterations 8 --fingerprint --resume", checkpoint)["stateHash"], Is.EqualTo(whole["stateHash"]));
    }

    [Test]
    public void Focused_cannot_do_without_a_search() =>
        Solve(Sample("offices12.dat"), "--algorithm focused --local-search none").AssertRefused("takes one of auto, 2opt, tabu");
}
