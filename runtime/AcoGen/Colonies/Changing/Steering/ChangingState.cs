using System.Numerics;

namespace AcoGen.Colonies;

/// <summary>
/// The search state of the changing engine, and its acceptance rule. All ants of a batch change one source, so that threads can share it.
/// The source then adopts at most one change, so the rarer acceptances are, the larger a batch is.
/// </summary>
internal sealed class ChangingState
{
    // How often the operators' shares and the size of a batch are brought up to date.
    private const int AntsBetweenUpdates = 1024;

    // In temperatures: a worsening up to the first lays pheromone even if it is refused, and one past the second is never accepted.
    private const double NearMiss = 5;
    private const double Hopeless = 15;

    // While the source is infeasible, each step by which a dead end comes sooner counts as a worsening of this many temperatures.
    private const double CostOfALostStep = 2.5;

    // A reward is the square of a change in temperatures, which favours real steps over tiny ones, up to this.
    private const double LargestReward = 16;

    // With 32 ants, a batch is sized so that one in this many has an acceptance. More ants make it larger in proportion.
    private const int BatchesPerAcceptance = 4;

    // An accepted tie counts 1 towards the rate of acceptance, and any other change this much, since losing a tie costs little.
    private const int AcceptanceWeight = 4;

    private readonly TemperatureCalibration _calibration = new();
    private readonly int _blindOperators;
    private int _batchSize;
    private int _antsSinceUpdate;
    private int _acceptedSinceUpdate;

    public ChangingState(Neighbourhood neighbourhood, int size, int ants)
    {
        Neighbourhood = neighbourhood;
        Source = neighbourhood.Source;
        Best = new(Source);
        CycleBest = new(Source);
        Operators = new(neighbourhood.Operators);
        Schedule = new(size, _calibration);
        Trials = new Trial[ants];
        _blindOperators = neighbourhood.BlindOperators;
    }

    public Neighbourhood Neighbourhood { get; }

    public Solution Source { get; }

    public Incumbent Best { get; }

    /// <summary>The best of this annealing cycle, from the time when it has settled.</summary>
    public Incumbent CycleBest { get; }

    public OperatorSelection Operators { get; }

    public AdaptiveAnnealingSchedule Schedule { get; }

    public Trial[] Trials { get; }

    /// <summary>The first ant of the batch that comes next, or -1 between iterations.</summary>
    public int Next { get; private set; }

    public Batch NextBatch => new(Next, Math.Min(Next + _batchSize, Trials.Length), IsLast: Next + _batchSize >= Trials.Length);

    public IEnumerable<ResumableTask?> Reset(long seed)
    {
        Next = -1;
        SizeBatches(acceptanceRate: 1);
        Source.Set([], double.PositiveInfinity);
        Best.Clear();
        CycleBest.Clear();
        _calibration.Reset();
        Operators.Reset();
        Schedule.Reset();
        return Neighbourhood.Reset(seed);
    }

    public void BeginIteration()
    {
        Next = 0;
        Schedule.UpdateTemperature();
        foreach (ref Trial trial in Trials.AsSpan())
        {
            trial.Cost = double.NaN;
            trial.Undo = default;
        }
    }

    /// <summary>Drops the iteration under way, if there is one, because the source is being replaced.</summary>
    public void AbandonIteration() => Next = -1;

    public void EndIteration()
    {
        Next = -1;
        Schedule.Advance(Trials.Length);

        // The counts steer the draws, and an iteration that is resumed draws again, so they must not change before its end.
        foreach (ref Trial trial in Trials.AsSpan())
        {
            Operators.Count(trial.Operator, trial.Work);
        }

        _antsSinceUpdate += Trials.Length;
        if (_antsSinceUpdate >= AntsBetweenUpdates)
        {
            Operators.Update();
            SizeBatches(_acceptedSinceUpdate / ((double)AcceptanceWeight * _antsSinceUpdate));
        }
    }

