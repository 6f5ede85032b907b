namespace AcoGen.Problems;

/// <summary>Edges that every tour must use. It takes only edges that one tour can hold together.</summary>
internal sealed class FixedEdgeSet
{
    private const int None = -1;

    private readonly DistanceTable _distances;
    private readonly List<(int From, int To)> _edges = [];

    /// <summary>Two for each city: its partners, or if edges have a direction, its successor and its predecessor.</summary>
    private readonly int[] _partners;

    /// <summary>For a city at one end of a chain of fixed edges, the city at the other.</summary>
    private readonly int[] _otherEnd;

    public FixedEdgeSet(DistanceTable distances)
    {
        _distances = distances;
        _partners = new int[2 * distances.Size];
        _otherEnd = [.. Enumerable.Range(0, distances.Size)];
        Array.Fill(_partners, None);
        Edges = _edges.AsReadOnly();
    }

    public IReadOnlyList<(int From, int To)> Edges { get; }

    /// <summary>Adds an edge, or returns what is wrong with it, in words that follow "The fixed edge". A repeated edge counts once.</summary>
    public string? TryAdd(int from, int to)
    {
        int size = _distances.Size;
        if ((uint)from >= (uint)size || (uint)to >= (uint)size)
        {
            return "names a city that does not exist";
        }

        if (from == to)
        {
            return "joins a city to itself";
        }

        if (double.IsInfinity(_distances.Between(from, to)))
        {
            return "is a missing edge";
        }

        if (Contains(from, to))
        {
            return null;
        }

        int leaving = _distances.IsSymmetric ? FreeSlot(from) : 2 * from;
        int entering = _distances.IsSymmetric ? FreeSlot(to) : (2 * to) + 1;
        if (_partners[leaving] != None || _partners[entering] != None)
        {
            return _distances.IsSymmetric ? "is the third at one of its cities" : "is the second to leave or to enter one of its cities";
        }

        if (_otherEnd[from] == to && _edges.Count + 1 < size)
        {
            return "closes a cycle that leaves cities out";
        }

        var (head, tail) = (_otherEnd[from], _otherEnd[to]);
        (_otherEnd[head], _otherEnd[tail]) = (tail, head);
        (_partners[leaving], _partners[entering]) = (to, from);
        _edges.Add((from, to));
        return null;
    }

    public bool AreAllIn(ReadOnlySpan<int> tour)
    {
        int found = 0;
        int previous = tour[^1];
        foreach (int city in tour)
        {
            found += Contains(previous, city) ? 1 : 0;
            previous = city;
        }

        // A tour of two cities passes its one edge twice.
        return found >= _edges.Count;
    }

    private bool Contains(int from, int to) => _partners[2 * from] == to || (_distances.IsSymmetric && _partners[(2 * from) + 1] == to);

    private int FreeSlot(int city) => _partners[2 * city] == None ? 2 * city : (2 * city) + 1;
}
