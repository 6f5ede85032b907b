using System.Text;

namespace AcoGen.Tests.Formats;

public class TsplibTests
{
    private const string Clean = """
        NAME : four
        TYPE : TSP
        DIMENSION : 4
        EDGE_WEIGHT_TYPE : EUC_2D
        NODE_COORD_SECTION
        1 0.5 0.5
        2 40.5 0.5
        3 40.5 30.5
        4 0.5 30.5
        EOF

        """;

    private const string Explicit = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";

    [TestCase("EUC_2D", "0 0", "1.5 2", 3)]
    [TestCase("EUC_2D", "0 0", "1 1", 1)]
    [TestCase("CEIL_2D", "0 0", "1 1", 2)]
    [TestCase("MAN_2D", "0 0", "1.3 -2.3", 4)]
    [TestCase("MAX_2D", "0 0", "1.3 -2.6", 3)]
    [TestCase("ATT", "0 0", "10 1", 4)]
    [TestCase("ATT", "0 0", "30 10", 10)]
    [TestCase("EUC_3D", "0 0 0", "2 3 6", 7)]
    [TestCase("MAN_3D", "0 0 0", "2 -3 6", 11)]
    [TestCase("MAX_3D", "0 0 0", "2 3 -6", 6)]
    [TestCase("GEO", "0 0", "1.30 0", 167)]
    [TestCase("GEO", "-0.30 0", "0.30 0", 112)]
    [TestCase("GEOM", "0 0", "1.5 0", 166986)]
    public void Each_distance_type_follows_its_definition(string type, string first, string second, double distance)
    {
        Tsp tsp = Read($"DIMENSION: 2\nEDGE_WEIGHT_TYPE: {type}\nNODE_COORD_SECTION\n1 {first}\n2 {second}\n");
        Assert.That((tsp.Distance(0, 1), tsp.Distance(1, 0), tsp.Cost([0, 1])), Is.EqualTo((distance, distance, 2 * distance)));
    }

    [TestCase("FULL_MATRIX", "0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0")]
    [TestCase("UPPER_ROW", "12 13 14 23 24 34")]
    [TestCase("LOWER_ROW", "12 13 23 14 24 34")]
    [TestCase("UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0")]
    [TestCase("LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0")]
    [TestCase("UPPER_COL", "12 13 23 14 24 34")]
    [TestCase("LOWER_COL", "12 13 14 23 24 34")]
    [TestCase("UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0")]
    [TestCase("LOWER_DIAG_COL", "-1, 12, 13, 14, -1, 23, 24, -1, 34, -1")]
    public void Each_matrix_layout_gives_the_same_matrix(string layout, string weights)
    {
        Tsp tsp = Read($"DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{weights}\nEOF");
        Assert.That(Distances(tsp), Is.EqualTo(new[] { 12, 13, 14, 12, 23, 24, 13, 23, 34, 14, 24, 34 }));
    }

    [Test]
    public void A_full_matrix_runs_from_row_to_column() =>
        Assert.That(Distances(Read($"{Explicit}9 1 2\n3 9 inf\n5 6 9")), Is.EqualTo(new[] { 1, 2, 3, double.PositiveInfinity, 5, 6 }));

    [TestCase("EDGE_LIST", "1 2\n2 3\n3 4\n4 1\n-1")]
    [TestCase("ADJ_LIST", "1 2 4 -1\n3 2 4 -1\n-1")]
    public void Edges_that_a_graph_does_not_list_are_missing(string format, string edges)
    {
        Tsp tsp = Read(Clean.Replace("EOF", $"EDGE_DATA_FORMAT: {format}\nEDGE_DATA_SECTION\n{edges}"));
        Assert.That((tsp.Cost([3, 2, 1, 0]), tsp.Distance(0, 2)), Is.EqualTo((140.0, double.PositiveInfinity)));
    }

