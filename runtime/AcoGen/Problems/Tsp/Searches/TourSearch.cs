using System.Runtime.CompilerServices;
using AcoGen.Tours;

namespace AcoGen;

/// <summary>
/// The base of the local searches for an <see cref="ITourProblem"/>. They try the edges to a city's neighbours, and look at a city
/// again only after one of its edges has changed. Where costs are asymmetric, no move reverses a part of the tour.
/// </summary>
public abstract class TourSearch : ILocalSearch
{
    private const int CitiesBetweenPolls = 32;

    // The flips that one improvement may need while it is on trial.
    private const int Headroom = 128;

    // Up to this many flips stay pending. Each slows every look-up of a key a little, but is much cheaper to undo than one in the order.
    private const int UnsettledFlips = 2;

    // The don't-look bits: a city is searched from only while it is in this circular queue of active cities.
    private int[] _queue = [];
    private bool[] _isQueued = [];
    private sbyte[] _seen = [];
    private int[] _places = [];
    private int _head;
    private int _queued;

    private protected TourSearch(ITourProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Problem = problem;
    }

    internal ITourProblem Problem { get; }

    // These three are set by Attach: to a solver's model, or else to one of the search's own at its first call.
    internal Tour Tour { get; private set; } = null!;

    private protected TourModel Model { get; private set; } = null!;

    private protected MoveChain Chain { get; private set; } = null!;

    /// <summary>Whether the search in hand may take longer for a better tour.</summary>
    private protected bool IsThorough { get; private set; }

    private protected Neighbours Neighbours => Model.SearchNeighbours;

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The solution does not list each city once.</exception>
    public int Improve(Span<int> buffer, int length, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (Tour is null)
        {
            Attach(TourModel.Merging(Problem));
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual(length, _seen.Length);
        if (Shape.WhyNotPermutation(buffer[..length], _seen) is { } reason)
        {
            throw new ArgumentException($"{Guard.Show(buffer[..length])} is not a tour: {reason}.", nameof(buffer));
        }

        if (!Model.Preparation.TryFinish(context.Interruption))
        {
            return length;
        }

        Span<int> cities = buffer[..length];
        if (Model.Places is not { } places)
        {
            Descend(cities, context);
            return length;
        }

        places.Gather(cities, _places);
        Descend(_places, context);

        // The given tour stays if it is shorter, which it can be if it calls at a place twice.
        if (!Tolerance.IsLess(Model.Original.Cost(cities), Model.Problem.Cost(_places)))
        {
            places.Spread(_places, cities);
        }

        return length;
    }

    /// <summary>Runs the local search on a tour of the model's own cities, with every city active at first.</summary>
    internal void Descend(Span<int> tour, SearchContext context, bool isThorough = false)
    {
        if (Tour.Size < 3)
        {
            return;
        }

        IsThorough = isThorough;

        // An exception in a user's Distance may have left cities in the queue.
        DeactivateAll();
        Tour.Load(tour);
        foreach (int city in tour)
        {
            Activate(city);
        }

        for (int looked = 1; _queued > 0 && (looked % CitiesBetweenPolls != 0 || !context.IsStopping); looked++)
        {
            if (TryImproveNext())
            {
                Activate(Tour.Journal);
                Tour.Commit();
            }
        }

        DeactivateAll();
        Tour.Export(tour);
    }

    /// <summary>A new search of the same kind, which shares a solver's model and so needs no tables of its own.</summary>
    internal TourSearch CopyFor(TourModel model)
    {
        var copy = (TourSearch)MemberwiseClone();
        copy.Attach(model);
        return copy;
    }

    /// <summary>Searches with only the ends of the journal's flips active, and appends its own flips while the journal has room.</summary>
    internal void ImproveAroundChanges()
    {
        IsThorough = false;
        DeactivateAll();

        // A search that has undone the change is back at a local optimum, and can stop.
        for (ulong changed = Activate(Tour.Journal); changed != 0 && _queued > 0 && Tour.Changes + Headroom <= Tour.JournalCapacity;)
        {
            Tour.Settle(UnsettledFlips);
            int mark = Tour.Changes;
            changed ^= TryImproveNext() ? Activate(Tour.Journal[mark..]) : 0;
        }

        DeactivateAll();
    }

    /// <summary>Looks for a better tour without the edge from a city to the next in one direction, and makes the change.</summary>
    private protected abstract bool TryImprove(int city, Direction direction);

    /// <summary>A 2-opt move, which reverses a part of the tour.</summary>
    private protected bool TryReverse(int a, Direction direction)
    {
        var (b, ab) = Tour.Step(a, direction);
        ReadOnlySpan<int> near = Neighbours.Of(a);
        ReadOnlySpan<double> lengths = Neighbours.LengthsOf(a);
        for (int i = 0; i < near.Length && Tolerance.IsLess(lengths[i], ab); i++)
        {
            var (d, cd) = Tour.Step(near[i], direction);
            if (d != a && Model.Length(b, d) is var bd && Tolerance.IsLess(lengths[i] + bd, ab + cd))
            {
                Tour.Flip(a, b, near[i], d, lengths[i], bd);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected static Direction Opposite(Direction direction) => direction ^ Direction.Backwards;

    private void Attach(TourModel model)
    {
        Model = model;
        Tour = new Tour(model);
        Chain = new MoveChain(model);
        _queue = new int[Tour.Size];
        _isQueued = new bool[Tour.Size];
        _queued = _head = 0;
        _seen = new sbyte[Problem.Size];
        _places = new int[model.Places is null ? 0 : model.Size];
    }

    private bool TryImproveNext()
    {
        int city = Dequeue();
        return TryImprove(city, Direction.Forwards) || TryImprove(city, Direction.Backwards);
    }

    private ulong Activate(ReadOnlySpan<Flip> flips)
    {
        ulong signature = 0;
        foreach (ref readonly Flip flip in flips)
        {
            Activate(flip.A);
            Activate(flip.B);
            Activate(flip.C);
            Activate(flip.D);
            signature ^= flip.Signature;
        }

        return signature;
    }

    private void Activate(int city)
    {
        if (!_isQueued[city])
        {
            int tail = _head + _queued++;
            _queue[tail < _queue.Length ? tail : tail - _queue.Length] = city;
            _isQueued[city] = true;
        }
    }

    private int Dequeue()
    {
        int city = _queue[_head];
        _head = _head + 1 < _queue.Length ? _head + 1 : 0;
        _queued--;
        _isQueued[city] = false;
        return city;
    }

    private void DeactivateAll()
    {
        while (_queued > 0)
        {
            Dequeue();
        }
    }
}
