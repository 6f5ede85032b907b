using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Colonies;

/// <summary>
/// A group of ants that walk on edges with one ant to a vector lane. Each makes the choices that it would make alone.
/// Their lengths and random streams are kept here until <see cref="Release"/>.
/// </summary>
internal unsafe ref struct AntLanes
{
    /// <summary>Two vectors of ants. Each vector's choice is a long chain of steps, and the processor overlaps the two.</summary>
    public const int Most = 2 * Wheels.Count;

    /// <summary>The vectors of scratch space that a group needs: one for each ant, and one to align them.</summary>
    public const int Room = Most + 1;

    private readonly ReadOnlySpan<Ant> _ants;
    private readonly WeightRows _table;
    private readonly Span<Vector512<float>> _wheels;
    private Lanes<float> _draws;
    private Lanes<int> _rows;
    private Lanes<int> _next;
    private Lanes<RandomStream> _streams;
    private Lanes<Arrays> _arrays;
    private int _length;

    /// <param name="room">Must be on the stack, where the garbage collector cannot move it out of alignment.</param>
    public AntLanes(ReadOnlySpan<Ant> ants, WeightRows table, Span<Vector512<float>> room)
    {
        nint misalignment = -(nint)Unsafe.AsPointer(ref room[0]) & (Vector512<byte>.Count - 1);
        _wheels = MemoryMarshal.CreateSpan(ref Unsafe.AddByteOffset(ref room[..Room][0], misalignment), Most);
        _ants = ants;
        _table = table;
        _length = ants[0].Length;
        for (int i = 0; i < ants.Length; i++)
        {
            _rows[i] = ants[i].Row;
            _streams[i] = ants[i].Random;
            _arrays[i] = new(ants[i]);
        }
    }

    public static bool IsSupported => Avx2.IsSupported;

    /// <summary>Returns a bit for each ant that has not chosen, and is left to <see cref="ChooseAlone"/> and <see cref="Send"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Choose() => Wheels.IsSupported ? ChooseAtOnce() : ChooseByHalves();

    /// <summary>Returns -1, with the ant's row brought up to date, if it has no open candidate with any weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int ChooseAlone(int ant)
    {
        ref Vector512<float> weights = ref _wheels[ant];
        int row = _ants[ant].Row = _rows[ant];
        return weights == Vector512<float>.Zero
            ? -1
            : _table.Candidate(row, Selection.Proportional(ref Unsafe.As<Vector512<float>, ScalarLanes>(ref weights), _draws[ant]));
    }

    public void Send(int ant, int node) => _next[ant] = node;

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void Move()
    {
        nuint position = (uint)_length++, count = (uint)_ants.Length;
        ref int next = ref _next[0], placeOf = ref MemoryMarshal.GetReference(_ants[0].Open.PlaceOf);
        ref Arrays arrays = ref _arrays[0];
        for (nuint i = 0; i < count; i++, arrays = ref Unsafe.Add(ref arrays, 1))
        {
            nuint node = (uint)Unsafe.Add(ref next, i), place = (uint)Unsafe.Add(ref placeOf, node);
            arrays.Solution[position] = (int)node;
            arrays.Open.Close(node, place);
        }

        _rows = _next;
    }

    public readonly void Release()
    {
        for (int i = 0; i < _ants.Length; i++)
        {
            _ants[i].Row = _rows[i];
            _ants[i].Length = _length;
            _ants[i].Random = _streams[i];
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private uint ChooseAtOnce()
    {
        GatherAtOnce();
        uint left = 0;
        ref int next = ref _next[0];
        for (int first = 0; first < _ants.Length; first += Wheels.Count)
        {
            Vector512<float> draws = Draw(first);
            Unsafe.As<Vector512<float>, Wheels>(ref _wheels[first]).Spin(draws, out Vector512<int> slots);
            Vector512<int> starts = Vector512.LoadUnsafe(ref _rows[0], (uint)first) * Selection.Block;
            (starts | (slots & Vector512.Create(Selection.Block - 1))).StoreUnsafe(ref next, (uint)first);
            left |= (uint)slots.ExtractMostSignificantBits() << first;
        }

        WeightRows table = _table.OfOneBlock();
        foreach (ref int slot in MemoryMarshal.CreateSpan(ref next, _ants.Length))
        {
            slot = table.Candidate(row: 0, slot);
        }

        return left & (uint.MaxValue >> (Most - _ants.Length));
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void GatherAtOnce()
    {
        WeightRows table = _table.OfOneBlock();
        ref Vector512<float> weights = ref _wheels[0];
        ref Arrays arrays = ref _arrays[0];
        ref int row = ref _rows[0];
        for (int left = _ants.Length; left > 0; left--)
        {
            table.StoreOpenCandidates((uint)row, arrays.Open, ref weights);
            row = ref Unsafe.Add(ref row, 1);
            arrays = ref Unsafe.Add(ref arrays, 1);
            weights = ref Unsafe.Add(ref weights, 1);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private uint ChooseByHalves()
    {
        ReadOnlySpan<Ant> ants = _ants;
        WeightRows table = _table.OfOneBlock();
        ref int rows = ref _rows[0], next = ref _next[0];
        ref ScalarLanes wheels = ref Unsafe.As<Vector512<float>, ScalarLanes>(ref _wheels[0]);
        ref float draws = ref _draws[0];
        Gather(ants, _table, ref rows, ref wheels);
        for (int first = 0; first < ants.Length; first += Wheels.Count)
        {
            Draw(first);
        }

        for (nuint i = 0; i < (uint)ants.Length; i += HalfWheels.Count)
        {
            HalfWheels.Spin(ref Unsafe.Add(ref wheels, i)[0], ref Unsafe.Add(ref draws, i), ref Unsafe.Add(ref next, i));
        }

        uint left = 0;
        for (nint i = ants.Length - 1; i >= 0; i--)
        {
            // A weight is 0 if all its bits but the sign are.
            int slot = Unsafe.Add(ref next, i);
            int weight = Unsafe.Add(ref Unsafe.As<ScalarLanes, int>(ref Unsafe.Add(ref wheels, i)), (uint)slot);
            left = (2 * left) + ((uint)((weight & int.MaxValue) - 1) >> 31);
            Unsafe.Add(ref next, i) = table.Candidate(Unsafe.Add(ref rows, i), slot);
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Gather(ReadOnlySpan<Ant> ants, in WeightRows all, ref int row, ref ScalarLanes wheel)
    {
        WeightRows table = all.OfOneBlock();
        foreach (Ant ant in ants)
        {
            table.CopyOpenCandidates(row, ant.Open, ref wheel);
            row = ref Unsafe.Add(ref row, 1);
            wheel = ref Unsafe.Add(ref wheel, 1);
        }
    }

    /// <summary>Draws for a vector of ants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<float> Draw(int first)
    {
        Vector512<float> draws = RandomStream.NextSingles(((Span<RandomStream>)_streams).Slice(first, Wheels.Count));
        draws.StoreUnsafe(ref _draws[0], (uint)first);
        return draws;
    }

    /// <summary>An ant's arrays, which are pinned.</summary>
    private readonly struct Arrays(Ant ant)
    {
        public readonly int* Solution = (int*)Unsafe.AsPointer(ref ant.Buffer[0]);
        public readonly OpenPointers Open = new(ant.Open);
    }

    [InlineArray(Most)]
    private struct Lanes<T>
    {
        private T _first;
    }
}
