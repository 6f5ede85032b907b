using System.Text;

namespace AcoGen.Tests.Formats;

/// <summary>What the QAP's and the open shop's readers do with files that were saved differently, or damaged.</summary>
[TestFixture("assignment", QaplibTests.Clean)]
[TestFixture("assignment solution", "3 231\n3 1 2\n")]
[TestFixture("shop", "2 3\n1 2.5 3\n4 0 6\nreleases\n0 1 0\n2 0 0\n")]
[TestFixture("shop", OpenShopFileTests.Taillard)]
[TestFixture("schedule", "2 2 9\n0 3\n5 0\n")]
[TestFixture("schedule", "4 1\n3 2\n")]
public class NumberFileTests(string kind, string clean)
{
    private static readonly Qap Plant = Qaplib.Read(QaplibTests.Bytes(QaplibTests.Clean), "plant.dat");
    private static readonly OpenShop Shop = OpenShop.FromMatrix(new double[,] { { 3, 2 }, { 4, 1 } });

    [TestCaseSource(typeof(SavedForms), nameof(SavedForms.Names))]
    [SetCulture("tr-TR")]
    public void However_a_file_is_saved_it_gives_the_same_result(string form) =>
        Assert.That(Read(SavedForms.Save(clean, form)), Is.EqualTo(Read(Encoding.UTF8.GetBytes(clean))));

    [Test]
    public void A_damaged_file_is_read_or_refused_with_a_format_error()
    {
        const int Mutations = 2000;
        var random = new Random(1);
        int refused = 0;
        for (int mutation = 0; mutation < Mutations; mutation++)
        {
            byte[] damaged = SavedForms.Damage(Encoding.UTF8.GetBytes(clean), random);
            try
            {
                Read(damaged);
            }
            catch (InputFormatException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(1, Mutations - 1));
    }

    /// <summary>Reads a file, and uses what it gave: a solution that is no permutation throws here.</summary>
    private object Read(byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        using var written = new StringWriter();
        switch (kind)
        {
            case "assignment":
                return Qaplib.Read(stream, kind).Fingerprint;
            case "shop":
                return OpenShopFile.Read(stream, kind).Fingerprint;
            case "schedule":
                return Shop.Starts(OpenShopFile.ReadSolution(stream, kind, Shop));
            default:
                Qaplib.WriteSolution(written, Plant, Qaplib.ReadSolution(stream, kind, Plant).Solution);
                return written.ToString();
        }
    }
}
