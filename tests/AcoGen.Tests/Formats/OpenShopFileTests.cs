using AcoGen.Tests.Problems;
using static AcoGen.Tests.Formats.QaplibTests;

namespace AcoGen.Tests.Formats;

public class OpenShopFileTests
{
    internal const string Taillard = """
        number of jobs, number of machines, time seed, machine seed, upper bound, lower bound :
           2   3   1234567   7654321   16   15
        processing times :
         3 1 2.5
         6 0 4
        machines :
         3 1 2
         3 2 1

        """;

    private static readonly OpenShop Expected = OpenShop.FromMatrix(new[,] { { 1, 2.5, 3 }, { 4, 0, 6 } });

    [TestCase("2 3\n1 2.5 3\n4 0 6\n")]
    [TestCase("#! 2 jobs\n2\n3\n\n1\t2.5\t3 \n\n4 0 6")]
    [TestCase("Week 12\r\n2;3;\r\n1;2,5;3\r\n4;0;6\r\n;;\r\n")]
    [TestCase("2,3\n1,2.5,3\n4,0,6\n")]
    [TestCase(Taillard)]
    [TestCase("nb_jobs nb_machines\n2 3 0 0 0 0\nTIMES\n3 1 2.5\n6 0 4\nMACHINES\n3 1 2\n3 2 1\n11")]
    [TestCase("2 3\n3 1 2.5\n6 0 4\n\n2 0 1\n2 1 0\n")]
    public void Each_layout_gives_the_same_instance(string text) =>
        Assert.That(OpenShopFile.Read(Bytes(text), "shop.txt").Fingerprint, Is.EqualTo(Expected.Fingerprint));

    [Test]
    public void Release_times_are_in_the_order_of_the_machines()
    {
        OpenShop shop = OpenShopFile.Read(Bytes(Taillard + "Release times\n0 7 0\n0 0 9"), "shop.txt");
        Assert.That((shop.Release(0, 1), shop.Release(1, 2), shop.Duration(0, 1)), Is.EqualTo((7, 9, 2.5)));
    }

    [Test]
    public void A_file_of_several_instances_gives_them_all() => Assert.That(
        OpenShopFile.ReadAll(Bytes(Taillard + Taillard.Replace("2.5", "8", StringComparison.Ordinal)), "shop.txt")
            .Select(shop => shop.Duration(0, 1)),
        Is.EqualTo(new[] { 2.5, 8 }));

    [TestCase(Taillard + Taillard, 0, "holds 2 instances")]
    [TestCase("0 3\n", 1, "the number of jobs")]
    [TestCase("Job,Saw,Drill\nChair,10,20\nDesk,7,3", 3, "a row of times for each job, without names")]
    [TestCase("4000 4000\n1", 1, "at most 65536 operations")]
    [TestCase("200 200\n1", 1, "more than the file holds")]
    [TestCase("2 3\n1 2\n3 4\n5 6", 2, "job 1, 3 numbers, but the line has 2")]
    [TestCase("2 2\n1000 2000\n", 2, "job 2, but the file ends")]
    [TestCase("2 2\n1 2\n3 4\n5 6", 4, "to end after 2 jobs")]
    [TestCase("2 2\n1 2\n3 -4", 3, "'-4'")]
    [TestCase("2 2\n1 2\n3 4\nmachines\n1 2\n2 2", 6, "machine 2 is listed twice")]
    [TestCase("2 2\n1 2\n3 4\nmachines\n", 4, "the file ends")]
    public void A_broken_instance_gets_its_line_and_cause(string text, int line, string cause) =>
        Assert.That(() => OpenShopFile.Read(Bytes(text), "shop.txt"), IsRefused(line, cause));

    [Test]
    [SetCulture("de-DE")]
    public void A_written_schedule_reads_back([Range(0, 5)] int seed)
    {
        OpenShop shop = Instances.Shop(seed, 4, 5, seed < 2 ? 0 : 4);
        int[] solution = Instances.Shuffled(new Random(seed), shop.Size);
        using var writer = new StringWriter();
        OpenShopFile.WriteSolution(writer, shop, solution);
        Assert.That(shop.Starts(OpenShopFile.ReadSolution(Bytes(writer.ToString()), "plan.txt", shop)), Is.EqualTo(shop.Starts(solution)));
    }

    [Test]
    public void A_bare_list_of_operations_is_a_schedule() =>
        Assert.That(OpenShopFile.ReadSolution(Bytes("6 1 2\n4 3 5"), "plan.txt", Expected), Is.EqualTo(new[] { 5, 0, 1, 3, 2, 4 }));

    [TestCase("2 2\n1 2\n4 2", 2, "job 1 on machine 2 starts at 2, but job 1 on machine 1 runs until 4")]
    [TestCase("2 2\n1 4\n3 2", 3, "job 2 on machine 1 starts at 3, but job 1 on machine 1 runs until 4")]
    [TestCase("2 2\n0 4\n4 2", 2, "before its release at 1")]
    [TestCase("2 3\n1 4 0\n4 2 0", 1, "the sizes 2 and 2")]
    [TestCase("2 2\n1 4\n4 2\n9 9", 4, "the file to end")]
    public void An_infeasible_schedule_gets_its_line_and_cause(string text, int line, string cause)
    {
        var shop = OpenShop.FromMatrix(new double[,] { { 3, 2 }, { 4, 0 } }, new double[,] { { 1, 0 }, { 0, 2 } });
        Assert.That(() => OpenShopFile.ReadSolution(Bytes(text), "plan.txt", shop), IsRefused(line, cause));
    }

    [TestCase("GP03-01.txt", 1168)]
    [TestCase("tai1010_0.txt", 637)]
    public void Published_files_in_other_layouts_have_their_optimum(string name, double optimum)
    {
        OpenShop shop = OpenShopFile.Read(Repository.Data($"openshop/other-layouts/{name}"));
        int[] solution = Instances.Improved(new ConstraintSearch(shop, effort: 200_000), [.. Enumerable.Range(0, shop.Size)], 1);
        ScheduleChecker.AssertFeasible(shop, solution, optimum);
    }
}
