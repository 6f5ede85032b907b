namespace AcoGen.Tours;

/// <summary>
/// Builds a new member without any trail, so that members share only edges that are good. In a random order, each city takes a short
/// edge that still fits. A walk then joins the chains, and the local search follows.
/// </summary>
internal sealed class MemberBuilder
{
    // Members differ in how many passes they get, from none to this, and in the edges that they skip.
    private const int MostPasses = 3;
    private const float SkippedShare = 0.35f;
    private const int Nearest = 5;

    private readonly TourModel _model;
    private readonly TourSearch? _search;
    private readonly SearchContext _context;
    private readonly Neighbours _near;
    private readonly (int From, int To)[] _fixedEdges;
    private readonly Chains _chains;
    private readonly TourWalk _walk;
    private readonly OpenNodes _open;
    private readonly int[] _tour;

    public MemberBuilder(TourModel model, TourSearch? search, SearchContext context)
    {
        _model = model;
        _search = search;
        _context = context;
        _near = model.Promising(TourModel.SearchWidth);
        _fixedEdges = [.. model.Problem.FixedEdges];
        _chains = new(model.Size, !model.IsSymmetric);
        _walk = new(model, _chains);
        _open = model.NewOpenNodes();
        _tour = new int[model.Size];
        _chains.Clear();
    }

    /// <summary>If it is interrupted, the member has not been searched to the end, and must be built again.</summary>
    public void Build(Member member, RandomStream random)
    {
        int[] tour = _tour;
        for (int city = 0; city < tour.Length; city++)
        {
            int place = random.NextInt(city + 1);
            (tour[city], tour[place]) = (tour[place], city);
        }

        TakeEdges(tour, ref random);
        tour[0] = _walk.Begin(_open, tour[0]);
        for (int step = 1; step < tour.Length; step++)
        {
            _walk.Extend(tour, step, _open);
        }

        // Crossover seldom mends a wrong long edge, and only a deep chain of moves does.
        _search?.Descend(tour, _context, isThorough: true);
        member.Load(tour);
    }

    private void TakeEdges(int[] cities, ref RandomStream random)
    {
        _chains.Clear();
        foreach (var (from, to) in _fixedEdges)
        {
            _chains.TryAdd(from, to);
        }

        for (int pass = random.NextInt(MostPasses + 1); pass > 0; pass--)
        {
            foreach (int city in cities)
            {
                for (int i = 0; i < Math.Min(_near.Count, Nearest) && !_model.IsPathEnd(city); i++)
                {
                    int other = _near.Of(city)[i];
                    if (random.NextSingle() >= SkippedShare && double.IsFinite(_near.LengthsOf(city)[i]) && !_model.IsPathEnd(other)
                        && _chains.TryAdd(city, other))
                    {
                        break;
                    }
                }
            }
        }
    }
}
