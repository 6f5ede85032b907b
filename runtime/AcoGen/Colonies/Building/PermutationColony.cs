using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace AcoGen.CompilerServices;

/// <summary>The base of loops whose ants choose each node once, on the vector path.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class PermutationColony : TrailColony
{
    // Fewer ants leave too many lanes empty.
    private const int FewestInLanes = 6;

    private readonly bool _hasShortRows;

    /// <summary>Sets up the trails and the ants.</summary>
    protected PermutationColony(IPermutationProblem problem, Declaration declaration)
        : this(problem, declaration, LayoutOf(problem, declaration))
    {
    }

    private protected PermutationColony(IProblem problem, Declaration declaration, TrailLayout layout, bool listsCandidates)
        : base(problem, declaration, layout, listsCandidates) =>
        _hasShortRows = layout.IsOnEdges && Trails.Candidates is { IsFull: false, Width: Selection.Block };

    private PermutationColony(IPermutationProblem problem, Declaration declaration, TrailLayout layout)
        : this(problem, declaration, layout, ListsCandidates(problem, declaration) && declaration.Heuristic is not null)
    {
        var (placeOf, allOpen) = OpenNodes.InOwnOrder(Size);
        foreach (Ant ant in AllAnts)
        {
            ant.Open = new OpenNodes(placeOf, allOpen);
        }
    }

    private protected override bool CanListCandidates => Declaration.Heuristic is not null;

    /// <summary>Whether some moves leave no choice, so that <see cref="Forced"/> must be asked.</summary>
    private protected bool HasForcedMoves { get; init; }

    internal override string? WhyNotSolution(ReadOnlySpan<int> solution) => Shape.WhyNotPermutation(solution, Size);

    internal override int[] Stopgap() => [.. Enumerable.Range(0, Size)];

    /// <summary>Whether ants that move in step have another node to choose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool AreBuilding(ReadOnlySpan<Ant> ants) => AreBuilding(ants[0].Length);

    /// <summary>Appends a node to an ant's solution, and closes it.</summary>
    /// <param name="node">The node chosen.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void Visit(Ant ant, int node)
    {
        ant.Open.Close(node);
        ant.Append(node);
    }

    /// <summary>Chooses a node with a probability in proportion to its weight.</summary>
    /// <param name="ant">The ant that chooses.</param>
    protected int ChooseProportionally(Ant ant)
    {
        WeightRows rows = Trails.Rows();
        ant.Choice = rows.Proportional(ant.Row, ant.Open, ant.Draw());
        return ChosenNode(rows, ant);
    }

    /// <summary>
    /// Finds every ant's move of greatest weight before any of them moves, so that the processor can overlap the searches. The
    /// few whose row gets a local update in the meantime search again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void LookAhead(ReadOnlySpan<Ant> ants)
    {
        WeightRows rows = Trails.Rows();
        Trails.ForgetWear();
        foreach (Ant ant in ants)
        {
            ant.Choice = rows.Heaviest(ant.Row, ant.Open);
        }
    }

    /// <summary>Chooses the node of greatest weight; the first of them in a tie. It must follow <see cref="LookAhead"/>.</summary>
    /// <param name="ant">The ant that chooses.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int ChooseGreedily(Ant ant)
    {
        if (Trails.IsWorn(ant.Row))
        {
            SearchAgain(ant);
        }

        return ChosenNode(Trails.Rows(), ant);
    }

    /// <summary>Takes one step or more with each of some ants by the proportional rule, where no step changes the trails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void MoveProportionally(ReadOnlySpan<Ant> ants)
    {
        if (!_hasShortRows || HasForcedMoves)
        {
            foreach (Ant ant in ants)
            {
                Visit(ant, ChooseProportionally(ant));
            }

            return;
        }

        if (AntLanes.IsSupported && ants.Length >= FewestInLanes && ants[0].Length > 0)
        {
            WalkInLanes(ants);
            return;
        }

        // All choose before any moves, so that the processor overlaps the choices: nothing in them waits for a branch or a write.
        WeightRows rows = Trails.Rows();
        ChooseInShortRows(rows, ants);
        for (uint stuck = MoveInShortRows(rows, ants); stuck != 0; stuck &= stuck - 1)
        {
            Ant ant = ants[BitOperations.TrailingZeroCount(stuck)];
            Visit(ant, BestOpenNode(ant));
        }
    }

    // Lists that would hold every other node anyway are the full neighbourhood.
    private protected static bool ListsCandidates(IProblem problem, Declaration declaration) =>
        declaration.Candidates > 0 && declaration.Candidates < problem.Size - 1;

    private protected override IEnumerable<ResumableTask?> PrepareAnts() =>
        Trails.Candidates.IsFull ? [] : [Trails.Candidates.ListByHeuristic(Layout, Declaration.Heuristic!)];

    private protected sealed override string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch) =>
        Shape.WhyNotPermutation(solution, scratch[..Size]);

    private protected sealed override void Begin(Ant ant)
    {
        if (Layout.IsOnEdges && !Layout.HasStartRow)
        {
            BeginAt(ant, ant.Random.NextInt(Size));
        }
        else
        {
            ant.Open.OpenAll();
        }
    }

    /// <summary>The node that an ant must take next, or -1 if it may choose.</summary>
    private protected virtual int Forced(Ant ant) => -1;

    /// <summary>The open node of best heuristic, for when no open candidate has any weight.</summary>
    private protected virtual int BestOpenNode(Ant ant)
    {
        var (best, bestHeuristic) = (-1, -1.0);
        for (int node = 0; node < Size; node++)
        {
            if (ant.Open[node] && StaticHeuristic(ant.Row, node) is var heuristic && Tolerance.IsLess(bestHeuristic, heuristic))
            {
                (best, bestHeuristic) = (node, heuristic);
            }
        }

        return best;
    }

    /// <summary>Takes all the steps up to the next at which <see cref="AreBuilding(ReadOnlySpan{Ant})"/> polls.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void WalkInLanes(ReadOnlySpan<Ant> ants)
    {
        var group = new AntLanes(ants, Trails.Rows(), stackalloc byte[AntLanes.Room]);
        int length = ants[0].Length;
        for (int steps = Math.Min(Size - length, StepsBetweenPolls - ((length + 1) % StepsBetweenPolls)); steps > 0; steps--)
        {
            for (uint left = group.Choose(); left != 0; left &= left - 1)
            {
                int ant = BitOperations.TrailingZeroCount(left);
                group.Send(ant, group.ChooseAlone(ant) is >= 0 and int node ? node : BestOpenNode(ants[ant]));
            }

            group.Move();
        }

        group.Release();
    }

    // These three loops are most of a run. Each is short and makes no call, so that the processor has several ants in flight.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void ChooseInShortRows(in WeightRows table, ReadOnlySpan<Ant> ants)
    {
        WeightRows rows = table.OfOneBlock();
        foreach (Ant ant in ants)
        {
            rows.CopyOpenCandidates(ant.Row, ant.Open, ref ant.Weights);
        }

        foreach (Ant ant in ants)
        {
            ant.Choice = Selection.Proportional(ref ant.Weights, ant.Draw());
        }
    }

    /// <summary>Returns a bit for each ant that had no choice, and has not moved.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static uint MoveInShortRows(in WeightRows table, ReadOnlySpan<Ant> ants)
    {
        WeightRows rows = table.OfOneBlock();
        uint stuck = 0, bit = 1;
        foreach (Ant ant in ants)
        {
            if (ant.Choice >= 0)
            {
                ant.WalkTo(rows.Candidate(ant.Row, ant.Choice));
            }
            else
            {
                stuck |= bit;
            }

            bit <<= 1;
        }

        return stuck;
    }

    private static TrailLayout LayoutOf(IPermutationProblem problem, Declaration declaration)
    {
        ArgumentNullException.ThrowIfNull(problem);

        // A candidate list cannot hold every first choice, so with lists the first node is drawn evenly.
        bool hasStartRow = !ListsCandidates(problem, declaration);
        return new TrailLayout(problem.PheromoneOn, problem.Size, problem.Size, IsClosed: false, hasStartRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChosenNode(in WeightRows rows, Ant ant) =>
        ant.Choice < 0 | HasForcedMoves ? UnchosenNode(ant) : rows.Node(ant.Row, ant.Choice);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchAgain(Ant ant) => ant.Choice = Trails.Rows().Heaviest(ant.Row, ant.Open);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int UnchosenNode(Ant ant)
    {
        if (HasForcedMoves && Forced(ant) is >= 0 and int forced)
        {
            ant.Choice = -1;
            return forced;
        }

        return ant.Choice < 0 ? BestOpenNode(ant) : Trails.Candidates.Node(ant.Row, ant.Choice);
    }
}
