using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace AcoGen.CompilerServices;

/// <summary>The frame of an iteration in which ants build whole solutions. The generated loop supplies construction and update.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class TrailColony : Colony
{
    /// <summary>The steps that ants take together between two looks at the deadline.</summary>
    private protected const int StepsBetweenPolls = 64;

    // One ant's choices depend on each other, so ants take turns to keep the processor busy.
    private const int MostInAGroup = AntLanes.Most;

    private readonly Ant[] _ants;
    private readonly Ant[] _ranked;
    private readonly Ant _best;
    private readonly Ant _offered;
    private readonly UpdateSlots _slots;
    private readonly double _infeasible;
    private readonly bool _maximize;
    private double[] _rowHeuristics = [];
    private double _referenceValue;
    private bool _hasTables;
    private bool _hasFirstAnt;

    // Whether an offered solution has become the best, and is to replace the first ant's in the next iteration.
    private bool _carriesOffer;

    /// <summary>Sets up the ants, and a trail for every move, the first included.</summary>
    /// <param name="pheromoneOn">What the colony learns.</param>
    /// <param name="maxLength">The length of the longest solution.</param>
    protected TrailColony(IProblem problem, Declaration declaration, PheromoneOn pheromoneOn, int maxLength)
        : this(problem, declaration, new TrailLayout(pheromoneOn, problem.Size, maxLength, IsClosed: false, HasStartRow: true), false)
    {
    }

    private protected TrailColony(IProblem problem, Declaration declaration, TrailLayout layout, bool listsCandidates)
        : base(problem, declaration)
    {
        bool isRagged = problem is IChoiceProblem or (IPossibleMoves and not (IPermutationProblem or ITourProblem));
        int width = isRagged ? 1 : Selection.Padded(listsCandidates ? declaration.Candidates : Size);
        double asked = declaration.Slots + ((double)declaration.SlotsPerAnt * declaration.Ants);
        double slots = declaration[Parameters.PopulationSize, otherwise: asked];
        double bytesPerAnt = (4.0 * layout.MaxLength * (1 + (slots / declaration.Ants))) + (20.0 * Size);
        MemoryBudget.Check(layout.Rows, width, CanListCandidates, declaration.Ants, bytesPerAnt);
        Layout = layout;
        _maximize = problem.Maximize;
        _infeasible = Guard.Infeasible(problem);
        CandidateLists candidates = isRagged ? CandidateLists.Ragged(layout.Rows)
            : listsCandidates ? new(layout.Rows, declaration.Candidates)
            : new(Size);
        Trails = new Trails(layout, candidates, declaration.IsLockstep);
        _ants = [.. Enumerable.Range(0, declaration.Ants).Select(NewAnt)];
        _ranked = [.. _ants];
        _unfinished = [.. _ants];
        _best = NewKept();
        _offered = NewKept();
        BestSoFar = NewKept();
        IterationBest = _ants[0];
        _referenceValue = _infeasible;
        _constructJob = new(ConstructGroups);
        _finishJob = new(FinishAnts);
        _whyMalformed = WhyMalformed;
        _slots = new((int)slots, NewKept);
        _edges = new long[declaration.Has(Parameters.MutationRate) ? 2 * layout.MaxLength : 0];
    }

    /// <summary>The pheromone.</summary>
    protected Trails Trails { get; }

    /// <summary>The cost of the reference solution, f(s0).</summary>
    protected double ReferenceCost { get; private set; } = double.PositiveInfinity;

    /// <summary>The cost of the best solution of the whole run.</summary>
    protected double BestCost => _best.Cost;

    /// <summary>The best solution since the start, or since the last restart.</summary>
    protected Ant BestSoFar { get; }

    /// <summary>This iteration's best ant; the first of them in a tie.</summary>
    protected Ant IterationBest { get; private set; }

    /// <summary>This iteration's ants.</summary>
    protected ReadOnlySpan<Ant> AllAnts => _ants;

    /// <summary>The iterations since <see cref="BestSoFar"/> improved.</summary>
    protected long IterationsSinceImprovement { get; private set; }

    /// <summary>
    /// Whether the rules apply. Most divide by costs, so without a solution, or with one of cost 0, there is nothing to scale the trails
    /// by, or to learn.
    /// </summary>
    protected bool CanLearn
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BestCost < double.PositiveInfinity && (BestCost > 0 || Declaration.IsOrdinal);
    }

    internal sealed override int Origins => Layout.Place == PheromoneOn.Items ? Size : Layout.Origins;

    internal sealed override double BestValue => _best.Value;

    internal sealed override double IterationBestValue => IterationBest.Value;

    internal sealed override double ReferenceValue => _referenceValue;

    internal sealed override ReadOnlySpan<int> BestSolution => _best.Solution;

    internal sealed override bool IsSigned => Declaration.IsOrdinal && Problem is not ITourProblem;

    private protected TrailLayout Layout { get; }

    private protected virtual bool CanListCandidates => false;

    /// <summary>The iterations since the trails were last reset, this one included.</summary>
    private long IterationsSinceRestart { get; set; }

    internal sealed override IEnumerable<ResumableTask?> BuildTables()
    {
        _hasTables = _hasFirstAnt = _carriesOffer = false;
        IterationsSinceRestart = IterationsSinceImprovement = 0;
        (ReferenceCost, _referenceValue) = (double.PositiveInfinity, _infeasible);
        _best.Clear(_infeasible);
        _offered.Clear(_infeasible);
        BestSoFar.Clear(_infeasible);
        _slots.Clear(_infeasible);
        ClearAnts();
        EquipAnts();
        ResetVariant();
        SetParameters();
        yield return new(PrepareAnts());
        Compiled?.PrepareToGrade();
        MemoryBudget.Check(Trails.Candidates.IsRagged ? Trails.Candidates.StartOf(Layout.Rows) : 0, 1, false, ants: 0, bytesPerAnt: 0);
        Trails.Allocate(Declaration.WeighsByAnt, Declaration.UpdatesEachTrail);
        _rowHeuristics = new double[Targets];
        yield return ResumableTask.For(Layout.Rows, row =>
        {
            RateMoves(row);
            Trails.OpenRow(row);
            OpenRow(row, _rowHeuristics);
        });
        ListEachTrail();

        // Sorting allocates on its first use, which must not be in a step.
        RankAnts();
        _edges.AsSpan(0, Math.Min(2, _edges.Length)).Sort();
        _hasTables = true;
    }

    internal sealed override bool TryStart()
    {
        if (!TryBuildReference(_offered))
        {
            // The stochastic reference solution: the best of one iteration's ants on equal trails.
            if (!(_hasFirstAnt = _hasFirstAnt || TryBuildFirstAnt()) || !Build(iteration: 0))
            {
                Provisional.Consider(_offered.Solution, _offered.Value);
                return false;
            }

            _offered.CopyFrom(IterationBest);
        }

        ClearAnts();
        Consider(_offered);
        SetParameters();
        Weigh();
        return true;
    }

    internal sealed override bool Iterate()
    {
        if (!Build(Iterations + 1))
        {
            return false;
        }

        Iterations++;
        _carriesOffer = false;
        IterationsSinceRestart++;
        IterationsSinceImprovement++;
        Consider(IterationBest);
        if (CanLearn)
        {
            Update();
        }

        SetParameters();
        Weigh();
        return true;
    }

    internal sealed override ReadOnlySpan<int> SolutionOf(int ant) => _ants[ant].Solution;

    internal sealed override double ValueOf(int ant) => _ants[ant].Value;

    internal sealed override double PheromoneOf(int from, int to) => Trails.ValueOf(Layout.Place == PheromoneOn.Items ? 0 : from, to);

    internal sealed override bool Offer(ReadOnlySpan<int> solution)
    {
        Hold(_offered, solution);
        bool isBetter = _offered.Beats(_best);
        if (isBetter)
        {
            Consider(_offered);
            SetParameters();
            Weigh();
            ForgetFinishedAnts();
            _carriesOffer = true;
        }

        return isBetter;
    }

    /// <summary>The value that every trail starts from, once the reference solution is known.</summary>
    protected abstract double InitialPheromone();

    /// <summary>Builds the solutions of some ants.</summary>
    /// <param name="ants">Ants that are ready to choose.</param>
    protected abstract void Construct(ReadOnlySpan<Ant> ants);

    /// <summary>Updates the pheromone after an iteration.</summary>
    protected abstract void Update();

    /// <summary>Makes the selection weights from the pheromone.</summary>
    protected abstract void Weigh();

    /// <summary>Sets the parameters that vary, for the iteration that comes next.</summary>
    protected virtual void SetParameters()
    {
    }

    /// <summary>Tabulates the <see cref="Colony.Desirability"/> of every move that has a trail.</summary>
    protected void RateMoves()
    {
        // While the tables are built, their rows are rated one by one.
        for (int row = 0; row < Layout.Rows && _hasTables; row++)
        {
            RateMoves(row);
        }
    }

    /// <summary>Readies what the ants need, the candidate lists included.</summary>
    private protected virtual IEnumerable<ResumableTask?> PrepareAnts() => [];

    /// <summary>Comes after a row has been rated.</summary>
    /// <param name="heuristics">Those of its moves, if there is a heuristic that stays the same.</param>
    private protected virtual void OpenRow(int row, Span<double> heuristics)
    {
    }

    /// <summary>Throws if a new best solution shows that the problem breaks its contract.</summary>
    private protected virtual void CheckBest(Ant ant)
    {
    }

    /// <summary>The heuristic that stays the same throughout a run, in its own unit; 1 where there is none.</summary>
    private protected virtual double StaticHeuristic(int row, int node) => Layout.Rate(Declaration.Heuristic, row, node);

    /// <summary>Builds a reference solution by a method of the problem's own, if it has one.</summary>
    private protected virtual bool TryBuildReference(Ant ant) => false;

    /// <summary>Readies an ant for its first choice.</summary>
    private protected virtual void Begin(Ant ant)
    {
    }

    /// <summary>The checks that every local search result must pass. They do not allocate.</summary>
    private protected abstract string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch);

    private protected void Hold(Ant ant, ReadOnlySpan<int> solution)
    {
        solution.CopyTo(ant.Buffer);
        ant.Length = solution.Length;
        Arrange(ant.Buffer.AsSpan(0, ant.Length));
        ant.Rate(ValueOf(ant.Solution), _maximize);
    }

    private Ant NewKept() => NewAnt(-1);

    private Ant NewAnt(int index) => new(index, Layout, _infeasible, Declaration.IsOrdinal);

    private void ListEachTrail() => Trails.ListEach(hasLoops: Problem is not (IPermutationProblem or ITourProblem));

    private void RateMoves(int row)
    {
        Trails.RewriteWeights();
        CandidateLists candidates = Trails.Candidates;
        Span<float> desirability = Trails.Desirability.Slice(candidates.StartOf(row), candidates.CountOf(row));
        Span<double> shares = Declaration.WeighsByAnt ? Trails.Shares.Slice(candidates.StartOf(row), desirability.Length) : [];
        if (Declaration.Heuristic is null && Problem is not ITourProblem)
        {
            desirability.Fill(1);
            shares.Fill(1);
            return;
        }

        for (int i = 0; i < desirability.Length; i++)
        {
            _rowHeuristics[i] = StaticHeuristic(row, candidates.Node(row, i));
        }

        RateRow(_rowHeuristics.AsSpan(0, desirability.Length), desirability, shares);
    }

    private void Consider(Ant ant)
    {
        if (ant.Beats(BestSoFar))
        {
            BestSoFar.CopyFrom(ant);
            IterationsSinceImprovement = 0;
        }

        if (!ant.Beats(_best))
        {
            return;
        }

        CheckBest(ant);
        _best.CopyFrom(ant);
        Improvements++;
        if (double.IsInfinity(ReferenceCost))
        {
            (ReferenceCost, _referenceValue) = (ant.Cost, ant.Value);
            Trails.Reset(CanLearn ? InitialPheromone() : 1);
        }
    }
}