    [TestCaseSource(typeof(SavedForms), nameof(SavedForms.Names))]
    public void However_a_file_is_saved_it_gives_the_same_instance_and_tour(string form)
    {
        Tsp tsp = Tsplib.Read(new MemoryStream(SavedForms.Save(Clean, form)), "saved");
        Assert.That(tsp.Fingerprint, Is.EqualTo(Read(Clean).Fingerprint));
        byte[] tour = SavedForms.Save("TYPE : TOUR\nTOUR_SECTION\n2\n1\n4\n3\n-1\n", form);
        Assert.That(Tsplib.ReadTour(new MemoryStream(tour), "saved", tsp), Is.EqualTo(new[] { 1, 0, 3, 2 }));
    }

    [TestCase(" ", "\t")]
    [TestCase(" ", "\u00A0")]
    [TestCase(" : ", ":")]
    [TestCase(" : ", " = ")]
    [TestCase(".", ",")]
    [TestCase("EOF", "")]
    [TestCase("NODE_COORD_SECTION", "node_coord_section:")]
    [TestCase("EDGE_WEIGHT_TYPE : EUC_2D", "Edge_Weight_Type : euc_2d")]
    [TestCase("1 0.5 0.5\n2 40.5 0.5", "2 4.05e+01 .5 # depot\n1 +0.5 0.50")]
    [TestCase("1 0.5 0.5\n2 40.5 0.5", "1,0.5,0.5\n2, 40.5, 0.5")]
    [TestCase("1 0.5 0.5", "1;0,5;0,500")]
    [SetCulture("tr-TR")]
    public void However_a_file_is_typed_it_gives_the_same_instance_in_any_locale(string clean, string typed) =>
        Assert.That(Read(Clean.Replace(clean, typed)).Fingerprint, Is.EqualTo(Read(Clean).Fingerprint));

    [TestCase("DIMENSION : 4", "DIMENSION : 5", 10, "ends after 4 cities, but DIMENSION is 5")]
    [TestCase("DIMENSION : 4", "DIMENSION : 3", 9, "more cities than DIMENSION")]
    [TestCase("DIMENSION : 4", "DIMENSION : 9000000", 5, "more than the file holds")]
    [TestCase("DIMENSION : 4", "DIMENSION : 2000000000", 3, "from 1 to 10000000")]
    [TestCase("DIMENSION : 4", "DIMENSION :", 3, "has no value")]
    [TestCase("DIMENSION : 4", "COMMENT", 5, "DIMENSION must be given")]
    [TestCase("NAME : four", "DIMENSION : 5", 3, "given twice")]
    [TestCase("3 40.5", "2 40.5", 8, "city 2 is repeated: it is also on line 7")]
    [TestCase("3 40.5", "3 NaN", 8, "'NaN'")]
    [TestCase("3 40.5", "3 1,234", 8, "decimals or thousands")]
    [TestCase("3 40.5", "3 7 40.5", 8, "the line to end after 2 coordinates")]
    [TestCase(" 30.5\nEOF\n", "", 9, "needs 2 coordinates")]
    [TestCase("EUC_2D", "XRAY1", 4, "XRAY1 is not supported")]
    [TestCase("EUC_2D", "SPECIAL", 4, "SPECIAL is not supported")]
    [TestCase("EUC_2D\nNODE_COORD_SECTION\n1 0.5", "GEOM\nNODE_COORD_SECTION\n1 200", 6, "latitude must lie between -90 and 90")]
    [TestCase("TYPE : TSP", "TYPE : CVRP", 2, "must be TSP or ATSP")]
    [TestCase("EOF", "FIXED_EDGES_SECTION\n1 2\n2 3\n3 1\n-1", 13, "(3, 1) closes a cycle")]
    [TestCase("EOF", "FIXED_EDGES_SECTION\n1 2", 11, "-1 to end")]
    public void A_broken_file_gets_the_line_and_the_cause(string clean, string broken, int line, string cause) =>
        AssertFault(() => Read(Clean.Replace(clean, broken)), line, cause);

