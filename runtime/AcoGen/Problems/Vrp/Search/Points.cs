using System.Runtime.CompilerServices;
using AcoGen.Problems;

namespace AcoGen.Routing;

/// <summary>
/// The places of a problem that is too large for a table of lengths. They are floats, so that a vector measures many lengths at once. A
/// length is then as precise as the coordinates are.
/// </summary>
internal sealed class Points
{
    private readonly PointMetric _metric;

    // The last stands for the end of an open route, which is at no distance from anywhere.
    private readonly Point[] _points;

    /// <param name="farthest">In scales. A place that is further from the middle is moved that near.</param>
    public Points(Travel travel, Scales scales, double farthest)
    {
        Tsp places = travel.Lengths;
        double perLength = travel.DistanceScale / scales.Distance, radius = places.Dimensions == 3 ? Globe.MeanRadiusKilometres : 1;

        // Lengths that are rounded are counted in the steps of their rounding, and others in scales.
        double step = travel.Rounding switch { DistanceRounding.None => 1 / perLength, DistanceRounding.Nearest => 1, _ => 0.1 };
        _metric = new(
            Step: (float)(step * perLength),
            RoundingOffset: travel.Rounding switch { DistanceRounding.None => null, DistanceRounding.Nearest => 0.5f, _ => 0 },
            Curvature: places.Dimensions == 3 ? (float)Math.Pow(step / radius, 2) : 0);
        var (x, y, z) = (Axis(0), Axis(1), places.Dimensions == 3 ? Axis(2) : new float[places.Size]);
        _points = [.. Enumerable.Range(0, places.Size).Select(place => new Point(x[place], y[place], z[place])), default];

        // Floats are most precise near 0, so the median is moved there.
        float[] Axis(int axis)
        {
            double[] values = [.. Enumerable.Range(0, places.Size).Select(place => places.Coordinate(place, axis))];
            double median = values.Order().ElementAt(values.Length / 2);
            double most = farthest / perLength / 2;
            return Array.ConvertAll(values, value => (float)(Math.Clamp((value - median) * radius, -most, most) / step));
        }
    }

    public ref readonly PointMetric Metric => ref _metric;

    public ref readonly Point this[int place]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _points[place];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Length(int from, int to) =>
        Math.Max(from, to) == _points.Length - 1 ? 0 : _metric.Length(_points[from], _points[to]);
}
