using System.ComponentModel;
using AcoGen.Tours;

namespace AcoGen.CompilerServices;

/// <summary>
/// An ant that changes one tour of a population along the trail of another, by edge assembly crossover (EAX). Each worker reuses one object
/// for all its ants.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CyclingAnt
{
    private const int MostCycles = 50;

    // A change that uses up no entropy counts as using this much, so that such changes rank by their gain.
    private const double LeastLoss = 1e-3;

    // As a share of the member's mean edge, a gain below this may be only the rounding of a tie.
    private const double Noise = 1e-5;

    // Merging subtours seldom gains much. So a change is given up if it has lost more than the first of these before any merger, or the
    // second after one, or if it would take more than the third to beat the ant's best. They too are shares of the mean edge.
    private const double WorstStart = 0.2;
    private const double WorstOnTheWay = 0.4;
    private const double LikelyGain = 0.5;

    private readonly SiteTable _table;
    private readonly EdgeCounts _trails;
    private readonly CycleFinder _cycles;
    private readonly Splice _splice;
    private readonly SubtourMerger _merger;
    private Member _member = null!;
    private Rewiring _kept = null!;
    private RandomStream _random;
    private double _worth;
    private double _meanEdge;
    private int _cyclesLeft;
    private bool _isGreedy;
    private bool _isThorough;

    internal CyclingAnt(SiteTable table, EdgeCounts trails)
    {
        _table = table;
        _trails = trails;
        _cycles = new(table);
        _splice = new(table);
        _merger = new(table, _splice);
    }

    /// <summary>How much shorter the changed tour is. It has no unit.</summary>
    public double Gain => _splice.Gain;

    /// <summary>How much of the trails' entropy the change would use up. It is above 0.</summary>
    public double EntropyLoss => _isGreedy ? 1 : Math.Max(_trails.Loss(_splice), LeastLoss);

    private bool IsPromising => Gain >= -WorstStart * _meanEdge && (_worth == 0 || Gain + (LikelyGain * _meanEdge) >= _worth * EntropyLoss);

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
        (_isThorough || IsPromising) && _merger.TryJoinLoops(floor: _isThorough ? double.MinValue : -WorstOnTheWay * _meanEdge)
        && Gain > Noise * _meanEdge;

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
    /// <param name="isThorough">Whether no change is given up. That pays once the easy gains have been taken.</param>
    internal void Begin(RandomStream random, Member member, Member guide, bool isGreedy, bool isThorough, Rewiring kept)
    {
        _random = random;
        _member = member;
        (_isGreedy, _isThorough) = (isGreedy, isThorough);
        _kept = kept;
        _worth = 0;
        _meanEdge = member.Length / _table.Size;
        _cyclesLeft = isGreedy ? 2 * MostCycles : MostCycles;
        kept.Begin();
        _cycles.Begin(member, guide, _random.NextInt(_table.Size));
    }
}
