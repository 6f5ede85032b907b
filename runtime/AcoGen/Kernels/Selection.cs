using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>Chooses an open slot from a row of weights, at the widest vector size. Each rule returns -1 if no open slot has weight.</summary>
internal static class Selection
{
    /// <summary>Rows are padded to a multiple of this many slots.</summary>
    public const int Block = 16;

    public static bool Uses512
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;
    }

    public static int Padded(int slots) => (slots + Block - 1) & -Block;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Proportional<TOpen>(ref float weights, TOpen open, int width, float draw)
        where TOpen : IOpenSlots, allows ref struct =>
        Uses512 ? Selection<Lanes512>.Proportional(ref weights, open, width, draw)
        : Avx2.IsSupported ? Selection<Lanes256>.Proportional(ref weights, open, width, draw)
        : Vector128.IsHardwareAccelerated ? Selection<Lanes128>.Proportional(ref weights, open, width, draw)
        : Selection<ScalarLanes>.Proportional(ref weights, open, width, draw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Heaviest<TOpen>(ref float weights, TOpen open, int width)
        where TOpen : IOpenSlots, allows ref struct =>
        Uses512 ? Selection<Lanes512>.Heaviest(ref weights, open, width)
        : Avx2.IsSupported ? Selection<Lanes256>.Heaviest(ref weights, open, width)
        : Vector128.IsHardwareAccelerated ? Selection<Lanes128>.Heaviest(ref weights, open, width)
        : Selection<ScalarLanes>.Heaviest(ref weights, open, width);

    /// <summary>The proportional rule on a short list of feasible moves, in their order.</summary>
    public static int Proportional(ReadOnlySpan<float> weights, float draw)
    {
        double remaining = 0;
        foreach (float weight in weights)
        {
            remaining += weight;
        }

        remaining *= draw;
        int chosen = -1;
        for (int i = 0; i < weights.Length && remaining >= 0; i++)
        {
            chosen = weights[i] > 0 ? i : chosen;
            remaining -= weights[i];
        }

        return chosen;
    }
}

/// <summary>The two selection rules, written once for every vector size.</summary>
internal static class Selection<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>
    /// The random proportional rule. The wheel is laid out lane by lane (slots 0, 16, 32 and so on, then 1, 17, 33), so that a
    /// long row costs one vector addition for each block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Proportional<TOpen>(ref float weights, TOpen open, int width, float draw)
        where TOpen : IOpenSlots, allows ref struct
    {
        if (width > Selection.Block)
        {
            return ProportionalInLongRow(ref weights, open, width, draw);
        }

        TLanes lanes = TLanes.Load(ref weights, open, 0);
        TLanes sums = TLanes.Sums(lanes);
        return FirstPast(lanes, sums, TLanes.ShareOfLast(sums, draw));
    }

    /// <summary>The slot of greatest weight; the first of them in a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Heaviest<TOpen>(ref float weights, TOpen open, int width)
        where TOpen : IOpenSlots, allows ref struct
    {
        if (width > 2 * Selection.Block)
        {
            return HeaviestInLongRow(ref weights, open, width);
        }

        TLanes low = TLanes.Load(ref weights, open, 0), high = width > Selection.Block ? TLanes.Load(ref weights, open, Selection.Block) : default;
        TLanes largest = TLanes.Largest(TLanes.Max(low, high));
        uint heaviest = TLanes.Greater(largest, default) != 0 ? ~(TLanes.Greater(largest, low) | (TLanes.Greater(largest, high) << Selection.Block)) : 0;
        return heaviest != 0 ? BitOperations.TrailingZeroCount(heaviest) : -1;
    }

    private static int ProportionalInLongRow<TOpen>(ref float weights, TOpen open, int width, float draw)
        where TOpen : IOpenSlots, allows ref struct
    {
        TLanes lanes = default;
        for (int slot = 0; slot < width; slot += Selection.Block)
        {
            lanes = TLanes.Add(lanes, TLanes.Load(ref weights, open, slot));
        }

        TLanes sums = TLanes.Sums(lanes), target = TLanes.ShareOfLast(sums, draw);
        int lane = FirstPast(lanes, sums, target);
        if (lane < 0)
        {
            return -1;
        }

        float remaining = Math.Max(0, TLanes.Lane(target, 0) - (lane > 0 ? TLanes.Lane(sums, lane - 1) : 0));
        int chosen = -1;
        for (int slot = lane; slot < width && remaining >= 0; slot += Selection.Block)
        {
            int bits = BitConverter.SingleToInt32Bits(Unsafe.Add(ref weights, slot)) & open.At(slot);
            chosen += (slot - chosen) & (-bits >> 31);
            remaining -= BitConverter.Int32BitsToSingle(bits);
        }

        return chosen;
    }

    private static int HeaviestInLongRow<TOpen>(ref float weights, TOpen open, int width)
        where TOpen : IOpenSlots, allows ref struct
    {
        TLanes largest = default;
        for (int slot = 0; slot < width; slot += Selection.Block)
        {
            largest = TLanes.Max(largest, TLanes.Load(ref weights, open, slot));
        }

        largest = TLanes.Largest(largest);
        for (int slot = 0; slot < width; slot += Selection.Block)
        {
            uint heaviest = Reaching(TLanes.Load(ref weights, open, slot), largest);
            if (heaviest != 0)
            {
                return slot + BitOperations.TrailingZeroCount(heaviest);
            }
        }

        return -1;
    }

    // Rounded running sums need not rise, so lanes without weight are ruled out, and the last with weight catches a draw past the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstPast(TLanes lanes, TLanes sums, TLanes target)
    {
        uint weighted = TLanes.Greater(lanes, default), past = TLanes.Greater(sums, target) & weighted;
        return past != 0 ? BitOperations.TrailingZeroCount(past) : 31 - BitOperations.LeadingZeroCount(weighted);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Reaching(TLanes lanes, TLanes largest) => TLanes.Greater(lanes, default) & ~TLanes.Greater(largest, lanes);
}
