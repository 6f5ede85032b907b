using System.Runtime.CompilerServices;
using AcoGen.Engine;

namespace AcoGen.Tours;

/// <summary>
/// A k-d tree over the cities. Coordinates are snapped to a grid that spans the instance, so the tree and its answers, ties
/// included, do not depend on their unit. Node 1 is the root, and node i has the children 2i and 2i + 1.
/// </summary>
internal sealed class PointTree
{
    /// <summary>Stands for every direction, where a quadrant may be given.</summary>
    public const int Anywhere = -1;

    private const int LeafSize = 8;
    private const double GridSteps = (1 << 30) - 1;

    private readonly Point[] _points;
    private readonly int[] _placeOf;
    private readonly Node[] _nodes;

    public PointTree(ITourProblem problem)
    {
        _points = Snap(problem);
        _nodes = new Node[2 * (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)((_points.Length + LeafSize - 1) / LeafSize))];
        Build(1, 0, _points.Length);
        _placeOf = new int[_points.Length];
        for (int place = 0; place < _points.Length; place++)
        {
            _placeOf[_points[place].City] = place;
        }
    }

    public int NodeCount => _nodes.Length;

    /// <summary>The cities in an order that keeps neighbours together, which makes a pass over all of them cache-friendly.</summary>
    public int CityAt(int place) => _points[place].City;

    /// <summary>Which of the four quadrants round a city holds another, by the two widest axes.</summary>
    public int QuadrantOf(int city, int other) => Quadrant(_points[_placeOf[city]], _points[_placeOf[other]]);

    /// <summary>Fills a shortlist with the cities nearest to one, in one quadrant or <see cref="Anywhere"/>.</summary>
    public void FindNearest(int city, int quadrant, ref Shortlist nearest) => FindNearest(1, _points[_placeOf[city]], quadrant, ref nearest);

    /// <summary>
    /// The nearest city that is open, or -1. Subtrees found to have none are marked in <paramref name="exhausted"/>, and are not
    /// searched again: closing a city costs nothing, and a whole tour's searches stay near O(n log n).
    /// </summary>
    public int NearestOpen(int city, ReadOnlySpan<sbyte> open, Span<bool> exhausted)
    {
        (int City, long Distance) best = (-1, long.MaxValue);
        NearestOpen(1, _points[_placeOf[city]], open, exhausted, ref best);
        return best.City;
    }

    private static Point[] Snap(ITourProblem problem)
    {
        var axes = Enumerable.Range(0, problem.Dimensions).Select(axis => (Axis: axis, Range: RangeOf(problem, axis))).ToArray();
        double widest = axes.Max(axis => axis.Range.Extent);
        var points = new Point[problem.Size];
        int slot = 0;
        foreach (var (axis, (min, _)) in axes.OrderByDescending(axis => (float)(axis.Range.Extent / widest)))
        {
            for (int city = 0; city < points.Length; city++)
            {
                points[city].City = city;

                // Not a half: cities on a lattice often fall on one, where noise would decide the rounding.
                points[city].At[slot] = widest > 0 ? (int)(((problem.Coordinate(city, axis) - min) / widest * GridSteps) + 0.3183099) : 0;
            }

            slot++;
        }

        return points;
    }

    private static (double Min, double Extent) RangeOf(ITourProblem problem, int axis)
    {
        var (min, max) = (double.MaxValue, double.MinValue);
        for (int city = 0; city < problem.Size; city++)
        {
            double value = problem.Coordinate(city, axis);
            if (!double.IsFinite(value))
            {
                Guard.Fail($"Coordinate {axis} of city {city} is {value}. It must be finite.");
            }

            (min, max) = (Math.Min(min, value), Math.Max(max, value));
        }

        return (min, max - min);
    }

    private static int Quadrant(in Point origin, in Point other) => (other.At[0] > origin.At[0] ? 1 : 0) | (other.At[1] > origin.At[1] ? 2 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SquaredDistance(in Point a, in Point b)
    {
        long x = a.At[0] - b.At[0], y = a.At[1] - b.At[1], z = a.At[2] - b.At[2];
        return (x * x) + (y * y) + (z * z);
    }

    /// <summary>Hoare's selection: puts the median by one axis in the middle, with no larger point before it and no smaller one after.</summary>
    private static void SplitAtMedian(Span<Point> points, int axis)
    {
        int middle = points.Length / 2;
        var random = new RandomStream(points.Length, 0, axis);
        for (int low = 0, high = points.Length - 1; low < high;)
        {
            int pivot = points[low + random.NextInt(high - low + 1)].At[axis], left = low, right = high;
            while (left <= right)
            {
                while (points[left].At[axis] < pivot)
                {
                    left++;
                }

                while (points[right].At[axis] > pivot)
                {
                    right--;
                }

                if (left <= right)
                {
                    (points[left], points[right]) = (points[right], points[left]);
                    (left, right) = (left + 1, right - 1);
                }
            }

            (low, high) = (right < middle ? left : low, middle < left ? right : high);
        }
    }

    private void Build(int index, int begin, int end)
    {
        ref Node node = ref _nodes[index];
        Span<Point> points = _points.AsSpan(begin..end);
        (node.Begin, node.End, node.Low, node.High) = (begin, end, points[0].At, points[0].At);
        int widest = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            var (low, high) = (node.Low[axis], node.High[axis]);
            foreach (ref Point point in points)
            {
                (low, high) = (Math.Min(low, point.At[axis]), Math.Max(high, point.At[axis]));
            }

            (node.Low[axis], node.High[axis]) = (low, high);
            widest = high - low > node.High[widest] - node.Low[widest] ? axis : widest;
        }

        if (!node.IsLeaf)
        {
            SplitAtMedian(points, widest);
            (node.Axis, node.Split) = (widest, points[points.Length / 2].At[widest]);
            Build(2 * index, begin, begin + (points.Length / 2));
            Build((2 * index) + 1, begin + (points.Length / 2), end);
        }
    }

    private void FindNearest(int index, in Point origin, int quadrant, ref Shortlist nearest)
    {
        ref Node node = ref _nodes[index];
        if ((quadrant != Anywhere && !node.Reaches(origin, quadrant)) || !nearest.Accepts(node.SquaredDistance(origin)))
        {
            return;
        }

        if (!node.IsLeaf)
        {
            int near = (2 * index) + node.SideOf(origin);
            FindNearest(near, origin, quadrant, ref nearest);
            FindNearest(near ^ 1, origin, quadrant, ref nearest);
            return;
        }

        foreach (ref Point point in _points.AsSpan(node.Begin..node.End))
        {
            if (point.City != origin.City && (quadrant == Anywhere || Quadrant(origin, point) == quadrant))
            {
                nearest.Offer(point.City, SquaredDistance(origin, point));
            }
        }
    }

    private void NearestOpen(int index, in Point origin, ReadOnlySpan<sbyte> open, Span<bool> exhausted, ref (int City, long Distance) best)
    {
        ref Node node = ref _nodes[index];
        if (exhausted[index] || node.SquaredDistance(origin) >= best.Distance)
        {
            return;
        }

        if (!node.IsLeaf)
        {
            int near = (2 * index) + node.SideOf(origin);
            NearestOpen(near, origin, open, exhausted, ref best);
            NearestOpen(near ^ 1, origin, open, exhausted, ref best);
            exhausted[index] = exhausted[near] & exhausted[near ^ 1];
            return;
        }

        exhausted[index] = true;
        foreach (ref Point point in _points.AsSpan(node.Begin..node.End))
        {
            if (open[point.City] != 0)
            {
                exhausted[index] = false;
                best = SquaredDistance(origin, point) is var distance && distance < best.Distance ? (point.City, distance) : best;
            }
        }
    }

    [InlineArray(3)]
    private struct Position
    {
        private int _coordinate;
    }

    private struct Point
    {
        public Position At;
        public int City;
    }

    private struct Node
    {
        public Position Low, High;
        public int Begin, End, Axis, Split;

        public readonly bool IsLeaf => End - Begin <= LeafSize;

        public readonly int SideOf(in Point point) => point.At[Axis] < Split ? 0 : 1;

        public readonly bool Reaches(in Point origin, int quadrant) =>
            ((quadrant & 1) != 0 ? High[0] > origin.At[0] : Low[0] <= origin.At[0])
            && ((quadrant & 2) != 0 ? High[1] > origin.At[1] : Low[1] <= origin.At[1]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly long SquaredDistance(in Point point)
        {
            long x = Gap(Low[0], point.At[0], High[0]), y = Gap(Low[1], point.At[1], High[1]), z = Gap(Low[2], point.At[2], High[2]);
            return (x * x) + (y * y) + (z * z);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Gap(int low, int value, int high)
        {
            int below = low - value, above = value - high;
            return (below & ~(below >> 31)) | (above & ~(above >> 31));
        }
    }
}
