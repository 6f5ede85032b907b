using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>A candidate list read through its <see cref="NodePatches"/>. It needs AVX2.</summary>
internal readonly ref struct PatchedNodes(ref byte guides, ref NodePatches patches, ref byte open) : IOpenSlots
{
    private readonly ref byte _guides = ref guides;
    private readonly ref int _starts = ref patches[0];
    private readonly ref byte _open = ref open;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sbyte At(int slot)
    {
        ref byte guide = ref Unsafe.Add(ref _guides, slot + (slot & -Selection.Block));
        int bits = Unsafe.Add(ref _open, Unsafe.Add(ref _starts, guide / NodePatches.Bytes) + (guide % NodePatches.Bytes));
        return (sbyte)(-(bits & Unsafe.Add(ref guide, Selection.Block)) >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<sbyte> Block(int firstSlot)
    {
        ref byte guides = ref Unsafe.Add(ref _guides, (uint)(2 * firstSlot));
        Vector128<byte> masks = Vector128.LoadUnsafe(ref guides, Selection.Block);
        Vector256<byte> indexes = Vector256.Create(Vector128.LoadUnsafe(ref guides));

        // A shift brings bit 5 of each index, and then bit 4, to where a blend reads it.
        Vector256<byte> bytes = Avx2.BlendVariable(
            Avx2.Shuffle(Patches(0), indexes), Avx2.Shuffle(Patches(2), indexes), (indexes.AsUInt16() << 2).AsByte());
        Vector128<byte> own = Sse41.BlendVariable(bytes.GetLower(), bytes.GetUpper(), (indexes.GetLower().AsUInt16() << 3).AsByte());
        return Vector128.Equals(own & masks, masks).AsSByte();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot) => IOpenSlots.Widen(Block(firstSlot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<byte> Patches(int first) => Vector256.Create(
        Vector128.LoadUnsafe(ref _open, (uint)Unsafe.Add(ref _starts, first)),
        Vector128.LoadUnsafe(ref _open, (uint)Unsafe.Add(ref _starts, first + 1)));
}
