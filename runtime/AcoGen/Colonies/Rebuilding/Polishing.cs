using AcoGen.Checkpoints;

namespace AcoGen.Colonies;

/// <summary>
/// Divides the iterations between the nest and the best-so-far. Some problems repay many quick kicks at one solution more than any variety,
/// and nothing in an instance tells which. So kicks get most of the work while they succeed, and a little otherwise.
/// </summary>
internal struct Polishing
{
    private const double IdleShare = 0.15;
    private const double BusyShare = 0.88;

    // A success is remembered for this many kicks, for each part of a solution.
    private const double Patience = 15;

    // The work that the kicks are owed, and the kicks until their last success is forgotten.
    private double _owed;
    private double _credit;

    public readonly bool IsDue => _owed > 0;

    /// <summary>Takes in an iteration, of either kind.</summary>
    public void Learn(ReadOnlySpan<Forager> ants, bool hasImproved)
    {
        double work = 0;
        foreach (Forager ant in ants)
        {
            work += ant.Work;
        }

        _credit = !IsDue ? _credit : hasImproved ? Patience * ants[0].Solution.Length : Math.Max(0, _credit - ants.Length);
        _owed += work * ((_credit > 0 ? BusyShare : IdleShare) - (IsDue ? 1 : 0));
    }

    public void Transfer(MemoryCodec codec)
    {
        codec.Transfer(ref _owed);
        codec.TransferAmount(ref _credit);
        codec.Require(double.IsFinite(_owed));
    }
}
