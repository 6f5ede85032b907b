namespace AcoGen.Colonies;

/// <summary>
/// Adaptive operator selection: a roulette wheel on which each operator's share follows its recent reward for the work that it took.
/// </summary>
internal sealed class OperatorSelection(int operators)
{
    // This share of the work is spread evenly, so that an operator that begins to pay is noticed.
    private const double EvenShare = 0.12;

    // Each update keeps this share of the past.
    private const double Decay = 0.97;

    // Added to every reward, so that operators without any still have shares.
    private const double LeastReward = 1e-3;
    private const int Slots = 256;

    private readonly double[] _ants = new double[operators];
    private readonly double[] _work = new double[operators];
    private readonly double[] _reward = new double[operators];
    private readonly byte[] _wheel = new byte[Slots];

    public byte Draw(ref RandomStream random) => _wheel[random.NextInt(Slots)];

    /// <summary>Draws one of the first few operators, so that each gets the same share of the work, whatever its reward.</summary>
    public byte DrawEvenly(int count, ref RandomStream random)
    {
        // Each operator in turn replaces the chosen one with its share of the weights so far.
        var (chosen, total) = (0, 0.0);
        for (int i = 0; i < count; i++)
        {
            double antsPerWork = (_ants[i] + 1) / (_work[i] + 1);
            total += antsPerWork;
            chosen = random.NextDouble() * total < antsPerWork ? i : chosen;
        }

        return (byte)chosen;
    }

    /// <param name="work">1 for the quickest kind of ant, and more for one that takes longer.</param>
    public void Count(int index, double work)
    {
        _ants[index]++;
        _work[index] += work;
    }

    public void Reward(int index, double amount) => _reward[index] += amount;

    public void Reset()
    {
        Array.Clear(_ants);
        Array.Clear(_work);
        Array.Clear(_reward);
        Update();
    }

    public void Update()
    {
        Span<double> shares = stackalloc double[operators];
        double total = 0;
        for (int i = 0; i < operators; i++)
        {
            _ants[i] *= Decay;
            _work[i] *= Decay;
            _reward[i] *= Decay;
            double yield = (_reward[i] + LeastReward) / (_work[i] + 1);
            total += shares[i] = yield * Math.Sqrt(yield);
        }

        // So far these are shares of the work. An operator whose ants take longer gets fewer of them.
        double ants = 0;
        for (int i = 0; i < operators; i++)
        {
            double work = ((1 - EvenShare) * shares[i] / total) + (EvenShare / operators);
            ants += shares[i] = work * (_ants[i] + 1) / (_work[i] + 1);
        }

        // The irrational offset keeps equal shares off the borders between slots, where rounding would decide.
        double end = 1 / Math.PI;
        for (int i = 0, start = 0; i < operators; i++, start = Math.Min((int)end, Slots))
        {
            end += Slots * shares[i] / ants;
            _wheel.AsSpan(start).Fill((byte)i);
        }
    }

    public void Transfer(MemoryCodec codec)
    {
        codec.TransferAmounts(_ants);
        codec.TransferAmounts(_work);
        codec.TransferAmounts(_reward);
        codec.Transfer(_wheel.AsSpan());
        codec.Require(_wheel.All(index => index < operators));
    }
}
