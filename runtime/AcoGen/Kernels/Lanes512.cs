using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Kernels;

/// <summary>Sixteen weights in one AVX-512 register.</summary>
internal readonly struct Lanes512(Vector512<float> all) : ILanes<Lanes512>
{
    private readonly Vector512<float> _all = all;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load<TOpen>(ref float row, TOpen open, int first)
        where TOpen : IOpenSlots, allows ref struct =>
        new(Vector512.LoadUnsafe(ref row, (uint)first) & open.WideBlock(first).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Add(Lanes512 left, Lanes512 right) => new(left._all + right._all);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Avx512F.Max(left._all, right._all));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Largest(Lanes512 lanes)
    {
        Vector512<float> x = lanes._all;
        x = Avx512F.Max(x, Avx512F.Permute4x32(x, 0b10_11_00_01));
        x = Avx512F.Max(x, Avx512F.Permute4x32(x, 0b01_00_11_10));
        x = Avx512F.Max(x, Avx512F.Shuffle4x128(x, x, 0b10_11_00_01));
        return new(Avx512F.Max(x, Avx512F.Shuffle4x128(x, x, 0b01_00_11_10)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Greater(Lanes512 left, Lanes512 right) => (uint)Vector512.GreaterThan(left._all, right._all).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Sums(Lanes512 lanes)
    {
        Vector512<float> x = lanes._all;
        x += (x.AsUInt64() << 32).AsSingle();
        x += Avx512F.Permute4x32(x, 0b01_01_01_01) & Vector512.Create(0, -1L, 0, -1L, 0, -1L, 0, -1L).AsSingle();
        x += Avx512F.PermuteVar16x32(x, Vector512.Create(3, 3, 3, 3, 3, 3, 3, 3, 11, 11, 11, 11, 11, 11, 11, 11))
            & Vector512.Create(0, 0, -1L, -1L, 0, 0, -1L, -1L).AsSingle();
        return new(x + (Avx512F.PermuteVar16x32(x, Vector512.Create(7)) & Vector512.Create(0, 0, 0, 0, -1L, -1L, -1L, -1L).AsSingle()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 ShareOfLast(Lanes512 lanes, float share) => new(Avx512F.PermuteVar16x32(lanes._all, Vector512.Create(15)) * share);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Lane(Lanes512 lanes, int lane) => lanes._all[lane];
}
