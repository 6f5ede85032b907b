using System.ComponentModel;
using AcoGen.Numerics;
using AcoGen.Tours;

namespace AcoGen.CompilerServices;

/// <summary>
/// An ant that changes one tour of a population along the trail of another. Each worker has one, which takes the part of one ant after
/// another.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CyclingAnt
{
    private const int MostCycles = 50;

    // A change that uses up no entropy counts as using this much, so that such changes rank by their gain.
    private const double LeastLoss = 1e-3;

    // These are shares of the member's mean edge. A gain below the first may be only the rounding of a tie. Patches seldom win back more
    // than the others, so a change that would need it is given up: before any patch, on the way, or to beat the ant's best.
    private const double Noise = 1e-5;
    private const double WorstStart = 0.2;
    private const double WorstOnTheWay = 0.4;
    private const double Hope = 0.5;

    private readonly Atlas _atlas;
    private readonly EdgeCounts _trails;
    private readonly CycleFinder _cycles;
    private readonly Splice _splice;
    private readonly Patching _patching;
    private Member _member = null!;
    private Rewiring _kept = null!;
    private RandomStream _random;
    private double _worth;
    private double _leg;
    private int _cyclesLeft;
    private bool _isGreedy;

    internal CyclingAnt(Atlas atlas, EdgeCounts trails)
    {
        (_atlas, _trails, _cycles, _splice) = (atlas, trails, new(atlas), new(atlas));
        _patching = new(atlas, _splice);
    }

    /// <summary>How much shorter the changed tour is. It has no unit.</summary>
    public double Gain => _splice.Gain;

    /// <summary>How much of the trails' entropy the change would use up. It is above 0.</summary>
    public double EntropyLoss => _isGreedy ? 1 : Math.Max(_trails.Loss(_splice), LeastLoss);

    /// <summary>
    /// Goes back to its tour, and walks along that and the other's trail by turns until it has closed a cycle. The trail's edges then take
    /// the place of the tour's. Returns false when it has tried enough, or there is no cycle left.
    /// </summary>
    public bool TryNextCycle()
    {
        while (_cyclesLeft-- > 0 && _cycles.Next(ref _random) is { IsEmpty: false } cycle)
        {
            _splice.Begin(_member);
            if (cycle.Length / 2 <= _splice.Room)
            {
                _splice.Exchange(cycle);
                return true;
            }
        }

        return false;
    }

    /// <summary>Joins any loops that the cycle has left. Returns whether that gives a shorter tour.</summary>
    public bool TryShorten() =>
        Gain >= -WorstStart * _leg && (_worth == 0 || Gain + (Hope * _leg) >= _worth * EntropyLoss)
        && _patching.TryJoinLoops(floor: -WorstOnTheWay * _leg) && Gain > Noise * _leg;

    /// <summary>Makes the change the ant's own, if it is worth more than any before it.</summary>
    /// <param name="worth">Above 0.</param>
    public void KeepIfBest(double worth)
    {
        if (worth > _worth)
        {
            _worth = worth;
            _splice.Record(_kept);
        }
    }

    /// <param name="isGreedy">Whether the member lays no trail, so that its changes cost no entropy.</param>
    internal void Begin(RandomStream random, Member member, Member guide, bool isGreedy, Rewiring kept)
    {
        (_random, _member, _isGreedy, _kept) = (random, member, isGreedy, kept);
        (_worth, _leg, _cyclesLeft) = (0, member.Length / _atlas.Size, isGreedy ? 2 * MostCycles : MostCycles);
        kept.Begin();
        _cycles.Begin(member, guide, _random.NextInt(_atlas.Size));
    }
}
