using System.ComponentModel;
using AcoGen.Routing;

namespace AcoGen.CompilerServices;

/// <summary>An ant that changes a few routes of the source plan. Each worker reuses one object for all its ants.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RoutingAnt
{
    private const int Tries = 3;

    private readonly RuinAndRecreate _search;
    private readonly RouteCrossover _crossover;

    internal RoutingAnt(Network network, SourcePlan source, PlanArchive archive)
    {
        _search = new(network, source);
        _crossover = new(network.Model, _search.Draft, archive);
    }

    /// <summary>Whether the run is in a recombining cycle, in which ants may follow the trails.</summary>
    public bool IsBlending { get; private set; }

    /// <summary>Whether a stop is left to put back, and the change can still be good enough.</summary>
    public bool HasLooseStop => _search.HasLoose;

    internal RuinAndRecreate Search => _search;

    /// <summary>A random number that is at least 0, and below 1.</summary>
    public double Draw() => _search.Random.NextDouble();

    /// <summary>Rebuilds a few neighbouring routes along one plan's trails. Returns false if it finds none that would fit.</summary>
    public bool TryFollowTrails()
    {
        for (int tries = 0; tries < Tries; tries++)
        {
            if (_crossover.TryFrom(_search.DrawStop(), ref _search.Random))
            {
                return true;
            }

            _search.Draft.Begin(_search.Draft.Price);
        }

        return false;
    }

    /// <summary>Takes a few neighbouring strings of stops out of the plan. Some ants first exchange tails or vehicles there.</summary>
    public void RemoveStrings() => _search.RemoveStrings();

    /// <summary>Draws the order in which the loose stops are to be put back.</summary>
    public void OrderLooseStops() => _search.Sort();

    /// <summary>Puts the next loose stop, or pair, where it is cheapest and feasible.</summary>
    public void InsertCheapest() => _search.InsertNext();

    internal void Begin(RandomStream random, double temperature, (double, double) penalties, bool isRecombining, PlanChange change)
    {
        _search.Begin(penalties, allowance: Metropolis.Threshold(temperature, 1 - random.NextDouble()), change);
        _search.Random = random;
        IsBlending = isRecombining;
    }
}
