using System.Runtime.CompilerServices;

namespace AcoGen.Kernels;

/// <summary>The plain twin of the vector lanes: it defines their results, and runs where there are no vectors.</summary>
[InlineArray(Selection.Block)]
internal struct ScalarLanes : ILanes<ScalarLanes>
{
    private float _lane;

    public static ScalarLanes Load<TOpen>(ref float row, TOpen open, int first)
        where TOpen : IOpenSlots, allows ref struct
    {
        ScalarLanes lanes = default;
        for (int i = 0; i < Selection.Block; i++)
        {
            lanes[i] = open.At(first + i) != 0 ? Unsafe.Add(ref row, first + i) : 0;
        }

        return lanes;
    }

    public static ScalarLanes Add(ScalarLanes left, ScalarLanes right)
    {
        for (int i = 0; i < Selection.Block; i++)
        {
            left[i] += right[i];
        }

        return left;
    }

    public static ScalarLanes Max(ScalarLanes left, ScalarLanes right)
    {
        for (int i = 0; i < Selection.Block; i++)
        {
            left[i] = Math.Max(left[i], right[i]);
        }

        return left;
    }

    public static ScalarLanes Largest(ScalarLanes lanes)
    {
        float largest = 0;
        foreach (float lane in lanes)
        {
            largest = Math.Max(largest, lane);
        }

        ((Span<float>)lanes).Fill(largest);
        return lanes;
    }

    public static uint Greater(ScalarLanes left, ScalarLanes right)
    {
        uint bits = 0;
        for (int i = 0; i < Selection.Block; i++)
        {
            bits |= left[i] > right[i] ? 1u << i : 0;
        }

        return bits;
    }

    public static ScalarLanes Sums(ScalarLanes lanes)
    {
        const int Pairs = Selection.Block / 2;
        ScalarLanes ends = default;
        Span<float> sums = ((Span<float>)ends)[Pairs..];
        for (int i = 0; i < Pairs; i++)
        {
            sums[i] = lanes[i] + lanes[i + Pairs];
        }

        // In runs of 2, 4 and 8 pairs, the upper half adds the total of the lower half.
        for (int half = 1; half < Pairs; half *= 2)
        {
            for (int i = 0; i < Pairs; i++)
            {
                sums[i] += (i & half) != 0 ? sums[(i & -half) - 1] : 0;
            }
        }

        for (int i = 0; i < Pairs; i++)
        {
            ends[i] = sums[i] - lanes[i + Pairs];
        }

        return ends;
    }

    public static ScalarLanes ShareOfLast(ScalarLanes lanes, float share)
    {
        ((Span<float>)lanes).Fill(lanes[^1] * share);
        return lanes;
    }

    public static float Lane(ScalarLanes lanes, int lane) => lanes[lane];
}
