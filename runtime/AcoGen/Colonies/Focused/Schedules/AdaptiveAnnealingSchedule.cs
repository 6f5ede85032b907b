namespace AcoGen.Colonies;

/// <summary>
/// Simulated annealing with reheating, for a problem that is known only by its cost. The run first descends until it stalls. Long cycles
/// then anneal one of the best elites, and each lasts a share of the run so far, so a recent one always suits the budget. Between them,
/// short cycles look for other basins: they melt an elite, or start from a crossover of two. Time is counted in ants.
/// </summary>
internal sealed class AdaptiveAnnealingSchedule(int size, TemperatureCalibration calibration) : Schedule
{
    // The lengths of a long and a short cycle, as shares of the run so far.
    private const double LongShare = 0.4;
    private const double ShortShare = 0.008;

    // The time for short cycles, as a share of that for long ones.
    private const double ShortTime = 0.3;

    // A long cycle that only finds the best cost again is trapped in its basin, and short cycles then get this many times its length too.
    private const double ShortTimeWhenTrapped = 2;

    // Temperatures are set by the share of blind worsenings that they accept. A long cycle starts between the first two, a melt at the
    // third, which keeps next to nothing of its elite, and cooling ends at the last.
    private const double MildestStart = 0.015;
    private const double BoldestStart = 0.06;
    private const double Melting = 0.9;
    private const double Freezing = 0.003;

    // A cycle that is shorter than this many descents could not recover from the full temperature, and runs cooler.
    private const double DescentsForFullHeat = 10;

    // Cooling is geometric for this share of a cycle. The rest takes the temperature to 0.
    private const double CoolingShare = 0.85;

    // A cost has penalties if the typical worsening is far above the small ones, and yet the large ones are not far above it. A cost with
    // terms of all sizes fails the second test. The typical worsening is measured by the temperature that accepts this share.
    private const double PenaltyOverSmall = 100;
    private const double LargeOverPenalty = 5;
    private const double Typical = 0.3;

    // There must also be a gap below the penalties, where it takes this much cooling to halve the acceptance. Evenly spread worsenings,
    // such as a tour's, can pass both other tests, but take about 2.
    private const double CoolingAcrossGap = 5;

    // With penalties a cycle starts where this share of the sum of the worsenings would be accepted, so that the source can break one rule
    // to mend another. It spends a share of its cooling at that scale, over the first ratio. Nothing happens between large penalties and
    // the rest of the cost, so it then leaps to where the second ratio is left.
    private const double PenaltyStart = 0.01;
    private const double TimeAtPenalties = 0.4;
    private const double RatioAtPenalties = 1.0 / 4;
    private const double RatioAfterLeap = 1.0 / 128;

    // Without penalties a cycle cools by a ratio between these, and a melt by up to the third. Costs with terms of very different sizes
    // never freeze, and the smallest terms would otherwise take most of the cycle.
    private const double NarrowestRatio = 1 / 1.3;
    private const double WidestRatio = 1.0 / 8;
    private const double WidestMeltRatio = 1.0 / 300;

    // A long cycle with penalties cools by this ratio or further.
    private const double NarrowestPenaltyRatio = 1.0 / 60;

    // Steps of the golden ratio cover the range of starts evenly, however few long cycles there are.
    private const double GoldenStep = 0.6180339887498949;

    private double _improvedAt;
    private double _firstDescentLength;
    private double _antsOwedToShortCycles;

    // Where the latest long cycle started, from 0 for the mildest to 1 for the boldest.
    private double _boldness;
    private double _firstTemperature;
    private double _coolingRatio;
    private double _temperature;

    /// <summary>In the unit of the costs.</summary>
    public double Temperature => _temperature;

    /// <summary>Whether the source has cooled enough to be typical of good solutions.</summary>
    public bool IsSettled => IsDescent || Elapsed > Length / 2;

    /// <summary>A descent is over once it has gone without an improvement for an eighth of its time, and 4 ants for each node.</summary>
    public override bool IsOver => IsDescent ? Now - _improvedAt >= Math.Max(4.0 * size, Elapsed / 8) : base.IsOver;

    /// <summary>Whether most changes pay a large penalty for breaking a rule. No other long cycle cools this far.</summary>
    public bool SpansPenalties => !IsShort && _coolingRatio is > 0 and <= NarrowestPenaltyRatio;

    private bool IsDescent => Length == 0;

    private bool IsShort => !IsDescent && Length < Start * LongShare;

    private bool IsShortDue =>
        _firstDescentLength > 0 && _antsOwedToShortCycles >= _firstDescentLength && Math.Ceiling(_firstDescentLength) < Now * LongShare;

    public override void Reset()
    {
        Now = _firstDescentLength = _antsOwedToShortCycles = _boldness = _firstTemperature = _coolingRatio = 0;
        BeginDescent();
    }

    public void BeginDescent()
    {
        _coolingRatio = IsShort ? 0 : _coolingRatio;
        Start = _improvedAt = Now;
        Length = _temperature = 0;
    }

    public void NoteImprovement() => _improvedAt = Now;

