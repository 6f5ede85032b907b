using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Kernels;

/// <summary>
/// The reversal of a range of tour positions, as a function on keys. A key is twice a position, plus 1 if the city there faces
/// backwards, so one subtraction both mirrors the position and turns the city round.
/// </summary>
internal readonly struct Reversal(int firstPosition, int lastPosition)
{
    private readonly int _lowestKey = 2 * firstPosition;
    private readonly int _highestKey = (2 * lastPosition) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Apply(int key)
    {
        // Without a branch: whether a key is inside is as good as random.
        int above = key - _lowestKey, below = _highestKey - key;
        return key + ((below - above) & ~((above | below) >> 31));
    }

    public void Apply(Span<int> keys)
    {
        Span<Vector<int>> vectors = Vector.IsHardwareAccelerated ? MemoryMarshal.Cast<int, Vector<int>>(keys) : default;
        Vector<int> lowest = new(_lowestKey), highest = new(_highestKey);
        foreach (ref Vector<int> vector in vectors)
        {
            Vector<int> above = vector - lowest, below = highest - vector;
            vector += Vector.AndNot(below - above, (above | below) >> 31);
        }

        foreach (ref int key in keys[(vectors.Length * Vector<int>.Count)..])
        {
            key = Apply(key);
        }
    }
}