    /// <summary>Learns from a finished batch, and returns the ant whose change the source is to adopt, or -1.</summary>
    /// <param name="deposit">Lays an ant's pheromone, given its number.</param>
    public int Select(Batch batch, in RandomStream iteration, Action<int> deposit)
    {
        double temperature = Schedule.Temperature, before = Source.Cost;
        var (winner, winnerChange) = (-1, 0.0);
        for (int ant = batch.First; ant < batch.End; ant++)
        {
            ref Trial trial = ref Trials[ant];
            double change = Tolerance.Difference(trial.Cost, before);
            trial.Batch = batch.First;
            if (trial.Operator < _blindOperators && change is > 0 and < double.PositiveInfinity && Schedule.IsSettled)
            {
                _calibration.Record(change);
            }

            if (change > Hopeless * temperature || trial.Change.Kind == ChangeKind.None)
            {
                continue;
            }

            if (!IsAccepted(trial, change, iteration.Branch(Trials.Length + ant)))
            {
                if (change > 0 && change < NearMiss * temperature)
                {
                    deposit(ant);
                }

                continue;
            }

            if (double.IsFinite(change) && Source.IsFeasible && Neighbourhood.IsNovel(trial.Change))
            {
                double size = change == 0 ? 0 : temperature == 0 ? 1 : change / temperature;
                Operators.Reward(trial.Operator, Math.Min(size * size, LargestReward));
                deposit(ant);
            }

            // The largest improvement wins, or else the first worsening, or else the first tie. Ties are common, and cheap to lose.
            _acceptedSinceUpdate += change == 0 ? 1 : AcceptanceWeight;
            bool wins = winner < 0
                || (change < 0 ? Tolerance.Difference(trial.Cost, Trials[winner].Cost) < 0 : change > 0 && winnerChange == 0);
            (winner, winnerChange) = wins ? (ant, change) : (winner, winnerChange);
        }

        Next = batch.End;
        return winner;
    }

    /// <summary>Whether a cost is near enough to the source's to have a chance, even if it is off by a millionth.</summary>
    public bool MayAccept(double cost) => cost - Source.Cost <= (Hopeless * Schedule.Temperature) + (1e-6 * Math.Abs(cost));

    /// <summary>Keeps the two incumbents right. It must be called before the source changes to some cost.</summary>
    public void BeforeSourceChanges(double cost)
    {
        if (Schedule.IsSettled && CycleBest.BeforeSourceChanges(cost))
        {
            Schedule.NoteImprovement();
        }

        Best.BeforeSourceChanges(cost);
    }

    /// <summary>Offers what the annealing cycle found to the archive, and leaves the source free to be replaced.</summary>
    public void EndCycle()
    {
        Neighbourhood.Elites.Offer(CycleBest.Nodes, CycleBest.Cost);
        Neighbourhood.Elites.Offer(Best.Nodes, Best.Cost);
        CycleBest.Clear();
        Best.Detach();
    }

    public void Transfer(MemoryCodec codec)
    {
        Neighbourhood.Transfer(codec);
        Best.Transfer(codec, Neighbourhood.IsSound);
        CycleBest.Transfer(codec, Neighbourhood.IsSound);
        _calibration.Transfer(codec);
        Operators.Transfer(codec);
        Schedule.Transfer(codec);
        Next = codec.Transfer(Next);
        _batchSize = codec.Transfer(_batchSize, (1 << 20) + 1);
        _antsSinceUpdate = codec.Transfer(_antsSinceUpdate, int.MaxValue);
        _acceptedSinceUpdate = codec.Transfer(_acceptedSinceUpdate, int.MaxValue);
        codec.Require(Next >= -1 && Next < Trials.Length && _batchSize > 0);
        for (int ant = 0; ant < Trials.Length && Next >= 0; ant++)
        {
            Trials[ant].Transfer(codec);
            codec.Require(double.IsNaN(Trials[ant].Cost) ? ant >= Next : IsSound(Trials[ant]));
        }
    }

    private bool IsSound(Trial trial) => Neighbourhood.Allows(trial.Change) && Neighbourhood.Allows(trial.Undo) && trial.Work > 0
        && (uint)trial.Operator < Neighbourhood.Operators && (uint)trial.Batch < Trials.Length
        && (uint)trial.Length <= Source.Buffer.Length;

    private bool IsAccepted(in Trial trial, double change, RandomStream random) => change switch
    {
        > 0 => Metropolis.Accepts(change, Schedule.Temperature, random.NextDouble()),

        // Until it is feasible, the source walks at random, but prefers the dead ends that got further.
        0 when !Source.IsFeasible && trial.Length < Source.Length =>
            Metropolis.Accepts(CostOfALostStep * (Source.Length - trial.Length), temperature: 1, random.NextDouble()),
        _ => true,
    };

    private void SizeBatches(double acceptanceRate)
    {
        double size = Math.Max(2, 1 / (BatchesPerAcceptance * acceptanceRate)) * Math.Max(1, Trials.Length / 32.0);
        _batchSize = 1 << BitOperations.Log2((uint)Math.Min(size, 2 * Trials.Length));
        _antsSinceUpdate = _acceptedSinceUpdate = 0;
    }
}
