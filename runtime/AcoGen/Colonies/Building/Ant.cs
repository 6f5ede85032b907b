using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.CompilerServices;

/// <summary>One solution, complete or being built.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Ant
{
    internal RandomStream Random;

    /// <summary>The weights of the open candidates, between the two passes of a choice.</summary>
    internal ScalarLanes Weights;

    /// <summary>The nodes that may still be chosen, where each is chosen once.</summary>
    internal OpenNodes Open;

    private readonly TrailLayout _layout;
    private readonly bool _walksEdges;
    private readonly bool _isOrdinal;

    internal Ant(int index, TrailLayout layout, double infeasible, bool isOrdinal = false)
    {
        Index = index;
        _layout = layout;
        _walksEdges = layout.IsOnEdges;
        _isOrdinal = isOrdinal;
        Buffer = GC.AllocateArray<int>(layout.MaxLength, pinned: true);
        Clear(infeasible);
    }

    /// <summary>The cost that the update rules see: 1/value where the problem is maximised, and infinite if infeasible.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether the solution can deposit.</summary>
    public bool IsFeasible => Cost < double.PositiveInfinity;

    /// <summary>Its own alpha, where that differs by ant.</summary>
    public double Alpha { get; set; }

    /// <summary>Its own beta, where that differs by ant.</summary>
    public double Beta { get; set; }

    /// <summary>Its own q0, where that differs by ant.</summary>
    public double Q0 { get; set; }

    /// <summary>Its own xi, where that differs by ant.</summary>
    public double LocalEvaporation { get; set; }

    /// <summary>Its number in the colony; -1 for a solution that is only kept.</summary>
    internal int Index { get; }

    /// <summary>Null unless the variant has a rule for an ant's start.</summary>
    internal BorrowedNodes? Borrowed { get; set; }

    /// <summary>Room for the weights of one row, where alpha or beta differs by ant.</summary>
    internal float[] OwnWeights { get; set; } = [];

    /// <summary>It is pinned.</summary>
    internal int[] Buffer { get; }

    internal int Length { get; set; }

    /// <summary>The row of trails that the next choice reads.</summary>
    internal int Row { get; set; }

    /// <summary>The place in its row of the node that the ant is about to take, or -1 if it was not chosen from the row.</summary>
    internal int Choice { get; set; } = -1;

    /// <summary>On the general contract: the steps at which it had a choice, and the moves that it passed over at them.</summary>
    internal (int Decisions, long Rivals) Choices { get; set; }

    internal bool IsBuilding { get; set; }

    internal bool IsDeadEnd { get; set; }

    /// <summary>Whether it has done all its work for an iteration that is not yet complete.</summary>
    internal bool IsFinished { get; set; }

    /// <summary>The cost in the problem's own terms.</summary>
    internal double Value { get; private set; }

    /// <summary>How broken its solution of a model is, while the run has no feasible one.</summary>
    internal Grade Grade { get; set; }

    internal ReadOnlySpan<int> Solution => Buffer.AsSpan(0, Length);

    /// <summary>Draws a random number that is at least 0, and below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Draw() => Random.NextSingle();

    /// <summary>Appends a node to the solution.</summary>
    /// <param name="node">The node chosen.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int node)
    {
        Buffer[Length++] = node;
        Row = _walksEdges ? node : _layout.RowAt(Solution);
    }

    /// <summary>Follows an edge to an open candidate. As each node is visited once, there is room for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WalkTo(int node)
    {
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Buffer), (uint)Length++) = Row = node;
        Open.CloseUnchecked(node);
    }

    internal void Begin(RandomStream random)
    {
        Random = random;
        Length = 0;
        Row = _layout.RowAt([]);
        IsBuilding = true;
        IsDeadEnd = false;
        Choices = default;
        Borrowed?.Clear();
    }

    internal void Clear(double infeasible)
    {
        Length = 0;
        Value = infeasible;
        Cost = double.PositiveInfinity;
        Grade = Grade.Worst;
        IsFinished = false;
    }

    // Where only the order of costs counts, a value may have either sign.
    internal void Rate(double value, bool maximize) =>
        (Value, Cost) = (value, !double.IsFinite(value) ? double.PositiveInfinity : !maximize ? value : _isOrdinal ? -value : 1 / value);

    /// <summary>The row of the trail that leads to a position, or -1.</summary>
    internal int RowOf(int position) => _layout.RowOf(Solution, position);

    /// <summary>Whether this solution beats another. A value of 0, when maximising, beats only an infeasible one.</summary>
    internal bool Beats(Ant other) => !double.IsFinite(other.Value) ? double.IsFinite(Value)
        : other.Cost < 0 ? Tolerance.Difference(Cost, other.Cost) < 0
        : Tolerance.IsLess(Cost, other.Cost);

    internal void CopyFrom(Ant other)
    {
        other.Solution.CopyTo(Buffer);
        Length = other.Length;
        (Value, Cost) = (other.Value, other.Cost);
        Grade = other.Grade;
        IsDeadEnd = false;
    }
}
