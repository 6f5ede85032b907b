namespace AcoGen.Colonies;

/// <summary>Checkpoints as bytes for any <see cref="IAntSolver"/>. A user's own, such as a wrapper, knows only paths.</summary>
internal static class AnySolver
{
    /// <param name="stream">Must be empty, and able to seek and to be read.</param>
    public static void WriteCheckpoint(this IAntSolver solver, Stream stream)
    {
        if (solver is SolverBase generated)
        {
            generated.WriteCheckpoint(stream);
            return;
        }

        WithTemporaryFile(path =>
        {
            solver.SaveCheckpoint(path);
            using FileStream file = File.OpenRead(path);
            file.CopyTo(stream);
        });
    }

    /// <param name="stream">Must be able to seek, and hold nothing else.</param>
    /// <param name="name">What an error calls the stream.</param>
    public static void ReadCheckpoint(this IAntSolver solver, Stream stream, string name)
    {
        if (solver is SolverBase generated)
        {
            generated.LoadCheckpoint(stream, name);
            return;
        }

        WithTemporaryFile(path =>
        {
            using (FileStream file = File.Create(path))
            {
                stream.CopyTo(file);
            }

            try
            {
                solver.LoadCheckpoint(path);
            }
            catch (InputFormatException error) when (error.File == path)
            {
                // The temporary file means nothing to the caller.
                throw error.In(name);
            }
        });
    }

    private static void WithTemporaryFile(Action<string> use)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("acogen-");
        try
        {
            use(Path.Combine(folder.FullName, "checkpoint"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
