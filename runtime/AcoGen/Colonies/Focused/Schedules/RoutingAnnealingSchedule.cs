namespace AcoGen.Colonies;

/// <summary>
/// Simulated annealing for a source plan, in two kinds of cycle by turns. An exploring cycle reheats the best plan and ignores the trails,
/// so that it finds a different one. A short, cold cycle then recombines that with the archive's plans. Cycles start short and mild, and
/// grow with the run. Time is counted in iterations.
/// </summary>
internal sealed class RoutingAnnealingSchedule(int stops) : Schedule
{
    private const int LeastIterations = 8;

    // An exploring cycle has this many ants for each stop, or lasts this share of the run so far if that is longer.
    private const double AntsPerStop = 240;
    private const double Growth = 0.1;

    // So that a short run is cooled too, each of the first few has a quarter of the length of the next, and half of its temperature.
    private const int EarlyCycles = 3;

    // A recombining cycle lasts this share of the exploring one before it.
    private const double RecombiningShare = 0.12;
    private const double RecombiningTemperature = 0.08;
    private const double LastTemperature = 0.04;

    // Over many stops, luck evens out, and only a longer cycle finds a better plan. So there each lasts as long as the run so far.
    private const int MostStopsOfSmall = 1500;
    private const double LargeAntsPerStop = 4;

    // Longer routes need a higher temperature to change. A large plan starts a cycle at sqrt(stops per route / TypicalRoute), with the
    // stops per route held between the other two.
    private const double TypicalRoute = 20;
    private const double ShortestRoute = 5;
    private const double LongestRoute = 200;

    private long _cycle;
    private long _exploringLength;

    /// <summary>How many ants work in each iteration.</summary>
    public int Ants { get; set; } = 1;

    /// <summary>The mean of the first plan.</summary>
    public double StopsPerRoute { get; set; }

    public bool IsLarge => stops > MostStopsOfSmall;

    public bool IsRecombining => _cycle % 2 == 1;

    /// <summary>The number of the latest exploring cycle, from 0.</summary>
    public long Exploration => _cycle / 2;

    /// <summary>The iterations of the latest exploring cycle.</summary>
    public long ExploringLength => _exploringLength;

    /// <summary>As a share of the mean cost of a drive between two stops. It falls geometrically.</summary>
    public double Temperature
    {
        get
        {
            var (first, last) = IsRecombining ? (RecombiningTemperature, LastTemperature)
                : IsLarge ? (Math.Sqrt(Math.Clamp(StopsPerRoute, ShortestRoute, LongestRoute) / TypicalRoute), RecombiningTemperature)
                : (Reheating, Math.Min(LastTemperature, Reheating / 8));
            return first * Math.Pow(last / first, Progress);
        }
    }

    /// <summary>Exploring cycles start at three temperatures by turns. Mild ones refine a plan, and hot ones change its outline.</summary>
    private double Reheating => (EarlyCyclesLeft > 0 ? 0 : Exploration % 3) switch { 0 => 1.2, 1 => 2, _ => 0.5 } / (1 << EarlyCyclesLeft);

    private int EarlyCyclesLeft => (int)Math.Max(0, EarlyCycles - Exploration);

    public override void Reset()
    {
        Now = 0;
        Begin(0);
    }

    public void BeginCycle() => Begin(_cycle + 1);

    /// <summary>Begins a recombining cycle, whatever was under way.</summary>
    public void BeginRecombining() => Begin(_cycle | 1);

    public void Transfer(MemoryCodec codec, long iterations)
    {
        long start = codec.Transfer((long)Start);
        codec.Transfer(ref _exploringLength);
        codec.Transfer(ref _cycle);
        codec.Require(start >= 0 && start <= iterations && _cycle is >= 0 and < long.MaxValue / 4);
        codec.Require(_exploringLength is >= LeastIterations and < long.MaxValue / 4);
        (Start, Now) = (start, iterations);
        Length = CycleLength();
    }

    private void Begin(long cycle)
    {
        _cycle = cycle;
        double length = IsLarge
            ? Math.Max(LargeAntsPerStop * stops / Ants, Now)
            : Math.Max(AntsPerStop * stops / Ants / (1 << (2 * EarlyCyclesLeft)), Growth * Now);
        _exploringLength = IsRecombining ? _exploringLength : (long)Math.Max(LeastIterations, length);
        (Start, Length) = (Now, CycleLength());
    }

    private long CycleLength() => IsRecombining ? Math.Max(LeastIterations, (long)(RecombiningShare * _exploringLength)) : _exploringLength;
}
