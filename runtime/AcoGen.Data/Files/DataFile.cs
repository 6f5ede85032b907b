using System.Text;
using AcoGen.Data.Files;

namespace AcoGen.Data;

/// <summary>A file or a stream to read. A path or a stream converts to one. Its content tells its format, and it may be gzipped.</summary>
public sealed class DataFile
{
    private readonly Lazy<InputFile>? _streamed;

    /// <summary>Names a file, which is read each time that it is used.</summary>
    public DataFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        Name = path;
    }

    /// <summary>Takes a stream, which is read to its end when it is first used, and is left open.</summary>
    /// <param name="name">What messages call it, such as the name of an uploaded file.</param>
    public DataFile(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        _streamed = new(() => InputFile.Read(stream, name, CodePage));
    }

    /// <summary>The path, or the stream's name.</summary>
    public string Name { get; }

    /// <summary>The encoding of text that is not Unicode. The default is windows-1252, with a note.</summary>
    public Encoding? CodePage { get; init; }

    /// <inheritdoc cref="DataFile(string)"/>
    public static implicit operator DataFile(string path) => new(path);

    /// <summary>Takes a stream, which is read to its end when it is first used, and is left open.</summary>
    public static implicit operator DataFile(Stream stream) => new(stream, (stream as FileStream)?.Name ?? "stream");

    internal InputFile Open()
    {
        if (_streamed is not null)
        {
            return _streamed.Value;
        }

        if (!File.Exists(Name))
        {
            throw new FileNotFoundException(
                Directory.Exists(Name) ? $"{Name} is a folder, not a file." : $"there is no file '{Name}'.", Name);
        }

        // A spreadsheet that has the file open allows no reader that would keep it from writing.
        using var stream = new FileStream(Name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return InputFile.Read(stream, Name, CodePage);
    }
}
