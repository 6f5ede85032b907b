using AcoGen.Checkpoints;

namespace AcoGen;

/// <summary>What a checkpoint was saved with, so that a program with several solvers can choose the one that resumes it.</summary>
public sealed class CheckpointInfo
{
    private CheckpointInfo(RunIdentity identity)
    {
        ProblemSize = identity.Size;
        SearchEffort = identity.SearchEffort;
        Settings = identity.Settings.Select(line => line.Split(" = ", 2)).DistinctBy(pair => pair[0])
            .ToDictionary(pair => pair[0], pair => pair[^1]);
    }

    /// <summary>The <see cref="IProblem.Size"/> of its instance.</summary>
    public int ProblemSize { get; }

    /// <summary>
    /// The <c>Algorithm</c>, any <c>LocalSearch</c>, and each parameter by its name in <see cref="Parameters"/>, as text.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings { get; }

    /// <summary>The effort that its built-in local search was given. It is 0 if that takes none, or the file does not say.</summary>
    public int SearchEffort { get; }

    /// <summary>Reads a checkpoint of this release or an earlier one.</summary>
    /// <exception cref="InputFormatException">The file is damaged, is no checkpoint, or needs a later release.</exception>
    public static CheckpointInfo Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        try
        {
            return new(CheckpointFormat.Read(stream).Identity);
        }
        catch (InvalidDataException fault)
        {
            throw CheckpointStreams.Refusal(path, fault);
        }
    }
}
