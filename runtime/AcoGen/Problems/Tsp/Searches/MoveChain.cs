using System.Runtime.CompilerServices;

namespace AcoGen.Tours;

/// <summary>
/// The Lin-Kernighan search from one edge. Removing the edge leaves a path with an anchor at one end and a loose end at the other.
/// Each move joins the loose end to a neighbour and frees a new loose end, while the edges removed outweigh those added.
/// </summary>
internal sealed class MoveChain(TourModel model)
{
    /// <summary>The greatest depth that may be asked for.</summary>
    public const int MostMoves = 30;

    // Lin and Kernighan's breadth: the moves tried at the first step and at the second. Later steps try only the best.
    private const int WidestStep = 5, SecondStep = 2;

    private readonly Neighbours _neighbours = model.SearchNeighbours;
    private readonly Move[] _moves = new Move[MostMoves * WidestStep];

    // Counts the chain's added edges at each city. An edge between two such cities is not removed, or the chain could go in circles.
    private readonly byte[] _joined = new byte[model.CycleSize];
    private Tour _tour = null!;
    private int _depth;
    private int _anchor;
    private Direction _direction;
    private double _bestGain;
    private int _bestMark;
    private bool _isUnfinished;

    /// <param name="depth">The most moves in the chain.</param>
    public bool TryImprove(Tour tour, int city, Direction direction, int depth)
    {
        // The lists hold the edges that leave a city, so with asymmetric costs the loose end must be the tail of its edge.
        if (!model.IsSymmetric && direction == Direction.Forwards)
        {
            return false;
        }

        var (other, length) = tour.Step(city, direction);
        _tour = tour;
        _depth = depth;
        _anchor = city;
        _direction = direction;
        (_bestGain, _bestMark) = (0, tour.Changes);
        if (_isUnfinished)
        {
            // The problem threw in the middle of the last chain.
            Array.Clear(_joined);
        }

        _isUnfinished = true;
        Extend(0, other, length, length);
        _isUnfinished = false;
        tour.UndoTo(_bestMark);
        return _bestGain > 0;
    }

    /// <param name="gain">The length removed less the length added, with the path still open.</param>
    /// <param name="removed">The length removed, which is the scale of the rounding in <paramref name="gain"/>.</param>
    private void Extend(int level, int loose, double gain, double removed)
    {
        Span<Move> moves = _moves.AsSpan(level * WidestStep, level == 0 ? WidestStep : level == 1 ? SecondStep : 1);
        int mark = _tour.Changes;
        foreach (ref Move move in moves[..FindMoves(level, loose, gain, removed, moves)])
        {
            double open = gain + move.Gain, scale = removed + move.Removed;
            double closing = model.Length(move.Loose, _anchor);
            bool isBest = open - closing > _bestGain + (Tolerance.Relative * scale);
            bool goesOn = level + 1 < _depth && open - _neighbours.LengthsOf(move.Loose)[0] > _bestGain + (Tolerance.Relative * scale);
            if (!isBest && !goesOn)
            {
                continue;
            }

            Make(loose, move, closing);
            if (isBest)
            {
                (_bestGain, _bestMark) = (open - closing, _tour.Changes);
            }

            if (goesOn)
            {
                CountJoins(loose, move, 1);
                Extend(level + 1, move.Loose, open, scale);
                CountJoins(loose, move, -1);
            }

            if (_bestGain > 0)
            {
                return;
            }

            _tour.UndoTo(mark);
        }
    }

    private int FindMoves(int level, int loose, double gain, double removed, Span<Move> best)
    {
        Tour tour = _tour;
        ReadOnlySpan<int> near = _neighbours.Of(loose);
        ReadOnlySpan<double> lengths = _neighbours.LengthsOf(loose);
        double budget = gain - _bestGain - (Tolerance.Relative * removed);
        bool exchanges = !model.IsSymmetric || level == 0;
        int count = 0;
        for (int i = 0; i < near.Length && lengths[i] < budget; i++)
        {
            int city = near[i];
            if (tour.AreLinked(loose, city))
            {
                continue;
            }

            int key = tour.KeyOf(city);
            if (model.IsSymmetric && tour.Step(city, key, _direction ^ Direction.Backwards) is var back && MayRemove(city, back))
            {
                Keep(best, ref count, new Move(back.Length - lengths[i], back.Length, back.City, city, lengths[i]), removed);
            }

            if (exchanges && tour.Step(city, key, _direction) is var ahead && MayRemove(city, ahead))
            {
                FindExchanges(
                    loose, new Move(ahead.Length - lengths[i], ahead.Length, ahead.City, city, lengths[i]),
                    key, budget, removed, best, ref count);
            }
        }

        return count;
    }

    /// <summary>
    /// Completes a first step that has cut off a cycle, from the loose end to its new neighbour, by opening that cycle again.
    /// </summary>
    private void FindExchanges(int loose, in Move first, int joinKey, double budget, double removed, Span<Move> best, ref int count)
    {
        Tour tour = _tour;
        int looseKey = tour.KeyOf(loose), cycle = tour.StepsBetween(looseKey, joinKey, _direction);
        ReadOnlySpan<int> near = _neighbours.Of(first.Loose);
        ReadOnlySpan<double> lengths = _neighbours.LengthsOf(first.Loose);
        budget += first.Gain - (Tolerance.Relative * first.Removed);
        for (int i = 0; i < near.Length && lengths[i] < budget; i++)
        {
            int city = near[i], key = tour.KeyOf(city);
            if (tour.StepsBetween(looseKey, key, _direction) < cycle
                && tour.Step(city, key, _direction) is var ahead && MayRemove(city, ahead))
            {
                var move = new Move(
                    first.Gain + ahead.Length - lengths[i], first.Removed + ahead.Length, ahead.City,
                    first.Join, first.JoinLength, first.Loose, city, lengths[i]);
                Keep(best, ref count, move, removed);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayRemove(int city, Link link) => link.Length >= 0 && (_joined[city] == 0 || _joined[link.City] == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(Span<Move> best, ref int count, in Move move, double removed)
    {
        int place = count;
        while (place > 0 && move.Gain > best[place - 1].Gain + (Tolerance.Relative * (removed + move.Removed)))
        {
            if (place < best.Length)
            {
                best[place] = best[place - 1];
            }

            place--;
        }

        if (place < best.Length)
        {
            best[place] = move;
            count = Math.Min(count + 1, best.Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Make(int loose, in Move move, double closing)
    {
        if (move.IsExchange)
        {
            _tour.Exchange(loose, _anchor, move.Cut, move.Join, move.Loose, move.SecondJoin, move.JoinLength, closing, move.SecondLength);
        }
        else
        {
            _tour.Flip(_anchor, loose, move.Loose, move.Join, closing, move.JoinLength);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountJoins(int loose, in Move move, int change)
    {
        _joined[loose] += (byte)change;
        _joined[move.Join] += (byte)change;
        if (move.IsExchange)
        {
            _joined[move.Cut] += (byte)change;
            _joined[move.SecondJoin] += (byte)change;
        }
    }

    /// <summary>
    /// A flip joins the loose end to <c>Join</c>. An exchange also joins <c>Cut</c>, which was next to it, to <c>SecondJoin</c>.
    /// </summary>
    /// <param name="Loose">The loose end after the move.</param>
    private readonly record struct Move(
        double Gain, double Removed, int Loose, int Join, double JoinLength, int Cut = -1, int SecondJoin = -1, double SecondLength = 0)
    {
        public bool IsExchange => Cut >= 0;
    }
}
