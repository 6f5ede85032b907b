using AcoGen.Colonies;

namespace AcoGen.Problems;

/// <summary>Rebuilds assignments. A part is a facility, and its trails lead to the locations that the nest's members give it.</summary>
internal sealed class AssignmentRebuilder : Rebuilder
{
    private readonly int _size;
    private readonly Regions _regions;
    private readonly RegretPlacement _placement;
    private readonly PairExchange _descent;
    private readonly RobustTabu _tabu;
    private readonly bool[] _isTaken;
    private readonly int[] _waiting;
    private readonly int[] _vacant;

    public AssignmentRebuilder(Qap qap, Affinities affinities)
    {
        var table = ExchangeTable.For(qap);
        (_size, _regions, _placement) = (qap.Size, new(affinities, qap.Size), new(affinities, qap.Size));
        (_descent, _tabu) = (new(table), new(table, moves: 0));
        (_isTaken, _waiting, _vacant) = (new bool[_size], new int[_size], new int[_size]);
    }

    private enum Tactic
    {
        /// <summary>Builds a new assignment.</summary>
        Afresh,

        /// <summary>Gives a region, or all but a region, the locations that it has in one other member.</summary>
        Graft,

        /// <summary>Lets most facilities follow the trails, each on its own.</summary>
        Mix,

        /// <summary>Scatters some facilities.</summary>
        Shake,

        /// <summary>Grows a region again.</summary>
        Regrow,

        /// <summary>Scatters so many facilities that a descent may find another arrangement of whole groups.</summary>
        Polish,
    }

    public override void WriteReference(Span<int> solution, SearchContext context)
    {
        for (int facility = 0; facility < _size; facility++)
        {
            solution[facility] = facility;
        }

        context.Random.Shuffle(solution);
    }

    public override void Loosen(RebuildingPlan plan, SearchContext context)
    {
        switch ((Tactic)plan.Tactic)
        {
            case Tactic.Afresh:
                plan.LoosenAll(ref context.Random);
                return;
            case Tactic.Graft:
                LoosenRegion(plan, (_size / 4) + context.NextInt(_size / 2), context);
                plan.OfferOneTrail(ref context.Random);
                break;
            case Tactic.Mix:
                LoosenAny(plan, 3 * _size / 4, context);
                plan.OfferAllTrails();
                break;
            case Tactic.Shake:
                LoosenAny(plan, context.Random.NextOfAnyScale(_size / 10, _size / 2), context);
                break;
            case Tactic.Polish:
                LoosenAny(plan, context.Random.NextOfAnyScale(_size / 4, _size / 2), context);
                break;
            default:
                LoosenRegion(plan, context.Random.NextOfAnyScale(_size / 6, _size), context);
                break;
        }

        plan.Shuffle(ref context.Random);
    }

    public override void Complete(RebuildingPlan plan, Span<int> solution, SearchContext context)
    {
        int count = FollowGuides(plan, solution);
        Span<int> waiting = _waiting.AsSpan(0, count), vacant = _vacant.AsSpan(0, count);
        for (int location = 0, found = 0; found < count; location++)
        {
            vacant[found] = location;
            found += _isTaken[location] ? 0 : 1;
        }

        // A facility that is scattered before the rest grow takes them somewhere new.
        context.Random.Shuffle(vacant);
        bool isHeads = context.NextInt(2) == 0;
        int scattered = (Tactic)plan.Tactic switch
        {
            Tactic.Afresh or Tactic.Graft => isHeads ? count : 0,
            Tactic.Regrow => isHeads ? Math.Min(1, count) : 0,
            _ => count,
        };
        for (int i = 0; i < scattered; i++)
        {
            solution[waiting[i]] = vacant[i];
        }

        if (scattered < count)
        {
            _placement.Complete(solution, waiting[scattered..], vacant[scattered..], context);
        }
    }

    /// <summary>A descent, or a short or a long tabu run. The rest of an ant takes about as long as a move for each facility.</summary>
    public override double Search(Span<int> solution, int depth, SearchContext context)
    {
        int moves = depth == 0
            ? _descent.Descend(solution, context)
            : _tabu.Search(solution, RobustTabu.Affordable((depth == 1 ? 2 : 16) * _size, _size), context);
        return 1 + ((double)moves / _size);
    }

    private void LoosenAny(RebuildingPlan plan, int count, SearchContext context)
    {
        while (plan.Loose.Length < Math.Min(Math.Max(count, 3), _size))
        {
            plan.Loosen(context.NextInt(_size));
        }
    }

    private void LoosenRegion(RebuildingPlan plan, int count, SearchContext context)
    {
        // Either the region is loosened, or it is all that stays.
        int kind = context.NextInt(3);
        bool isKept = context.NextInt(2) == 0;
        ReadOnlySpan<int> order =
            kind == 0 ? _regions.Linked(isKept ? _size : count, context) : _regions.Alike(byFlows: kind == 1, plan.Source, context);
        foreach (int facility in isKept ? order[^count..] : order[..count])
        {
            plan.Loosen(facility);
        }
    }

    /// <summary>Places all that stay or have a free location to go to, and returns how many are left waiting.</summary>
    private int FollowGuides(RebuildingPlan plan, Span<int> solution)
    {
        Array.Clear(_isTaken);
        for (int facility = 0; facility < _size; facility++)
        {
            if (!plan.IsLoose(facility))
            {
                _isTaken[solution[facility] = plan.Source[facility]] = true;
            }
        }

        int count = 0;
        for (int i = 0; i < plan.Loose.Length; i++)
        {
            (int facility, int guide) = (plan.Loose[i], plan.Guides[i]);
            if (guide != RebuildingPlan.Unguided && !_isTaken[plan.Member(guide)[facility]])
            {
                _isTaken[solution[facility] = plan.Member(guide)[facility]] = true;
            }
            else
            {
                (solution[facility], _waiting[count++]) = (-1, facility);
            }
        }

        return count;
    }
}
