using System.ComponentModel;
using AcoGen.Routing;

namespace AcoGen.CompilerServices;

/// <summary>
/// Focused's engine for a <see cref="Vrp"/>: ruin and recreate, under simulated annealing. Every ant changes the same source plan in one
/// neighbourhood. The changes that are accepted, and that fit together, then all become part of the next source.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RoutingColony : FocusedDriver
{
    private const int FewestAnts = 8;

    private readonly RoutingModel _model;
    private readonly Network _network;
    private readonly SourcePlan _source;
    private readonly ChangeMerger _merger;
    private readonly LossRemoval _losses;
    private readonly RoutingAnt[] _ants;
    private readonly PlanChange[] _changes;
    private readonly int[] _scratch;
    private double _temperature;
    private (double Overload, double Breach) _penalties;

    /// <summary>Sets up the source plan and the archive.</summary>
    protected RoutingColony(Vrp problem, Declaration declaration)
        : base(problem, declaration)
    {
        MemoryBudget.Check(rows: 0, width: 0, canShortenRows: false, declaration.Ants, bytesPerAnt: (4.0 * Size) + (16 * Draft.MostRoutes));
        _model = problem.Model;
        _network = new(_model, problem.Scales);
        _source = new(_network);
        State = new(_model);
        _merger = new(_model, _source);
        _losses = new(_network, _source);
        _ants = [.. Enumerable.Range(0, Threads).Select(_ => new RoutingAnt(_network, _source, State.Archive))];
        _changes = [.. Enumerable.Range(0, declaration.Ants).Select(_ => new PlanChange(_model.MostCalls, Draft.MostRoutes))];
        _scratch = new int[_model.MaxLength];
    }

    internal RoutingState State { get; }

    internal sealed override double BestValue => State.BestValue;

    /// <summary>The cost of the source, which holds every adopted change. It is infinite while that is infeasible.</summary>
    internal sealed override double IterationBestValue =>
        _source is { Missing: 0, KeepsLimits: true } ? Math.Max(BestValue, _source.Cost * _network.Scales.Cost) : double.PositiveInfinity;

    internal sealed override ReadOnlySpan<int> BestSolution => State.Best.Nodes;

    private protected sealed override int SearchCount => 1;

    internal sealed override double PheromoneOf(int from, int to) =>
        TrailOf(State.Archive.ShareOf(plan => plan.Nodes.IndexOf([from, to]) >= 0));

    /// <summary>Makes one change to the source plan.</summary>
    /// <param name="ant">An ant that has changed nothing yet.</param>
    protected abstract void Construct(RoutingAnt ant);

    private protected sealed override IEnumerable<ResumableTask?> Prepare()
    {
        Array.Clear(_source.Absences);
        _source.MostRoutes = int.MaxValue;
        yield return _network.Building;
        yield return new(FirstPlan.Build(_network, _source, _ants[0].Search, _changes[0]));

        // The ants of an iteration cannot change the same route, so on few routes more of them would only collide.
        State.Schedule.Ants = Math.Min(_changes.Length, Math.Max(FewestAnts, 3 * _source.RouteCount / 2));
        State.Schedule.StopsPerRoute = (double)_source.Served / Math.Max(1, _source.RouteCount);
        State.Reset();
    }

    private protected sealed override bool TryFindReference()
    {
        State.KeepBest(_source, _source.ExactCost());
        return true;
    }

    private protected sealed override bool TryBeginIteration()
    {
        if (State.Schedule.IsOver && !TryBeginCycle())
        {
            return false;
        }

        double drive = _source.MeanLeg(), fixedCostPerStop = _source.FixedCost() / Math.Max(1, _source.Served);
        _temperature = drive * State.Schedule.Temperature;
        _penalties = ((drive + fixedCostPerStop) * State.Penalty, (drive + fixedCostPerStop) * State.BreachPenalty);
        _source.MostRoutes = State.MostRoutes;
        _source.ListFaults();
        return true;
    }

    private protected sealed override Batch NextBatch() => new(0, _model.Jobs.Length > 0 ? State.Schedule.Ants : 0);

    private protected sealed override void Work(int worker)
    {
        RoutingAnt ant = _ants[worker];
        RandomStream iteration = Queue.StreamOf(0);
        bool isRecombining = State.Schedule.IsRecombining && State.Archive.Count > 0;
        while (Queue.TryTake(out int index))
        {
            ant.Begin(iteration.Branch(index), _temperature, _penalties, isRecombining, _changes[index]);
            ant.Search.Position = State.Schedule.IsLarge ? SweepPosition(index) : null;
            Construct(ant);
            ant.Search.Finish(_changes[index]);
        }
    }

    /// <summary>Each ant has applied Metropolis's rule itself, and has left its change empty if that refused it.</summary>
    private protected sealed override void Accept(Batch batch)
    {
        _merger.Begin();
        foreach (PlanChange change in _changes)
        {
            if (_merger.TryAdopt(change))
            {
                ConsiderSource();
            }
        }

        State.EndIteration(_source);
    }

    private protected sealed override ReadOnlySpan<int> AntSolution(int ant) => _scratch.AsSpan(0, _merger.Write(_changes[ant], _scratch));

    private protected sealed override string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch) =>
        PlanCost.WhyMalformed(_model, solution);

    private protected sealed override void ContinueFrom(SavedSolution offer)
    {
        State.Archive.Offer(State.Best);
        _source.Load(offer.Nodes);
        State.KeepBest(_source, offer.Value);
        State.Schedule.BeginRecombining();
    }

    /// <summary>One order that nothing can serve is no reason to give up an earlier plan.</summary>
    private protected sealed override bool TryContinueFromPartial(ReadOnlySpan<int> offer)
    {
        if (!PlanCost.IsOrderly(_model, offer) || double.IsInfinity(PlanCost.OfRoutes(_model, offer)) || !_model.HasEveryLock(offer))
        {
            return false;
        }

        KeptPlan source = CopySource();
        _source.Load(offer);
        var partial = new SavedSolution([.. offer], _source.ExactCost());
        bool isBetter = State.Best.IsBeatenBy(_source.Missing, _source.Cost);
        RestoreSource(source);
        if (isBetter)
        {
            ContinueFrom(partial);
        }

        return isBetter;
    }

    private protected sealed override void TakeMigrant(SavedSolution migrant)
    {
        // Only the source can work out the cost by which plans are ranked, so the migrant is loaded into it for a moment.
        KeptPlan source = CopySource(), plan = new(_model);
        _source.Load(migrant.Nodes);
        plan.Keep(_source);
        State.AdmitMigrant(plan, migrant.Value);
        RestoreSource(source);
    }

    private protected sealed override void Transfer(MemoryCodec codec, RunState run)
    {
        RoutingState state = codec.IsChecking ? new(_model) : State;
        KeptPlan source = codec.IsReading ? new(_model) : CopySource();
        state.Transfer(codec, run.Iterations);
        source.Transfer(codec);
        codec.Transfer(codec.IsChecking ? new int[_model.Places] : _source.Absences, int.MaxValue);
        codec.RequireBest(run, state.Best.Nodes, state.BestValue);
        if (codec.IsLoading)
        {
            RestoreSource(source);
        }
    }

    /// <summary>
    /// In a large plan the ants sweep through the stops, evenly spaced. Each finds most of what it reads in the cache, from its last turn.
    /// </summary>
    private int SweepPosition(int ant) =>
        (int)((Iterations + ((long)ant * _network.Stops.Length / State.Schedule.Ants)) % _network.Stops.Length);

    private KeptPlan CopySource()
    {
        var copy = new KeptPlan(_model);
        copy.Keep(_source, keepsSlots: true);
        return copy;
    }

    private void RestoreSource(KeptPlan source)
    {
        _source.Load(source.Nodes, keepsSlots: true);
        _source.Cost = source.Cost;
    }

    // A better partial plan is an improvement too, which the driver cannot see in an infinite cost.
    private void ConsiderSource() => Improvements += State.Consider(_source) && double.IsInfinity(BestValue) ? 1 : 0;

    /// <summary>Ends an annealing cycle, whose result any local search first improves. Returns false if that was interrupted.</summary>
    private bool TryBeginCycle()
    {
        if (Searches.Length > 0 && !State.CycleBest.IsEmpty)
        {
            State.CycleBest.Nodes.CopyTo(_scratch);
            int length = State.CycleBest.Nodes.Length;
            if (!Searches[0].TryImprove(_scratch, ref length, Queue.StreamOf(_changes.Length)))
            {
                return false;
            }

            if (double.IsFinite(ValueOf(_scratch.AsSpan(0, length))))
            {
                _source.Load(_scratch.AsSpan(0, length));
                ConsiderSource();
            }
        }

        _losses.Run();
        ConsiderSource();
        State.BeginCycle(_source);
        return true;
    }
}
