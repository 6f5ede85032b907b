using System.Reflection;
using AcoGen.Migration;

namespace AcoGen.Orleans.Messages;

/// <summary>What a client needs of a worker. A solver is only named: no message carries code, or the name of a type to load.</summary>
[GenerateSerializer, Immutable]
internal sealed record Need(string Solver, string Version)
{
    /// <summary>The runtime's version, with its commit if the build knew it, since any change to the code may change a run.</summary>
    public static string OwnVersion { get; } =
        typeof(IAntSolver).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}

/// <summary>Asks an island for a leg. It may be repeated at any time, and holds all that a new activation needs.</summary>
/// <param name="Instance">The key of the instance's grain.</param>
/// <param name="Seat">The worker on which the island should run.</param>
/// <param name="IsKept">Whether it saves its work. If not, it does the leg in one piece, and starts over if its worker dies.</param>
[GenerateSerializer, Immutable]
internal sealed record Order(Need Need, string Instance, long Seed, Leg Leg, SiloAddress Seat, bool IsKept);

internal enum Phase
{
    /// <summary>It waits for the order, or for that to be repeated.</summary>
    Idle,
    Working,
    Done,
    LacksInstance,

    /// <summary>The leg does not follow from what it has done: storage has lost something, or another client is ahead.</summary>
    OutOfStep,

    /// <summary>The checkpoint that it had saved is no longer in storage.</summary>
    LostCheckpoint,
}

/// <summary>A new best cost, and when the worker found it.</summary>
[GenerateSerializer, Immutable]
internal sealed record Improvement(long Iterations, TimeSpan Elapsed, double Cost)
{
    public static Improvement Of(SolveProgress progress) => new(progress.Iterations, progress.Elapsed, progress.BestCost);
}

/// <param name="Report">That of the leg if it is done, and otherwise any solution that is better than the client's.</param>
/// <param name="Improvements">Those of a finished leg of an island that is not kept.</param>
[GenerateSerializer, Immutable]
internal sealed record Status(Phase Phase, Glimpse Glimpse = default, Report? Report = null, Improvement[]? Improvements = null);
