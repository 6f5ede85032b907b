using AcoGen.Checkpoints;

namespace AcoGen.Tests.Checkpoints;

/// <summary>Gives each test an empty folder for its checkpoint.</summary>
internal abstract class CheckpointFixture
{
    protected string Folder { get; private set; } = "";

    protected string Saved => Path.Combine(Folder, "run.checkpoint");

    [SetUp]
    public void CreateFolder() => Folder = Directory.CreateTempSubdirectory("acogen").FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(Folder, recursive: true);

    protected (RunIdentity Identity, RunState State) ReadSaved()
    {
        using FileStream stream = File.OpenRead(Saved);
        return CheckpointFormat.Read(stream);
    }
}
