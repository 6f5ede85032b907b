using AcoGen.Checkpoints;

namespace AcoGen.Tours;

/// <summary>What a checkpoint holds of Focused on a tour, besides its source and that one's trails. Release 1 wrote none of it.</summary>
internal sealed class FocusedMemory(TourModel model)
{
    /// <summary>See <see cref="CityTours.Outside"/>.</summary>
    public int[] Outside { get; set; } = [];

    public SavedPopulation Population { get; } = new(model);

    /// <exception cref="InvalidDataException">It does not fit the problem.</exception>
    public static FocusedMemory Read(TourModel model, RunState state)
    {
        var memory = new FocusedMemory(model);
        if (state.Memory.Length > 0)
        {
            MemoryCodec.Read(state.Memory, codec => memory.Transfer(codec, state.Iterations));
        }

        return memory;
    }

    public byte[] Write(long iterations) => MemoryCodec.Write(codec => Transfer(codec, iterations));

    private void Transfer(MemoryCodec codec, long iterations)
    {
        int length = Outside.Length;
        codec.Transfer(ref length, model.Original.Size + 1);
        Outside = codec.IsReading ? new int[length] : Outside;
        codec.Transfer<int>(Outside);
        codec.Require(length == 0 || model.WhyNotSolution(Outside) is null);
        Population.Transfer(codec, iterations);
    }
}
