namespace AcoGen.Routing;

/// <summary>The search state of the routing engine besides its source plan: the schedule, the archive, and the penalties.</summary>
internal sealed class RoutingState(RoutingModel model)
{
    // Until this share of a cycle has passed, the source is still close to the plan that it started from.
    private const double Halfway = 0.5;

    // The target for the share of overloaded routes falls from the first of these to 0, which it reaches at the second's progress.
    private const double OverloadedShare = 0.07;
    private const double FeasibleFrom = 0.9;

    // The penalty for a typical stop's load too much, in mean drives with a stop's share of the fixed costs.
    private const double FirstPenalty = 10;
    private const double LeastPenalty = 1e-2;
    private const double MostPenalty = 1e6;

    // How far the penalty's logarithm may move in one cycle, and in one iteration.
    private const double StepsOfACycle = 20;
    private const double LargestStep = 0.05;

    // Vehicles are dear enough to try one fewer where their fixed costs are more than this share of the cost.
    private const double DearShare = 0.25;

    private double _penalty;
    private double _breachPenalty;
    private double _bestValue;
    private int _mostRoutes;

    public RoutingAnnealingSchedule Schedule { get; } = new(model.Places);

    public PlanArchive Archive { get; } = new(model);

    /// <summary>The best plan of the run. It breaks no limit, but may leave required jobs out.</summary>
    public KeptPlan Best { get; } = new(model);

    /// <summary>The best plan of the current cycle's second half, or the best of the run if this cycle found it.</summary>
    public KeptPlan CycleBest { get; } = new(model);

    /// <summary>The exact cost of <see cref="Best"/>.</summary>
    public double BestValue => Best.Missing > 0 ? double.PositiveInfinity : _bestValue;

    /// <summary>
    /// The penalty on overloads, or 0 where none is allowed. In a large plan, an overload lies too far from any spare room to be mended
    /// cheaply, so it has them only while stops are unserved.
    /// </summary>
    public double Penalty => MayBreakLimits && !model.HasLoadProfile && (!Schedule.IsLarge || Best.Missing > 0) ? _penalty : 0;

    /// <summary>The same for breaches of the user's constraints.</summary>
    public double BreachPenalty => MayBreakLimits && model.HasRules ? _breachPenalty : 0;

    /// <summary>When trying one vehicle fewer, give up if stops are still unserved halfway through the cooling.</summary>
    public int MostRoutes => Schedule.IsRecombining || Schedule.Progress > Halfway ? int.MaxValue : _mostRoutes;

    /// <summary>
    /// Tight problems are solved by passing through plans that break limits. But there may be no feasible plan, so until one is found,
    /// every second exploring cycle forbids that, and improves the best partial plan.
    /// </summary>
    private bool MayBreakLimits => Best.Missing == 0 || (!Schedule.IsRecombining && Schedule.Exploration % 2 == 1);

    public void Reset()
    {
        Schedule.Reset();
        Archive.Clear();
        Best.Clear();
        CycleBest.Clear();
        _penalty = _breachPenalty = FirstPenalty;
        _bestValue = double.PositiveInfinity;
        _mostRoutes = int.MaxValue;
    }

    /// <summary>Keeps the source if it is the best of the cycle or of the run. Returns whether it is the latter.</summary>
    public bool Consider(SourcePlan source)
    {
        if (!source.KeepsLimits || !CycleBest.IsBeatenBy(source.Missing, source.Cost))
        {
            return false;
        }

        // The exact cost decides both whether the plan is feasible and whether its gain is more than rounding.
        double value = Best.IsBeatenBy(source.Missing, source.Cost) ? source.ExactCost() : double.PositiveInfinity;
        bool isBest = double.IsFinite(value) && (source.Missing < Best.Missing || Tolerance.IsLess(value, _bestValue));
        if (isBest)
        {
            KeepBest(source, value);
        }
        else if (Schedule.Progress > Halfway)
        {
            CycleBest.Keep(source);
        }

        return isBest;
    }

