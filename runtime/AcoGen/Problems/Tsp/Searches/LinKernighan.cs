using AcoGen.Tours;

namespace AcoGen;

/// <summary>
/// A variable-depth search in the style of Lin and Kernighan: a chain of moves, each of which may lengthen the tour, kept up to its
/// best point. Where costs are asymmetric, the chain is made of exchanges, as Kanellakis and Papadimitriou proposed.
/// </summary>
public sealed class LinKernighan(ITourProblem problem) : TourSearch(problem)
{
    private const int UsualDepth = 12;

    private protected override bool TryImprove(int city, Direction direction) =>
        Chain.TryImprove(Tour, city, direction, IsThorough ? MoveChain.MostMoves : UsualDepth);
}
