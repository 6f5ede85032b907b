using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace AcoGen.Kernels;

/// <summary>Spins eight of the <see cref="Wheels"/> with AVX2.</summary>
internal static class HalfWheels
{
    public const int Count = Wheels.Count / 2;

    /// <summary>Writes the slot at which each wheel stops. One that has no weight is for the caller to notice.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Spin(ref float weights, ref float draws, ref int slots)
    {
        // As in Wheels, wN holds slot N of every wheel, and sN is where the pair of slots N and N + 8 ends.
        Transpose(ref weights, 0, out Floats w0, out Floats w1, out Floats w2, out Floats w3);
        Transpose(ref weights, 8, out Floats w8, out Floats w9, out Floats w10, out Floats w11);
        Floats s0 = w0 + w8, s1 = s0 + (w1 + w9), p2 = w2 + w10, s2 = p2 + s1, s3 = p2 + (w3 + w11) + s1;
        Transpose(ref weights, 4, out Floats w4, out Floats w5, out Floats w6, out Floats w7);
        Transpose(ref weights, 12, out Floats w12, out Floats w13, out Floats w14, out Floats w15);
        Floats p4 = w4 + w12, p5 = p4 + (w5 + w13), p6 = w6 + w14;
        Floats s4 = p4 + s3, s5 = p5 + s3, s6 = p6 + p5 + s3, s7 = p6 + (w7 + w15) + p5 + s3;

        // From the last pair back, which also catches a draw past the end.
        Floats target = s7 * Vector256.LoadUnsafe(ref draws), middle = s7 - w15, second = Vector256.Create(15).AsSingle();
        TryPair(6, s6, w14, target, ref second, ref middle);
        TryPair(5, s5, w13, target, ref second, ref middle);
        TryPair(4, s4, w12, target, ref second, ref middle);
        TryPair(3, s3, w11, target, ref second, ref middle);
        TryPair(2, s2, w10, target, ref second, ref middle);
        TryPair(1, s1, w9, target, ref second, ref middle);
        TryPair(0, s0, w8, target, ref second, ref middle);
        (second.AsInt32() + (Avx.CompareGreaterThan(middle, target).AsInt32() << 3)).StoreUnsafe(ref slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TryPair(int pair, Floats end, Floats secondWeight, Floats target, ref Floats second, ref Floats middle)
    {
        Floats isPast = Avx.CompareGreaterThan(end, target);
        second = Avx.BlendVariable(second, Vector256.Create(pair + 8).AsSingle(), isPast);
        middle = Avx.BlendVariable(middle, end - secondWeight, isPast);
    }

    /// <summary>Four slots of every wheel, from one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(ref float weights, nuint slot, out Floats first, out Floats second, out Floats third, out Floats fourth)
    {
        Floats a = Pair(ref weights, 0, slot), b = Pair(ref weights, 1, slot);
        Floats c = Pair(ref weights, 2, slot), d = Pair(ref weights, 3, slot);
        Floats lowAb = Avx.UnpackLow(a, b), highAb = Avx.UnpackHigh(a, b), lowCd = Avx.UnpackLow(c, d), highCd = Avx.UnpackHigh(c, d);
        (first, second) = (Avx.Shuffle(lowAb, lowCd, 0b01_00_01_00), Avx.Shuffle(lowAb, lowCd, 0b11_10_11_10));
        (third, fourth) = (Avx.Shuffle(highAb, highCd, 0b01_00_01_00), Avx.Shuffle(highAb, highCd, 0b11_10_11_10));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Pair(ref float weights, nuint wheel, nuint slot) => Vector256.Create(
        Vector128.LoadUnsafe(ref weights, (wheel * Selection.Block) + slot),
        Vector128.LoadUnsafe(ref weights, ((wheel + 4) * Selection.Block) + slot));
}
