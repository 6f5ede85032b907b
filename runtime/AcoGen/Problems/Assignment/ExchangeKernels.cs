using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Problems;

/// <summary>The inner loops of an <see cref="ExchangeTable"/>. They work on integers, so every vector width gives one result.</summary>
internal static class ExchangeKernels<T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Adds <c>u[i] * v[j]</c> to each entry (i, j) of a matrix whose rows are as long as v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddOuterProduct(Span<Vector<T>> matrix, ReadOnlySpan<T> u, ReadOnlySpan<Vector<T>> v)
    {
        for (int i = 0; i < u.Length; i++)
        {
            if (u[i] == T.Zero)
            {
                continue;
            }

            var factor = new Vector<T>(u[i]);
            Span<Vector<T>> row = matrix.Slice(i * v.Length, v.Length);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] += factor * v[j];
            }
        }
    }

    /// <summary>Adds <c>(u[i] - u[j]) * (v[j] - v[i])</c> to each entry (i, j) with j &lt; i, and leaves the rows' padding alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddToTriangle(Span<Vector<T>> triangle, int size, ReadOnlySpan<T> u, ReadOnlySpan<T> v)
    {
        ReadOnlySpan<Vector<T>> us = MemoryMarshal.Cast<T, Vector<T>>(u), vs = MemoryMarshal.Cast<T, Vector<T>>(v);
        for (int i = 1; i < size; i++)
        {
            int last = (int)((uint)(i - 1) / (uint)Vector<T>.Count);
            Vector<T> ui = new(u[i]), vi = new(v[i]);
            Vector<T> inside = Vector.LessThan(Vector<T>.Indices, new Vector<T>(T.CreateTruncating(i - (last * Vector<T>.Count))));
            triangle[last] += ((ui - us[last]) * (vs[last] - vi)) & inside;
            for (int j = 0; j < last; j++)
            {
                triangle[j] += (ui - us[j]) * (vs[j] - vi);
            }

            triangle = triangle[(last + 1)..];
        }
    }

    /// <summary>The index of the first item from <paramref name="start"/> on that is below a limit, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int IndexOfLess(ReadOnlySpan<T> items, int start, T limit)
    {
        ReadOnlySpan<Vector<T>> vectors = MemoryMarshal.Cast<T, Vector<T>>(items);
        var limits = new Vector<T>(limit);
        int first = (int)((uint)start / (uint)Vector<T>.Count);
        Vector<T> ahead = Vector.GreaterThanOrEqual(Vector<T>.Indices, new Vector<T>(T.CreateTruncating(start - (first * Vector<T>.Count))));
        for (int k = first; (uint)k < (uint)vectors.Length; k++)
        {
            Vector<T> less = Vector.LessThan(vectors[k], limits) & ahead;
            if (less != Vector<T>.Zero)
            {
                return (k * Vector<T>.Count) + Vector.IndexOfWhereAllBitsSet(less);
            }

            ahead = Vector<T>.AllBitsSet;
        }

        return -1;
    }
}
