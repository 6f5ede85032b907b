using AcoGen.Checkpoints;
using AcoGen.Numerics;

namespace AcoGen.Routing;

/// <summary>All that a run remembers besides its source plan, and the terms on which that may change.</summary>
internal sealed class RoutingCourse(RoutingModel model)
{
    // An excursion's own result counts from here on. Before, it is still where it set out from.
    private const double Halfway = 0.5;

    // The share of the routes that may be overloaded as an excursion begins, and from where on none should be.
    private const double OverloadedShare = 0.07;
    private const double Homeward = 0.9;

    // The price of an overload, for a yardstick of load, in mean legs with a stop's share of the fixed costs.
    private const double FirstPrice = 10;
    private const double LeastPrice = 1e-2;
    private const double MostPrice = 1e6;

    // How far its logarithm may move in one excursion, and in one iteration.
    private const double Reach = 20;
    private const double LargestStep = 0.05;

    private double _price;
    private double _bestValue;
    private int _mostRoutes;

    public Voyage Voyage { get; } = new(model.Places);

    public RouteTrails Trails { get; } = new(model);

    /// <summary>The best plan of the run. It breaks no limit, but may leave required jobs out.</summary>
    public KeptPlan Best { get; } = new(model);

    /// <summary>The best plan of the current excursion.</summary>
    public KeptPlan Found { get; } = new(model);

    /// <summary>The exact cost of <see cref="Best"/>.</summary>
    public double BestValue => Best.Missing > 0 ? double.PositiveInfinity : _bestValue;

    /// <summary>
    /// The price of an overload, or 0 where none is allowed. Passing through overloaded plans is what solves tight ones. While there may be
    /// no feasible plan at all, every other excursion does without, to improve the best that leaves stops out.
    /// </summary>
    public double Price => model.HasPairs || (Best.Missing > 0 && (Voyage.IsBlending || Voyage.Exploration % 2 == 0)) ? 0 : _price;

    /// <summary>
    /// For <see cref="SourcePlan.MostRoutes"/>. An excursion that does with a vehicle fewer has until halfway to serve all.
    /// </summary>
    public int MostRoutes(long iterations) => Voyage.IsBlending || Voyage.Progress(iterations) > Halfway ? int.MaxValue : _mostRoutes;

    public void Reset()
    {
        Voyage.Reset();
        Trails.Clear();
        Best.Clear();
        Found.Clear();
        (_price, _bestValue, _mostRoutes) = (FirstPrice, double.PositiveInfinity, int.MaxValue);
    }

    /// <summary>Keeps the source if it is the best of the excursion or of the run. Returns whether it is the latter.</summary>
    public bool Consider(SourcePlan source, long iterations)
    {
        if (source.Overloaded > 0 || !Found.IsBeatenBy(source.Missing, source.Cost))
        {
            return false;
        }

        // The exact cost has the last word, both on feasibility and on whether a gain is more than rounding.
        double value = Best.IsBeatenBy(source.Missing, source.Cost) ? source.ExactCost() : double.PositiveInfinity;
        bool isBest = double.IsFinite(value) && (source.Missing < Best.Missing || Tolerance.IsLess(value, _bestValue));
        if (isBest)
        {
            KeepBest(source, value);
        }
        else if (Voyage.Progress(iterations) > Halfway)
        {
            Found.Keep(source);
        }

        return isBest;
    }

    public void KeepBest(SourcePlan source, double value)
    {
        Best.Keep(source);
        Found.Keep(Best);
        _bestValue = value;
    }

    /// <summary>Lays a trail along a plan that no excursion here has found. Returns whether it is the best of the run.</summary>
    public bool Welcome(KeptPlan plan, double value)
    {
        Trails.Deposit(plan);
        bool isBest = Tolerance.IsLess(value, BestValue);
        if (isBest)
        {
            Best.Keep(plan);
            _bestValue = value;
        }

        return isBest;
    }

    /// <summary>After an iteration, steers the price towards a falling share of overloaded routes, and counts absences.</summary>
    public void Steer(SourcePlan source, long iterations)
    {
        double progress = Voyage.Progress(iterations), step = Math.Min(LargestStep, Reach / Voyage.Span);
        if (Price > 0)
        {
            bool isTooMany = source.Overloaded > OverloadedShare * source.RouteCount * Math.Max(0, 1 - (progress / Homeward));
            double rise = progress > Homeward || Voyage.IsBlending ? 4 * step : step;
            _price = Math.Clamp(_price * (isTooMany ? 1 + rise : 1 - (step / 2)), LeastPrice, MostPrice);
        }

        // In the end a plan that leaves stops out should be a cheap one, whichever they are.
        if (source.Missing > 0 && (progress > Halfway || Voyage.IsBlending))
        {
            Array.Clear(source.Absences);
            return;
        }

        source.ListMissing();
        foreach (int job in source.MissingJobs)
        {
            source.Absences[job] = Math.Min(source.Absences[job] + 1, int.MaxValue - 1);
        }
    }

    /// <summary>Ends an excursion, and sets the source to where the next sets out from.</summary>
    public void Depart(SourcePlan source, long iterations)
    {
        if (!Found.IsEmpty)
        {
            Trails.Deposit(Found);
        }

        Voyage.Next(iterations);

        // By turns, the new plan takes routes from the trails, and the best plan from the new one's.
        source.Load(Voyage.IsBlending && !Found.IsEmpty && Voyage.Exploration / 2 % 2 == 0 ? Found.Nodes : Best.Nodes);

        // No small change saves a vehicle where windows are tight. So where vehicles are dear, some excursions set out without one.
        _mostRoutes = int.MaxValue;
        if (!Voyage.IsBlending && Voyage.Exploration % 2 == 1 && source is { Missing: 0, RouteCount: > 1 }
            && 4 * source.FixedCost() > source.Cost)
        {
            source.DropShortest();
            _mostRoutes = source.RouteCount;
        }

        // An excursion that found nothing feasible has driven the price up to where nothing moves.
        _price = Found.IsEmpty ? Math.Min(_price, 100 * FirstPrice) : _price;
        Found.Clear();
    }

    public void Transfer(MemoryCodec codec, long iterations)
    {
        Voyage.Transfer(codec, iterations);
        Trails.Transfer(codec);
        Best.Transfer(codec);
        Found.Transfer(codec);
        codec.Transfer(ref _mostRoutes);
        codec.TransferAmount(ref _price);
        codec.TransferAmount(ref _bestValue);
        codec.Require(!Best.IsEmpty && _price >= LeastPrice);
    }
}
