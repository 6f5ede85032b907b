using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>Sixteen weights in two AVX2 registers. One 512-bit register measured no faster, and its sums take more shuffles.</summary>
internal readonly struct Lanes256(Vector256<float> low, Vector256<float> high) : ILanes<Lanes256>
{
    private readonly Vector256<float> _low = low;
    private readonly Vector256<float> _high = high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Load<TOpen>(ref float row, TOpen open, int first)
        where TOpen : IOpenSlots, allows ref struct
    {
        ref float weights = ref Unsafe.Add(ref row, (uint)first);
        var (low, high) = open.WideBlock(first);
        return new(Vector256.LoadUnsafe(ref weights) & low.AsSingle(), Vector256.LoadUnsafe(ref weights, 8) & high.AsSingle());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Add(Lanes256 left, Lanes256 right) => new(left._low + right._low, left._high + right._high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Avx.Max(left._low, right._low), Avx.Max(left._high, right._high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Largest(Lanes256 lanes)
    {
        Vector256<float> x = Avx.Max(lanes._low, lanes._high);
        x = Avx.Max(x, Avx.Permute(x, 0b10_11_00_01));
        x = Avx.Max(x, Avx.Permute(x, 0b01_00_11_10));
        x = Avx.Max(x, Avx.Permute2x128(x, x, 1));
        return new(x, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Greater(Lanes256 left, Lanes256 right) =>
        (uint)(Avx.MoveMask(Avx.CompareGreaterThan(left._low, right._low))
            | (Avx.MoveMask(Avx.CompareGreaterThan(left._high, right._high)) << 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Sums(Lanes256 lanes)
    {
        Vector256<float> sums = Sums(lanes._low + lanes._high);
        return new(sums - lanes._high, sums);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 ShareOfLast(Lanes256 lanes, float share)
    {
        Vector256<float> x = Last(lanes._high) * share;
        return new(x, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Lane(Lanes256 lanes, int lane) => (lane < 8 ? lanes._low : lanes._high)[lane & 7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Sums(Vector256<float> x)
    {
        x += (x.AsUInt64() << 32).AsSingle();
        x += Avx.Shuffle(Vector256<float>.Zero, x, 0b01_01_00_00);
        Vector256<float> totals = Avx.Permute(x, 0b11_11_11_11);

        // 0x08 clears the lower half and moves the lower half's total to the upper.
        return x + Avx.Permute2x128(totals, totals, 0x08);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Last(Vector256<float> x) => Avx2.PermuteVar8x32(x, Vector256.Create(7));
}
