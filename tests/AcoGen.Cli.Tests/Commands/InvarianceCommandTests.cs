namespace AcoGen.Cli.Tests.Commands;

internal sealed class InvarianceCommandTests : ToolTest
{
    [TestCase("stops.csv")]
    [TestCase("minutes.csv")]
    [TestCase("offices12.dat")]
    [TestCase("workshop6x5.txt")]
    public void All_nine_theorems_hold_and_only_the_si_forms_keep_their_state(string sample)
    {
        Outcome outcome = Run("invariance", Sample(sample), "--iterations", "10", "--json", "--plot", Scratch("trails.svg"));
        var claims = outcome.Json.GetProperty("claims").EnumerateArray().ToArray();
        Assert.That((outcome.Status, claims.Count(claim => claim.GetProperty("holds").GetBoolean())), Is.EqualTo((0, 9)));
        Assert.That(
            claims.Where(claim => claim.GetProperty("found").GetString().EndsWith("same state", StringComparison.Ordinal))
                .Select(claim => claim.GetProperty("theorem").GetInt32()),
            Is.SupersetOf(new[] { 3, 6, 9 }).And.No.AnyOf(1, 4, 7));
        Assert.That(File.ReadAllText(Scratch("trails.svg")), Does.Contain("siMMAS"));
    }

    [Test]
    public void The_table_has_a_row_for_each_theorem() =>
        Assert.That(Run("invariance", Stops, "--iterations", "2").Out.Split('\n'), Has.Exactly(9).Contains("| yes"));

    [Test]
    public void A_scale_of_1_is_refused() => Run("invariance", Stops, "--scale", "1").AssertRefused("with itself");
}
