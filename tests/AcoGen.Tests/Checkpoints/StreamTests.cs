using System.IO.Compression;
using AcoGen.Tests.Hosting;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Checkpoints;

internal sealed class StreamTests
{
    private static readonly Tsp Cities = Examples.Points(30);

    [Test]
    public void A_stream_gets_the_bytes_of_a_file_wherever_it_stands([Values] bool isOwn, [Values(0, 5)] int before)
    {
        using IAntSolver solver = Create(isOwn).After(7), resumed = Create(isOwn);
        string path = Path.GetTempFileName();
        solver.SaveCheckpoint(path);
        byte[] file = File.ReadAllBytes(path);
        File.Delete(path);

        using var stream = new MemoryStream();
        stream.Write(new byte[before]);
        solver.SaveCheckpoint(stream);
        Assert.That(stream.ToArray()[before..], Is.EqualTo(file));

        stream.Position = before;
        resumed.LoadCheckpoint(stream);
        Assert.That(stream.CanRead);
        Assert.That(resumed.After(5).Solution(0).ToArray(), Is.EqualTo(solver.After(5).Solution(0).ToArray()));
        Assert.That(resumed.Iterations, Is.EqualTo(12));
    }

    [Test]
    public void A_stream_need_not_seek()
    {
        using IAntSolver solver = Create().After(7), resumed = Create();
        using var packed = new MemoryStream();
        using (var packing = new GZipStream(packed, CompressionMode.Compress))
        {
            solver.SaveCheckpoint(packing);
            Assert.That(() => resumed.LoadCheckpoint(packing), Throws.ArgumentException.With.Message.Contains("cannot be read"));
        }

        using var unpacking = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        resumed.LoadCheckpoint(unpacking);
        Runs.AssertIdentical(solver, resumed, iterations: 5);
    }

    [Test]
    public void A_stream_that_is_cut_short_or_foreign_is_refused_and_changes_nothing()
    {
        using IAntSolver solver = Create().After(7), other = Create().After(2);
        using var saved = new MemoryStream();
        solver.SaveCheckpoint(saved);

        Assert.That(() => other.LoadCheckpoint(new MemoryStream(saved.ToArray()[..^9])), Refuses("damaged or incomplete"));
        Assert.That(() => other.LoadCheckpoint(saved), Refuses("is at its end"));
        using var foreign = new MemoryStream(new byte[1 << 20]) { Position = 1 };
        Assert.That(() => other.LoadCheckpoint(foreign), Refuses("not an AcoGen checkpoint"));
        Assert.That((foreign.Position < 100, other.Iterations), Is.EqualTo((true, 2L)));

        static NUnit.Framework.Constraints.Constraint Refuses(string cause) => Throws.TypeOf<InputFormatException>().With.Message.Contains(cause);
    }

    [Test]
    public void An_error_names_the_stream_whoever_wrote_the_solver([Values] bool isOwn)
    {
        using IAntSolver solver = Create(isOwn);
        using var other = new OnTours.Acs(Cities);
        using var saved = new MemoryStream();
        other.SaveCheckpoint(saved);
        saved.Position = 0;

        Assert.That(() => solver.LoadCheckpoint(saved), Throws.TypeOf<InputFormatException>().With.Message.StartsWith("the checkpoint's stream: "));
    }

    private static IAntSolver Create(bool isOwn = false) => new OnTours.Mmas(Cities) is var solver && isOwn ? new OwnSolver(solver) : solver;
}
