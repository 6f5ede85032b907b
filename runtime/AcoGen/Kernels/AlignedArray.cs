using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AcoGen.Kernels;

/// <summary>A zeroed array that starts on a cache line, so that a block of 16 weights is one load from one line.</summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T[] _items;
    private readonly int _start;
    private readonly int _length;

    public unsafe AlignedArray(int length)
    {
        _items = GC.AllocateArray<T>(length + (CacheLine / sizeof(T)), pinned: true);
        _start = (int)(-(long)Unsafe.AsPointer(ref _items[0]) & (CacheLine - 1)) / sizeof(T);
        _length = length;
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref At(0), _length);
    }

    /// <summary>An element, without a bounds check: for the selection loop, whose rows are valid by construction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T At(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_items), (uint)(_start + index));
}
