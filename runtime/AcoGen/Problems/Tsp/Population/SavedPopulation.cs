using AcoGen.Checkpoints;
using AcoGen.Contracts;

namespace AcoGen.Tours;

/// <summary>A population in a checkpoint. Its tours are cycles of cities, not of sites, so checking them needs no table.</summary>
internal sealed class SavedPopulation(TourModel model)
{
    private Era _era;
    private int[][] _cycles = [];
    private double[] _lengths = [];

    // The members, and then the champion.
    private int Count => _era.IsUnderWay ? _era.Founded + 1 : 0;

    public void Take(Population population)
    {
        _era = population.Era;
        Member[] tours = [.. ((Member[])[.. population.Members, population.Champion.Member]).Take(Count)];
        _cycles = Array.ConvertAll(tours, tour => Array.ConvertAll(tour.Order.ToArray(), population.Atlas.CityOf));
        _lengths = Array.ConvertAll(tours, tour => tour.Length);
    }

    /// <param name="best">The best tour of the run, which has been checked, and so has the last word on the champion.</param>
    public void Restore(Population population, SavedSolution best)
    {
        population.Era = _era with { IsUnderWay = _era.IsUnderWay && best.Nodes.Length > 0 };
        if (!population.Era.IsUnderWay)
        {
            return;
        }

        population.Trails.Clear();
        for (int i = 0; i < _era.Founded; i++)
        {
            population[i].Load(_cycles[i], _lengths[i]);
            population.Trails.Add(population[i], 1);
        }

        population.Champion.Load(_cycles[^1], best.Value, _lengths[^1]);
        if (!population.Champion.Solution.SequenceEqual(best.Nodes))
        {
            population.Champion.Load(best.Nodes, best.Value);
        }
    }

    public void Transfer(MemoryCodec codec, long iterations)
    {
        _era.Transfer(codec, Population.CapacityFor(model), iterations);
        if (codec.IsReading)
        {
            (_cycles, _lengths) = ([.. Enumerable.Range(0, Count).Select(_ => new int[model.CycleSize])], new double[Count]);
        }

        codec.Transfer<double>(_lengths);
        foreach (int[] cycle in _cycles)
        {
            codec.Transfer<int>(cycle);
            codec.Require(Shape.IsPermutation(cycle, model.CycleSize));
        }
    }
}
