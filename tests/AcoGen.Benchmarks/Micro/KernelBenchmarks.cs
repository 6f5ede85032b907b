using System.Runtime.Intrinsics.X86;
using AcoGen.Colonies;
using AcoGen.Kernels;
using BenchmarkDotNet.Attributes;

namespace AcoGen.Benchmarks.Micro;

/// <summary>The kernels at each vector size. A size that this processor lacks falls back to the next.</summary>
public class KernelBenchmarks
{
    private const int Size = 1000, Rows = 256, Slots = Rows * Selection.Block;

    private readonly float[] _weights = Fill(random => random.NextSingle());
    private readonly float[] _results = new float[Slots];
    private readonly double[] _trails = Fill(random => random.NextDouble());
    private readonly int[] _nodes = Fill(random => random.Next(Size / 2));
    private readonly CandidateLists _lists;
    private readonly OpenNodes _open;

    public KernelBenchmarks()
    {
        var (placeOf, allOpen) = OpenNodes.InOwnOrder(Size);
        (_lists, _open) = (new CandidateLists(_nodes.Length / Selection.Block, Selection.Block), new OpenNodes(placeOf, allOpen));
        foreach (var (row, nodes) in _nodes.Chunk(Selection.Block).Index())
        {
            _lists.SetRow(row, nodes, placeOf);
        }

        _open.OpenAll();
        Array.ForEach(_nodes[..(Size / 4)], _open.Close);
    }

    [Benchmark(Description = "Choice among 16 candidates, scalar", OperationsPerInvoke = Rows)]
    public int ChooseScalar() => Choose<ScalarLanes>();

    [Benchmark(Description = "Choice among 16 candidates, 128 bits", OperationsPerInvoke = Rows)]
    public int Choose128() => Choose<Lanes128>();

    [Benchmark(Description = "Choice among 16 candidates, 256 bits", OperationsPerInvoke = Rows)]
    public int Choose256() => Avx2.IsSupported ? Choose<Lanes256>() : Choose128();

    [Benchmark(Description = "Choice among 16 candidates, 256 bits with a look-up by shuffles", OperationsPerInvoke = Rows)]
    public int ChooseByShuffles()
    {
        WeightRows rows = _lists.With(ref _weights[0]).OfOneBlock();
        int sum = 0;
        for (int row = 0; row < Rows; row++)
        {
            sum += rows.Proportional(row, _open, 0.5f);
        }

        return sum;
    }

    [Benchmark(Description = "Weights of 16 trails, scalar", OperationsPerInvoke = Rows)]
    public void WeighScalar()
    {
        for (int i = 0; i < Slots; i++)
        {
            _results[i] = TrailKernels.Weigh(_trails[i] * 2, _weights[i]);
        }
    }

    [Benchmark(Description = "Weights of 16 trails, vector", OperationsPerInvoke = Rows)]
    public void WeighVector() => TrailKernels.Weigh(_trails, 2, _weights, _results);

    private static T[] Fill<T>(Func<Random, T> next)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Slots).Select(_ => next(random))];
    }

    private int Choose<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        int sum = 0;
        for (int first = 0; first < Slots; first += Selection.Block)
        {
            sum += Selection<TLanes>.Proportional(ref _weights[first], new ListedNodes(ref _nodes[first], ref _open.Bytes[0]), Selection.Block, 0.5f);
        }

        return sum;
    }
}
