namespace AcoGen.Routing;

/// <summary>
/// Lower bounds on what serving a job takes. On a matrix a detour through other stops may be quicker than the direct road, or the only way.
/// </summary>
internal sealed class ShortestWays(RoutingModel model)
{
    // Dijkstra's algorithm takes the square of the places. Beyond this many, coordinates are taken at their direct distances.
    private const int MostPlaces = 4096;

    private readonly Dictionary<(int Place, bool IsOutward, bool IsTime), double[]> _known = [];

    /// <summary>Whether no route at all can take a vehicle to a job's stops in time, and within its longest distance.</summary>
    public bool RuleOut(Vehicle vehicle, int[] stops)
    {
        double release = stops.Max(stop => model.Stops[stop].Release);
        DurationSegment timing = vehicle.ReloadAt is [] ? vehicle.Leaving.NotBefore(release) : vehicle.Leaving;
        double distance = 0;
        foreach (var (from, to) in stops.Prepend(vehicle.Start).Zip(stops.Append(vehicle.End)))
        {
            timing = timing.Then(Least(from, to, isTime: true) * vehicle.Pace, to == vehicle.End ? vehicle.Returning : model.Visits[to]);
            distance += Least(from, to, isTime: false);
        }

        return distance > Limit.Lenient(vehicle.Type.MaxDistance) || !(timing.Duration <= vehicle.Longest);
    }

    private double Least(int from, int to, bool isTime)
    {
        Travel travel = model.Travel;
        if (to == travel.Nowhere
            || (travel.Lengths.Dimensions > 0 && (travel.Rounding == DistanceRounding.None || model.Places > MostPlaces)))
        {
            return Direct(from, to, isTime);
        }

        // A search from the depot's side serves every job.
        var key = model.Roles[to] == Role.Depot ? (to, IsOutward: false, isTime) : (from, IsOutward: true, isTime);
        double[] least = _known.TryGetValue(key, out double[]? known) ? known : _known[key] = Search(key.Item1, key.IsOutward, isTime);
        return least[key.IsOutward ? to : from];
    }

    private double Direct(int from, int to, bool isTime) => isTime ? model.Travel.Duration(from, to) : model.Travel.Distance(from, to);

    private double[] Search(int origin, bool isOutward, bool isTime)
    {
        double[] least = [.. Enumerable.Repeat(double.PositiveInfinity, model.Places)];
        bool[] isSettled = new bool[model.Places];
        least[origin] = 0;
        for (int nearest = origin; nearest >= 0;)
        {
            int place = nearest;
            isSettled[place] = true;
            nearest = -1;

            // A stop on the way is served, which takes its time. It takes none at the end of this way, where the caller adds it.
            double reached =
                least[place] + (isTime && place != origin && model.Roles[place] != Role.Depot ? model.Stops[place].Service : 0);
            for (int other = 0; other < least.Length; other++)
            {
                if (!isSettled[other])
                {
                    least[other] =
                        Math.Min(least[other], reached + (isOutward ? Direct(place, other, isTime) : Direct(other, place, isTime)));
                    nearest = least[other] < (nearest < 0 ? double.PositiveInfinity : least[nearest]) ? other : nearest;
                }
            }
        }

        return least;
    }
}
