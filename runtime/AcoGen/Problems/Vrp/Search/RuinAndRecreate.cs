using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// Ruin and recreate, after Christiaens and Vanden Berghe (2020): removes some jobs from the source plan, reinserts them one by one where
/// they are cheapest, and accepts or rejects the result. Each thread has its own.
/// </summary>
internal sealed class RuinAndRecreate
{
    public RandomStream Random;

    // A sort key holds a job's rank, then random bits that break ties, and in these lowest bits the job.
    private const int JobBits = 21;

    // A try that is given a position begins at one of this many stops from there on.
    private const int Window = 16;

    private const float BlinkRate = 0.007f;

    // Where costs are far from metric, cheapest insertion may build the best plan in no order of the jobs. A problem of so few jobs has
    // few enough plans to find it by chance, so one try in this many skips gaps at a much higher rate.
    private const int FewJobs = 8;
    private const int RandomOneIn = 3;
    private const float RandomBlinkRate = 0.35f;

    // The shares of the tries that exchange tails, that change a vehicle, and that give their first job a new route.
    private const float TailShare = 0.4f;
    private const float VehicleShare = 0.15f;
    private const float OpeningShare = 0.005f;

    // A cluster of optional stops may pay only once several share the drive there. So this share of the tries inflates the prizes, by
    // 1 / (1 - u * MostDiscount) for a uniform u, which is up to 10 times.
    private const float InflatingShare = 0.3f;
    private const float MostDiscount = 0.9f;

    // Most changes that leave the cost the same only reverse a route, and would keep a real change to it from being adopted.
    private const int NeutralOneIn = 16;

    // With a matrix, a detour may be quicker than the direct road, or the only way, so a route may be drivable only once it has more
    // stops. So may one with a break. A relaxed try therefore opens a route without checking its roads and times, and reinserts at any
    // cost.
    private const int RelaxedOneIn = 64;

    // On sparse roads a stop seldom fits between two that are joined. A bridging try may insert it with one or two roads missing, which
    // the stops that follow it may supply. While stops are left out every second try does, and otherwise one in this many.
    private const int BridgingOneIn = 16;

    // With a user's rules, one try in this many is thorough, and one in this many begins on a route that breaks a constraint.
    private const int ThoroughOneIn = 16;
    private const int MendingOneIn = 4;

    // Up to this many of a thorough try's first jobs may break a constraint, which the later ones must mend.
    private const int MostPassingJobs = 3;

    // A smaller cost delta counts as none. It is far below the rounding of a float length, and above that of their sum in double.
    private const double NoChange = 1e-11;

    private readonly Network _network;
    private readonly RoutingModel _model;
    private readonly SourcePlan _source;
    private readonly StringRemoval _strings;
    private readonly TailExchange _tails;
    private readonly VehicleChange _vehicles;
    private readonly Inserter _inserter;
    private readonly long[] _keys = new long[Draft.MostLoose];
    private double _allowance;
    private double _budget;
    private float _prizeFactor;
    private int _next;
    private int _passingJobs;
    private bool _ignoresBudget;
    private bool _hasGivenUp;

    public RuinAndRecreate(Network network, SourcePlan source)
    {
        _network = network;
        _model = network.Model;
        _source = source;
        Draft = new(network, source);
        _strings = new(network, Draft);
        _inserter = new(network, Draft);
        _tails = new(network, Draft, _strings);
        _vehicles = new(network, Draft, _strings);
    }

    public Draft Draft { get; }

    /// <summary>Where among <see cref="Network.StopsByPlace"/> a try begins; null for anywhere.</summary>
    public int? Position { get; set; }

    /// <summary>Whether there is a job left to put back.</summary>
    public bool HasLoose => _next < Draft.Loose.Length && !_hasGivenUp;

    /// <summary>Adds one job to the source where it is cheapest, if it fits and is required or costs less than its prize.</summary>
    public void Add(int job, PlanChange change)
    {
        Begin(penalties: default, allowance: 0, change);
        Draft.Recall(job);
        _inserter.Gaps.BlinkRate = 0;
        double limit = _model.IsRequired(job) ? Network.Unaffordable : _network.Prizes[job];
        if (double.IsFinite(_inserter.TryInsert(job, limit, ref Random)) && Draft.TryRecord(change))
        {
            _source.Adopt(change);
        }
    }

    /// <param name="penalties">See <see cref="Draft.Price"/> and <see cref="RulePrices.Penalty"/>.</param>
    /// <param name="allowance">How much more than the source the result may cost. A try gives up as soon as it has spent that.</param>
    public void Begin((double Overload, double Breach) penalties, double allowance, PlanChange change)
    {
        change.Clear();
        Draft.Begin(penalties.Overload);
        Draft.Rules.Penalty = penalties.Breach;
        Draft.Rules.IsThorough = Draft.Rules.MayPassThrough = false;
        _allowance = allowance;
        _next = 0;
        _hasGivenUp = false;
        _inserter.Gaps.BlinkRate = BlinkRate;
    }

    /// <summary>A stop at which to begin: half the time one that is required and left out, if there is one.</summary>
    public int DrawStop()
    {
        if (_source.Missing > 0 && Random.NextInt(2) == 0)
        {
            return _source.MissingJobs[Random.NextInt(_source.Missing)];
        }

        if (_source.Broken > 0 && Random.NextInt(MendingOneIn) == 0)
        {
            Span<int> stops = _source.Routes[_source.BrokenSlots[Random.NextInt(_source.Broken)]].Stops;
            int call = Random.NextInt(stops.Length);
            return stops[_model.Roles[stops[call]] == Role.Depot ? call - 1 : call];
        }

        return Position is { } position
            ? _network.StopsByPlace[(position + Random.NextInt(Window)) % _network.Stops.Length]
            : _network.Stops[Random.NextInt(_network.Stops.Length)];
    }

