using AcoGen.Routing;

namespace AcoGen;

/// <summary>
/// A local search for a <see cref="Vrp"/>. It adds the stops that a plan leaves out, where they fit. Then it takes strings of stops out and
/// puts them back, exchanges routes' tails and changes vehicles, and keeps each change that helps. It leaves alone a plan that breaks a
/// limit.
/// </summary>
public sealed class RouteSearch : ILocalSearch, IEffort
{
    private const int DefaultEffort = 4;

    private readonly RoutingModel _model;
    private readonly SourcePlan _plan;
    private readonly RuinAndRecreate _search;
    private readonly PlanChange _change;
    private readonly int _effort;

    /// <summary>Creates a search for one thread, that tries 4 changes for each stop.</summary>
    public RouteSearch(Vrp problem)
        : this(problem, DefaultEffort)
    {
    }

    /// <summary>Creates a search for one thread.</summary>
    /// <param name="effort">The changes to try for each stop, 0 or more.</param>
    public RouteSearch(Vrp problem, int effort)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentOutOfRangeException.ThrowIfNegative(effort);
        _model = problem.Model;
        _plan = new(problem.SharedNetwork);
        _effort = effort;
        _search = new(problem.SharedNetwork, _plan);
        _change = new(_model.MostCalls, Draft.MostRoutes);
    }

    int IEffort.Effort => _effort;

    /// <inheritdoc/>
    public int Improve(Span<int> buffer, int length, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (!PlanCost.IsOrderly(_model, buffer[..length]) || double.IsInfinity(PlanCost.OfRoutes(_model, buffer[..length])))
        {
            return length;
        }

        _plan.Load(buffer[..length]);
        _search.Random = context.Random;
        foreach (int job in _model.Jobs)
        {
            if (_plan.SlotOf[job] == SourcePlan.Unserved && !context.IsStopping)
            {
                _search.Add(job, _change);
            }
        }

        _plan.ListFaults();
        for (long tries = (long)_effort * _model.Jobs.Length; tries > 0 && !context.IsStopping; tries--)
        {
            TryChange();
        }

        context.Random = _search.Random;
        return _plan.Write(buffer);
    }

    private void TryChange()
    {
        _search.Begin(penalties: default, allowance: 0, _change);
        _search.RemoveStrings();
        for (_search.Sort(); _search.HasLoose;)
        {
            _search.InsertNext();
        }

        if (_search.Finish(_change))
        {
            _plan.Adopt(_change);
            _plan.ListFaults();
        }
    }
}
