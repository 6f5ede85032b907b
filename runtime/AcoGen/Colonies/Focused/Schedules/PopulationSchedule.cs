namespace AcoGen.Colonies;

/// <summary>
/// The epochs of a population of tours. An epoch fills the population afresh, and gives every member a turn in each generation until they
/// stall. A larger population ends on a better tour, but later, so each epoch has twice the members of the last. Time is counted in
/// iterations, and an epoch has no length that is set beforehand.
/// </summary>
internal sealed class PopulationSchedule(int mostMembers) : Schedule
{
    public const int FewestMembers = 16;

    // The members have stalled if, for this many generations, their mean length has fallen by no more than this share of its distance
    // from the shortest.
    private const int StalledGenerations = 10;
    private const double LeastProgress = 0.05;

    private bool _isUnderWay;

    // The members' mean length when it last fell by enough, and the generations since.
    private double _mean;
    private int _idle;

    /// <summary>The iterations of all epochs so far.</summary>
    public long Iterations => (long)Now;

    /// <summary>The size of this epoch's population once it is full; 0 before the first epoch.</summary>
    public int Members { get; private set; }

    /// <summary>The first member that has not had its turn in this generation. The best tour's turn follows the last member's.</summary>
    public int Next { get; set; }

    /// <summary>Whether a copy of the best tour has become a member.</summary>
    public bool HasBestJoined { get; set; }

    /// <summary>Whether the last generation made too little progress.</summary>
    public bool IsStalling => _idle > 0;

    public override bool IsOver => !_isUnderWay;

    public override void Reset()
    {
        Now = _mean = Members = Next = _idle = 0;
        _isUnderWay = HasBestJoined = false;
    }

    public void BeginEpoch()
    {
        Members = Math.Clamp(2 * Members, FewestMembers, mostMembers);
        Next = 0;
        HasBestJoined = false;
        _isUnderWay = true;
        ForgetStall();
    }

    public void EndEpoch() => _isUnderWay = false;

    /// <summary>Ends a generation, and returns whether the members have stalled.</summary>
    public bool HasStalled(double mean, double shortest)
    {
        // Rounding can put the mean of equal members below the shortest.
        (_mean, _idle) = _mean - mean > LeastProgress * Math.Max(0, mean - shortest) ? (mean, 0) : (_mean, _idle + 1);
        return _idle >= StalledGenerations;
    }

    public void ForgetStall() => (_mean, _idle) = (double.MaxValue, 0);

    /// <param name="count">The members that the population has so far, which the format keeps among these fields.</param>
    public void Transfer(MemoryCodec codec, ref int count, long runIterations)
    {
        long iterations = codec.Transfer(Iterations);
        Now = iterations;
        Members = codec.Transfer(Members, mostMembers + 1);
        count = codec.Transfer(count, Members + 1);
        Next = codec.Transfer(Next, Members + 1);
        _isUnderWay = codec.Transfer(_isUnderWay);
        HasBestJoined = codec.Transfer(HasBestJoined);
        codec.Transfer(ref _mean);
        codec.Transfer(ref _idle);
        codec.Require(iterations >= 0 && iterations <= runIterations && (Members > 1 || IsOver));
    }
}