    public void UpdateTemperature()
    {
        double cooled = IsDescent ? double.PositiveInfinity : Progress / CoolingShare;

        // The factor 1.2 reaches 0 a little before the end, so that the cycle finishes with a descent.
        double left = Math.Max(0, 1 - (1.2 * (cooled - 1) * CoolingShare / (1 - CoolingShare)));
        _temperature = _firstTemperature * (cooled < 1 ? RatioAfter(cooled) : _coolingRatio * left * left);
    }

    /// <summary>Is told, before the next cycle begins, that this one has ended at the cost of the best elite.</summary>
    public void NoteReturnToBest() =>
        _antsOwedToShortCycles += IsShort || SpansPenalties ? 0 : Math.Floor(ShortTimeWhenTrapped * Length);

    /// <summary>The rank of the elite that the next cycle starts from, and that of another to cross it with, or -1.</summary>
    public (int Rank, int Partner) ChooseParents(int elites, ref RandomStream random)
    {
        // A long cycle nearly always takes the best, and a short one only leans towards it.
        double draw = random.NextDouble();
        return !IsShortDue ? ((int)(Math.Pow(draw, 8) * elites), -1)
            : ((int)(draw * Math.Sqrt(draw) * elites), elites > 2 && random.NextInt(2) == 0 ? random.NextInt(elites) : -1);
    }

    /// <param name="isCrossover">Whether the source is a crossover of two elites, and so needs no melting.</param>
    public void BeginCycle(bool isCrossover)
    {
        bool isShort = IsShortDue, isMelt = isShort && !isCrossover;
        _firstDescentLength = _firstDescentLength > 0 ? _firstDescentLength : Math.Max(Elapsed, 20.0 * size);
        Start = Now;
        Length = Math.Ceiling(Math.Max(_firstDescentLength, Now * (isShort ? ShortShare : LongShare)));
        _antsOwedToShortCycles = Math.Max(0, _antsOwedToShortCycles + (isShort ? -Length : Math.Floor(ShortTime * Length)));
        _boldness = isShort ? _boldness : (_boldness + GoldenStep) % 1;

        if (!isShort && HasPenalties())
        {
            CalibrateToPenalties();
        }
        else
        {
            Calibrate(isMelt ? Melting : isShort ? MildestStart : MildestStart * Math.Pow(BoldestStart / MildestStart, _boldness), isMelt);
        }

        if (!isShort)
        {
            calibration.Fade();
        }
    }

    public void Transfer(MemoryCodec codec)
    {
        codec.TransferAmount(ref Now);
        codec.TransferAmount(ref Start);
        codec.TransferAmount(ref Length);
        codec.TransferAmount(ref _improvedAt);
        codec.TransferAmount(ref _firstDescentLength);
        codec.TransferAmount(ref _antsOwedToShortCycles);
        codec.TransferAmount(ref _boldness);
        codec.TransferAmount(ref _firstTemperature);
        codec.TransferAmount(ref _coolingRatio);
        codec.TransferAmount(ref _temperature);
    }

    private void Calibrate(double acceptance, bool isMelt)
    {
        double affordable = isMelt ? 1 : Math.Min(1, Math.Sqrt(Length / _firstDescentLength / DescentsForFullHeat));
        _firstTemperature = calibration.TemperatureFor(affordable * acceptance);
        double ratio = calibration.TemperatureFor(affordable * Freezing) / _firstTemperature;
        _coolingRatio = _firstTemperature > 0 ? Math.Clamp(ratio, isMelt ? WidestMeltRatio : WidestRatio, NarrowestRatio) : 1;
    }

    private bool HasPenalties() => calibration.TemperatureFor(Typical) is var typical
        && typical > PenaltyOverSmall * calibration.TemperatureFor(Freezing)
        && calibration.TemperatureFor(Typical, isBySize: true) < LargeOverPenalty * typical
        && HasGap();

    private bool HasGap()
    {
        for (double acceptance = Typical; acceptance > Freezing; acceptance /= 2)
        {
            if (calibration.TemperatureFor(acceptance) > CoolingAcrossGap * calibration.TemperatureFor(acceptance / 2))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Short cycles are left out, since they have no time to mend the rules that they break.</summary>
    private void CalibrateToPenalties()
    {
        _firstTemperature = calibration.TemperatureFor(PenaltyStart, isBySize: true);
        _coolingRatio = Math.Min(calibration.TemperatureFor(Freezing) / _firstTemperature, NarrowestPenaltyRatio);
        _antsOwedToShortCycles = 0;
    }

    /// <summary>The temperature over the first one, after a share of the cooling.</summary>
    private double RatioAfter(double cooled) =>
        !SpansPenalties ? Math.Pow(_coolingRatio, cooled)
        : cooled < TimeAtPenalties ? Math.Pow(RatioAtPenalties, cooled / TimeAtPenalties)
        : _coolingRatio / Math.Pow(Math.Max(_coolingRatio / RatioAtPenalties, RatioAfterLeap), (1 - cooled) / (1 - TimeAtPenalties));
}