    [TestCase("0 1 2\n1 0 3\n2 3\nEOF", 8, "ends after 8 weights")]
    [TestCase("0 1 2\n1 0 3\n2 3 0\n4", 8, "more weights than the 9")]
    [TestCase("0 1 2\n1 0 -3\n2 3 0", 6, "from city 2 to city 3")]
    [TestCase("0 1 2\n1 0 NaN\n2 3 0", 6, "'NaN'")]
    public void A_broken_matrix_gets_the_line_and_the_cause(string weights, int line, string cause) =>
        AssertFault(() => Read(Explicit + weights), line, cause);

    [TestCase(10_000, "more than the file holds")]
    [TestCase(10_001, "past the limit")]
    public void A_promise_of_a_huge_matrix_is_refused_before_memory_is_taken(int size, string cause)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertFault(() => Read($"{Explicit.Replace("3", $"{size}")}0 1"), 4, cause);
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(10_000_000));
    }

    [Test]
    public void Gzip_that_is_cut_short_is_refused_and_joined_members_are_read()
    {
        byte[] packed = SavedForms.Save(Clean, "gzip");
        for (int length = 2; length < packed.Length; length++)
        {
            AssertFault(() => Tsplib.Read(new MemoryStream(packed[..length]), "test.tsp"), 0, "gzip");
        }

        byte[] joined = [.. SavedForms.Save(Clean[..50], "gzip"), .. SavedForms.Save(Clean[50..], "gzip")];
        Assert.That(Tsplib.Read(new MemoryStream(joined), "joined").Fingerprint, Is.EqualTo(Read(Clean).Fingerprint));
    }

    [Test]
    public void A_written_tour_reads_back()
    {
        using var writer = new StringWriter();
        Tsplib.WriteTour(writer, Read(Clean), [2, 0, 3, 1]);
        Assert.That(writer.ToString(), Does.Contain("Length = 160"));
        Assert.That(ReadTour(writer.ToString()), Is.EqualTo(new[] { 2, 0, 3, 1 }));
        Assert.That(() => Tsplib.WriteTour(writer, Read(Clean), [0, 1, 1, 2]), Throws.ArgumentException);
    }

    [TestCase("3 1 4 2")]
    [TestCase("2, 0, 3, 1")]
    [TestCase("3 1 4 2 3")]
    public void A_bare_list_is_a_tour(string text) => Assert.That(ReadTour(text), Is.EqualTo(new[] { 2, 0, 3, 1 }));

    [TestCase("1\n2\n2\n4", 3, "city 2 is repeated")]
    [TestCase("1\n2\n4\n-1", 4, "City 3 is missing")]
    [TestCase("1\n2\n3\n5", 4, "'5'")]
    [TestCase("0 1 2 4", 1, "both city 0 and city 4")]
    [TestCase("DIMENSION: 5\nTOUR_SECTION\n1 2 3 4", 1, "DIMENSION is 5")]
    [TestCase(Clean, 2, "an instance, not a tour")]
    public void A_broken_tour_gets_the_line_and_the_cause(string text, int line, string cause) =>
        AssertFault(() => ReadTour(text), line, cause);

    private static Tsp Read(string text) => Tsplib.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "test.tsp");

    private static int[] ReadTour(string text) => Tsplib.ReadTour(new MemoryStream(Encoding.UTF8.GetBytes(text)), "test.tsp", Read(Clean));

    private static IEnumerable<double> Distances(Tsp tsp) =>
        from i in Enumerable.Range(0, tsp.Size) from j in Enumerable.Range(0, tsp.Size) where i != j select tsp.Distance(i, j);

    private static void AssertFault(Action read, int line, string cause)
    {
        var fault = Assert.Throws<InputFormatException>(() => read());
        Assert.That(fault.Message, Does.StartWith("test.tsp").And.Contain(cause));
        Assert.That(fault.Line, Is.EqualTo(line), fault.Message);
    }
}
