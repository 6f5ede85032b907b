using System.Globalization;

namespace AcoGen.Tests.Formats;

public class TsplibDataTests
{
    [Test]
    public void Every_published_instance_loads_with_its_size_and_symmetry()
    {
        string[] files = Directory.GetFiles(Repository.Data("tsplib"), "*tsp");
        Assert.That(files, Has.Length.EqualTo(130));
        foreach (string file in files)
        {
            Tsp tsp = Tsplib.Read(file);
            string dimension = File.ReadLines(file).First(line => line.StartsWith("DIMENSION", StringComparison.Ordinal));
            Assert.That(tsp.Size, Is.EqualTo(int.Parse(dimension.Split(':')[1], CultureInfo.InvariantCulture)), file);
            Assert.That(tsp.IsSymmetric, Is.EqualTo(Path.GetExtension(file) == ".tsp"), file);
        }
    }

    [Test]
    public void Every_optimal_tour_costs_its_optimum()
    {
        var optima =
            File.ReadLines(Repository.Data("tsplib/optima.tsv")).Select(line => line.Split('\t')).ToDictionary(row => row[0], row => row[1]);
        string[] tours = Directory.GetFiles(Repository.Data("tsplib"), "*.opt.tour");
        Assert.That(tours, Has.Length.EqualTo(33));
        foreach (string tour in tours)
        {
            string name = Path.GetFileName(tour).Split('.')[0];
            Tsp tsp = Tsplib.Read(Repository.Data($"tsplib/{name}.tsp"));
            Assert.That(tsp.Cost(Tsplib.ReadTour(tour, tsp)), Is.EqualTo(double.Parse(optima[name], CultureInfo.InvariantCulture)), name);
        }
    }

    [TestCase("pcb442", 221440)]
    [TestCase("gr666", 423710)]
    [TestCase("att532", 309636)]
    public void The_canonical_tour_has_its_published_length(string name, double length)
    {
        Tsp tsp = Tsplib.Read(Repository.Data($"tsplib/{name}.tsp"));
        Assert.That(tsp.Cost([.. Enumerable.Range(0, tsp.Size)]), Is.EqualTo(length));
    }

    [TestCase("ali535")]
    [TestCase("gr666")]
    [TestCase("gr431")]
    public void Geographic_distances_from_chords_equal_those_from_the_law_of_cosines(string name)
    {
        string path = Repository.Data($"tsplib/{name}.tsp");
        Tsp tsp = Tsplib.Read(path);
        double[][] places = [.. File.ReadLines(path)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length == 3 && char.IsDigit(words[0][0]))
            .Select(words => words[1..].Select(Radians).ToArray())];
        var wrong = from i in Enumerable.Range(0, tsp.Size)
                    from j in Enumerable.Range(0, i)
                    let cosine = (Math.Sin(places[i][0]) * Math.Sin(places[j][0]))
                        + (Math.Cos(places[i][0]) * Math.Cos(places[j][0]) * Math.Cos(places[i][1] - places[j][1]))
                    where tsp.Distance(i, j) != Math.Floor((6378.388 * Math.Acos(Math.Min(1, cosine))) + 1)
                    select (i, j);
        Assert.That(wrong, Is.Empty);

        static double Radians(string text)
        {
            double value = double.Parse(text, CultureInfo.InvariantCulture);
            return 3.141592 * ((int)value + (5 * (value - (int)value) / 3)) / 180;
        }
    }

    [Test]
    public void A_published_fixed_edge_is_read()
    {
        Tsp tsp = Tsplib.Read(Repository.Data("tsplib/linhp318.tsp"));
        Assert.That(tsp.FixedEdges, Is.EqualTo(new[] { (0, 213) }));
        Assert.That(tsp.Distance(0, 213), Is.EqualTo(3869));
    }
}
