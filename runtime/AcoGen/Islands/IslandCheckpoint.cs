namespace AcoGen.Migration;

/// <summary>
/// The bytes of the islands' checkpoint within their <see cref="CheckpointFrame"/>: the options, the coordinator's standing, and each
/// island's own checkpoint. A change to the layout needs a new version, and a reader for the old one.
/// </summary>
internal static class IslandCheckpoint
{
    private const int Version = 1;

    // In the place of an interval that grows with the run, and of the leg of an island that has not worked.
    private const long None = -1;

    public static void Write(Stream stream, LocalIslands islands) => CheckpointFrame.OfIslands.Write(stream, Version, writer =>
    {
        writer.Write(islands.Options.Count);
        writer.Write(islands.Options.Interval ?? None);
        writer.Write(islands.Options.Seed);
        Write(writer, islands.Standing);
        foreach (Island island in islands.All)
        {
            writer.Write(island.LegStart ?? None);
            writer.WriteArray(island.LegStart is null ? [] : island.Save());
        }
    });

    /// <summary>Gives new islands, each of whose solvers has accepted its part.</summary>
    /// <param name="name">What an error calls the stream.</param>
    public static LocalIslands Read(Stream stream, string name, Func<long, IAntSolver> createSolver, IslandOptions options)
    {
        LocalIslands islands;
        try
        {
            islands = CheckpointFrame.OfIslands.Read(stream, Version, (reader, _) => Read(reader, createSolver, options));
        }
        catch (InvalidDataException fault)
        {
            throw CheckpointStreams.Refusal(name, fault);
        }

        try
        {
            Array.ForEach(Array.FindAll(islands.All, island => island.LegStart is not null), island => island.Prepare(name));
            return islands;
        }
        catch
        {
            islands.Dispose();
            throw;
        }
    }

    private static LocalIslands Read(BinaryReader reader, Func<long, IAntSolver> createSolver, IslandOptions options)
    {
        RequireSame(nameof(options.Count), reader.ReadInt32(), options.Count);
        RequireSame(nameof(options.Interval), reader.ReadInt64(), options.Interval ?? None);
        var islands = new LocalIslands(createSolver, options with { Seed = reader.ReadInt64() }) { Standing = ReadStanding(reader) };
        foreach (Island island in islands.All)
        {
            long legStart = reader.ReadInt64();
            if (reader.ReadArray<byte>() is [_, ..] checkpoint)
            {
                island.Restore(checkpoint, legStart);
            }
        }

        return islands;
    }

    private static void RequireSame(string option, long saved, long own)
    {
        if (saved != own)
        {
            throw new InvalidDataException($"it was saved with {Show(saved)}, and these islands have {Show(own)}");
        }

        string Show(long value) => value == None ? $"the default {option}" : FormattableString.Invariant($"{option} = {value}");
    }

    private static void Write(BinaryWriter writer, Standing standing)
    {
        writer.Write(standing.Iterations);
        writer.Write(standing.Migrants.Length);
        Array.ForEach(standing.Migrants, writer.WriteArray);
        writer.Write(standing.Best is not null);
        if (standing.Best is { } best)
        {
            writer.WriteArray(best.Solution);
            writer.Write(best.Cost);
            writer.Write(best.Maximize);
            writer.Write(best.Grade.Breach);
            writer.Write(best.Grade.Cost);
        }
    }

    private static Standing ReadStanding(BinaryReader reader) => Standing.Start with
    {
        Iterations = reader.ReadInt64(),
        Migrants = [.. Enumerable.Range(0, reader.ReadLength(bytesEach: sizeof(int))).Select(_ => reader.ReadArray<int>())],
        Best = reader.ReadBoolean() ? ReadBest(reader) : null,
    };

    private static Report ReadBest(BinaryReader reader)
    {
        int[] solution = reader.ReadArray<int>();
        return new(reader.ReadDouble(), solution, Iterations: 0, Elapsed: default, StopReason.Iterations, Maximize: reader.ReadBoolean())
        {
            Grade = new(reader.ReadDouble(), reader.ReadDouble()),
        };
    }
}
