namespace AcoGen.Tours;

/// <summary>The rules that every construction of a tour follows: where it starts, which cities are open, and which open city is nearest.</summary>
internal sealed class TourWalk(TourModel model, Chains chains, Neighbours backup)
{
    private readonly bool[] _exhausted = new bool[model.Tree?.NodeCount ?? 0];

    /// <summary>Opens the cities that may be chosen, and returns the first: the one proposed, if it may be.</summary>
    public int Begin(Span<sbyte> open, int proposed)
    {
        _exhausted.AsSpan().Clear();
        open = open[..model.Size];
        open.Fill(-1);
        for (int city = 0; !chains.IsEmpty && city < open.Length; city++)
        {
            open[city] = (sbyte)(chains.IsEntrance(city) ? -1 : 0);
        }

        if (model.PathEnd is { } end)
        {
            open[end] = 0;
        }

        int ahead = open[proposed..].IndexOf((sbyte)-1);
        return model.PathStart ?? (ahead >= 0 ? proposed + ahead : Math.Max(0, open.IndexOf((sbyte)-1)));
    }

    /// <summary>The nearest open city, or the end of the path once there is none.</summary>
    public int NearestOpen(int city, sbyte[] open)
    {
        foreach (int near in backup.Of(city))
        {
            if (open[near] != 0)
            {
                return near;
            }
        }

        int nearest = model.Tree?.NearestOpen(city, open, _exhausted) ?? ScanOpen(city, open);
        return nearest >= 0 ? nearest : model.PathEnd!.Value;
    }

    public int[] NearestNeighbourTour()
    {
        int[] tour = new int[model.Size];
        sbyte[] open = new sbyte[model.Size];
        tour[0] = Begin(open, 0);
        for (int length = 1; length < tour.Length; length++)
        {
            open[tour[length - 1]] = 0;
            tour[length] = chains.Next(tour.AsSpan(0, length)) is >= 0 and int forced ? forced : NearestOpen(tour[length - 1], open);
        }

        return tour;
    }

    // Goes round from the city's own number, so that ties fall as they do in the neighbour lists.
    private int ScanOpen(int city, sbyte[] open)
    {
        var (nearest, shortest) = (-1, double.PositiveInfinity);
        Scan(city + 1, model.Size);
        Scan(0, city);
        return nearest;

        void Scan(int first, int end)
        {
            while (open.AsSpan(first..end).IndexOf((sbyte)-1) is >= 0 and int skipped)
            {
                double length = model.Distance(city, first += skipped);
                (nearest, shortest) = Engine.Tolerance.IsLess(length, shortest) ? (first, length) : (nearest, shortest);
                first++;
            }
        }
    }
}
