using AcoGen.Checkpoints;
using AcoGen.Engine;

namespace AcoGen.Tours;

/// <summary>Focused's source tour and its best-so-far. The two are usually one tour, which is written out only when someone asks for it.</summary>
internal sealed class SourceTour(TourModel model, FocusedTrails trails)
{
    private readonly int[] _best = new int[model.Size];
    private readonly int[] _listed = new int[model.Size];
    private double _cost = double.PositiveInfinity;
    private double? _exactBestCost;
    private bool _isBestUnwritten;
    private bool _isLoaded;

    public Tour Tour { get; } = new(model);

    /// <summary>The best cost, as a running sum of changes.</summary>
    public double BestCost { get; private set; } = double.PositiveInfinity;

    public double ExactBestCost => _exactBestCost ??= double.IsFinite(BestCost) ? Guard.Cost(model.Problem, Best) : BestCost;

    public long IterationsSinceImprovement { get; private set; }

    public ReadOnlySpan<int> Best
    {
        get
        {
            WriteBest();
            return double.IsFinite(BestCost) ? _best : [];
        }
    }

    public bool Contains(int from, int to) => model.IsSymmetric ? Tour.AreLinked(from, to) : Tour.Step(from, Direction.Forwards).City == to;

    /// <summary>Makes a whole tour the source.</summary>
    public void Replace(ReadOnlySpan<int> solution, long now)
    {
        WriteBest();
        if (_isLoaded && now > 0)
        {
            Tour.Export(_listed);
            SettleEdges(_listed, now);
            SettleEdges(solution, now);
        }

        LoadTour(solution);
        _cost = Guard.Cost(model.Problem, _listed);
        KeepIfBest(_listed);
    }

    public void KeepIfBest(ReadOnlySpan<int> solution)
    {
        if (Guard.Cost(model.Problem, solution) is var cost && Tolerance.IsLess(cost, BestCost))
        {
            solution.CopyTo(_best);
            (BestCost, _exactBestCost, _isBestUnwritten) = (cost, cost, false);
        }
    }

    /// <summary>Adopts the ants' changes that are good enough and still fit, in the ants' order. Returns the cost of the best ant.</summary>
    public double Merge(TourChange[] changes, long now, RandomStream random)
    {
        double before = _cost, leastGrowth = double.PositiveInfinity;
        double temperature = double.IsFinite(_cost) ? Knobs.T * BestCost / model.Size : 0;
        IterationsSinceImprovement++;
        foreach (TourChange change in changes)
        {
            leastGrowth = Math.Min(leastGrowth, change.Growth);
            if (!change.Flips.IsEmpty && change.Growth <= -temperature * Math.Log(1 - random.NextDouble()))
            {
                Adopt(change, now);
            }
        }

        return Math.Max(0, before + leastGrowth);
    }

    public (SavedSolution Best, SavedSolution Current) Save()
    {
        Tour.Export(_listed);
        return (new([.. Best], BestCost), new([.. _listed], _cost));
    }

    public void Load(SavedSolution best, SavedSolution current, long iterationsSinceImprovement)
    {
        if (current.Nodes.Length == 0)
        {
            throw new InvalidDataException("it has no source tour");
        }

        LoadTour(current.Nodes);
        best.Nodes.CopyTo(_best, 0);
        (_cost, BestCost, _exactBestCost, _isBestUnwritten, IterationsSinceImprovement) = (current.Value, best.Value, null, false, iterationsSinceImprovement);
    }

    private void LoadTour(ReadOnlySpan<int> solution)
    {
        Tour.Load(solution);
        Tour.Export(_listed);
        _isLoaded = true;
    }

    private void Adopt(TourChange change, long now)
    {
        if (!Tour.TryRepeat(change.Flips))
        {
            return;
        }

        // The trails, and a best tour that is about to be left, need the source as it was.
        Tour.UndoTo(0);
        if (change.Growth >= 0)
        {
            WriteBest();
        }

        foreach (ref readonly Flip flip in change.Flips)
        {
            SettleEdge(flip.A, flip.B, now);
            SettleEdge(flip.C, flip.D, now);
            SettleEdge(flip.A, flip.C, now);
            SettleEdge(flip.B, flip.D, now);
        }

        change.IsAdopted = Tour.TryRepeat(change.Flips);
        Tour.Commit();
        if (double.IsFinite(_cost))
        {
            _cost = Math.Max(0, _cost + change.Growth);
        }
        else if (change.Growth < 0)
        {
            Tour.Export(_listed);
            _cost = Guard.Cost(model.Problem, _listed);
        }

        if (Tolerance.IsLess(_cost, BestCost) || _isBestUnwritten)
        {
            (BestCost, _exactBestCost, _isBestUnwritten, IterationsSinceImprovement) = (_cost, null, true, 0);
        }
    }

    private void WriteBest()
    {
        if (_isBestUnwritten)
        {
            Tour.Export(_best);
            _isBestUnwritten = false;
        }
    }

    private void SettleEdges(ReadOnlySpan<int> cities, long now)
    {
        for (int i = 0, from = cities[^1]; i < cities.Length; from = cities[i++])
        {
            SettleEdge(from, cities[i], now);
        }
    }

    private void SettleEdge(int a, int b, long now)
    {
        trails.Settle(a, b, Contains(a, b), now);
        trails.Settle(b, a, Contains(b, a), now);
    }
}
