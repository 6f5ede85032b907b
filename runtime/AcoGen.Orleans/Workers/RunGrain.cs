using AcoGen.Migration;
using AcoGen.Orleans.Messages;

namespace AcoGen.Orleans.Workers;

[GenerateSerializer]
internal sealed record KeptRun(Standing? Standing);

internal sealed class RunGrain([PersistentState("run")] IPersistentState<KeptRun> kept) : Grain, IRunGrain
{
    private readonly Followers _followers = new();

    public Task Follow(Guid client)
    {
        _followers.Hear(client);
        return Task.CompletedTask;
    }

    public async Task Leave(Guid client, int islands)
    {
        if (await _followers.IsLastToLeaveAsync(client))
        {
            await Clear(islands);
        }
    }

    public async Task<Standing?> Read()
    {
        await kept.ReadStateAsync();
        return kept.State.Standing;
    }

    public async Task Keep(Standing standing)
    {
        // Of two clients that drive one run, the slower must not set it back.
        if (!(kept.State.Standing?.Iterations > standing.Iterations))
        {
            kept.State = new(standing);
            await kept.WriteStateAsync();
        }
    }

    public async Task Clear(int islands)
    {
        await Task.WhenAll(
            Enumerable.Range(0, islands).Select(island => GrainFactory.GetGrain<IIslandGrain>(island, this.GetPrimaryKeyString()).Clear()));
        await kept.EraseAsync();
        DeactivateOnIdle();
    }
}
