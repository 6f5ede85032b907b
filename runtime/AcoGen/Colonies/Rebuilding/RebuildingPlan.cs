using AcoGen.Numerics;

namespace AcoGen.Colonies;

/// <summary>What an ant means to do to its source: the parts that it has loosened, and the member whose trail each is to follow.</summary>
internal sealed class RebuildingPlan(Nest nest, int[] best)
{
    public const int Unguided = -1;

    private readonly int[] _loose = new int[best.Length];
    private readonly int[] _guides = new int[best.Length];
    private readonly bool[] _isLoose = new bool[best.Length];
    private int _count;
    private int _source;

    public int Tactic { get; private set; }

    public ReadOnlySpan<int> Source => Tactic == Rebuilder.Polish ? best : nest[_source];

    public ReadOnlySpan<int> Loose => _loose.AsSpan(0, _count);

    /// <summary>For each of <see cref="Loose"/>, a member of the nest, or <see cref="Unguided"/>.</summary>
    public Span<int> Guides => _guides.AsSpan(0, _count);

    /// <summary>The members whose trails the tactic offers. The ant draws one of them for each part.</summary>
    public (int First, int Count) Offered { get; private set; }

    public ReadOnlySpan<int> Member(int index) => nest[index];

    public bool IsLoose(int part) => _isLoose[part];

    public void Begin(int tactic, ref RandomStream random)
    {
        (Tactic, _count, _source, Offered) = (tactic, 0, random.NextInt(nest.Count), default);
        Array.Clear(_isLoose);
    }

    public void Loosen(int part)
    {
        if (!_isLoose[part])
        {
            (_isLoose[part], _loose[_count], _guides[_count]) = (true, part, Unguided);
            _count++;
        }
    }

    /// <summary>Loosens every part, in a random order.</summary>
    public void LoosenAll(ref RandomStream random)
    {
        for (int part = 0; part < _isLoose.Length; part++)
        {
            Loosen(part);
        }

        Shuffle(ref random);
    }

    public void Shuffle(ref RandomStream random) => random.Shuffle(_loose.AsSpan(0, _count));

    public void OfferAllTrails() => Offered = (0, nest.Count);

    /// <summary>Offers the trails of one member besides the source, which keeps together the parts that fit together.</summary>
    public void OfferOneTrail(ref RandomStream random) => Offered = ((_source + 1 + random.NextInt(nest.Count - 1)) % nest.Count, 1);
}
