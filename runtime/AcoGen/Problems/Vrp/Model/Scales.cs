namespace AcoGen.Routing;

/// <summary>
/// A typical distance, time, cost and load, taken from the data. A quantity divided by its scale and rounded to <see cref="float"/> has the
/// same bits in any unit, and so has whatever is computed from it. They are medians, so a huge number for "no road" does not move them.
/// </summary>
internal sealed class Scales
{
    // The drives whose medians are taken. A prime stride spreads their origins over the places.
    private const int Samples = 1024;
    private const int Stride = 7919;

    // Where distance costs nothing, it still breaks ties: a typical drive counts as this share of the median fixed cost or prize.
    private const double TieBreak = 1.0 / (1 << 16);

    public Scales(RoutingModel model)
    {
        int places = model.Places;
        (int From, int To)[] drives = [.. Enumerable.Range(0, Samples).Select(i => (i * Stride % places, (i + (i / places) + 1) % places))];
        Distance = Median(drives.Select(drive => model.Travel.Distance(drive.From, drive.To)));
        Time = Median(drives.Select(drive => model.Travel.Duration(drive.From, drive.To) + model.Stops[drive.To].Service));
        Loads = [.. Enumerable.Range(0, model.Dimensions)
            .Select(
                dimension => Median(model.Jobs.Select(job => Math.Max(model.DemandOf(job)[dimension], model.ReturnOf(job, dimension)))))];
        IEnumerable<double> timeCosts = model.Vehicles.Select(vehicle => vehicle.CostOfDuration(Time) + (vehicle.Type.OvertimeCost * Time))
            .Concat(model.Stops.Select(stop => (stop.LatenessCost ?? 0) * Time));
        double rate = model.Fleet.Max(type => type.DistanceCost);
        Cost = rate > 0
            ? Distance * rate
            : TieBreak * Median(model.Fleet.Select(type => type.FixedCost).Concat(model.Prizes).Concat(timeCosts)
                .Append(model.Rules?.TypicalCost ?? 0));
        Rates = [.. model.Fleet.Select(type => rate > 0 ? (float)(type.DistanceCost / rate) : 1)];
    }

    public double Distance { get; }

    public double Time { get; }

    public double Cost { get; }

    public double[] Loads { get; }

    /// <summary>Each type's cost for one distance scale, in multiples of the cost scale.</summary>
    public float[] Rates { get; }

    /// <summary>Of the values that are finite and above 0; 1 if none is.</summary>
    public static double Median(IEnumerable<double> values) =>
        values.Where(value => value is > 0 and < double.PositiveInfinity).Order().ToArray() is { Length: > 0 } sorted
            ? sorted[(sorted.Length - 1) / 2]
            : 1;
}
