namespace AcoGen.Tests.Reference;

/// <summary>Hypothesis 1: the numbers that one ant draws in one iteration, from SplitMix64.</summary>
internal sealed class PlainRandom(long seed, long iteration, int ant)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state = new[] { Increment, (ulong)iteration, (ulong)ant }.Aggregate((ulong)seed, (state, part) => Scramble(state + part));

    /// <summary>A number in [0, 1), with so many random bits.</summary>
    public double Fraction(int bits)
    {
        _state += Increment;
        return Math.ScaleB(Scramble(_state) >> (64 - bits), -bits);
    }

    public int Below(int count) => (int)(Fraction(32) * count);

    private static ulong Scramble(ulong x)
    {
        foreach (var (shift, factor) in new[] { (30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1UL) })
        {
            x = (x ^ (x >> shift)) * factor;
        }

        return x;
    }
}
