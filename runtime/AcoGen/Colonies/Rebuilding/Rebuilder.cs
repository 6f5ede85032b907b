namespace AcoGen.Colonies;

/// <summary>
/// What one worker knows of a built-in problem whose solutions are permutations: which parts of one to loosen, how to put them back,
/// and how to search on from there. The outcome of a call never depends on earlier ants.
/// </summary>
internal abstract class Rebuilder
{
    /// <summary>The ways to loosen a solution. The first of them loosens all, and needs no source.</summary>
    public const int Tactics = 5;

    /// <summary>One more, which loosens the best-so-far in place of a member.</summary>
    public const int Polish = Tactics;

    /// <summary>The lengths of search, the shortest first.</summary>
    public const int Depths = 3;

    /// <summary>A solution that takes next to no time to find.</summary>
    public abstract void WriteReference(Span<int> solution, SearchContext context);

    /// <summary>Chooses the parts of the ant's source that are to be placed anew.</summary>
    public abstract void Loosen(RebuildingPlan plan, SearchContext context);

    /// <summary>Writes the source, with each loose part where its guide has it, or else where the problem suggests.</summary>
    public abstract void Complete(RebuildingPlan plan, Span<int> solution, SearchContext context);

    /// <summary>Improves a solution, and returns the work of the whole ant, in a unit of which the shortest takes about one.</summary>
    public abstract double Search(Span<int> solution, int depth, SearchContext context);
}
