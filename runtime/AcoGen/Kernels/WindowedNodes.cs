using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>A candidate list read through its <see cref="NodeWindows"/>. It needs AVX-512.</summary>
internal readonly ref struct WindowedNodes(ref ushort offsets, ref uint first, ref uint second) : IOpenSlots
{
    private readonly ref ushort _offsets = ref offsets;
    private readonly ref uint _first = ref first;
    private readonly ref uint _second = ref second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sbyte At(int slot)
    {
        int offset = Unsafe.Add(ref _offsets, slot);
        uint word = Unsafe.Add(ref offset < NodeWindows.Places ? ref _first : ref _second, (offset >> 5) & 15);
        return (sbyte)((int)(word << offset) >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<sbyte> Block(int firstSlot) => Avx512F.ConvertToVector128SByte(Lookup(firstSlot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot)
    {
        Vector512<int> open = Lookup(firstSlot);
        return (open.GetLower(), open.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Lookup(int firstSlot)
    {
        Vector512<uint> offsets = Avx512F.ConvertToVector512UInt32(Vector256.LoadUnsafe(ref _offsets, (uint)firstSlot));
        Vector512<uint> words = Avx512F.PermuteVar16x32x2(
            Vector512.LoadUnsafe(ref _first), offsets >> 5, Vector512.LoadUnsafe(ref _second));
        return Avx512F.RotateLeftVariable(words, offsets).AsInt32() >> 31;
    }
}
