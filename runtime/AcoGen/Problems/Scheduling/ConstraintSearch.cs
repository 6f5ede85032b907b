using AcoGen.Problems;

namespace AcoGen;

/// <summary>
/// A local search for the <see cref="OpenShop"/>. Again and again it frees the operations in a window of time, and uses constraint
/// propagation to look for an order of them that ends the schedule sooner, or failing that, no later.
/// </summary>
public sealed class ConstraintSearch : ILocalSearch
{
    private const int SmallestWindow = 20;
    private const int LargestWindow = 100;
    private const int FailuresToImprove = 100;
    private const int FailuresToWander = 20;

    private readonly Operation[] _operations;
    private readonly long _bound;
    private readonly long _budget;
    private readonly Timetable _timetable;
    private readonly DisjunctiveGraph _graph;
    private readonly OrderSearch _search;
    private readonly long[] _heads;
    private readonly long[] _tails;
    private readonly long[] _keys = new long[DisjunctiveGraph.Capacity];
    private readonly float[] _weights = new float[DisjunctiveGraph.Capacity];

    /// <summary>Creates a search with an effort of 1,000.</summary>
    /// <param name="problem">The instance.</param>
    public ConstraintSearch(OpenShop problem)
        : this(problem, 1000)
    {
    }

    /// <summary>Creates a search of a given length.</summary>
    /// <param name="problem">The instance.</param>
    /// <param name="effort">About how many propagation steps one call may take for each operation: 1 or more.</param>
    public ConstraintSearch(OpenShop problem, int effort)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(effort);
        int resources = problem.Jobs + problem.Machines;
        _operations = problem.Operations;
        _bound = LoadBound.Of(_operations, Array.ConvertAll(_operations, o => o.Duration), Array.ConvertAll(_operations, o => o.Release));
        _budget = (long)effort * problem.Size;
        (_timetable, _graph, _heads, _tails) = (new(problem), new(resources), new long[resources], new long[resources]);
        _search = new(_graph);
    }

    /// <inheritdoc/>
    public int Improve(Span<int> buffer, int length, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentOutOfRangeException.ThrowIfNotEqual(length, _operations.Length);
        _timetable.Read(buffer[..length]);
        _graph.Work = 0;
        bool isOptimal = false;
        while (!isOptimal && _timetable.Makespan > _bound && _graph.Work < _budget && !context.IsStopping)
        {
            isOptimal = SearchWindow(context);
        }

        _timetable.Write(buffer);
        return length;
    }

    /// <summary>Returns whether the schedule was proved optimal.</summary>
    private bool SearchWindow(SearchContext context)
    {
        _timetable.Sort(context.NextInt(5));
        Span<int> order = _timetable.Order;
        int length = Math.Min(order.Length, SmallestWindow + context.NextInt(LargestWindow - SmallestWindow + 1));
        int start = Math.Clamp(context.NextInt(order.Length) - (length / 2), 0, order.Length - length);
        Span<int> window = order.Slice(start, _graph.Fit(order.Slice(start, length), _operations));
        long bound = _timetable.Surround(start, window.Length, _heads, _tails);
        _graph.Load(window, _operations, _heads, _tails);
        _graph.Work += order.Length;

        Span<long> guide = _keys.AsSpan(0, window.Length);
        Span<float> weights = _weights.AsSpan(0, window.Length);
        for (int i = 0; i < window.Length; i++)
        {
            (guide[i], weights[i]) = (i, 1 + (float)context.NextDouble());
        }

        OrderSearch.Outcome outcome = OrderSearch.Outcome.Impossible;
        if (bound < _timetable.Makespan)
        {
            outcome = _search.Run(_timetable.Makespan - 1, FailuresToImprove, guide, weights);
            if (outcome == OrderSearch.Outcome.Impossible && window.Length == order.Length)
            {
                return true;
            }
        }

        if (outcome != OrderSearch.Outcome.Found)
        {
            for (int i = 0; i < window.Length; i++)
            {
                guide[i] = context.NextInt(1 << 20);
            }

            outcome = _search.Run(_timetable.Makespan, FailuresToWander, guide, weights);
        }

        if (outcome == OrderSearch.Outcome.Found)
        {
            for (int i = 0; i < window.Length; i++)
            {
                guide[i] = _graph.Head(i);
            }

            Timetable.SortByKeys(guide, window);
            _timetable.Evaluate();
        }

        return false;
    }
}
