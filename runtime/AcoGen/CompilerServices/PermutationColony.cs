using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AcoGen.Engine;
using AcoGen.Kernels;

namespace AcoGen.CompilerServices;

/// <summary>The base of loops whose ants choose each node once, on the vector path.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PermutationColony : TrailColony
{
    private const int StepsBetweenPolls = 512;

    private readonly CandidateLists _candidates;

    /// <summary>Sets up the trails and the ants.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="declaration">The solver's declaration.</param>
    protected PermutationColony(IPermutationProblem problem, Declaration declaration)
        : this(problem, declaration, LayoutOf(problem, declaration))
    {
    }

    private protected PermutationColony(IProblem problem, Declaration declaration, TrailLayout layout, Func<CandidateLists>? listCandidates)
        : base(problem, declaration, layout, listCandidates) => _candidates = Trails.Candidates;

    private PermutationColony(IPermutationProblem problem, Declaration declaration, TrailLayout layout)
        : this(problem, declaration, layout, ListsCandidates(problem, declaration) && declaration.Heuristic is { } heuristic
            ? () => CandidateLists.ByHeuristic(layout, declaration.Candidates, heuristic)
            : null)
    {
    }

    private protected override bool CanListCandidates => Declaration.Heuristic is not null;

    /// <summary>Whether some moves leave no choice, so that <see cref="Forced"/> must be asked.</summary>
    private protected bool HasForcedMoves { get; init; }

    internal override string? WhyNotSolution(ReadOnlySpan<int> solution) => WhyMalformed(solution, new sbyte[Size]);

    /// <summary>Whether ants that move in step have another node to choose.</summary>
    /// <param name="ants">The ants.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool AreBuilding(ReadOnlySpan<Ant> ants)
    {
        int length = ants[0].Length;
        return length < Size && ((length + 1) % StepsBetweenPolls != 0 || !Interruption.IsRequested);
    }

    /// <summary>Chooses a node with a probability in proportion to its weight.</summary>
    /// <param name="ant">The ant that chooses.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int ChooseProportionally(Ant ant)
    {
        int width = _candidates.Width, first = ant.Row * width;
        float draw = ant.Draw();
        ref float weights = ref Trails.WeightsAt(first);
        ref sbyte open = ref MemoryMarshal.GetArrayDataReference(ant.Open);
        return NodeAt(ant, first, _candidates.IsFull
            ? Selection.Proportional(ref weights, new AllNodes(ref open), width, draw)
            : Selection.Proportional(ref weights, new ListedNodes(ref _candidates.NodesAt(first), ref open), width, draw));
    }

    /// <summary>Chooses the node of greatest weight; the first of them in a tie.</summary>
    /// <param name="ant">The ant that chooses.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int ChooseGreedily(Ant ant)
    {
        int width = _candidates.Width, first = ant.Row * width;
        ref float weights = ref Trails.WeightsAt(first);
        ref sbyte open = ref MemoryMarshal.GetArrayDataReference(ant.Open);
        return NodeAt(ant, first, _candidates.IsFull
            ? Selection.Heaviest(ref weights, new AllNodes(ref open), width)
            : Selection.Heaviest(ref weights, new ListedNodes(ref _candidates.NodesAt(first), ref open), width));
    }

    // Lists that would hold every other node anyway are the full neighbourhood.
    private protected static bool ListsCandidates(IProblem problem, Declaration declaration) =>
        declaration.Candidates > 0 && declaration.Candidates < problem.Size - 1;

    private protected sealed override string? WhyMalformed(ReadOnlySpan<int> solution, Span<sbyte> scratch) => Guard.WhyNotPermutation(solution, scratch);

    private protected override void Begin(Ant ant)
    {
        ant.Open.AsSpan(0, Size).Fill(-1);
        if (Layout.IsOnEdges && !Layout.HasStartRow)
        {
            ant.Visit(ant.Random.NextInt(Size));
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
            if (ant.Open[node] != 0 && StaticHeuristic(ant.Row, node) is var heuristic && Tolerance.IsLess(bestHeuristic, heuristic))
            {
                (best, bestHeuristic) = (node, heuristic);
            }
        }

        return best;
    }

    private static TrailLayout LayoutOf(IPermutationProblem problem, Declaration declaration)
    {
        ArgumentNullException.ThrowIfNull(problem);

        // A candidate list cannot hold every first choice, so with lists the first node is drawn evenly.
        return new TrailLayout(problem.PheromoneOn, problem.Size, problem.Size, IsClosed: false, HasStartRow: !ListsCandidates(problem, declaration));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NodeAt(Ant ant, int first, int index) =>
        HasForcedMoves && Forced(ant) is >= 0 and int forced ? forced
        : index < 0 ? BestOpenNode(ant)
        : _candidates.IsFull ? index
        : _candidates.NodesAt(first + index);
}
