namespace AcoGen.Checkpoints;

/// <summary>What a checkpoint is tied to.</summary>
/// <param name="Settings">The algorithm, then one <c>Name = value</c> for each parameter.</param>
internal sealed record RunIdentity(int Size, long Fingerprint, string[] Settings)
{
    /// <summary>The format that it was read from.</summary>
    public int Version { get; init; } = CheckpointFormat.Version;

    /// <summary>How long a built-in search worked, or 0. It need not match.</summary>
    public int SearchEffort { get; init; }
}

/// <summary>
/// The bytes of a solver's checkpoint within their <see cref="CheckpointFrame"/>: the identity, and then the state. A change to the
/// layout needs a new version, and a reader for the old one.
/// </summary>
internal static class CheckpointFormat
{
    public const int Version = 2;

    public static void Write(Stream stream, RunIdentity identity, RunState state) =>
        CheckpointFrame.OfSolver.Write(stream, Version, writer => Write(writer, identity, state));

    /// <exception cref="InvalidDataException">The bytes are not a whole checkpoint of a known version.</exception>
    public static (RunIdentity Identity, RunState State) Read(Stream stream) => CheckpointFrame.OfSolver.Read(stream, Version, Read);

    private static void Write(BinaryWriter writer, RunIdentity identity, RunState state)
    {
        writer.Write(identity.Size);
        writer.Write(identity.Fingerprint);
        writer.Write(string.Join('\n', identity.Settings));
        writer.Write(identity.SearchEffort);
        writer.Write(state.Seed);
        writer.Write(state.Iterations);
        writer.Write(state.ReferenceValue);
        WriteSolution(writer, state.Best);
        WriteSolution(writer, state.Current);
        writer.Write(state.Trails.PerRow);
        writer.WriteArray(state.Trails.Nodes);
        writer.WriteArray(state.Trails.Values);
        writer.WriteArray(state.Trails.Ages);
        writer.Write(state.InitialTrail);
        writer.Write(state.OtherTrails);
        writer.Write(state.IterationsSinceRestart);
        writer.Write(state.IterationsSinceImprovement);
        writer.Write(state.CarriesOffer);
        writer.WriteArray(state.Trails.Rows);
        writer.Write(state.IsStarted);
        WriteSolution(writer, state.Provisional);
        writer.WriteArray(state.Memory);
        writer.Write(state.Offers.Length);
        Array.ForEach(state.Offers, offer => WriteSolution(writer, offer));
    }

    private static (RunIdentity, RunState) Read(BinaryReader reader, int version)
    {
        var identity = new RunIdentity(reader.ReadInt32(), reader.ReadInt64(), reader.ReadString().Split('\n'))
        {
            Version = version,
            SearchEffort = version == 1 ? 0 : reader.ReadInt32(),
        };
        return (identity, version == 1 ? ReadState(reader) : ReadAdditions(reader, ReadState(reader)));
    }

    private static RunState ReadState(BinaryReader reader) => new(
        Seed: reader.ReadInt64(),
        Iterations: reader.ReadInt64(),
        ReferenceValue: reader.ReadDouble(),
        Best: ReadSolution(reader),
        Current: ReadSolution(reader),
        Trails: new(reader.ReadInt32(), reader.ReadArray<int>(), reader.ReadArray<double>(), reader.ReadArray<long>()))
    {
        InitialTrail = reader.ReadDouble(),
        OtherTrails = reader.ReadDouble(),
        IterationsSinceRestart = reader.ReadInt64(),
        IterationsSinceImprovement = reader.ReadInt64(),
        CarriesOffer = reader.ReadBoolean(),
    };

    /// <summary>Reads what format 2 adds to the state.</summary>
    private static RunState ReadAdditions(BinaryReader reader, RunState state) => state with
    {
        Trails = state.Trails with { Rows = reader.ReadArray<int>() },
        IsStarted = reader.ReadBoolean(),
        Provisional = ReadSolution(reader),
        Memory = reader.ReadArray<byte>(),
        Offers = [.. Enumerable.Range(0, reader.ReadLength(bytesEach: 12)).Select(_ => ReadSolution(reader))],
    };

    private static void WriteSolution(BinaryWriter writer, SavedSolution solution)
    {
        writer.WriteArray(solution.Nodes);
        writer.Write(solution.Value);
    }

    private static SavedSolution ReadSolution(BinaryReader reader) => new(reader.ReadArray<int>(), reader.ReadDouble());
}
