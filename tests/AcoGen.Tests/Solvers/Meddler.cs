namespace AcoGen.Tests.Solvers;

/// <summary>A local search that changes nothing, and lets a test act in the middle of an iteration.</summary>
internal sealed class Meddler(Action act) : ILocalSearch
{
    public int Improve(Span<int> buffer, int length, SearchContext context)
    {
        act();
        return length;
    }
}
