using System.ComponentModel;

namespace AcoGen.CompilerServices;

/// <summary>
/// Focused's engine for a problem that is known only by its cost. Each ant changes a source solution in one place, the source adopts
/// changes by simulated annealing, and the changes that did well lay the pheromone that guides the next.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ChangingColony : FocusedDriver
{
    private readonly Func<ChangingState> _createState;
    private readonly Action<int> _deposit;
    private double? _heuristicScale;

    private protected ChangingColony(IProblem problem, Declaration declaration, Func<Guidance, Neighbourhood> createNeighbourhood)
        : base(problem, declaration)
    {
        _createState = () => new(createNeighbourhood(Guidance.Of(declaration)), Size, declaration.Ants);
        _deposit = Deposit;
        State = _createState();
        Evaluator = new(problem);
        Proposer = new(State, Queue, Interruption);
        Scratch = new int[Source.Buffer.Length];
    }

    internal ChangingState State { get; }

    internal sealed override bool IsSigned => true;

    internal override double BestValue => RunningBestValue;

    internal sealed override double RunningBestValue => Evaluator.Flip(State.Best.Cost);

    internal sealed override ReadOnlySpan<int> BestSolution => State.Best.Nodes;

    private protected Proposer Proposer { get; }

    private protected CostEvaluator Evaluator { get; }

    private protected Solution Source => State.Source;

    /// <summary>Room for one solution, which anything may overwrite.</summary>
    private protected int[] Scratch { get; }

    private protected sealed override int SearchCount => 1;

    internal sealed override double PheromoneOf(int from, int to) => TrailOf(State.Neighbourhood.Share(from, to));

    internal sealed override double HeuristicOf(int from, int to)
    {
        double heuristic = ReportedHeuristic(from, to);

        // Any one value of the heuristic will do to remove its unit.
        return Declaration.IsUnitFree && heuristic > 0 ? (float)(heuristic / (_heuristicScale ??= FirstHeuristic())) : heuristic;
    }

    private protected sealed override IEnumerable<ResumableTask?> Prepare()
    {
        yield return new(State.Reset(Seed));
        yield return new(PrepareAnts());
    }

    private protected sealed override bool TryBeginIteration()
    {
        if (State.Next < 0 && State.Schedule.IsOver && double.IsFinite(State.Best.Cost) && !TryBeginCycle())
        {
            return false;
        }

        BeforeIteration();
        if (State.Next < 0)
        {
            State.BeginIteration();
        }

        Proposer.BeginIteration(Queue.StreamOf(0));
        return true;
    }

    private protected sealed override Batch NextBatch() => State.NextBatch;

    private protected sealed override void Accept(Batch batch)
    {
        if (State.Select(batch, Proposer.Iteration, _deposit) is >= 0 and int winner)
        {
            State.BeforeSourceChanges(State.Trials[winner].Cost);
            Adopt(winner);
        }

        if (batch.IsLast)
        {
            State.EndIteration();
        }
    }

    private protected sealed override double RecordedValue(int ant) => Evaluator.Flip(State.Trials[ant].Cost);

    private protected sealed override string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch) =>
        State.Neighbourhood.WhyMalformed(solution, scratch);

    private protected sealed override void ContinueFrom(SavedSolution offer)
    {
        State.EndCycle();
        State.AbandonIteration();
        State.Schedule.BeginDescent();
        Replace(offer.Nodes, Evaluator.Flip(offer.Value));
    }

    private protected sealed override void TakeMigrant(SavedSolution migrant)
    {
        double cost = Evaluator.Flip(migrant.Value);
        State.Neighbourhood.Elites.Offer(migrant.Nodes, cost);
        if (Tolerance.Difference(cost, State.Best.Cost) < 0)
        {
            State.Best.Set(migrant.Nodes, cost);
        }
    }

    private protected sealed override void Transfer(MemoryCodec codec, RunState run)
    {
        ChangingState state = codec.IsChecking ? _createState() : State;
        CostEvaluator evaluator = codec.IsChecking ? new(Problem) : Evaluator;
        state.Transfer(codec);
        TransferAnts(codec, state, evaluator);

        // The state has the best solution's cost as a sum of deltas, and the run has it in full.
        bool agrees = evaluator.IsSumRight(state.Best.Cost, evaluator.Flip(run.Best.Value));
        codec.RequireBest(run, state.Best.Nodes, agrees ? run.Best.Value : double.NaN);
    }

    private protected abstract IEnumerable<ResumableTask?> PrepareAnts();

    private protected abstract void TransferAnts(MemoryCodec codec, ChangingState state, CostEvaluator evaluator);

    private protected abstract double ReportedHeuristic(int from, int to);

    private protected abstract void Deposit(int ant);

    /// <summary>Makes an ant's solution the source.</summary>
    private protected abstract void Adopt(int ant);

    /// <summary>Is called before an iteration begins, or is taken up again.</summary>
    private protected virtual void BeforeIteration()
    {
    }

    private protected virtual void BeforeSourceIsReplaced()
    {
    }

    private protected void Replace(ReadOnlySpan<int> solution, double cost)
    {
        BeforeSourceIsReplaced();
        State.BeforeSourceChanges(cost);
        Source.Set(solution, cost);
    }

    private double FirstHeuristic() => Enumerable.Range(0, Origins)
        .SelectMany(from => Enumerable.Range(0, Targets).Select(to => ReportedHeuristic(from, to))).First(heuristic => heuristic > 0);

    /// <summary>Ends an annealing cycle, and starts the next from an elite. Returns false if the local search was interrupted.</summary>
    private bool TryBeginCycle()
    {
        RandomStream random = Queue.StreamOf(1);
        if (Searches.Length > 0 && double.IsFinite(State.CycleBest.Cost) && !TryImproveCycleBest(random.Branch(0)))
        {
            return false;
        }

        BeforeSourceIsReplaced();
        RankedArchive elites = State.Neighbourhood.Elites;
        if (elites.Count > 0 && Tolerance.Difference(State.CycleBest.Cost, elites[0].Cost) == 0)
        {
            State.Schedule.NoteReturnToBest();
        }

        State.EndCycle();
        var (rank, partner) = State.Schedule.ChooseParents(elites.Count, ref random);
        Source.Set(elites[rank]);
        double cost = double.PositiveInfinity;
        if (partner >= 0 && partner != rank && State.Neighbourhood.DrawGuide(ref random) != Guide.None
            && State.Neighbourhood.TryCrossover(elites[partner], ref random))
        {
            // The source is put back before the problem is called, which may throw.
            Source.Nodes.CopyTo(Scratch);
            Source.Set(elites[rank]);
            cost = Evaluator.Of(Scratch);
        }

        State.Schedule.BeginCycle(isCrossover: double.IsFinite(cost));
        if (double.IsFinite(cost))
        {
            State.BeforeSourceChanges(cost);
            Source.Set(Scratch, cost);
        }

        return true;
    }

    private bool TryImproveCycleBest(RandomStream random)
    {
        State.CycleBest.Nodes.CopyTo(Scratch);
        int length = State.CycleBest.Nodes.Length;
        if (!Searches[0].TryImprove(Scratch, ref length, random))
        {
            return false;
        }

        if (Evaluator.Of(Scratch.AsSpan(0, length)) is var cost && Tolerance.Difference(cost, State.CycleBest.Cost) < 0)
        {
            Replace(Scratch.AsSpan(0, length), cost);
        }

        return true;
    }
}
