using AcoGen.Data.Tables;

namespace AcoGen.Data.Reading;

/// <summary>Finds a place on Earth that lies so far from the rest that its coordinates are likely wrong.</summary>
internal static class StrayStop
{
    private const double LeastKilometres = 300;

    /// <summary>How many times as far from the middle it must be as most stops are.</summary>
    private const double LeastRatio = 30;

    /// <summary>Enough stops to find the middle by.</summary>
    private const int Sample = 100;

    public static string? Describe(Table table, List<ListedStop> stops)
    {
        if (stops.Count < 3 || stops.TrueForAll(stop => Apart(stop.Place, stops[0].Place) < 1))
        {
            return null;
        }

        double[][] sample = [.. stops.Where((_, index) => index % (1 + (stops.Count / Sample)) == 0).Select(stop => stop.Place)];
        double[] middle = [Median(place => place[0])[0], Median(place => place[1])[1]];
        ListedStop farthest = stops.MaxBy(stop => Apart(stop.Place, middle))!;
        var (latitude, longitude) = (farthest.Place[0], farthest.Place[1]);
        double distance = Kilometres(farthest.Place);
        if (distance < Math.Max(LeastKilometres, LeastRatio * Kilometres(Median(place => Apart(place, middle)))))
        {
            return null;
        }

        bool seemsSwapped = Degrees.ArePlace(longitude, latitude) && Kilometres([longitude, latitude]) < distance / 4;
        return $"the stop on {table.Where(farthest.Row)} is {distance:0} km from most others. " +
            (seemsSwapped ? "Its latitude and longitude seem to be swapped." : "Check its latitude and longitude.");

        double[] Median(Func<double[], double> key) => sample.OrderBy(key).ElementAt(sample.Length / 2);

        double Kilometres(double[] place) => Degrees.Kilometres((middle[0], middle[1]), (place[0], place[1]));
    }

    /// <summary>In degrees, which is enough to rank places by.</summary>
    private static double Apart(double[] one, double[] other) =>
        double.Hypot(one[0] - other[0], Math.IEEERemainder(one[1] - other[1], 360));
}
