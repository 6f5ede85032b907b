using System.Numerics;
using System.Runtime.CompilerServices;

namespace AcoGen.Tours;

/// <summary>
/// The cities nearest to each city, for an ant that has no open candidate. One of them is usually open, and reading them takes half as
/// long as searching the tree.
/// </summary>
internal sealed class BackupLists
{
    // Together the lists have at most a megabyte, so that they stay in the cache. Shorter ones than the least would seldom help.
    private const int MostEntries = 1 << 19;
    private const int MostListed = 256;
    private const int LeastListed = 48;
    private const int Block = 16;

    private readonly PointTree _tree;
    private readonly int _width;
    private readonly ushort[] _cities;

    private BackupLists(PointTree tree)
    {
        int size = tree.PlaceOf.Length;
        _tree = tree;
        _width = Math.Min(Math.Min(MostListed, MostEntries / size), size - 1) & -Block;
        _cities = new ushort[size * _width];
        int[] nearest = new int[_width];
        double[] keys = new double[_width];
        Listing = new([tree.Building, ResumableTask.For(size, place => List(place, nearest, keys))]);
    }

    /// <summary>Must be finished before the lists are read.</summary>
    public ResumableTask Listing { get; }

    /// <summary>Null if the cities have no coordinates, or are too few or too many.</summary>
    public static BackupLists? For(TourModel model) =>
        model is { Tree: { } tree, Size: > Block and <= MostEntries / LeastListed } ? new(tree) : null;

    /// <summary>The nearest open city, or -1 if none that is listed is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NearestOpen(int city, in OpenNodes open)
    {
        // Without a branch for each city, the processor reads a whole block at once.
        ref sbyte isOpen = ref open.Bytes[0];
        for (ReadOnlySpan<ushort> rest = _cities.AsSpan(city * _width, _width); rest.Length >= Block; rest = rest[Block..])
        {
            if ((OpenOfEight(rest, ref isOpen) | (OpenOfEight(rest[8..], ref isOpen) << 8)) is not 0 and int found)
            {
                return rest[BitOperations.TrailingZeroCount(found)];
            }
        }

        return -1;
    }

    /// <summary>A bit for each of the first eight cities that is open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OpenOfEight(ReadOnlySpan<ushort> cities, ref sbyte isOpen) =>
        (Unsafe.Add(ref isOpen, cities[7]) & 128) | (Unsafe.Add(ref isOpen, cities[6]) & 64)
        | (Unsafe.Add(ref isOpen, cities[5]) & 32) | (Unsafe.Add(ref isOpen, cities[4]) & 16)
        | (Unsafe.Add(ref isOpen, cities[3]) & 8) | (Unsafe.Add(ref isOpen, cities[2]) & 4)
        | (Unsafe.Add(ref isOpen, cities[1]) & 2) | (Unsafe.Add(ref isOpen, cities[0]) & 1);

    private void List(int place, int[] nearest, double[] keys)
    {
        var list = new Shortlist(nearest, keys);
        _tree.FindNearest(place, PointTree.Anywhere, ref list);
        for (int rank = 0; rank < _width; rank++)
        {
            _cities[(_tree.CityAt(place) * _width) + rank] = (ushort)_tree.CityAt(nearest[rank]);
        }
    }
}
