using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>Says which slots of a row lead to a node that the ant may still choose: -1 for those, and 0 for the others.</summary>
internal interface IOpenSlots
{
    sbyte At(int slot);

    Vector128<sbyte> Block(int firstSlot);

    (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static (Vector256<int> Low, Vector256<int> High) Widen(Vector128<sbyte> bytes) =>
        (Avx2.ConvertToVector256Int32(bytes), Avx2.ConvertToVector256Int32(Sse2.ShiftRightLogical128BitLane(bytes, 8)));
}

/// <summary>A full row, in which slot j is node j.</summary>
internal readonly ref struct AllNodes(ref sbyte open) : IOpenSlots
{
    private readonly ref sbyte _open = ref open;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sbyte At(int slot) => Unsafe.Add(ref _open, slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<sbyte> Block(int firstSlot) => Vector128.LoadUnsafe(ref _open, (uint)firstSlot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot) => IOpenSlots.Widen(Block(firstSlot));
}

/// <summary>A candidate list, in which each slot names its node.</summary>
internal readonly ref struct ListedNodes(ref int nodes, ref sbyte open) : IOpenSlots
{
    private readonly ref int _nodes = ref nodes;
    private readonly ref sbyte _open = ref open;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sbyte At(int slot) => Open(ref _nodes, slot, ref _open);

    // Byte inserts work on every processor, and measure no slower than a hardware gather.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<sbyte> Block(int firstSlot)
    {
        ref int n = ref Unsafe.Add(ref _nodes, firstSlot);
        ref sbyte o = ref _open;
        return Vector128.Create(
            Open(ref n, 0, ref o), Open(ref n, 1, ref o), Open(ref n, 2, ref o), Open(ref n, 3, ref o),
            Open(ref n, 4, ref o), Open(ref n, 5, ref o), Open(ref n, 6, ref o), Open(ref n, 7, ref o),
            Open(ref n, 8, ref o), Open(ref n, 9, ref o), Open(ref n, 10, ref o), Open(ref n, 11, ref o),
            Open(ref n, 12, ref o), Open(ref n, 13, ref o), Open(ref n, 14, ref o), Open(ref n, 15, ref o));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot) => IOpenSlots.Widen(Block(firstSlot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static sbyte Open(ref int nodes, int slot, ref sbyte open) => Unsafe.Add(ref open, (uint)Unsafe.Add(ref nodes, slot));
}
