using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AcoGen.Kernels;

/// <summary>Sixteen weights in four portable 128-bit vectors, for Arm and for x64 without AVX2.</summary>
internal readonly struct Lanes128(Vector128<float> a, Vector128<float> b, Vector128<float> c, Vector128<float> d) : ILanes<Lanes128>
{
    private readonly Vector128<float> _a = a, _b = b, _c = c, _d = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Load<TOpen>(ref float row, TOpen open, int first)
        where TOpen : IOpenSlots, allows ref struct
    {
        ref float weights = ref Unsafe.Add(ref row, (uint)first);
        var (low, high) = Vector128.Widen(open.Block(first));
        return new(
            Vector128.LoadUnsafe(ref weights) & Vector128.WidenLower(low).AsSingle(),
            Vector128.LoadUnsafe(ref weights, 4) & Vector128.WidenUpper(low).AsSingle(),
            Vector128.LoadUnsafe(ref weights, 8) & Vector128.WidenLower(high).AsSingle(),
            Vector128.LoadUnsafe(ref weights, 12) & Vector128.WidenUpper(high).AsSingle());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Add(Lanes128 left, Lanes128 right) =>
        new(left._a + right._a, left._b + right._b, left._c + right._c, left._d + right._d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(
        Vector128.MaxNative(left._a, right._a), Vector128.MaxNative(left._b, right._b),
        Vector128.MaxNative(left._c, right._c), Vector128.MaxNative(left._d, right._d));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Largest(Lanes128 lanes)
    {
        Vector128<float> x = Vector128.MaxNative(Vector128.MaxNative(lanes._a, lanes._b), Vector128.MaxNative(lanes._c, lanes._d));
        x = Vector128.MaxNative(x, Vector128.Shuffle(x, Vector128.Create(1, 0, 3, 2)));
        x = Vector128.MaxNative(x, Vector128.Shuffle(x, Vector128.Create(2, 3, 0, 1)));
        return new(x, x, x, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Greater(Lanes128 left, Lanes128 right) =>
        Vector128.GreaterThan(left._a, right._a).ExtractMostSignificantBits()
        | (Vector128.GreaterThan(left._b, right._b).ExtractMostSignificantBits() << 4)
        | (Vector128.GreaterThan(left._c, right._c).ExtractMostSignificantBits() << 8)
        | (Vector128.GreaterThan(left._d, right._d).ExtractMostSignificantBits() << 12);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Sums(Lanes128 lanes)
    {
        Vector128<float> low = Sums(lanes._a + lanes._c), high = Sums(lanes._b + lanes._d) + Last(low);
        return new(low - lanes._c, high - lanes._d, low, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 ShareOfLast(Lanes128 lanes, float share)
    {
        Vector128<float> x = Last(lanes._d) * share;
        return new(x, x, x, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Lane(Lanes128 lanes, int lane) =>
        (lane < 4 ? lanes._a : lane < 8 ? lanes._b : lane < 12 ? lanes._c : lanes._d)[lane & 3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Sums(Vector128<float> x)
    {
        x += (x.AsUInt64() << 32).AsSingle();
        return x + (Vector128.Shuffle(x, Vector128.Create(1)) & Vector128.Create(0, -1L).AsSingle());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Last(Vector128<float> x) => Vector128.Shuffle(x, Vector128.Create(3));
}
