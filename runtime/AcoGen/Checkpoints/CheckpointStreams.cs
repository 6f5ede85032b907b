namespace AcoGen.Checkpoints;

/// <summary>A checkpoint's checksum needs a stream that can seek, and that holds nothing else. A user's stream may be any.</summary>
internal static class CheckpointStreams
{
    /// <summary>What an error calls a user's stream.</summary>
    public const string Name = "the checkpoint's stream";

    /// <summary>Every kind of checkpoint begins so.</summary>
    private static ReadOnlySpan<byte> Start => "ACOGEN"u8;

    public static void Write(Stream stream, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream cannot be written.", nameof(stream));
        }

        using MemoryStream? buffer = stream.CanSeek && stream.CanRead && stream.Length == 0 ? null : new();
        write(buffer ?? stream);
        buffer?.WriteTo(stream);
        stream.Flush();
    }

    /// <summary>Takes all from the stream's position to its end, unless the first bytes show that it is no checkpoint.</summary>
    public static void Read(Stream stream, Action<Stream> read)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanRead)
        {
            throw new ArgumentException("The stream cannot be read.", nameof(stream));
        }

        if (stream.CanSeek && stream.Position == 0)
        {
            read(stream);
            return;
        }

        using var buffer = new MemoryStream();
        Span<byte> start = stackalloc byte[Start.Length];
        buffer.Write(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
        if (buffer.Length == 0)
        {
            throw Refusal(Name, new("it is at its end, and may need its Position set back"));
        }

        if (start.SequenceEqual(Start))
        {
            stream.CopyTo(buffer);
        }

        buffer.Position = 0;
        read(buffer);
    }

    /// <summary>The error for any checkpoint that cannot be used.</summary>
    public static InputFormatException Refusal(string name, InvalidDataException fault) =>
        new(name, 0, $"the run cannot be resumed from {(name == Name ? "it" : "this file")}: {fault.Message}.");
}
