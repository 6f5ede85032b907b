namespace AcoGen.Tours;

/// <summary>
/// The iterations of an epoch. Each ant builds a new member, or finds an improvement of one. Ants only read the members, so threads share
/// them, and all improvements are made together at the end.
/// </summary>
internal sealed class Generations
{
    // An iteration that is interrupted is lost, and building a member takes as long as the run's first descent.
    private const int MostBuiltAtOnce = 8;

    private readonly FocusedDriver _driver;
    private readonly Population _population;
    private readonly Worker[] _workers;
    private readonly Rewiring[] _changes;
    private readonly Job _rewiring;

    // The tours of the latest iteration's ants. They are kept, since the next epoch gives the best tour another index.
    private readonly Member[] _taken;
    private int _ants;
    private int _guideOffset;

    public Generations(FocusedDriver driver, Population population, IEnumerable<MemberBuilder> builders)
    {
        _driver = driver;
        _population = population;
        SiteTable table = population.Table;
        _workers = [.. builders.Select(builder =>
            new Worker(builder, new(table, population.Trails), new int[table.Size], new float[table.Size]))];
        _changes = [.. Enumerable.Range(0, Math.Min(driver.Declaration.Ants, population.Capacity + 1)).Select(_ => new Rewiring())];
        _taken = new Member[_changes.Length];
        _rewiring = new(Rewire);
    }

    /// <summary>The cost of the best ant of the latest iteration.</summary>
    public double BestCost => _ants < _driver.Declaration.Ants || MemberOf(_ants - 1) == Best.Member ? Best.Cost : Best.CostOf(Shortest());

    private PopulationSchedule Schedule => _population.Schedule;

    private BestTour Best => _population.Best;

    /// <summary>An ant for which there was no member has the best tour.</summary>
    public Member MemberOf(int ant) => ant < _ants ? _taken[ant] : Best.Member;

    public Batch NextBatch()
    {
        int first = _population.IsFilling ? _population.Count : Schedule.Next;
        int left = _population.IsFilling ? Math.Min(MostBuiltAtOnce, Schedule.Members - first) : Schedule.Members + 1 - first;
        _ants = Math.Min(_taken.Length, left);
        for (int ant = 0; ant < _ants; ant++)
        {
            _taken[ant] = _population.TourAt(first + ant);
        }

        // Each member is guided by the one a fixed number of places on, so that all guide equally often.
        _guideOffset = 1 + _driver.Queue.StreamOf(_changes.Length).NextInt(Schedule.Members - 1);
        return new(0, _ants);
    }

    public void Work(int worker, Action<CyclingAnt> construct)
    {
        AntQueue queue = _driver.Queue;
        while (queue.TryTake(out int ant))
        {
            Member member = MemberOf(ant);
            if (_population.IsFilling)
            {
                _workers[worker].Builder.Build(member, queue.StreamOf(ant));
                continue;
            }

            Member guide = _population[(Schedule.Next + ant + _guideOffset) % Schedule.Members];
            _workers[worker].Ant.Begin(
                queue.StreamOf(ant), member, guide, isGreedy: member == Best.Member, isThorough: Schedule.IsStalling, _changes[ant]);
            construct(_workers[worker].Ant);
        }
    }

    /// <summary>Every ant's result is accepted, since an ant keeps only a change that shortens its tour.</summary>
    public void Accept()
    {
        if (_population.IsFilling)
        {
            for (int ant = 0; ant < _ants; ant++)
            {
                _population.AddNext();
            }
        }
        else
        {
            MakeChanges();
        }

        Schedule.Advance(1);
        Best.Challenge(Shortest());
        if (Schedule.Next > Schedule.Members)
        {
            Schedule.Next = 0;
            _population.EndGeneration();
        }
    }

    private void MakeChanges()
    {
        for (int ant = 0; ant < _ants; ant++)
        {
            if (MemberOf(ant) != Best.Member)
            {
                _population.Trails.Move(MemberOf(ant), _changes[ant]);
            }
            else if (!_changes[ant].Segments.IsEmpty)
            {
                Best.Account(_changes[ant]);
            }
        }

        _driver.Workers.Run(_rewiring, _ants);
        Schedule.Next += _ants;
    }

    private Member Shortest()
    {
        Member shortest = MemberOf(0);
        for (int ant = 1; ant < _ants; ant++)
        {
            shortest = MemberOf(ant).Length < shortest.Length ? MemberOf(ant) : shortest;
        }

        return shortest;
    }

    private void Rewire(int worker)
    {
        while (_driver.Workers.TryTake(out int ant))
        {
            if (!_changes[ant].Segments.IsEmpty)
            {
                MemberOf(ant).Rewire(_changes[ant], _workers[worker].Sites, _workers[worker].Legs);
            }
        }
    }

    private sealed record Worker(MemberBuilder Builder, CyclingAnt Ant, int[] Sites, float[] Legs);
}
