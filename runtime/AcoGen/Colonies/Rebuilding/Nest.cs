using AcoGen.Checkpoints;
using AcoGen.Contracts;
using AcoGen.Numerics;

namespace AcoGen.Colonies;

/// <summary>
/// The solutions that lay the trails, as in P-ACO. A newcomer that is close to a member competes with that member alone, so that no one
/// solution can fill the nest with its kin.
/// </summary>
internal sealed class Nest(int size, int capacity)
{
    private readonly int[] _nodes = new int[size * capacity];
    private readonly double[] _values = new double[capacity];
    private int _count;

    public int Count => _count;

    public ReadOnlySpan<int> this[int member] => _nodes.AsSpan(member * size, size);

    public void Clear() => _count = 0;

    public void Add(ReadOnlySpan<int> solution, double value) => Replace(_count++, solution, value);

    /// <summary>The share of the members that have a node at an index.</summary>
    public double Share(int index, int node)
    {
        int count = 0;
        for (int member = 0; member < _count; member++)
        {
            count += this[member][index] == node ? 1 : 0;
        }

        return (double)count / Math.Max(1, _count);
    }

    /// <summary>
    /// Lets a solution take the place of the nearest member, if they differ at no more indexes than a radius, or else of the worst.
    /// Returns the share of the members that it beats, or 0 unless it beats the one that it competes with.
    /// </summary>
    public double Compete(ReadOnlySpan<int> solution, double value, double radius)
    {
        int worst = 0, beaten = 0;
        for (int member = 0; member < _count; member++)
        {
            worst = Tolerance.IsLess(_values[worst], _values[member]) ? member : worst;
            beaten += Tolerance.IsLess(value, _values[member]) ? 1 : 0;
        }

        if (Tolerance.IsLess(_values[worst], value))
        {
            return 0;
        }

        (int nearest, int least) = (0, int.MaxValue);
        for (int member = 0; member < _count; member++)
        {
            // One that costs the same is most likely a mirror image, or lies on the same plateau.
            int distance = Tolerance.Difference(value, _values[member]) == 0 ? 0 : Distance(solution, this[member]);
            (nearest, least) = distance < least ? (member, distance) : (nearest, least);
        }

        int rival = least <= radius ? nearest : worst;
        bool isBetter = Tolerance.IsLess(value, _values[rival]);
        if (!Tolerance.IsLess(_values[rival], value))
        {
            Replace(rival, solution, value);
        }

        return isBetter ? (double)beaten / _count : 0;
    }

    public void Transfer(MemoryCodec codec)
    {
        codec.Transfer(ref _count, _values.Length + 1);
        codec.Transfer(_values.AsSpan(0, _count));
        codec.Transfer(_nodes.AsSpan(0, _count * size));
        for (int member = 0; member < _count && codec.IsReading; member++)
        {
            codec.Require(double.IsFinite(_values[member]) && Shape.IsPermutation(this[member], size));
        }
    }

    private static int Distance(ReadOnlySpan<int> one, ReadOnlySpan<int> other)
    {
        int distance = 0;
        for (int i = 0; i < one.Length; i++)
        {
            distance += one[i] != other[i] ? 1 : 0;
        }

        return distance;
    }

    private void Replace(int member, ReadOnlySpan<int> solution, double value)
    {
        solution.CopyTo(_nodes.AsSpan(member * size));
        _values[member] = value;
    }
}
