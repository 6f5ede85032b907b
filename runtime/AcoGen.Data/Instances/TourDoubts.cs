namespace AcoGen.Data.Instances;

/// <summary>Signs, in a tour's costs or in its result, that the file does not say what its author meant.</summary>
internal static class TourDoubts
{
    /// <summary>A matrix often has 0 for "no road". Between two rows that are the same all along, it does mean one place.</summary>
    public static string? FreeEdge(TspInstance tour)
    {
        Tsp tsp = tour.Tsp;
        for (int from = 0; from < tsp.Size; from++)
        {
            int to = 0;
            while (to < tsp.Size && (to == from || tsp.Distance(from, to) > 0))
            {
                to++;
            }

            if (to < tsp.Size && !tsp.Distances.AreAlike(from, to))
            {
                return $"the 0 from {tour.Label(from)} to {tour.Label(to)} is a free edge, and not a missing one. For no road, write inf.";
            }
        }

        return null;
    }

    /// <summary>TSPLIB rounds distances to whole numbers, which leaves nothing of those between degrees or in a unit square.</summary>
    public static string? LostInRounding(TspInstance tour, int[] route)
    {
        Tsp tsp = tour.Tsp;
        int lost = 0;
        for (int i = 1; tsp.Dimensions > 0 && i < route.Length; i++)
        {
            lost += tsp.Distance(route[i - 1], route[i]) == 0 && !tsp.Distances.IsSamePoint(route[i - 1], route[i]) ? 1 : 0;
        }

        return lost == 0 ? null
            : $"rounding to whole numbers makes {Figures.Count(lost, "edge")} of the route 0, though the stops differ. " +
                "EDGE_WEIGHT_TYPE EXACT_2D does not round, and GEOM takes degrees.";
    }
}
