using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Checkpoints;

/// <summary>An array in a checkpoint is its length, and then its items. No length is believed that the stream cannot hold.</summary>
internal static class BinaryArrays
{
    // Arrays move in pieces, because a span cannot cover the bytes of the largest tables.
    private const int Piece = 1 << 20;

    public static int ReadLength(this BinaryReader reader, long bytesEach) =>
        reader.ReadInt32() is >= 0 and int length && length * bytesEach <= reader.BaseStream.Length - reader.BaseStream.Position
            ? length
            : throw new EndOfStreamException();

    public static void WriteArray<T>(this BinaryWriter writer, T[] items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        for (long first = 0; first < items.Length; first += Piece)
        {
            writer.Write(BytesOfPiece(items, (int)first));
        }
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        int length = ReadLength(reader, Unsafe.SizeOf<T>());
        var items = new T[length];
        for (long first = 0; first < length; first += Piece)
        {
            reader.BaseStream.ReadExactly(BytesOfPiece(items, (int)first));
        }

        return items;
    }

    private static Span<byte> BytesOfPiece<T>(T[] items, int first)
        where T : unmanaged => MemoryMarshal.AsBytes(items.AsSpan(first, Math.Min(Piece, items.Length - first)));
}
