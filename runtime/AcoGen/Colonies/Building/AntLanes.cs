using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AcoGen.Colonies;

/// <summary>
/// A group of ants that walk on edges with one ant to a vector lane. Each makes the choices that it would make alone.
/// Their lengths, last moves and random streams are kept here until <see cref="Release"/>. Each must already stand on a node.
/// </summary>
internal unsafe ref struct AntLanes
{
    /// <summary>Two vectors of ants. Each vector's choice is a long chain of steps, and the processor overlaps the two.</summary>
    public const int Most = 2 * Wheels.Count;

    private readonly ReadOnlySpan<Ant> _ants;
    private readonly WeightRows _table;
    private readonly ref int _placeOf;
    private readonly State* _state;

    // The node that each ant stands on, and the one that it has chosen. They change places at every step.
    private int* _rows;
    private int* _next;
    private int _length;

    // A bit for each ant, counted from the last, whose candidates lie too far apart for shuffles.
    private uint _scattered;

    /// <param name="room">Must be zeroed and on the stack, where the garbage collector cannot move it out of alignment.</param>
    public AntLanes(ReadOnlySpan<Ant> ants, WeightRows table, Span<byte> room)
    {
        // A vector that straddles two cache lines is slow to read back.
        _state = (State*)(((nint)Unsafe.AsPointer(ref room[..Room][0]) + Vector512<byte>.Count - 1) & -Vector512<byte>.Count);
        _rows = (int*)&_state->Nodes;
        _next = (int*)&_state->OtherNodes;
        _ants = ants;
        _table = table;
        _placeOf = ref MemoryMarshal.GetReference(ants[0].Open.PlaceOf);
        _length = ants[0].Length;
        for (int i = 0; i < ants.Length; i++)
        {
            _state->Nodes[i] = ants[i].Row;
            _state->Streams[i] = ants[i].Random;
            _state->Arrays[i] = new(ants[i]);
        }
    }

    public static bool IsSupported => Avx2.IsSupported;

    /// <summary>The bytes of scratch space that a group needs.</summary>
    public static int Room => sizeof(State) + Vector512<byte>.Count;

    /// <summary>Returns a bit for each ant that has not chosen, and is left to <see cref="ChooseAlone"/> and <see cref="Send"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Choose()
    {
        Gather();
        return Wheels.IsSupported ? SpinAtOnce() : SpinByHalves();
    }

    /// <summary>Returns -1, with the ant's row brought up to date, if it has no open candidate with any weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int ChooseAlone(int ant)
    {
        ref ScalarLanes weights = ref _state->Weights[ant];
        int row = _ants[ant].Row = _rows[ant];
        return Unsafe.As<ScalarLanes, Vector512<float>>(ref weights) == Vector512<float>.Zero
            ? -1
            : _table.Candidate(row, Selection.Proportional(ref weights, _state->Draws[ant]));
    }

    public readonly void Send(int ant, int node) => _next[ant] = node;

    public void Move()
    {
        int* former = _rows;
        _rows = _next;
        _next = former;
        _length++;
    }

    public readonly void Release()
    {
        for (int i = 0; i < _ants.Length; i++)
        {
            _state->Arrays[i].Record((uint)_length - 1, (uint)_rows[i], (uint)Unsafe.Add(ref _placeOf, _rows[i]));
            _ants[i].Row = _rows[i];
            _ants[i].Length = _length;
            _ants[i].Random = _state->Streams[i];
        }
    }

    /// <summary>
    /// Copies each ant's open weights, and only then records its last move. No node is a candidate of itself, so the copy is the same, and
    /// it need not wait for a write to the bits that it reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void Gather()
    {
        WeightRows table = _table.OfOneBlock();
        nuint position = (uint)_length - 1;
        var weights = (ScalarLanes*)&_state->Weights;
        var arrays = (Arrays*)&_state->Arrays;
        int* row = _rows, last = row + _ants.Length - 1;
        ref int placeOf = ref _placeOf;
        for (; row <= last; row++, arrays++, weights++)
        {
            nuint node = (uint)*row;
            if (!table.TryShuffleOpenCandidates(node, arrays->Open.Words, weights))
            {
                _scattered |= 1u << (int)(last - row);
            }

            arrays->Record(position, node, (uint)Unsafe.Add(ref placeOf, node));
        }

        if (_scattered != 0)
        {
            GatherScattered();
        }
    }

    // Inside the loop above, this would take the registers that it needs.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void GatherScattered()
    {
        for (; _scattered != 0; _scattered &= _scattered - 1)
        {
            int ant = _ants.Length - 1 - BitOperations.TrailingZeroCount(_scattered);
            _table.OfOneBlock().CopyOpenCandidates(_rows[ant], _ants[ant].Open, ref _state->Weights[ant]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private readonly uint SpinAtOnce()
    {
        uint left = 0;
        for (int first = 0; first < _ants.Length; first += Wheels.Count)
        {
            var slots = (Vector512<int>*)(_next + first);
            ((Wheels*)((ScalarLanes*)&_state->Weights + first))->Spin(*Draw(first), out *slots);
            left |= (uint)slots->ExtractMostSignificantBits() << first;
            *slots = (Vector512.Load(_rows + first) * Selection.Block) | (*slots & Vector512.Create(Selection.Block - 1));
        }

        WeightRows table = _table.OfOneBlock();
        for (int* slot = _next, end = slot + _ants.Length; slot < end; slot++)
        {
            *slot = table.Candidate(row: 0, *slot);
        }

        return left & (uint.MaxValue >> (Most - _ants.Length));
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private readonly uint SpinByHalves()
    {
        var weights = (ScalarLanes*)&_state->Weights;
        var draws = (float*)&_state->Draws;
        int* rows = _rows, next = _next;
        int count = _ants.Length;
        for (int first = 0; first < count; first += Wheels.Count)
        {
            Draw(first);
        }

        for (int first = 0; first < count; first += HalfWheels.Count)
        {
            HalfWheels.Spin(ref *(float*)(weights + first), ref draws[first], ref next[first]);
        }

        WeightRows table = _table.OfOneBlock();
        uint left = 0;
        for (nint i = count - 1; i >= 0; i--)
        {
            // A weight is 0 if all its bits but the sign are.
            int slot = next[i], weight = ((int*)(weights + i))[(uint)slot];
            left = (2 * left) + ((uint)((weight & int.MaxValue) - 1) >> 31);
            next[i] = table.Candidate(rows[i], slot);
        }

        return left;
    }

    /// <summary>Draws for a vector of ants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector512<float>* Draw(int first)
    {
        var draws = (Vector512<float>*)((float*)&_state->Draws + first);
        *draws = RandomStream.NextSingles(new((RandomStream*)&_state->Streams + first, Wheels.Count));
        return draws;
    }

    /// <summary>An ant's arrays, which are pinned.</summary>
    private readonly struct Arrays(Ant ant)
    {
        public readonly int* Solution = (int*)Unsafe.AsPointer(ref ant.Buffer[0]);
        public readonly OpenPointers Open = new(ant.Open);

        /// <summary>Doing it twice changes nothing.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Record(nuint position, nuint node, nuint place)
        {
            Open.Close(node, place);
            Solution[position] = (int)node;
        }
    }

    /// <summary>Each field is a whole number of vectors.</summary>
    private struct State
    {
        public Lanes<ScalarLanes> Weights;
        public Lanes<float> Draws;
        public Lanes<int> Nodes;
        public Lanes<int> OtherNodes;
        public Lanes<RandomStream> Streams;
        public Lanes<Arrays> Arrays;
    }

    [InlineArray(Most)]
    private struct Lanes<T>
    {
        private T _first;
    }
}
