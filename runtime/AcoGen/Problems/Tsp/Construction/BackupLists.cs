using System.Runtime.CompilerServices;

namespace AcoGen.Tours;

/// <summary>
/// The places nearest to each city, for an ant that has no open candidate. One of them is usually open, and reading them takes half as
/// long as searching the tree.
/// </summary>
internal sealed class BackupLists
{
    // Together the lists have at most a megabyte, so that they stay in the cache. Shorter ones than the least would seldom help.
    private const int MostPlaces = 1 << 19;
    private const int MostListed = 256;
    private const int LeastListed = 48;

    private readonly PointTree _tree;
    private readonly int _width;
    private readonly ushort[] _places;

    private BackupLists(PointTree tree)
    {
        int size = tree.PlaceOf.Length;
        _tree = tree;
        _width = Math.Min(Math.Min(MostListed, MostPlaces / size), size - 1);
        _places = new ushort[size * _width];
        int[] nearest = new int[_width];
        double[] keys = new double[_width];
        Listing = new([tree.Building, ResumableTask.For(size, place => List(place, nearest, keys))]);
    }

    /// <summary>Must be finished before the lists are read.</summary>
    public ResumableTask Listing { get; }

    /// <summary>Null if the cities have no coordinates, or are too many.</summary>
    public static BackupLists? For(TourModel model) => model is { Tree: { } tree, Size: <= MostPlaces / LeastListed } ? new(tree) : null;

    /// <summary>The nearest open city, or -1 if none that is listed is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearestOpen(int city, in OpenNodes open)
    {
        ref uint words = ref open.Words;
        foreach (uint place in _places.AsSpan(city * _width, _width))
        {
            if ((Unsafe.Add(ref words, place >> 5) & (1u << (int)place)) != 0)
            {
                return _tree.CityAt((int)place);
            }
        }

        return -1;
    }

    private void List(int place, int[] nearest, double[] keys)
    {
        var list = new Shortlist(nearest, keys);
        _tree.FindNearest(place, PointTree.Anywhere, ref list);
        for (int rank = 0; rank < _width; rank++)
        {
            _places[(_tree.CityAt(place) * _width) + rank] = (ushort)nearest[rank];
        }
    }
}
