using System.Text;
using AcoGen.Tests.Problems;

namespace AcoGen.Tests.Formats;

public class QaplibTests
{
    internal const string Clean = "3\n\n1 2 0\n0 0 3\n4 0 0\n\n0 10 20\n30 50 70.5\n0 0 0\n";

    private static readonly Qap Expected = Qap.FromMatrices(
        new double[,] { { 1, 2, 0 }, { 0, 0, 3 }, { 4, 0, 0 } }, new[,] { { 0, 10, 20 }, { 30, 50, 70.5 }, { 0, 0, 0 } });

    [TestCase(Clean)]
    [TestCase("3 1 2 0 0 0 3 4 0 0 0 10 20 30 50 70.5 0 0 0")]
    [TestCase("3 231\n1 2 0 0 0\n3 4 0 0\n0 10 20 30 50\n70.5 0 0 0\nEOF\n")]
    [TestCase("Plant 7, draft\n# sizes\n3\nFlows:\n1 2 0 # first\n0 0 3\n4 0 0\nDistances:\n0 10 20\n30 50 70.5\n0 0 0")]
    [TestCase("3;;\r\n;;\r\n1;2;0\r\n0;0;3\r\n4;0;0\r\n0;10;20\r\n30;50;70,5\r\n0;0;0\r\n")]
    [TestCase("3\n1,2,0\n0,0,3\n4,0,0\n0,10,20\n30,50,70.5\n0,0,0\n")]
    [TestCase("3.0\n1\t2\t-0\n0\t0\t3\n4\t0\t0\n0\t1e1\t20\n30\t50\t70.5\n0\t0\t0\n")]
    public void Each_way_of_writing_an_instance_gives_the_same_one(string text) =>
        Assert.That(Qaplib.Read(Bytes(text), "plant.dat").Fingerprint, Is.EqualTo(Expected.Fingerprint));

    [TestCase("", 0, "the number of facilities")]
    [TestCase("5000\n1 2", 1, "from 1 to 4096")]
    [TestCase("4000\n1 2", 1, "more than the file holds")]
    [TestCase("2\n10 20\n30 40\n50 60\n70", 5, "expected a distance, 0 or more, but the file ends")]
    [TestCase("2\n1 2\n3 -4\n5 6\n7 8", 3, "'-4'")]
    [TestCase("2\n1 2\n3 4\nNaN 6\n7 8", 4, "'NaN'")]
    [TestCase("2\n1 2\n3 4\n5 6\n7 8\n9", 6, "the file to end")]
    [TestCase("2\n1 2\n3 4\n5 6,000\n7 8", 4, "decimals or thousands")]
    [TestCase("1\n1e200\n1e200", 0, "overflow")]
    public void A_broken_instance_gets_its_line_and_cause(string text, int line, string cause) =>
        Assert.That(() => Qaplib.Read(Bytes(text), "plant.dat"), IsRefused(line, cause));

    [TestCase("3 231\n2 3 1", false, false)]
    [TestCase("3 231\n1 2 0", false, false)]
    [TestCase("3 231\n2,3,\n1", false, false)]
    [TestCase("2 3 1", false, false)]
    [TestCase("3\n2 3 1", false, false)]
    [TestCase("3 231\n3 1 2", true, false)]
    [TestCase("3 232\n2 3 1", false, true)]
    public void A_solution_gets_its_true_cost(string text, bool isInverted, bool statesWrongCost)
    {
        QapSolution read = Qaplib.ReadSolution(Bytes(text), "plant.sln", Expected);
        Assert.That(read.Solution, Is.EqualTo(new[] { 1, 2, 0 }));
        Assert.That((read.Cost, read.IsInverted, read.StatesWrongCost), Is.EqualTo((231, isInverted, statesWrongCost)));
    }

    [TestCase("3 231\n2 3 3", 2, "location 3 is listed twice")]
    [TestCase("3 231\n0 1 3", 2, "both location 0 and location 3")]
    [TestCase("3 231\n1 2 4", 2, "'4'")]
    [TestCase("3 1\n2 3", 1, "cut short")]
    [TestCase("4 231\n1 2 3 4", 1, "another instance")]
    public void A_broken_solution_gets_its_line_and_cause(string text, int line, string cause) =>
        Assert.That(() => Qaplib.ReadSolution(Bytes(text), "plant.sln", Expected), IsRefused(line, cause));

    [Test]
    [SetCulture("de-DE")]
    public void A_written_solution_reads_back()
    {
        Qap qap = Instances.Assignment(3, 6, 0);
        using var writer = new StringWriter();
        Qaplib.WriteSolution(writer, qap, [3, 0, 1, 5, 2, 4]);
        QapSolution read = Qaplib.ReadSolution(Bytes(writer.ToString()), "plant.sln", qap);
        Assert.That(read.Solution, Is.EqualTo(new[] { 3, 0, 1, 5, 2, 4 }));
        Assert.That(read.StatedCost, Is.EqualTo(read.Cost));
    }

    [Test]
    public void Every_published_solution_has_the_best_known_cost()
    {
        Dictionary<string, double> optima = Instances.Optima("qaplib");
        Dictionary<string, QapSolution> solutions = Directory.GetFiles(Repository.Data("qaplib"), "*.sln").ToDictionary(
            path => Path.GetFileNameWithoutExtension(path), path => Qaplib.ReadSolution(path, Qaplib.Read(Path.ChangeExtension(path, "dat"))));
        Assert.That(solutions, Has.Count.EqualTo(128));
        Assert.That(solutions.Keys.Where(name => solutions[name].Cost != optima[name]), Is.Empty);
        Assert.That(solutions.Keys.Where(name => solutions[name].StatesWrongCost), Is.EqualTo(new[] { "kra32" }));
        Assert.That(
            solutions.Keys.Where(name => solutions[name].IsInverted),
            Is.EquivalentTo(new[] { "esc128", "kra30a", "kra30b", "ste36c", "tai60a", "tai80a", "tho30", "tho150" }));
    }

    internal static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text));

    internal static NUnit.Framework.Constraints.IResolveConstraint IsRefused(int line, string cause) =>
        Throws.TypeOf<InputFormatException>().With.Message.Contains(cause).And.Property(nameof(InputFormatException.Line)).EqualTo(line);
}
