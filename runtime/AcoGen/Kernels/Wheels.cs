using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace AcoGen.Kernels;

/// <summary>
/// Roulette-wheel selection for up to sixteen ants at once, with one ant to a lane, so that sums and comparisons need no shuffle. It adds
/// in the order of <see cref="ScalarLanes"/>, and needs AVX-512. <see cref="HalfWheels"/> does the same with AVX2.
/// </summary>
[InlineArray(Count)]
internal struct Wheels
{
    public const int Count = 16;

    private Floats _weights;

    public static bool IsSupported => Avx512DQ.IsSupported && Vector512.IsHardwareAccelerated;

    /// <summary>
    /// The slot at which each wheel stops, or -1 if that slot has no weight, because the wheel is empty or through rounding. The caller
    /// must then spin that wheel alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public readonly void Spin(in Floats draws, out Vector512<int> slots)
    {
        // Two passes of four-way de-interleaving transpose the matrix: wN holds slot N of every wheel.
        Unzip(this[0], this[1], this[2], this[3], out Floats a0, out Floats a1, out Floats a2, out Floats a3);
        Unzip(this[4], this[5], this[6], this[7], out Floats b0, out Floats b1, out Floats b2, out Floats b3);
        Unzip(this[8], this[9], this[10], this[11], out Floats c0, out Floats c1, out Floats c2, out Floats c3);
        Unzip(this[12], this[13], this[14], this[15], out Floats d0, out Floats d1, out Floats d2, out Floats d3);
        Unzip(a0, b0, c0, d0, out Floats w0, out Floats w4, out Floats w8, out Floats w12);
        Unzip(a1, b1, c1, d1, out Floats w1, out Floats w5, out Floats w9, out Floats w13);
        Unzip(a2, b2, c2, d2, out Floats w2, out Floats w6, out Floats w10, out Floats w14);
        Unzip(a3, b3, c3, d3, out Floats w3, out Floats w7, out Floats w11, out Floats w15);

        // sN is where the pair of slots N and N + 8 ends.
        Floats s0 = w0 + w8, s1 = s0 + (w1 + w9), p2 = w2 + w10, s2 = p2 + s1, s3 = p2 + (w3 + w11) + s1;
        Floats p4 = w4 + w12, p5 = p4 + (w5 + w13), p6 = w6 + w14;
        Floats s4 = p4 + s3, s5 = p5 + s3, s6 = p6 + p5 + s3, s7 = p6 + (w7 + w15) + p5 + s3;

        // From the last pair back, so that the first pair past the target is written last.
        Floats target = s7 * draws;
        Pair stop = default;
        stop.TakeIfPast(7, s7, w7, w15, target);
        stop.TakeIfPast(6, s6, w6, w14, target);
        stop.TakeIfPast(5, s5, w5, w13, target);
        stop.TakeIfPast(4, s4, w4, w12, target);
        stop.TakeIfPast(3, s3, w3, w11, target);
        stop.TakeIfPast(2, s2, w2, w10, target);
        stop.TakeIfPast(1, s1, w1, w9, target);
        stop.TakeIfPast(0, s0, w0, w8, target);
        slots = stop.Slot(target);
    }

    /// <summary>De-interleaves the 64 lanes of four vectors: lane i goes to output i mod 4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unzip(
        Floats a, Floats b, Floats c, Floats d, out Floats first, out Floats second, out Floats third, out Floats fourth)
    {
        Vector512<int> even = Vector512.CreateSequence(0, 2), odd = Vector512.CreateSequence(1, 2);
        Floats evenLow = Avx512F.PermuteVar16x32x2(a, even, b), evenHigh = Avx512F.PermuteVar16x32x2(c, even, d);
        Floats oddLow = Avx512F.PermuteVar16x32x2(a, odd, b), oddHigh = Avx512F.PermuteVar16x32x2(c, odd, d);
        first = Avx512F.PermuteVar16x32x2(evenLow, even, evenHigh);
        second = Avx512F.PermuteVar16x32x2(oddLow, even, oddHigh);
        third = Avx512F.PermuteVar16x32x2(evenLow, odd, evenHigh);
        fourth = Avx512F.PermuteVar16x32x2(oddLow, odd, oddHigh);
    }

    /// <summary>For each wheel, the pair of slots N and N + 8 in which it stops.</summary>
    private struct Pair
    {
        private Vector512<int> _secondSlot;
        private Floats _end;
        private Floats _first;
        private Floats _second;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void TakeIfPast(int pair, Floats end, Floats first, Floats second, Floats target)
        {
            Floats isPast = Vector512.GreaterThan(end, target);
            _secondSlot = Vector512.ConditionalSelect(isPast.AsInt32(), Vector512.Create(pair + 8), _secondSlot);
            _end = Vector512.ConditionalSelect(isPast, end, _end);
            _first = Vector512.ConditionalSelect(isPast, first, _first);
            _second = Vector512.ConditionalSelect(isPast, second, _second);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector512<int> Slot(Floats target)
        {
            Floats isFirst = Vector512.GreaterThan(_end - _second, target), weight = Vector512.ConditionalSelect(isFirst, _first, _second);
            return (_secondSlot + (isFirst.AsInt32() << 3)) | Vector512.Equals(weight, Floats.Zero).AsInt32();
        }
    }
}
