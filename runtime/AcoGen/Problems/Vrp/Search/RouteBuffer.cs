namespace AcoGen.Routing;

/// <summary>
/// Storage in which routes lie end to end, so that one of any length needs no allocation. Each array has an entry for each call.
/// </summary>
internal sealed class RouteBuffer(RoutingModel model, int size)
{
    public int[] Places { get; } = new int[size];

    /// <summary>The length of the drive to the next call.</summary>
    public float[] Legs { get; } = new float[size];

    public Timing[] Timings { get; } = new Timing[model.IsTimed ? size : 0];

    /// <summary>The capacity left on the drive to the next call, in each dimension. Only a load profile needs it.</summary>
    public double[] Rooms { get; } = new double[model.HasLoadProfile ? size * model.Dimensions : 0];

    /// <summary>Works out the user's rules for these routes, if the problem has any.</summary>
    public RouteEvaluation? Rules { get; } = RuleSet.NewEvaluation(model);

    public int Used { get; set; }

    public int Free => size - Used;

    /// <summary>The timing of a route up to and including one call, that of the rest from it on, and the drive to the next.</summary>
    internal struct Timing
    {
        public DurationSegment Before;
        public DurationSegment After;
        public double Drive;
    }
}
