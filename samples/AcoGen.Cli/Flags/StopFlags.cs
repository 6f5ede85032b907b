using System.CommandLine;
using AcoGen.Cli.Running;

namespace AcoGen.Cli.Flags;

/// <summary>The flags that say when a run ends.</summary>
internal sealed class StopFlags
{
    private readonly Option<long?> _iterations = Flag.Whole("--iterations", "Stop after this many iterations of the whole run.", min: 0);
    private readonly Option<double?> _time = Flag.Seconds("--time", "Stop after this long, set-up included.");
    private readonly Option<long?> _stagnation = Flag.Whole(
        "--stagnation", "Stop after this many iterations without an improvement.", min: 1);

    private readonly Option<double?> _target = Flag.Number(
        "--target", "COST", "Stop as soon as a solution is this good.", "a cost, 0 or more", cost => cost >= 0);

    public StopFlags(Command command) => command.AddAll(_iterations, _time, _stagnation, _target);

    public Budget Read(ParseResult parsed) =>
        new(parsed.GetValue(_iterations), parsed.GetValue(_time), parsed.GetValue(_stagnation), parsed.GetValue(_target));
}
