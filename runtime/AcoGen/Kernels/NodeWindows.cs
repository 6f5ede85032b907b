using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>
/// Two stretches of an ant's open bits that together hold all the candidates of a row. With AVX-512, one permutation then looks up
/// sixteen candidates, which would otherwise take sixteen loads.
/// </summary>
/// <param name="First">The 32-bit word at which the first stretch starts, or -1 if two are not enough for this row.</param>
internal readonly record struct NodeWindows(int First, int Second)
{
    /// <summary>The places in one stretch.</summary>
    public const int Places = 512;

    /// <summary>Finds the stretches for some places, and writes where each place lies in them.</summary>
    public static NodeWindows Cover(ReadOnlySpan<int> places, Span<ushort> offsets)
    {
        int first = Lowest(places, 0) & -32, second = Math.Min(Lowest(places, first + Places) & -32, Highest(places) & -32);
        for (int i = 0; i < places.Length; i++)
        {
            // The low five bits are inverted, to give the shift that brings the place's bit to the top of its word.
            offsets[i] = (ushort)((places[i] < first + Places ? places[i] - first : places[i] - second + Places) ^ 31);
        }

        return Highest(places) < second + Places ? new(first / 32, second / 32) : new(-1, -1);
    }

    private static int Lowest(ReadOnlySpan<int> places, int from)
    {
        int lowest = int.MaxValue;
        foreach (int place in places)
        {
            lowest = place >= from ? Math.Min(lowest, place) : lowest;
        }

        return lowest;
    }

    private static int Highest(ReadOnlySpan<int> places)
    {
        int highest = 0;
        foreach (int place in places)
        {
            highest = Math.Max(highest, place);
        }

        return highest;
    }
}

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

    public Vector128<sbyte> Block(int firstSlot) => Avx512F.ConvertToVector128SByte(Lookup(firstSlot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<int> Low, Vector256<int> High) WideBlock(int firstSlot)
    {
        Vector512<int> open = Lookup(firstSlot);
        return (open.GetLower(), open.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<int> Lookup(int firstSlot)
    {
        Vector512<uint> offsets = Avx512F.ConvertToVector512UInt32(Vector256.LoadUnsafe(ref _offsets, (uint)firstSlot));
        Vector512<uint> words = Avx512F.PermuteVar16x32x2(Vector512.LoadUnsafe(ref _first), offsets >> 5, Vector512.LoadUnsafe(ref _second));
        return Avx512F.RotateLeftVariable(words, offsets).AsInt32() >> 31;
    }
}
