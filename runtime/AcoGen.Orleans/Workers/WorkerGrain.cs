using AcoGen.Orleans.Messages;
using Microsoft.Extensions.DependencyInjection;
using Orleans;
using Orleans.Placement;
using Orleans.Runtime;

namespace AcoGen.Orleans.Workers;

[RandomPlacement]
internal sealed class WorkerGrain(ILocalSiloDetails silo) : Grain, IWorkerGrain
{
    public Task<int> Threads(Need need)
    {
        // It is asked once, and must not linger on the wrong silo, where it lands if its own is not yet known to all.
        DeactivateOnIdle();
        if (this.GetPrimaryKeyString() != silo.SiloAddress.ToParsableString())
        {
            throw new InvalidOperationException("The worker could not be reached.");
        }

        Worker worker = ServiceProvider.GetService<Worker>()
            ?? throw new ClusterException($"The silo at {silo.SiloAddress.Endpoint} has no solvers. Register one with AddAntSolver.");
        return worker.Refusal(need) is { } refusal ? throw new ClusterException(refusal) : Task.FromResult(worker.Options.Threads);
    }
}
