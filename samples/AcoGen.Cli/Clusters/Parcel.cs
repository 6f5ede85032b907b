using System.CommandLine;
using System.IO.Compression;
using AcoGen.Cli.Bench;
using AcoGen.Cli.Flags;
using AcoGen.Cli.Solvers;
using AcoGen.Data;

namespace AcoGen.Cli.Clusters;

/// <summary>An instance as it travels: its files, and the flags that say how to read them. A worker reads it as the client did.</summary>
internal sealed class Parcel(string path, string[] words, double? scale = null)
{
    // Every worker holds all the files in memory while it reads them.
    private const int LargestFile = 512 << 20;

    private readonly Dictionary<string, byte[]> _files = [];

    /// <summary>Reads the instance from the parcel alone. No name in it reaches the worker's own files.</summary>
    public static (IProblem Problem, Configuration Algorithm) Unpack(byte[] bytes)
    {
        using var reader = new BinaryReader(new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress));
        string algorithm = reader.ReadString();
        string path = reader.ReadString();
        double scale = reader.ReadDouble();
        string[] words = [.. Items().Select(_ => reader.ReadString())];
        var files = Items().ToDictionary(_ => reader.ReadString(), _ => reader.ReadBytes(reader.ReadInt32()));

        var command = new Command("instance");
        var flags = new InputFlags(command);
        var initial = new InitialFlags();
        command.AddAll(initial.All);
        ParseResult parsed = command.Parse(words, CommandLine.Parsing);
        var silent = new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null, IsInteractive: false);
        Instance instance = flags.Load(path, parsed, silent, Content);
        instance = scale == 1 ? instance : instance.Scaled(scale);
        instance = initial.Apply(instance, parsed, name => flags.Open(name, parsed, silent, Content)).Instance;
        return (instance.Problem, Contender.Parse(algorithm).Configure(instance));

        IEnumerable<int> Items() => Enumerable.Range(0, reader.ReadInt32());

        Stream Content(string name) => new MemoryStream(files[name]);
    }

    /// <summary>Reads the instance, and keeps the files that it took.</summary>
    public Instance Load(InputFlags flags, ParseResult parsed, Terminal terminal) =>
        flags.Load(path, parsed, terminal, name => Keep(name, terminal));

    /// <summary>Opens a further file, and keeps it.</summary>
    public DataFile Open(string name, InputFlags flags, ParseResult parsed, Terminal terminal) =>
        flags.Open(name, parsed, terminal, _ => Keep(name, terminal));

    /// <param name="algorithm">As a value of <c>--config</c>.</param>
    public byte[] Pack(string algorithm)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new BrotliStream(bytes, CompressionLevel.Optimal)))
        {
            writer.Write(algorithm);
            writer.Write(path);
            writer.Write(scale ?? 1);
            writer.Write(words.Length);
            Array.ForEach(words, writer.Write);
            writer.Write(_files.Count);
            foreach (var (name, content) in _files)
            {
                writer.Write(name);
                writer.Write(content.Length);
                writer.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static byte[] ReadAll(string name, Terminal terminal)
    {
        using Stream stream = name == "-" ? terminal.OpenInput()
            : File.Exists(name) ? new FileStream(name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            : throw new UsageException($"there is no file '{name}'.");
        using var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (stream.Read(block) is > 0 and var count)
        {
            content.Write(block, 0, content.Length + count <= LargestFile ? count : throw new UsageException(
                $"{name} is past the limit of {LargestFile >> 20} MB that a cluster takes."));
        }

        return content.ToArray();
    }

    private MemoryStream Keep(string name, Terminal terminal) => new(_files[name] = ReadAll(name, terminal));
}