    public void KeepBest(SourcePlan source, double value)
    {
        Best.Keep(source);
        CycleBest.Keep(Best);
        _bestValue = value;
    }

    public void AdmitMigrant(KeptPlan plan, double value)
    {
        Archive.Offer(plan);
        if (Tolerance.IsLess(value, BestValue))
        {
            Best.Keep(plan);
            _bestValue = value;
        }
    }

    /// <summary>Steers the penalties, and counts how long each job has been unserved.</summary>
    public void EndIteration(SourcePlan source)
    {
        double progress = Schedule.Progress;
        Schedule.Advance(1);
        _penalty = Penalty > 0 ? Steered(_penalty, source.Overloaded, source.RouteCount, progress) : _penalty;
        _breachPenalty = BreachPenalty > 0 ? Steered(_breachPenalty, source.Broken, source.RouteCount, progress) : _breachPenalty;

        // Late in a cycle all unserved jobs weigh the same again, so that a partial plan ends as a cheap one.
        if (source.Missing > 0 && (progress > Halfway || Schedule.IsRecombining))
        {
            Array.Clear(source.Absences);
            return;
        }

        source.ListFaults();
        foreach (int job in source.MissingJobs)
        {
            source.Absences[job] = Math.Min(source.Absences[job] + 1, int.MaxValue - 1);
        }
    }

    /// <summary>Offers the last cycle's result to the archive, and sets the source to the plan that the next one starts from.</summary>
    public void BeginCycle(SourcePlan source)
    {
        if (!CycleBest.IsEmpty)
        {
            Archive.Offer(CycleBest);
        }

        Schedule.BeginCycle();

        // Recombination starts by turns from the plan that was just found, and from the best.
        source.Load(Schedule.IsRecombining && !CycleBest.IsEmpty && Schedule.Exploration / 2 % 2 == 0 ? CycleBest.Nodes : Best.Nodes);

        // Where windows are tight, no small change saves a vehicle. So every second exploring cycle starts with one fewer.
        _mostRoutes = int.MaxValue;
        if (!Schedule.IsRecombining && Schedule.Exploration % 2 == 1 && source is { Missing: 0, RouteCount: > 1 }
            && source.FixedCost() > DearShare * source.Cost)
        {
            source.DropShortest();
            _mostRoutes = source.RouteCount;
        }

        // A cycle that found nothing feasible has raised the penalty so far that no change would be accepted.
        _penalty = CycleBest.IsEmpty ? Math.Min(_penalty, 100 * FirstPenalty) : _penalty;
        _breachPenalty = CycleBest.IsEmpty ? Math.Min(_breachPenalty, 100 * FirstPenalty) : _breachPenalty;
        CycleBest.Clear();
    }

    public void Transfer(MemoryCodec codec, long iterations)
    {
        Schedule.Transfer(codec, iterations);
        Archive.Transfer(codec);
        Best.Transfer(codec);
        CycleBest.Transfer(codec);
        codec.Transfer(ref _mostRoutes);
        codec.TransferAmount(ref _penalty);
        codec.TransferAmount(ref _bestValue);
        codec.Require(!Best.IsEmpty && _penalty >= LeastPenalty);
        if (model.HasRules)
        {
            codec.TransferAmount(ref _breachPenalty);
            codec.Require(_breachPenalty >= LeastPenalty);
        }
    }

    /// <summary>
    /// Moves a penalty towards the target share of routes that pay it. It rises faster than it falls, and faster still when the cycle must
    /// soon have a feasible plan.
    /// </summary>
    private double Steered(double penalty, int paying, int routes, double progress)
    {
        double step = Math.Min(LargestStep, StepsOfACycle / Schedule.ExploringLength);
        bool isTooMany = paying > OverloadedShare * routes * Math.Max(0, 1 - (progress / FeasibleFrom));
        double rise = progress > FeasibleFrom || Schedule.IsRecombining ? 4 * step : step;
        return Math.Clamp(penalty * (isTooMany ? 1 + rise : 1 - (step / 2)), LeastPenalty, MostPenalty);
    }
}
