namespace AcoGen.Tours;

/// <summary>
/// When Focused's source tour may get worse. At first it never does. Then the run is a series of excursions: the source is heated,
/// cooled, and at last combined with the best-so-far, so that nothing is lost. Durations count ants for each city, so a huge
/// instance spends a short run going downhill.
/// </summary>
/// <param name="isBrief">Whether the descent is cut short, because a population is to follow it.</param>
internal readonly struct Excursions(int size, int ants, bool isBrief)
{
    private const double AntsPerCity = 10;

    // The rest of an excursion goes downhill only.
    private const double CoolingShare = 0.8;

    private const double BriefShare = 0.1;

    private readonly long _length = (long)Math.Ceiling(Math.Max(AntsPerCity * size / ants, 4));

    // The iterations of the descent that count as done before the run begins.
    private long Skipped => isBrief ? _length - (long)Math.Ceiling(BriefShare * _length) : 0;

    /// <summary>The mean worsening accepted after some iterations, as a share of the mean length of the edges changed.</summary>
    public double Temperature(long iterations)
    {
        var (excursion, step) = Math.DivRem(iterations + Skipped, _length);

        // Mild ones refine the tour, and hot ones change its outline.
        double start = excursion == 0 ? 0 : (excursion % 3) switch { 1 => 0.3, 2 => 0.75, _ => 2 };
        double left = Math.Max(0, 1 - (step / (CoolingShare * _length)));
        return start * left * left * left;
    }

    public bool EndsOne(long iterations) => (iterations > _length || isBrief) && (iterations + Skipped) % _length == 0;
}
