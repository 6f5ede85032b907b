using System.ComponentModel;
using System.Runtime.CompilerServices;
using AcoGen.Tours;

namespace AcoGen.CompilerServices;

/// <summary>The base of loops whose ants build whole tours.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TourColony : PermutationColony
{
    private readonly TourModel _model;
    private readonly TourModel _searchModel;
    private readonly TourWalk _walk;
    private readonly BackupLists? _backup;
    private readonly StopgapTour _stopgap;
    private readonly int[] _reference;

    /// <summary>Sets up the trails and the ants.</summary>
    protected TourColony(ITourProblem problem, Declaration declaration)
        : base(problem, declaration, LayoutOf(problem), ListsCandidates(problem, declaration))
    {
        _model = new TourModel(problem);

        // The ants walk from city to city, as the variant defines. Only the local search merges those that share a place.
        _searchModel = declaration.CreateLocalSearch is null || Places.Of(problem) is null ? _model : TourModel.Merging(problem);
        _walk = new TourWalk(_model, _model.FixedEdges);
        _backup = Trails.Candidates.IsFull ? null : BackupLists.For(_model);
        _stopgap = new StopgapTour(_model);
        _reference = new int[Size];
        foreach (Ant ant in AllAnts)
        {
            ant.Open = _model.NewOpenNodes();
        }

        HasForcedMoves = !_model.FixedEdges.IsEmpty;
    }

    private protected sealed override bool CanListCandidates => true;

    internal sealed override double HeuristicOf(int from, int to) => Declaration.Heuristic is null
        ? _model.Heuristic(from, to, Declaration.IsUnitFree ? ReferenceCost : null)
        : base.HeuristicOf(from, to);

    internal sealed override string? WhyNotSolution(ReadOnlySpan<int> solution) => _model.WhyNotSolution(solution);

    internal sealed override void Arrange(Span<int> solution) => _model.RotateToStart(solution);

    internal sealed override int[] Stopgap() => _stopgap.Build();

    private protected sealed override ILocalSearch NewSearch() => base.NewSearch() switch
    {
        TourSearch search when search.Problem == Problem => search.CopyFor(_searchModel),
        var other => other,
    };

    private protected sealed override IEnumerable<ResumableTask?> PrepareAnts()
    {
        yield return new(_stopgap.Improve());
        yield return _model.Preparation;
        yield return _searchModel.Preparation;
        yield return new(_walk.WalkNearest(_reference));
        if (!Trails.Candidates.IsFull)
        {
            yield return new(TourCandidates.List(_model, Trails.Candidates));
            yield return _backup?.Listing;
        }
    }

    private protected sealed override bool TryList(int[] nodes)
    {
        int count = Trails.Candidates.Count;
        bool fits = !Trails.Candidates.IsFull && nodes.Length == Size * count;
        for (int city = 0; fits && city < Size; city++)
        {
            Trails.Candidates.SetRow(city, nodes.AsSpan(city * count, count), _model.PlaceOf);
        }

        return fits;
    }

    private protected sealed override void CheckBest(Ant ant) => TourCost.Check(_model.Problem, ant.Solution, ant.Value);

    private protected sealed override double StaticHeuristic(int row, int node) =>
        Declaration.Heuristic is null ? _model.Heuristic(row, node, null)
        : row == node || _model.IsMissing(row, node) ? 0
        : base.StaticHeuristic(row, node);

    /// <summary>The reference solution is the nearest-neighbour tour from city 0, unless that meets a missing edge.</summary>
    private protected sealed override bool TryBuildReference(Ant ant)
    {
        Hold(ant, _reference);
        return ant.IsFeasible;
    }

    private protected sealed override void BeginAt(Ant ant, int node) => Visit(ant, _walk.Begin(ant.Open, node));

    private protected sealed override int Forced(Ant ant) => _model.FixedEdges.Next(ant.Solution);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected sealed override int BestOpenNode(Ant ant) =>
        _backup?.NearestOpen(ant.Row, ant.Open) is >= 0 and int city ? city : _walk.NearestOpen(ant.Row, ant.Open);

    private static TrailLayout LayoutOf(ITourProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        PheromoneOn place = problem.IsSymmetric ? PheromoneOn.UndirectedEdges : PheromoneOn.Edges;
        return new TrailLayout(place, problem.Size, problem.Size, problem.IsClosed, HasStartRow: false);
    }
}
