namespace AcoGen.Routing;

/// <summary>
/// Takes a string of stops out of each of a few routes that pass near one stop, after Christiaens and Vanden Berghe (2020).
/// </summary>
internal sealed class StringRemoval(Network network, Draft draft)
{
    public const int Longest = 10;

    // The stops that an ant takes out, on average.
    private const int Removed = 13;

    // Some ants remove their first route whole, if it is short enough, since only that can save its vehicle.
    private const int WholeOneIn = 50;
    private const int LongestWhole = 48;

    // In a split string, the chance that the part that stays in the route grows by one more stop.
    private const float KeepMoreChance = 0.95f;

    private readonly RoutingModel _model = network.Model;
    private readonly SourcePlan _source = draft.Source;

    /// <summary>Cuts routes that are not yet edited, and recalls some of the jobs nearby that the source leaves out.</summary>
    public void Around(int seed, ref RandomStream random)
    {
        double longest = Math.Clamp((double)_source.Served / Math.Max(1, _source.RouteCount), 1, Longest);
        int strings = 1 + (int)(random.NextSingle() * ((4 * Removed / (1 + longest)) - 1));
        int recalls = 1 + random.NextInt(Removed);
        bool takesWhole = random.NextInt(WholeOneIn) == 0;
        ReadOnlySpan<int> neighbours = network.NeighboursOf(seed);
        for (int i = -1; i < neighbours.Length && strings > 0; i++)
        {
            int stop = i < 0 ? seed : neighbours[i], slot = _source.SlotOf[stop];
            if (slot == SourcePlan.Unserved)
            {
                if (recalls > 0 && !draft.Loose.Contains(_model.JobOf(stop)))
                {
                    draft.Recall(_model.JobOf(stop));
                    recalls--;
                }
            }
            else if (!draft.IsEdited(slot) && !_model.Locks.Has(stop))
            {
                Route route = draft.Edit(slot);
                if (takesWhole && route.Count <= LongestWhole)
                {
                    draft.Loosen(route, 1, route.Count);
                }
                else
                {
                    Cut(route, route.Stops.IndexOf(stop), ref random, longest);
                }

                strings--;
                takesWhole = false;
            }
        }
    }

    /// <summary>Removes a string through the stop at one index of a route. Half the strings are split: their middle stays.</summary>
    public void Cut(Route route, int index, ref RandomStream random, double longest = Longest)
    {
        int length = 1 + (int)(random.NextSingle() * Math.Min(longest, route.Count)), kept = 0;
        if (length > 1 && length < route.Count && !_model.HasPairs && !_model.HasReloads && random.NextInt(2) == 0)
        {
            do
            {
                kept++;
            }
            while (length + kept < route.Count && random.NextSingle() < KeepMoreChance);
        }

        int span = length + kept, least = Math.Max(0, index + 1 - span);
        int first = 1 + least + random.NextInt(Math.Min(index, route.Count - span) + 1 - least);
        int head = kept == 0 ? length : 1 + random.NextInt(length - 1);
        if (kept > 0)
        {
            draft.Loosen(route, first + head + kept, length - head);
        }

        draft.Loosen(route, first, head);
    }
}
