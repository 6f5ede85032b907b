using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AcoGen.Kernels;

/// <summary>The cost of inserting one more stop into a route, for each gap between its stops.</summary>
internal static class Detours
{
    /// <summary>The floats of the widest vector.</summary>
    public const int Padding = 16;

    /// <summary>Fills in the detours, and returns the least.</summary>
    /// <param name="calls">The route's places, one more than its gaps. Each must be an index of <paramref name="into"/>.</param>
    /// <param name="into">The length from every place to the new one.</param>
    /// <param name="from">The length from the new place to every other.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Fill(
        ReadOnlySpan<int> calls, ReadOnlySpan<float> legs, ReadOnlySpan<float> into, ReadOnlySpan<float> from, Span<float> detours)
    {
        ref int call = ref MemoryMarshal.GetReference(calls);
        ref float there = ref MemoryMarshal.GetReference(into), back = ref MemoryMarshal.GetReference(from);
        ref float detour = ref MemoryMarshal.GetReference(detours);
        float least = float.PositiveInfinity;
        nint before = call;
        for (int gap = 0; gap < legs.Length; gap++)
        {
            nint after = Unsafe.Add(ref call, gap + 1);
            float added = Unsafe.Add(ref there, before) + Unsafe.Add(ref back, after) - legs[gap];
            Unsafe.Add(ref detour, gap) = added;
            least = float.MinNative(least, added);
            before = after;
        }

        return least;
    }

    /// <summary>The same from coordinates. The legs and the detours must have <see cref="Padding"/> after their ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Fill(PointMetric metric, PointRow calls, ReadOnlySpan<float> legs, Point point, Span<float> detours)
    {
        Vector<float> least = Vector.Create(float.PositiveInfinity);
        for (nuint gap = 0; gap < (uint)legs.Length; gap += (uint)Vector<float>.Count)
        {
            Vector<float> added = metric.Lengths(calls, gap, point) + metric.Lengths(calls, gap + 1, point)
                - Vector.LoadUnsafe(ref MemoryMarshal.GetReference(legs), gap);
            added.StoreUnsafe(ref MemoryMarshal.GetReference(detours), gap);
            Vector<int> isInRoute = Vector.LessThan(Vector<int>.Indices, Vector.Create(legs.Length - (int)gap));
            least = Vector.MinNative(least, Vector.ConditionalSelect(isInRoute, added, least));
        }

        return Least(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector<float> values)
    {
        Vector256<float> eight = Vector<float>.Count == Vector512<float>.Count
            ? Vector256.MinNative(values.AsVector512().GetLower(), values.AsVector512().GetUpper())
            : values.AsVector256();
        Vector128<float> four = Vector<float>.Count == Vector128<float>.Count
            ? values.AsVector128()
            : Vector128.MinNative(eight.GetLower(), eight.GetUpper());
        four = Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return float.MinNative(four[0], four[1]);
    }
}
