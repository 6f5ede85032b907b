using System.CommandLine;

namespace AcoGen.Cli.Flags;

/// <summary>The flags that turn a run into several colonies.</summary>
internal sealed class IslandFlags
{
    private readonly Option<long?> _count = Flag.Whole("--islands", "Run N colonies that pass good solutions on.", 1, 100_000);
    private readonly Option<long?> _interval =
        Flag.Whole("--migrate-every", "The iterations between migrations. By default they grow as the run goes on.", min: 1);

    public IslandFlags(Command command) => command.AddAll(_count, _interval);

    /// <param name="forOneColony">The flags that do not go with islands.</param>
    public IslandOptions? Read(ParseResult parsed, params ReadOnlySpan<Option> forOneColony)
    {
        if (parsed.GetValue(_count) is not { } count)
        {
            return parsed.GetValue(_interval) is null ? null : throw new UsageException("--migrate-every is for a run with --islands N.");
        }

        foreach (Option flag in forOneColony)
        {
            if (parsed.GetResult(flag) is { Implicit: false })
            {
                throw new UsageException($"{flag.Name} is for a single colony. Leave it out, or --islands. On a --cluster, islands save " +
                    "themselves, and repeating the command picks the run up.");
            }
        }

        return new() { Count = (int)count, Interval = parsed.GetValue(_interval) };
    }
}
