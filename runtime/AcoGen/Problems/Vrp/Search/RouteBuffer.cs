using System.Runtime.CompilerServices;

namespace AcoGen.Routing;

/// <summary>
/// Storage in which routes lie end to end, so that one of any length needs no allocation. Each array has an entry for each call.
/// </summary>
internal sealed class RouteBuffer(Network network, int size)
{
    // Each call's point, an axis at a time. They are kept only where lengths have no table.
    private readonly float[] _x = new float[network.Points is null ? 0 : size + Detours.Padding];
    private readonly float[] _y = new float[network.Points is null ? 0 : size + Detours.Padding];
    private readonly float[] _z = new float[network.Points?.Metric.IsCurved == true ? size + Detours.Padding : 0];

    public int[] Places { get; } = new int[size];

    /// <summary>The length of the drive to the next call.</summary>
    public float[] Legs { get; } = new float[size + Detours.Padding];

    public Timing[] Timings { get; } = new Timing[network.Model.IsTimed ? size : 0];

    /// <summary>The capacity left on the drive to the next call, in each dimension. Only a load profile needs it.</summary>
    public double[] Rooms { get; } = new double[network.Model.HasLoadProfile ? size * network.Model.Dimensions : 0];

    /// <summary>Works out the user's rules for these routes, if the problem has any.</summary>
    public RouteEvaluation? Rules { get; } = RuleSet.NewEvaluation(network.Model);

    public int Used { get; set; }

    public int Free => size - Used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointRow PointsFrom(int at) => new(ref _x[at], ref _y[at], ref _z.Length > 0 ? ref _z[at] : ref Unsafe.NullRef<float>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Locate(int at, in Point point)
    {
        (_x[at], _y[at]) = (point.X, point.Y);
        if (_z.Length > 0)
        {
            _z[at] = point.Z;
        }
    }

    /// <summary>Copies all but the rooms of some calls, from this buffer or another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy(RouteBuffer source, int from, int to, int count)
    {
        source.Places.AsSpan(from, count).CopyTo(Places.AsSpan(to));
        source.Legs.AsSpan(from, count).CopyTo(Legs.AsSpan(to));
        if (Timings.Length > 0)
        {
            source.Timings.AsSpan(from, count).CopyTo(Timings.AsSpan(to));
        }

        if (_x.Length > 0)
        {
            source._x.AsSpan(from, count).CopyTo(_x.AsSpan(to));
            source._y.AsSpan(from, count).CopyTo(_y.AsSpan(to));
        }

        if (_z.Length > 0)
        {
            source._z.AsSpan(from, count).CopyTo(_z.AsSpan(to));
        }
    }

    /// <summary>The timing of a route up to and including one call, that of the rest from it on, and the drive to the next.</summary>
    internal struct Timing
    {
        public DurationSegment Before;
        public DurationSegment After;
        public double Drive;
    }
}
