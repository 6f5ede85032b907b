using System.ComponentModel;

namespace AcoGen.CompilerServices;

/// <summary>
/// The search loop of Focused. It hands out the ants, stops when it is interrupted, notices each new best solution, takes offers and
/// migrants, and saves the run. Each engine derives from it, and supplies its operators, its schedule and its archive.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FocusedDriver : Colony
{
    private readonly bool _maximize;
    private double _referenceValue;
    private double _lastBestValue;
    private bool _hasAnts;

    private protected FocusedDriver(IProblem problem, Declaration declaration)
        : base(problem, declaration)
    {
        _maximize = problem.Maximize;
        Queue = new AntQueue(this, Work);
    }

    internal AntQueue Queue { get; }

    internal sealed override double ReferenceValue => _referenceValue;

    internal sealed override ILocalSearch? LocalSearch => Searches.FirstOrDefault()?.Search;

    internal override double IterationBestValue
    {
        get
        {
            double best = RecordedValue(0);
            for (int ant = Declaration.Ants - 1; ant > 0; ant--)
            {
                best = _maximize ? double.MaxNative(best, RecordedValue(ant)) : double.MinNative(best, RecordedValue(ant));
            }

            return best;
        }
    }

    /// <summary>The declared local search, <see cref="SearchCount"/> times. It is empty if none was declared.</summary>
    private protected CheckedSearch[] Searches { get; private set; } = [];

    /// <summary>One for each worker where every ant is improved, and 1 where only the result of an annealing cycle is.</summary>
    private protected virtual int SearchCount => Threads;

    /// <summary>The scratch space that <see cref="WhyMalformed"/> needs.</summary>
    private protected virtual int ScratchSize => Size;

    internal override void Equip() => Searches = Declaration.CreateLocalSearch is null
        ? []
        : [.. Enumerable.Range(0, SearchCount).Select(_ => new CheckedSearch(NewSearch(), ScratchSize, Interruption, WhyMalformed))];

    internal sealed override IEnumerable<ResumableTask?> BuildTables()
    {
        _referenceValue = _lastBestValue = Guard.Infeasible(Problem);
        _hasAnts = false;
        return Prepare();
    }

    internal sealed override bool TryStart()
    {
        bool isFound = TryFindReference();
        if (isFound)
        {
            ReviewBest();
        }
        else
        {
            Provisional.Consider(BestSolution, RunningBestValue);
        }

        return isFound;
    }

    internal sealed override bool Iterate()
    {
        _hasAnts = false;
        if (!TryBeginIteration())
        {
            return false;
        }

        Batch batch;
        do
        {
            batch = NextBatch();
            if (!TryRunAnts(batch))
            {
                return false;
            }

            Accept(batch);
        }
        while (!batch.IsLast);

        Iterations++;
        _hasAnts = true;
        ReviewBest();
        return true;
    }

    internal sealed override ReadOnlySpan<int> SolutionOf(int ant) => _hasAnts ? AntSolution(ant) : [];

    internal sealed override double ValueOf(int ant) =>
        !_hasAnts ? Guard.Infeasible(Problem) : double.IsNaN(RecordedValue(ant)) ? ValueOf(AntSolution(ant)) : RecordedValue(ant);

    internal override double HeuristicOf(int from, int to) => 1;

    internal override string? WhyNotSolution(ReadOnlySpan<int> solution) => WhyMalformed(solution, new sbyte[ScratchSize]);

    internal sealed override bool Offer(ReadOnlySpan<int> solution)
    {
        SavedSolution offer = Evaluate(solution);
        if (Tolerance.IsBetter(offer.Value, BestValue, _maximize))
        {
            ContinueFrom(offer);
        }
        else if (double.IsFinite(BestValue) || !TryContinueFromPartial(offer.Nodes))
        {
            return false;
        }

        _hasAnts = false;
        ReviewBest();
        return true;
    }

    internal sealed override void Receive(ReadOnlySpan<int> solution)
    {
        // A search without a feasible solution has nothing of its own to keep going.
        if (!double.IsFinite(RunningBestValue))
        {
            Offer(solution);
            return;
        }

        _hasAnts = false;
        TakeMigrant(Evaluate(solution));
        ReviewBest();
    }

    internal sealed override RunState Save()
    {
        SavedSolution best = new([.. BestSolution], BestValue);
        RunState run = AddSource(new(Seed, Iterations, _referenceValue, best, SavedSolution.None, SavedTrails.None));
        return run with { Memory = MemoryCodec.Write(codec => Transfer(codec, run)) };
    }

    internal sealed override void Check(RunState state) => MemoryCodec.Check(state.Memory, codec => Transfer(codec, state));

    internal sealed override void Load(RunState state)
    {
        MemoryCodec.Read(state.Memory, codec => Transfer(codec, state));
        _referenceValue = state.ReferenceValue;
        _lastBestValue = RunningBestValue;
        _hasAnts = false;
    }

    /// <summary>Builds the engine's tables, and forgets any run so far. It never asks for a cost.</summary>
    private protected abstract IEnumerable<ResumableTask?> Prepare();

    /// <summary>Finds the first solution, and makes it the best so far. Returns false if it was interrupted.</summary>
    private protected abstract bool TryFindReference();

    /// <summary>Comes before an iteration begins, or is taken up again. Returns false if it was interrupted.</summary>
    private protected virtual bool TryBeginIteration() => true;

    /// <summary>The ants that run next. They only read the search's state, so workers can share them.</summary>
    private protected virtual Batch NextBatch() => new(0, Declaration.Ants);

    /// <summary>Applies the operators: runs the ants that one worker takes from the <see cref="Queue"/>.</summary>
    private protected abstract void Work(int worker);

    /// <summary>Applies the acceptance rule to the ants of a finished batch, in their order, and advances the schedule.</summary>
    private protected abstract void Accept(Batch batch);

    private protected abstract ReadOnlySpan<int> AntSolution(int ant);

    /// <summary>The value that an ant worked out. It is NaN until the ant has finished, and where ants know only their gains.</summary>
    private protected virtual double RecordedValue(int ant) => double.NaN;

    /// <summary>Says, without allocating, why a sequence does not have the shape of a solution, or returns null if it has.</summary>
    private protected abstract string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch);

    /// <summary>Makes an offer, which is better than the best so far, the best and the solution that the search goes on from.</summary>
    private protected abstract void ContinueFrom(SavedSolution offer);

    /// <summary>The same while neither is feasible, for an engine that can tell whether the offer comes closer.</summary>
    private protected virtual bool TryContinueFromPartial(ReadOnlySpan<int> offer) => false;

    /// <summary>Learns from another island's solution, and keeps the engine's own search going.</summary>
    private protected abstract void TakeMigrant(SavedSolution migrant);

    /// <summary>Fills the parts of a checkpoint that hold a current solution and a table of trails, if the engine uses them.</summary>
    private protected virtual RunState AddSource(RunState run) => run;

    /// <summary>Writes, checks or reads the rest of what the engine remembers. A check must use no table, and change nothing.</summary>
    private protected abstract void Transfer(MemoryCodec codec, RunState run);

    /// <summary>The trail of a move that some share of an archive makes. A move that none makes has the lower limit.</summary>
    private protected double TrailOf(double share) => double.Lerp(Declaration[Parameters.MinTrailRatio], 1, share);

    /// <summary>Returns false if it was interrupted. Ants that had found a better solution by then still get it reported.</summary>
    private protected bool TryRunAnts(Batch batch)
    {
        Queue.Run(batch);
        for (int ant = batch.First; ant < batch.End && Interruption.WasSeen; ant++)
        {
            if (Tolerance.IsBetter(RecordedValue(ant), RunningBestValue, _maximize))
            {
                Provisional.Consider(AntSolution(ant), RecordedValue(ant));
            }
        }

        return !Interruption.WasSeen;
    }

    private SavedSolution Evaluate(ReadOnlySpan<int> solution)
    {
        int[] nodes = [.. solution];
        Arrange(nodes);
        return new(nodes, ValueOf(nodes));
    }

    private void ReviewBest()
    {
        double best = RunningBestValue;
        Improvements += Tolerance.IsBetter(best, _lastBestValue, _maximize) ? 1 : 0;
        _lastBestValue = best;

        // Where the first solution was infeasible, the first feasible best is the reference.
        _referenceValue = double.IsFinite(_referenceValue) ? _referenceValue : best;
    }
}
