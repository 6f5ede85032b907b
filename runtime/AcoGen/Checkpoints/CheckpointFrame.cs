using System.Buffers.Binary;
using System.Text;

namespace AcoGen.Checkpoints;

/// <summary>What surrounds each kind of checkpoint, little-endian: its magic and format version before, and a checksum after.</summary>
/// <param name="Misuse">What to tell a user who loads this kind in place of the other.</param>
internal sealed record CheckpointFrame(byte[] Magic, string Misuse)
{
    public static CheckpointFrame OfSolver { get; } = new([.. "ACOGENCP"u8], "it holds one colony, and not islands");

    public static CheckpointFrame OfIslands { get; } = new([.. "ACOGENIS"u8], "it holds islands, which only an IslandSolver loads");

    /// <summary>Hashes the first bytes of a stream, and leaves its position after them.</summary>
    public static long Checksum(Stream stream, long length)
    {
        Hash64 hash = default;
        hash.Add(length);
        byte[] buffer = new byte[1 << 16];
        for (stream.Position = 0; stream.Position < length;)
        {
            int count = (int)Math.Min(buffer.Length, length - stream.Position);
            stream.ReadExactly(buffer, 0, count);
            buffer.AsSpan(count, -count & 7).Clear();
            for (int i = 0; i < count; i += sizeof(long))
            {
                hash.Add(BinaryPrimitives.ReadInt64LittleEndian(buffer.AsSpan(i)));
            }
        }

        return hash.Value;
    }

    /// <param name="stream">Must be empty, and able to seek and to be read.</param>
    public void Write(Stream stream, int version, Action<BinaryWriter> writeBody)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Magic);
        writer.Write(version);
        writeBody(writer);
        writer.Write(Checksum(stream, stream.Length));
    }

    /// <param name="readBody">Is given the format version.</param>
    /// <exception cref="InvalidDataException">The bytes are not a whole checkpoint of this kind and a known version.</exception>
    public T Read<T>(Stream stream, int newestVersion, Func<BinaryReader, int, T> readBody)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        byte[] magic = reader.ReadBytes(Magic.Length);
        if (!magic.SequenceEqual(Magic))
        {
            CheckpointFrame other = this == OfSolver ? OfIslands : OfSolver;
            throw new InvalidDataException(magic.SequenceEqual(other.Magic) ? other.Misuse : "it is not an AcoGen checkpoint");
        }

        try
        {
            int version = reader.ReadInt32();
            long body = stream.Position;
            if (Checksum(stream, stream.Length - sizeof(long)) != reader.ReadInt64())
            {
                throw new InvalidDataException("it is damaged or incomplete: its checksum does not match");
            }

            if (version < 1 || version > newestVersion)
            {
                throw new InvalidDataException(FormattableString.Invariant($"it has format version {version}, which needs a newer AcoGen"));
            }

            stream.Position = body;
            return readBody(reader, version);
        }
        catch (Exception exception) when (exception is IOException or FormatException)
        {
            throw new InvalidDataException("it is damaged or incomplete", exception);
        }
    }
}