    /// <summary>The ruin step: removes strings around a random stop. Some tries first exchange tails or vehicles there.</summary>
    public void RemoveStrings()
    {
        int stop = DrawStop();
        float draw = Random.NextSingle();
        if (draw < TailShare && _tails.TryAt(stop, ref Random))
        {
            return;
        }

        Draft.Begin(Draft.Price);
        if (_vehicles.HasChoice && draw > 1 - VehicleShare && !_vehicles.TryAt(stop, ref Random))
        {
            Draft.Begin(Draft.Price);
        }

        _strings.Around(stop, ref Random);
    }

    /// <summary>Begins the recreate step, and sorts the loose jobs in one of a few orders: random, heaviest first, and so on.</summary>
    public void Sort()
    {
        Span<int> loose = Draft.Loose;
        Span<long> keys = _keys.AsSpan(0, loose.Length);
        int[] order = _network.Orders[Random.NextInt(_network.Orders.Length)];
        for (int i = 0; i < keys.Length; i++)
        {
            long rank = order.Length > 0 ? order[loose[i]] : 0, tie = Random.NextInt(1 << (32 - JobBits));
            _network.PrefetchNeighbours(loose[i]);
            keys[i] = (rank << 32) | (tie << JobBits) | (uint)loose[i];
        }

        // Sorts by counting the smaller keys, which has no branch to mispredict.
        foreach (long key in keys)
        {
            int rank = 0;
            foreach (long other in keys)
            {
                rank += Unsafe.BitCast<bool, byte>(other < key);
            }

            loose[rank] = (int)(key & ((1 << JobBits) - 1));
        }

        BeginRecreate();
    }

    /// <summary>Puts the next loose job where it is cheapest, or leaves it out.</summary>
    public void InsertNext()
    {
        Draft.Rules.MayPassThrough = _next < _passingJobs;
        int job = Draft.Loose[_next++];
        bool isRequired = _model.IsRequired(job);
        double prize = _network.Prizes[job], budget = _model.HasRules ? _budget + Draft.Recoverable() : _budget;
        double limit = isRequired || float.IsInfinity(_prizeFactor) ? budget : Math.Min(budget, _prizeFactor * prize);
        double cost = _inserter.TryInsert(job, limit, ref Random);
        if (double.IsInfinity(cost))
        {
            Draft.LeaveOut(job);
            cost = prize;
            _hasGivenUp = !_ignoresBudget && (isRequired || prize >= budget);
        }

        _budget -= _ignoresBudget ? 0 : cost;
    }

    /// <summary>
    /// Records the change if it is accepted: if it leaves out fewer required jobs, or jobs with fewer absences, or if both are the same and
    /// its cost is within the allowance.
    /// </summary>
    public bool Finish(PlanChange change)
    {
        if (_hasGivenUp)
        {
            return false;
        }

        if (_vehicles.HasChoice)
        {
            _vehicles.UseCheapest();
        }

        double delta = Draft.CostDelta();
        bool isAccepted = delta < _allowance && (Math.Abs(delta) > NoChange || Random.NextInt(NeutralOneIn) == 0);
        return (Draft.Missing < 0 || Draft.Absences < 0 || (Draft.Missing == 0 && Draft.Absences == 0 && isAccepted))
            && Draft.TryRecord(change);
    }

    private void BeginRecreate()
    {
        bool bridges = _network.IsSparse && Random.NextInt(_source.Missing > 0 ? 2 : BridgingOneIn) == 0;
        bool isRelaxed = bridges || ((_model.Travel.Lengths.Dimensions == 0 || _model.IsRich || _model.HasRules)
            && Random.NextInt(RelaxedOneIn) == 0);
        Draft.Rules.MayPassThrough = Draft.Rules.IsThorough = _model.HasRules && (isRelaxed || Random.NextInt(ThoroughOneIn) == 0);
        _passingJobs = Draft.Rules.IsThorough ? 1 + Random.NextInt(MostPassingJobs) : 0;
        _prizeFactor = !_model.HasPrizes ? 1
            : isRelaxed && Random.NextInt(2) == 0 ? float.PositiveInfinity
            : Random.NextSingle() < InflatingShare ? 1 / (1 - (MostDiscount * Random.NextSingle()))
            : 1;
        if (HasLoose && Draft.CanEditMore && (bridges ? Random.NextInt(2) == 0 : isRelaxed || Random.NextSingle() < OpeningShare)
            && _inserter.TryOpen(Draft.Loose[0], isRelaxed ? double.MaxValue : Network.Unaffordable, ref Random, isRelaxed))
        {
            _next++;
        }

        bool isRandom = _model.Jobs.Length <= FewJobs && Random.NextInt(RandomOneIn) == 0;
        _inserter.Gaps.BlinkRate = isRandom ? RandomBlinkRate : BlinkRate;
        _ignoresBudget = isRelaxed || isRandom || Draft.Rules.IsThorough || _source.Missing > 0;
        _budget = bridges ? 2.5 * Network.NoRoad : _ignoresBudget ? Network.Unaffordable : _allowance - Draft.CostDelta();
    }
}
