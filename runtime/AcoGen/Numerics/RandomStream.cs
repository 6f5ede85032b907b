using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AcoGen.Numerics;

/// <summary>
/// A SplitMix64 stream. Each ant gets a new one in each iteration, so a run depends on neither the order in which ants are
/// built nor any generator state that a checkpoint would have to hold.
/// </summary>
internal struct RandomStream(long seed, long iteration, int ant)
{
    private const ulong Gamma = 0x9E3779B97F4A7C15, FirstFactor = 0xBF58476D1CE4E5B9, SecondFactor = 0x94D049BB133111EB;

    private ulong _state = Mix(Mix(Mix((ulong)seed + Gamma) + (ulong)iteration) + (ulong)ant);

    /// <summary>Turns the stream of an iteration's first ant into one for any of them, at less cost than a new stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly RandomStream Branch(int index) => this with { _state = Mix(_state + (ulong)index) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong z)
    {
        z = Scramble(z);
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextInt(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float NextSingle() => (int)(Scramble(_state += Gamma) >> 40) * (1f / (1 << 24));

    /// <summary><see cref="NextSingle"/> of each of sixteen streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> NextSingles(Span<RandomStream> streams)
    {
        Span<Vector512<ulong>> states = MemoryMarshal.Cast<RandomStream, Vector512<ulong>>(streams);
        Vector512<ulong> low = NextBits(ref states[0]), high = NextBits(ref states[1]);

        // Without AVX-512, narrowing 512 bits at once is a loop over the lanes.
        Vector512<uint> bits = Vector512.IsHardwareAccelerated
            ? Vector512.Narrow(low, high)
            : Vector512.Create(Vector256.Narrow(low.GetLower(), low.GetUpper()), Vector256.Narrow(high.GetLower(), high.GetUpper()));
        return Vector512.ConvertToSingle(bits.AsInt32()) * (1f / (1 << 24));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>A log-uniform integer in a range: each is drawn in proportion to its reciprocal. It is at least 1.</summary>
    public int NextOfAnyScale(int least, int most)
    {
        least = Math.Max(1, least);
        while (most > least)
        {
            int number = least + NextInt(most - least + 1);
            if (NextInt(number) < least)
            {
                return number;
            }
        }

        return least;
    }

    public void Shuffle(Span<int> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = NextInt(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    /// <summary>All of <see cref="Mix"/> but its last step, which leaves the top 31 bits as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        return (z ^ (z >> 27)) * SecondFactor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> NextBits(ref Vector512<ulong> states)
    {
        Vector512<ulong> z = states += Vector512.Create(Gamma);
        z = (z ^ (z >> 30)) * FirstFactor;
        return ((z ^ (z >> 27)) * SecondFactor) >> 40;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next() => Mix(_state += Gamma);
}
