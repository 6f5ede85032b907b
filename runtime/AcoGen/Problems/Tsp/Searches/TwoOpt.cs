using AcoGen.Tours;

namespace AcoGen;

/// <summary>
/// 2-opt: reverses a part of the tour. Where costs are asymmetric, it makes the smallest move that reverses nothing, and exchanges
/// two neighbouring parts.
/// </summary>
public sealed class TwoOpt(ITourProblem problem) : TourSearch(problem)
{
    private protected override bool TryImprove(int city, Direction direction) =>
        Model.IsSymmetric ? TryReverse(city, direction) : Chain.TryImprove(Tour, city, direction, depth: 1);
}
