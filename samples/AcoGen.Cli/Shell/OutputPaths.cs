using AcoGen.Data;
using AcoGen.Experiments;

namespace AcoGen.Cli;

/// <summary>Checks a command's outputs before any work is done.</summary>
internal static class OutputPaths
{
    /// <param name="flag">For messages.</param>
    /// <param name="path">The flag's value, if it was given.</param>
    /// <param name="taken">Paths that the command already reads or writes. This one is added.</param>
    public static OutputFile? Claim(string flag, string? path, List<string> taken)
    {
        if (path is null)
        {
            return null;
        }

        try
        {
            var file = new OutputFile(path);
            taken.Add(!taken.Exists(file.IsAt) ? path : throw new UsageException(
                $"{flag} cannot write '{path}': this command also uses that file for something else."));
            return file;
        }
        catch (IOException fault)
        {
            throw new UsageException($"{flag} {fault.Message}");
        }
    }

    public static OutputFile? ClaimPlot(string? path, List<string> taken) =>
        path is null ? null
        : Path.GetExtension(path).ToLowerInvariant() is not (".svg" or ".png")
            ? throw new UsageException($"--plot takes a file that ends in .svg or .png, not '{path}'.")
        : !Figure.IsSupported ? throw new UsageException("--plot needs Windows, macOS or Linux, on x64 or Arm64.")
        : Claim("--plot", path, taken);

    /// <summary>Reports a failure instead of throwing it, so that the command's other results still reach the user.</summary>
    public static bool TryWrite(this OutputFile file, Action<OutputFile> write, Terminal terminal)
    {
        try
        {
            write(file);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or UsageException)
        {
            terminal.Fail($"{file.Name} was not written: {error.Message}");
            return false;
        }
    }
}
