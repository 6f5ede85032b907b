namespace AcoGen.Cli.Tests.Commands;

internal sealed class EvaluateCommandTests : ToolTest
{
    [Test]
    public void Whatever_solve_saves_evaluates_to_its_cost(
        [Values("towns200.tsp", "stops.csv", "minutes.csv", "offices12.dat", "workshop6x5.txt")] string sample,
        [Values("sol", "csv", "tsv", "json")] string extension)
    {
        string saved = Scratch($"solution.{extension}");
        Outcome solved = Solve(Sample(sample), "--algorithm as --iterations 2 --output", saved);
        Outcome evaluated = Run("evaluate", Sample(sample), saved, "--json");
        Assert.That((evaluated.Status, evaluated.Cost, evaluated.Error), Is.EqualTo((0, solved.Cost, "")));
    }

    [Test]
    public void A_list_of_names_is_a_route()
    {
        string stops = Write("stops.csv", "name,x,y\nOld Mill,0,0\nB,3,0\nC,3,4");
        string route = Write("route.csv", "name\nb\nOld Mill\nC");
        Assert.That(Run("evaluate", stops, route, "--json", "--open", "--scale", "10").Cost, Is.EqualTo(80));
        Assert.That(Run("evaluate", stops, route, "--json", "--start", "C").Cost, Is.EqualTo(12));
    }

    [TestCase("stop,version\n2.0,1.0\n1.0,1.0")]
    [TestCase("{\"solution\":[2.0,1.0],\"version\":1.0}")]
    public void Whole_numbers_may_come_back_with_a_point(string route) =>
        Assert.That(Run("evaluate", Write("stops.csv", "x,y\n0,0\n3,4"), Write("route", route), "--json").Cost, Is.EqualTo(10));

    [TestCase("1 4 2 3 5 6 7", "", "there is no edge from Depot to Harbour")]
    [TestCase("1 2 3 4 5 6 7", "--open --start Bakery", "does not start at Bakery")]
    [TestCase("1 2 3 4 5 6 7", "--end Bakery", "does not end at Bakery")]
    public void An_infeasible_route_gets_the_reason_and_status_1(string route, string flags, string reason)
    {
        Outcome outcome =
            Run(["evaluate", Sample("minutes.csv"), Write("route", route), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.That(outcome.Error, Does.Contain(reason));
        Assert.That(outcome.Status, Is.EqualTo(1));
    }

    [TestCase("minutes.csv", "stop,version\n1,2", "line 2: the table is not of version 1")]
    [TestCase("minutes.csv", "{\"version\":2}", "not of version 1")]
    [TestCase("minutes.csv", "{\"solution\":[1,1]}", "each number from 1 to 7 once")]
    [TestCase("minutes.csv", "order,stop\n1,3\n2,3", "line 3: this stop is repeated")]
    [TestCase("offices12.dat", "facility,location\n1,1", "ends after 1 rows")]
    public void A_broken_solution_is_refused(string sample, string text, string cause) =>
        Run("evaluate", Sample(sample), Write("solution", text)).AssertRefused(cause);

    [Test]
    public void A_schedule_with_an_overlap_is_refused() =>
        Run("evaluate", Write("shop.txt", "2 1\n5\n5"), Write("plan.csv", "job,machine,start\n2,1,4\n1,1,0")).AssertRefused("runs until 5");

    [Test]
    public void Every_published_assignment_gets_its_true_cost_and_any_quirk_is_reported()
    {
        var outcomes = Directory.GetFiles(Repository.Data("qaplib"), "*.sln").ToDictionary(
            Path.GetFileNameWithoutExtension, path => Run("evaluate", Path.ChangeExtension(path, "dat"), path, "--json"));
        Assert.That(outcomes.Values.Select(outcome => outcome.Status), Has.Exactly(128).EqualTo(0));
        Assert.That(
            outcomes.Where(pair => pair.Value.Error.Contains("inverse")).Select(pair => pair.Key),
            Is.EquivalentTo(new[] { "esc128", "kra30a", "kra30b", "ste36c", "tai60a", "tai80a", "tho30", "tho150" }));
        Assert.That(outcomes.Where(pair => pair.Value.Error.Contains("wrong cost")).Select(pair => pair.Key), Is.EqualTo(new[] { "kra32" }));
        Assert.That((outcomes["kra32"].Cost, outcomes["tho30"].Cost), Is.EqualTo((88700.0, 149936.0)));
    }
}
