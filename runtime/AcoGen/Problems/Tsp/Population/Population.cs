namespace AcoGen.Tours;

/// <summary>
/// The pheromone of a run's eras, as in P-ACO: some tours, each of which lays a trail along its edges. An ant that follows a random one
/// takes each edge in proportion to its trail.
/// </summary>
internal sealed class Population
{
    public Era Era;

    private const int MostMembers = 512;

    // Of all members together. Each takes 20 bytes.
    private const int MostSites = 3_200_000;

    private readonly Member[] _members;
    private readonly PartitionCrossover _crossover;

    public Population(TourModel model, PartitionCrossover crossover)
    {
        (Atlas, _crossover) = (new(model), crossover);
        _members = [.. Enumerable.Range(0, CapacityFor(model)).Select(_ => new Member(Atlas))];
        (Trails, Champion) = (new(Atlas, _members.Length), new(model, Atlas));
    }

    public int Capacity => _members.Length;

    public Atlas Atlas { get; }

    public EdgeCounts Trails { get; }

    public Champion Champion { get; }

    /// <summary>Those that have been founded.</summary>
    public ReadOnlySpan<Member> Members => _members.AsSpan(0, Era.Founded);

    /// <summary>One of the era's members, founded or not, or after them the champion.</summary>
    public Member this[int index] => index < Era.Members ? _members[index] : Champion.Member;

    /// <summary>The most members for a problem; 0 if it is too small to need a population, or too large to hold one.</summary>
    public static int CapacityFor(TourModel model) =>
        Math.Min(Math.Min(MostMembers, model.Size), MostSites / model.Size) is var most && most >= Era.FewestMembers ? most : 0;

    public void Begin(ReadOnlySpan<int> best, double cost)
    {
        Era.Begin(_members.Length);
        Trails.Clear();
        Champion.Load(best, cost);
    }

    /// <summary>The share of the members that have an edge between two cities.</summary>
    public double Share(int from, int to)
    {
        int count = 0;
        foreach (Member member in Members)
        {
            count += member.Has(Atlas.SiteOf(from), Atlas.SiteOf(to)) ? 1 : 0;
        }

        return (double)count / Math.Max(1, Members.Length);
    }

    /// <summary>Once the members have stalled, the champion joins them. If they stall with it, the era ends.</summary>
    public void EndGeneration()
    {
        var (mean, shortest, longest) = (0.0, _members[0], _members[0]);
        foreach (Member member in Members)
        {
            mean += member.Length / Era.Members;
            (shortest, longest) = (member.Length < shortest.Length ? member : shortest, member.Length > longest.Length ? member : longest);
        }

        if (!Era.HasStalled(mean, shortest.Length))
        {
            return;
        }

        foreach (Member member in Members)
        {
            Champion.Combine(member, _crossover);
        }

        Era.IsUnderWay = !Era.HasChampion;
        if (Era.IsUnderWay)
        {
            Trails.Add(longest, -1);
            longest.CopyFrom(Champion.Member);
            Trails.Add(longest, 1);
            Era.HasChampion = true;
            Era.Revive();
        }
    }
}
