namespace AcoGen;

/// <summary>A file cannot be read as what it should be. The message names the place and the cause.</summary>
public sealed class InputFormatException : FormatException
{
    private readonly string _cause;

    /// <summary>Describes a fault in a file.</summary>
    /// <param name="file">The file's path or name.</param>
    /// <param name="line">The line at fault, from 1, or 0 for the file as a whole.</param>
    /// <param name="cause">What is wrong.</param>
    public InputFormatException(string file, int line, string cause)
        : base(line > 0 ? FormattableString.Invariant($"{file}, line {line}: {cause}") : $"{file}: {cause}") =>
        (File, Line, _cause) = (file, line, cause);

    /// <summary>The file's path or name.</summary>
    public string File { get; }

    /// <summary>The line at fault, from 1, or 0 for the file as a whole.</summary>
    public int Line { get; }

    /// <summary>The same fault under another name of the file.</summary>
    internal InputFormatException In(string file) => new(file, Line, _cause);
}
