using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>
/// Two windows of an ant's open bits that together hold all the candidates of a row. With AVX-512, one permutation then looks up
/// sixteen candidates, which would otherwise take sixteen loads.
/// </summary>
/// <param name="First">The 32-bit word at which the first window starts, or -1 if two are not enough for this row.</param>
internal readonly record struct NodeWindows(int First, int Second)
{
    /// <summary>The bits in one window, which fill one AVX-512 register.</summary>
    public const int Places = 512;

    public static bool AreUsed => Avx512F.IsSupported && Vector512.IsHardwareAccelerated;

    /// <summary>Finds the windows for some places, and writes where each place lies in them.</summary>
    public static NodeWindows Cover(ReadOnlySpan<int> places, Span<ushort> offsets) =>
        Cover(places, offsets, alignment: Places) is { First: >= 0 } aligned ? aligned : Cover(places, offsets, alignment: 32);

    /// <summary>The lowest place that is at least <paramref name="from"/>, or <see cref="int.MaxValue"/> if there is none.</summary>
    public static int Lowest(ReadOnlySpan<int> places, int from)
    {
        int lowest = int.MaxValue;
        foreach (int place in places)
        {
            lowest = place >= from ? Math.Min(lowest, place) : lowest;
        }

        return lowest;
    }

    /// <param name="alignment">What the windows' first places are multiples of. A window within one cache line is quicker to load.</param>
    private static NodeWindows Cover(ReadOnlySpan<int> places, Span<ushort> offsets, int alignment)
    {
        int first = Lowest(places, 0) & -alignment, second = Math.Min(Lowest(places, first + Places), Highest(places)) & -alignment;
        for (int i = 0; i < places.Length; i++)
        {
            // The low five bits are inverted, to give the shift that brings the place's bit to the top of its word.
            offsets[i] = (ushort)((places[i] < first + Places ? places[i] - first : places[i] - second + Places) ^ 31);
        }

        return Highest(places) < second + Places ? new(first / 32, second / 32) : new(-1, -1);
    }

    private static int Highest(ReadOnlySpan<int> places)
    {
        int highest = 0;
        foreach (int place in places)
        {
            highest = Math.Max(highest, place);
        }

        return highest;
    }
}
