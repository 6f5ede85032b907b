using System.Runtime.CompilerServices;

namespace AcoGen.Kernels;

/// <summary>An ant's <see cref="OpenNodes"/> as pointers, which spare the innermost loops several loads and null checks.</summary>
internal readonly unsafe struct OpenPointers(OpenNodes open)
{
    public readonly sbyte* Bytes = (sbyte*)Unsafe.AsPointer(ref open.Bytes[0]);
    public readonly uint* Words = (uint*)Unsafe.AsPointer(ref open.Words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(nuint node, nuint place)
    {
        Bytes[node] = 0;
        Words[place >> 5] &= ~(1u << (int)place);
    }
}
