namespace AcoGen.Tours;

/// <summary>A tour, as the stretches of a member in a new order. The first is the longest, and stays where it is.</summary>
internal sealed class Rewiring
{
    public const int MostStretches = byte.MaxValue;

    private readonly Stretch[] _stretches = new Stretch[MostStretches];
    private int _count;

    /// <summary>None, if the member is to stay as it is.</summary>
    public ReadOnlySpan<Stretch> Stretches => _stretches.AsSpan(0, _count);

    /// <summary>How much shorter than the member it is.</summary>
    public double Gain { get; private set; }

    public void Begin(double gain = 0) => (_count, Gain) = (0, gain);

    public void Add(Stretch stretch) => _stretches[_count++] = stretch;

    /// <summary>The positions from <paramref name="First"/> to <paramref name="Last"/>.</summary>
    /// <param name="Leg">The length of the edge to the next stretch.</param>
    internal readonly record struct Stretch(int First, int Last, bool IsReversed, float Leg)
    {
        public int Entry => IsReversed ? Last : First;

        public int Exit => IsReversed ? First : Last;
    }
}
