using System.Numerics;
using System.Runtime.CompilerServices;

namespace AcoGen.Kernels;

/// <summary>The two selection rules, written once for every vector size.</summary>
internal static class Selection<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>
    /// The random proportional rule. The wheel is laid out lane by lane (slots 0, 16, 32 and so on, then 8, 24, then 1, 17), so that a
    /// long row costs one vector addition for each block.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Proportional<TOpen>(ref float weights, TOpen open, int width, float draw)
        where TOpen : IOpenSlots, allows ref struct =>
        width > Selection.Block ? ProportionalInLongRow(ref weights, open, width, draw) : Spin(TLanes.Load(ref weights, open, 0), draw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Spin(TLanes lanes, float draw)
    {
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

        TLanes low = TLanes.Load(ref weights, open, 0);
        TLanes high = width > Selection.Block ? TLanes.Load(ref weights, open, Selection.Block) : default;
        TLanes largest = TLanes.Largest(TLanes.Max(low, high));
        uint heaviest = TLanes.Greater(largest, default) != 0
            ? ~(TLanes.Greater(largest, low) | (TLanes.Greater(largest, high) << Selection.Block))
            : 0;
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

        float remaining = Math.Max(0, TLanes.Lane(target, 0) - (TLanes.Lane(sums, lane) - TLanes.Lane(lanes, lane)));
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

    // Rounded running sums need not rise, so lanes without weight are ruled out, and one with weight catches a draw past the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstPast(TLanes lanes, TLanes sums, TLanes target)
    {
        uint weighted = TLanes.Greater(lanes, default), past = TLanes.Greater(sums, target) & weighted;
        if (past == 0)
        {
            return 31 - BitOperations.LeadingZeroCount(weighted);
        }

        int pair = BitOperations.TrailingZeroCount(past | (past >> 8));
        return pair + (int)((~past >> pair & 1) << 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Reaching(TLanes lanes, TLanes largest) => TLanes.Greater(lanes, default) & ~TLanes.Greater(largest, lanes);
}
