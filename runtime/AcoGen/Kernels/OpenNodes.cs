using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Kernels;

/// <summary>
/// The nodes that an ant may still choose, held twice: as a byte for each node, and as a bit for each place, in an order that keeps
/// the candidates of a node close together. Both are pinned.
/// </summary>
/// <param name="placeOf">Each node's place.</param>
/// <param name="allOpen">The bits with every node open. Words past the last place are the caller's own.</param>
internal readonly struct OpenNodes(int[] placeOf, ushort[] allOpen)
{
    // Padded, so that a whole window can be read from any place.
    private readonly AlignedArray<ushort> _bits = new(allOpen.Length + (NodeWindows.Places / 16));

    /// <summary>-1 for each open node. The padding, which unused candidate slots point to, stays 0.</summary>
    public sbyte[] Bytes { get; } = GC.AllocateArray<sbyte>(Selection.Padded(placeOf.Length + 1), pinned: true);

    public Span<ushort> Bits => _bits.Span;

    /// <summary>The bits, 32 at a time.</summary>
    public ref uint Words => ref Unsafe.As<ushort, uint>(ref _bits.At(0));

    public ReadOnlySpan<int> PlaceOf => placeOf;

    public bool this[int node] => Bytes[node] != 0;

    /// <summary>The layout for nodes without coordinates: each node's place is its own number.</summary>
    public static (int[] PlaceOf, ushort[] AllOpen) InOwnOrder(int size) =>
        ([.. Enumerable.Range(0, size)], [.. Enumerable.Repeat(ushort.MaxValue, (size + 15) / 16)]);

    public void OpenAll()
    {
        Bytes.AsSpan(0, placeOf.Length).Fill(-1);
        allOpen.CopyTo(Bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(int node)
    {
        _ = placeOf[node];
        CloseUnchecked(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseUnchecked(int node)
    {
        uint place = (uint)Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(placeOf), (uint)node);
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Bytes), (uint)node) = 0;
        Unsafe.Add(ref Words, place >> 5) &= ~(1u << (int)place);
    }
}
