using System.Numerics;
using System.Runtime.Intrinsics;

namespace AcoGen.Tours;

/// <summary>
/// The rules that every construction of a tour follows: where it starts, which cities are open, and which open city is nearest.
/// </summary>
internal sealed class TourWalk(TourModel model, Chains chains)
{
    // Without a tree, most steps find an open city among the 64 nearest, and need not scan all that are left.
    private readonly Neighbours _backup = model.Nearest(model.Tree is null ? 64 : 0);

    /// <summary>Opens the cities that may be chosen, and returns the first: the one proposed, if it may be.</summary>
    public int Begin(in OpenNodes open, int proposed)
    {
        open.OpenAll();
        for (int city = 0; !chains.IsEmpty && city < model.Size; city++)
        {
            if (!chains.IsEntrance(city))
            {
                open.Close(city);
            }
        }

        if (model.PathEnd is { } end)
        {
            open.Close(end);
        }

        int ahead = open.Bytes.AsSpan(proposed).IndexOf((sbyte)-1);
        return model.PathStart ?? (ahead >= 0 ? proposed + ahead : Math.Max(0, open.Bytes.AsSpan().IndexOf((sbyte)-1)));
    }

    /// <summary>The nearest open city, or the end of the path once there is none.</summary>
    public int NearestOpen(int city, in OpenNodes open)
    {
        int nearest = model.Tree?.NearestOpen(city, open.Bits) ?? ScanOpen(city, open.Bytes);
        return nearest >= 0 ? nearest : model.PathEnd!.Value;
    }

    /// <summary>Writes the nearest-neighbour tour. It comes before any other walk, and readies the lists for them.</summary>
    public IEnumerable<ResumableTask?> WalkNearest(int[] tour)
    {
        yield return _backup.Listing;
        OpenNodes open = model.NewOpenNodes();
        tour[0] = Begin(open, 0);
        yield return ResumableTask.For(tour.Length - 1, last =>
        {
            Extend(tour, last + 1, open);
            if (model.Tree is not null && chains.IsEmpty && open[tour[last + 1]])
            {
                tour[last + 1] = LowestAsNear(tour[last], tour[last + 1], open);
            }
        });
    }

    /// <summary>Takes one step of that tour: along a chain, or else to the nearest open city.</summary>
    public void Extend(int[] tour, int step, in OpenNodes open)
    {
        open.Close(tour[step - 1]);
        tour[step] = chains.Next(tour.AsSpan(0, step)) is >= 0 and int forced ? forced : NearestOpen(tour[step - 1], open);
    }

    /// <summary>
    /// Of the open neighbours that are as near as one, the lowest-numbered. The reference tour can change ACS's result by a percent or
    /// more, so results compare with other programs' only if ties are broken as they usually are.
    /// </summary>
    private int LowestAsNear(int city, int nearest, in OpenNodes open)
    {
        double length = model.Distance(city, nearest);
        foreach (int other in model.Spread(TourModel.SearchWidth).Of(city))
        {
            nearest = other < nearest && open[other] && !Tolerance.IsLess(length, model.Distance(city, other)) ? other : nearest;
        }

        return nearest;
    }

    private int ScanOpen(int city, sbyte[] open)
    {
        foreach (int near in _backup.Of(city))
        {
            if (open[near] != 0)
            {
                return near;
            }
        }

        var (nearest, shortest) = (-1, double.PositiveInfinity);
        for (int first = 0; first < model.Size; first += Selection.Block)
        {
            for (uint bits = Vector128.Create(open, first).ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                int other = first + BitOperations.TrailingZeroCount(bits);
                double length = model.Distance(city, other);

                // A tie goes to the first city after this one in cyclic order, as it does in the neighbour lists.
                if (!Tolerance.IsLess(shortest, length) && (Tolerance.IsLess(length, shortest) || (nearest < city && other > city)))
                {
                    (nearest, shortest) = (other, length);
                }
            }
        }

        return nearest;
    }
}
