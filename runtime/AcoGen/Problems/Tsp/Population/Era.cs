using AcoGen.Checkpoints;

namespace AcoGen.Tours;

/// <summary>
/// Where a population is in its life. It is founded, and then every member has a turn in each generation, until they no longer improve. A
/// larger one ends on a better tour, but later. So each era has more members than the last, and the run need not know its length.
/// </summary>
internal struct Era
{
    public const int FewestMembers = 16;

    /// <summary>Of all eras so far, this one included.</summary>
    public long Iterations;

    /// <summary>How many members it has when all are founded; 0 before the first era.</summary>
    public int Members;

    public int Founded;

    /// <summary>The first member that has not had its turn in this generation. The champion's follows the last member's.</summary>
    public int Next;

    public bool IsUnderWay;

    /// <summary>Whether the champion has become a member.</summary>
    public bool HasChampion;

    // The members have stalled if in so many generations their mean falls by no more than this share of its way to the shortest.
    private const int Patience = 10;
    private const double LeastProgress = 0.05;

    // The members' mean length when it last fell by enough, and the generations since.
    private double _mean;
    private int _idle;

    public readonly bool IsFounding => Founded < Members;

    public void Begin(int mostMembers) => this = new()
    {
        Iterations = Iterations,
        Members = Math.Clamp(2 * Members, FewestMembers, mostMembers),
        IsUnderWay = true,
        _mean = double.MaxValue,
    };

    /// <summary>Ends a generation. Returns whether the members have long come hardly any nearer to the shortest of them.</summary>
    public bool HasStalled(double mean, double shortest)
    {
        // Rounding can put the mean of equal members below the shortest.
        (_mean, _idle) = _mean - mean > LeastProgress * Math.Max(0, mean - shortest) ? (mean, 0) : (_mean, _idle + 1);
        return _idle >= Patience;
    }

    public void Revive() => (_mean, _idle) = (double.MaxValue, 0);

    public void Transfer(MemoryCodec codec, int mostMembers, long iterations)
    {
        codec.Transfer(ref Iterations);
        codec.Transfer(ref Members, mostMembers + 1);
        codec.Transfer(ref Founded, Members + 1);
        codec.Transfer(ref Next, Members + 1);
        codec.Transfer(ref IsUnderWay);
        codec.Transfer(ref HasChampion);
        codec.Transfer(ref _mean);
        codec.Transfer(ref _idle);
        codec.Require(Iterations >= 0 && Iterations <= iterations && (Members > 1 || !IsUnderWay));
    }
}
