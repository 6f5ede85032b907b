using Microsoft.Extensions.Logging;

namespace AcoGen.Orleans.Clients;

/// <summary>What a client tells its user of a run that goes on.</summary>
internal static partial class Log
{
    public const string Category = "AcoGen.Orleans";

    [LoggerMessage(LogLevel.Information, "The cluster has this run up to iteration {Iterations}, and goes on from there.")]
    public static partial void PickedUp(this ILogger logger, long iterations);

    [LoggerMessage(LogLevel.Warning, "The cluster's storage has lost part of this run, so it starts over.")]
    public static partial void StartingOver(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "Waiting for the cluster, where a worker or the storage does not answer: {Cause}")]
    public static partial void Waiting(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "{Refusal} The run does without it.")]
    public static partial void Refused(this ILogger logger, string refusal);

    [LoggerMessage(LogLevel.Warning, "The cluster did not answer in time, so its storage may still hold this run.")]
    public static partial void NotCleared(this ILogger logger);
}
