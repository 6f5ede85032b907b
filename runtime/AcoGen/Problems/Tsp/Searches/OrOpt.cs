using AcoGen.Tours;

namespace AcoGen;

/// <summary>
/// The moves of <see cref="TwoOpt"/>, and Or-opt: moves up to three consecutive cities elsewhere, either way round if costs are symmetric.
/// </summary>
public sealed class OrOpt(ITourProblem problem) : TourSearch(problem)
{
    private const int LongestSegment = 3;

    private protected override bool TryImprove(int city, Direction direction) =>
        (Model.IsSymmetric ? TryReverse(city, direction) : Chain.TryImprove(Tour, city, direction, depth: 1))
        || ((Model.IsSymmetric || direction == Direction.Forwards) && TryMoveSegment(city, direction));

    /// <summary>Takes b ... c out of a b ... c d, and puts it where c meets one of its neighbours.</summary>
    private bool TryMoveSegment(int c, Direction direction)
    {
        var (d, cd) = Tour.Step(c, direction);
        for (int length = 1, b = c; length <= Math.Min(LongestSegment, Tour.Size - 3); length++)
        {
            var (a, ab) = Tour.Step(b, Opposite(direction));
            if (TryInsert(a, b, c, d, ab + cd, length, direction))
            {
                return true;
            }

            b = a;
        }

        return false;
    }

    private bool TryInsert(int a, int b, int c, int d, double removed, int length, Direction direction)
    {
        double ad = Model.Length(a, d);
        int keyB = Tour.KeyOf(b);
        ReadOnlySpan<int> near = Neighbours.Of(c);
        ReadOnlySpan<double> lengths = Neighbours.LengthsOf(c);
        for (int i = 0; i < near.Length && Tolerance.IsLess(ad + lengths[i], removed); i++)
        {
            int city = near[i], key = Tour.KeyOf(city);
            if (Tour.StepsBetween(keyB, key, direction) < length)
            {
                continue;
            }

            var (e, ef) = Tour.Step(city, key, Opposite(direction));
            if (city != d && Model.Length(e, b) is var eb && Tolerance.IsLess(ad + lengths[i] + eb, removed + ef))
            {
                Tour.Exchange(a, b, c, d, e, city, ad, eb, lengths[i]);
                return true;
            }

            (int f, ef) = Tour.Step(city, key, direction);
            if (Model.IsSymmetric && city != a && Model.Length(b, f) is var bf && Tolerance.IsLess(ad + lengths[i] + bf, removed + ef))
            {
                Tour.Flip(a, b, city, f, 0, bf);
                Tour.Flip(a, city, d, c, ad, lengths[i]);
                return true;
            }
        }

        return false;
    }
}
