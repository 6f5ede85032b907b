using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Kernels;

/// <summary>
/// The selection weights and their candidate lists as the inner loop reads them, without bounds checks: every row and node comes
/// from these same tables. Each rule returns a place in the row, or -1.
/// </summary>
internal readonly ref struct WeightRows(ref float weights, ref int nodes, ref ushort offsets, ref NodeWindows windows, int width)
{
    private readonly ref float _weights = ref weights;

    // Null where each row holds every node in order.
    private readonly ref int _nodes = ref nodes;
    private readonly ref ushort _offsets = ref offsets;
    private readonly ref NodeWindows _windows = ref windows;

    private interface IRule
    {
        static abstract int Choose<TOpen>(ref float weights, TOpen open, int width, float draw)
            where TOpen : IOpenSlots, allows ref struct;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Proportional(int row, in OpenNodes open, float draw) => Choose<ByProportion>(row, open, draw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Heaviest(int row, in OpenNodes open) => Choose<ByWeight>(row, open, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Node(int row, int index) => Unsafe.IsNullRef(ref _nodes) ? index : Unsafe.Add(ref _nodes, (uint)((row * width) + index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Choose<TRule>(int row, in OpenNodes open, float draw)
        where TRule : struct, IRule
    {
        uint first = (uint)(row * width);
        ref float weights = ref Unsafe.Add(ref _weights, first);
        if (Unsafe.IsNullRef(ref _nodes))
        {
            return TRule.Choose(ref weights, new AllNodes(ref MemoryMarshal.GetArrayDataReference(open.Bytes)), width, draw);
        }

        if (Selection.Uses512 && Unsafe.Add(ref _windows, (uint)row) is { First: >= 0 } windows)
        {
            ref uint words = ref Unsafe.As<ushort, uint>(ref MemoryMarshal.GetArrayDataReference(open.Bits));
            var slots = new WindowedNodes(
                ref Unsafe.Add(ref _offsets, first), ref Unsafe.Add(ref words, (uint)windows.First), ref Unsafe.Add(ref words, (uint)windows.Second));
            return TRule.Choose(ref weights, slots, width, draw);
        }

        return TRule.Choose(ref weights, new ListedNodes(ref Unsafe.Add(ref _nodes, first), ref MemoryMarshal.GetArrayDataReference(open.Bytes)), width, draw);
    }

    private readonly struct ByProportion : IRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Choose<TOpen>(ref float weights, TOpen open, int width, float draw)
            where TOpen : IOpenSlots, allows ref struct => Selection.Proportional(ref weights, open, width, draw);
    }

    private readonly struct ByWeight : IRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Choose<TOpen>(ref float weights, TOpen open, int width, float draw)
            where TOpen : IOpenSlots, allows ref struct => Selection.Heaviest(ref weights, open, width);
    }
}
