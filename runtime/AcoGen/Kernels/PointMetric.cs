using System.Numerics;
using System.Runtime.CompilerServices;

namespace AcoGen.Kernels;

/// <summary>A place in the plane, where <paramref name="Z"/> is 0, or on a sphere.</summary>
internal readonly record struct Point(float X, float Y, float Z);

/// <summary>Points from one on, an axis at a time. Each axis has <see cref="Detours.Padding"/> after the last.</summary>
internal readonly ref struct PointRow(ref float x, ref float y, ref float z)
{
    public readonly ref float X = ref x;
    public readonly ref float Y = ref y;

    /// <summary>It is read only on a sphere.</summary>
    public readonly ref float Z = ref z;
}

/// <summary>The length between two <see cref="Point"/>s. Every vector width gives the bits that the scalar method does.</summary>
/// <param name="Step">The length of one unit of the coordinates.</param>
/// <param name="RoundingOffset">What is added before a length is rounded down to whole units; null if it is not rounded.</param>
/// <param name="Curvature">1 / r² on a sphere of radius r, and 0 in the plane.</param>
internal readonly record struct PointMetric(float Step, float? RoundingOffset, float Curvature)
{
    // The series of an arc over its chord, in the square of the chord. On Earth it is short by 2 m in 2,000 km, and by 1% in 10,000 km.
    private const float FirstTerm = 1f / 24;
    private const float SecondTerm = 3f / 640;

    public bool IsCurved => Curvature > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Length(in Point from, in Point to)
    {
        float dx = from.X - to.X, dy = from.Y - to.Y, dz = from.Z - to.Z;
        float square = (dx * dx) + (dy * dy) + (dz * dz), length = MathF.Sqrt(square);
        if (IsCurved)
        {
            float chord = square * Curvature;
            length += length * chord * (FirstTerm + (chord * SecondTerm));
        }

        return (RoundingOffset is { } offset ? MathF.Floor(length + offset) : length) * Step;
    }

    /// <summary>From a vector of a row's points to one point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Lengths(in PointRow row, nuint first, in Point to)
    {
        Vector<float> dx = Vector.LoadUnsafe(ref row.X, first) - Vector.Create(to.X);
        Vector<float> dy = Vector.LoadUnsafe(ref row.Y, first) - Vector.Create(to.Y);
        Vector<float> dz = IsCurved ? Vector.LoadUnsafe(ref row.Z, first) - Vector.Create(to.Z) : default;
        Vector<float> squares = (dx * dx) + (dy * dy) + (dz * dz), lengths = Vector.SquareRoot(squares);
        if (IsCurved)
        {
            Vector<float> chords = squares * Curvature;
            lengths += lengths * chords * (Vector.Create(FirstTerm) + (chords * SecondTerm));
        }

        return (RoundingOffset is { } offset ? Vector.Floor(lengths + Vector.Create(offset)) : lengths) * Step;
    }
}
