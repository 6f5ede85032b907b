using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>
/// The selection weights and their candidate lists as the inner loop reads them, without bounds checks: every row and node comes
/// from these same tables. Each rule returns a place in the row, or -1.
/// </summary>
internal readonly ref struct WeightRows(
    ref float weights, ref int nodes, ref ushort offsets, ref NodeWindows windows, ref NodePatches patches, int width)
{
    private readonly ref float _weights = ref weights;

    // Null where each row holds every node in order.
    private readonly ref int _nodes = ref nodes;
    private readonly ref ushort _offsets = ref offsets;
    private readonly ref NodeWindows _windows = ref windows;
    private readonly ref NodePatches _patches = ref patches;

    /// <summary>Something done with a row, whichever way its open slots are read.</summary>
    private interface IRule
    {
        int Apply<TOpen>(ref float weights, TOpen open, int width)
            where TOpen : IOpenSlots, allows ref struct;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Proportional(int row, in OpenNodes open, float draw) => Apply(new ByProportion(draw), row, open);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Heaviest(int row, in OpenNodes open) => Apply(default(ByWeight), row, open);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Node(int row, int index) => Unsafe.IsNullRef(ref _nodes) ? index : Candidate(row, index);

    /// <summary>The same rows, for a caller who knows them to be lists of one block. The JIT then folds the width away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WeightRows OfOneBlock() => new(ref _weights, ref _nodes, ref _offsets, ref _windows, ref _patches, Selection.Block);

    /// <summary>One row with other weights, as row 0.</summary>
    public WeightRows Only(int row, ref float otherWeights)
    {
        bool isListed = !Unsafe.IsNullRef(ref _nodes);
        int first = isListed ? row * width : 0;
        return new(
            ref otherWeights,
            ref Unsafe.Add(ref _nodes, first),
            ref Unsafe.Add(ref _offsets, first),
            ref Unsafe.Add(ref _windows, isListed && NodeWindows.AreUsed ? row : 0),
            ref Unsafe.Add(ref _patches, isListed && NodePatches.AreUsed ? row : 0),
            width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void CopyOpenCandidates(int row, in OpenNodes open, ref ScalarLanes copy)
    {
        if (Sse.IsSupported)
        {
            // The move that follows reads one of these nodes.
            Sse.Prefetch0(Unsafe.AsPointer(ref Unsafe.Add(ref _nodes, (uint)(row * width))));
        }

        ApplyToList(new Copy(ref copy), row, open);
    }

    /// <summary>The same for one block, by shuffles of the open bits, unless its candidates are too scattered. It needs AVX2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe bool TryShuffleOpenCandidates(nuint row, uint* words, ScalarLanes* copy)
    {
        // Every table of slots is pinned.
        nuint first = row * Selection.Block;
        float* weights = (float*)Unsafe.AsPointer(ref _weights) + first;
        ushort* offsets = (ushort*)Unsafe.AsPointer(ref _offsets) + first;
        Sse.Prefetch0((int*)Unsafe.AsPointer(ref _nodes) + first);
        if (NodeWindows.AreUsed)
        {
            NodeWindows windows = Unsafe.Add(ref _windows, row);
            if (windows.First < 0)
            {
                return false;
            }

            var nodes = new WindowedNodes(ref *offsets, ref words[(uint)windows.First], ref words[(uint)windows.Second]);
            *(Vector512<float>*)copy = Vector512.Load(weights) & nodes.Lookup(0).AsSingle();
            return true;
        }

        ref NodePatches patches = ref Unsafe.Add(ref _patches, row);
        if (patches[0] < 0)
        {
            return false;
        }

        Selection.CopyOpen(ref *weights, new PatchedNodes(ref *(byte*)offsets, ref patches, ref *(byte*)words), ref *copy);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Candidate(int row, int index) => Unsafe.Add(ref _nodes, (uint)((row * width) + index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Apply<TRule>(TRule rule, int row, in OpenNodes open)
        where TRule : struct, IRule => Unsafe.IsNullRef(ref _nodes)
        ? rule.Apply(
            ref Unsafe.Add(ref _weights, (uint)(row * width)), new AllNodes(ref MemoryMarshal.GetArrayDataReference(open.Bytes)), width)
        : ApplyToList(rule, row, open);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ApplyToList<TRule>(TRule rule, int row, in OpenNodes open)
        where TRule : struct, IRule, allows ref struct
    {
        nuint first = (uint)(row * width);
        ref float weights = ref Unsafe.Add(ref _weights, first);
        if (NodeWindows.AreUsed && Unsafe.Add(ref _windows, (uint)row) is { First: >= 0 } windows)
        {
            return rule.Apply(ref weights, Through(windows, first, ref open.Words), width);
        }

        if (NodePatches.AreUsed && Unsafe.Add(ref _patches, (uint)row)[0] >= 0)
        {
            return rule.Apply(ref weights, Through(ref Unsafe.Add(ref _patches, (uint)row), first, open), width);
        }

        ref sbyte bytes = ref MemoryMarshal.GetArrayDataReference(open.Bytes);
        return rule.Apply(ref weights, new ListedNodes(ref Unsafe.Add(ref _nodes, first), ref bytes), width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WindowedNodes Through(NodeWindows windows, nuint first, ref uint words)
    {
        ref uint low = ref Unsafe.Add(ref words, (uint)windows.First), high = ref Unsafe.Add(ref words, (uint)windows.Second);
        return new(ref Unsafe.Add(ref _offsets, first), ref low, ref high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PatchedNodes Through(ref NodePatches patches, nuint first, scoped in OpenNodes open) => new(
        ref Unsafe.As<ushort, byte>(ref Unsafe.Add(ref _offsets, first)),
        ref patches,
        ref Unsafe.As<uint, byte>(ref open.Words));

    private readonly struct ByProportion(float draw) : IRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Apply<TOpen>(ref float weights, TOpen open, int width)
            where TOpen : IOpenSlots, allows ref struct => Selection.Proportional(ref weights, open, width, draw);
    }

    private readonly struct ByWeight : IRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Apply<TOpen>(ref float weights, TOpen open, int width)
            where TOpen : IOpenSlots, allows ref struct => Selection.Heaviest(ref weights, open, width);
    }

    private readonly ref struct Copy(ref ScalarLanes copy) : IRule
    {
        private readonly ref ScalarLanes _copy = ref copy;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Apply<TOpen>(ref float weights, TOpen open, int width)
            where TOpen : IOpenSlots, allows ref struct
        {
            Selection.CopyOpen(ref weights, open, ref _copy);
            return 0;
        }
    }
}
