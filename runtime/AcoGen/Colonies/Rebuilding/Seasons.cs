using AcoGen.Checkpoints;
using AcoGen.Numerics;

namespace AcoGen.Colonies;

/// <summary>
/// Steers a nest. Each season fills it with new solutions, and lets them come ever closer to each other. The next has a larger nest and
/// takes longer, so the run need not know its length. Tactics and depths of search get work by how much they have lately improved the
/// nest for the work that they took.
/// </summary>
internal sealed class Seasons(int size, int firstMembers, int mostMembers, bool polishes)
{
    private const double AntsPerMember = 20;

    // The best-so-far joins a nest this late in its season, when the others are good enough not to be overrun.
    private const double Homecoming = 0.75;
    private const int LastToGrow = 16;

    // The share of their parts in which close kin differ at most.
    private const double Kinship = 0.1;

    private readonly TacticShares _tactics = new(Rebuilder.Tactics);
    private readonly TacticShares _depths = new(Rebuilder.Depths);
    private Polishing _polishing;
    private int _season;
    private double _ants;

    public Nest Nest { get; } = new(size, mostMembers);

    private double Growth => firstMembers << _season;

    private int Members => (int)Math.Min(Growth, mostMembers);

    private double Progress => _ants / (AntsPerMember * Growth * Math.Sqrt(Growth));

    private bool IsFilling => Nest.Count < Members;

    public void Reset()
    {
        (_season, _ants, _polishing) = (0, 0, default);
        Nest.Clear();
        _tactics.Reset();
        _depths.Reset();
    }

    public void Brief(Forager ant, ref RandomStream random) => (ant.Tactic, ant.Depth) =
        _polishing.IsDue ? (Rebuilder.Polish, 0) : IsFilling ? (0, 0) : (_tactics.Draw(ref random), _depths.Draw(ref random));

    /// <summary>Returns what the solution has earned.</summary>
    public double Admit(ReadOnlySpan<int> solution, double value) => Admit(solution, value, radius: size * (1 - Progress));

    /// <summary>Takes in another island's solution. It replaces the worst member, unless it is close kin to one.</summary>
    public void Welcome(ReadOnlySpan<int> solution, double value) => Admit(solution, value, radius: size * Kinship);

    /// <summary>Takes in an iteration's ants, in order.</summary>
    public void Learn(ReadOnlySpan<Forager> ants, ReadOnlySpan<int> best, double bestValue, bool hasImproved)
    {
        bool werePolishing = _polishing.IsDue;
        if (polishes)
        {
            _polishing.Learn(ants, hasImproved);
        }

        if (!werePolishing)
        {
            Advance(ants, best, bestValue);
        }
    }

    public void Transfer(MemoryCodec codec)
    {
        codec.Transfer(ref _season, LastToGrow + 1);
        codec.TransferAmount(ref _ants);
        Nest.Transfer(codec);
        codec.Require(Nest.Count <= Members && Progress < 1);
        _tactics.Transfer(codec);
        _depths.Transfer(codec);
        _polishing.Transfer(codec);
        codec.Require(polishes || !_polishing.IsDue);
    }

    private double Admit(ReadOnlySpan<int> solution, double value, double radius)
    {
        if (IsFilling)
        {
            Nest.Add(solution, value);
            return 0;
        }

        return Nest.Compete(solution, value, radius);
    }

    private void Advance(ReadOnlySpan<Forager> ants, ReadOnlySpan<int> best, double bestValue)
    {
        bool wasFilling = IsFilling;
        double before = Progress;
        foreach (Forager ant in ants)
        {
            double reward = Admit(ant.Solution, ant.Value);
            if (!wasFilling)
            {
                _tactics.Count(ant.Tactic, 1);
                _tactics.Reward(ant.Tactic, reward);
                _depths.Count(ant.Depth, ant.Work);
                _depths.Reward(ant.Depth, reward);
                _ants++;
            }
        }

        _tactics.Update();
        _depths.Update();
        if (Progress >= 1)
        {
            (_season, _ants) = (Math.Min(_season + 1, LastToGrow), 0);
            Nest.Clear();
        }
        else if (before < Homecoming && Progress >= Homecoming)
        {
            Admit(best, bestValue);
        }
    }
}
