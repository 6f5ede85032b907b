using AcoGen.Data.Instances;
using AcoGen.Numerics;

namespace AcoGen.Data;

/// <summary>A solution from a file.</summary>
public sealed class SavedSolution
{
    // A repair is a search. It is wasted on a plan that is only read to be given to a copy of its instance.
    private readonly Lazy<(int[] Solution, double Cost, IReadOnlyList<Note> Notes)> _settled;

    internal SavedSolution(ListedSolution source, Func<(int[] Solution, double Cost, IReadOnlyList<Note> Notes)> settle)
    {
        Source = source;
        _settled = new(settle);
    }

    /// <summary>In the form that the problem and its solvers take.</summary>
    public int[] Solution => _settled.Value.Solution;

    /// <summary>Its true cost, whatever the file states; infinite if it is not feasible.</summary>
    public double Cost => _settled.Value.Cost;

    /// <summary>What was dropped, added or reordered, a wrong stated cost, or why it is not feasible.</summary>
    public IReadOnlyList<Note> Notes => _settled.Value.Notes;

    internal ListedSolution Source { get; }

    /// <summary>The share of this cost that another saves. A difference of rounding is none.</summary>
    public double Improvement(double cost) => Tolerance.IsLess(cost, Cost) ? (Cost - cost) / Cost : 0;
}
