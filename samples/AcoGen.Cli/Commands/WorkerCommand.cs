using System.CommandLine;
using AcoGen.Cli.Clusters;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli.Commands;

internal sealed class WorkerCommand : Command
{
    private readonly Terminal _terminal;
    private readonly ClusterFlags _cluster;
    private readonly Option<long?> _threads =
        Flag.Whole("--threads", "Islands or runs at a time, each on one thread. The default is one for each core.", 1, 1024);
    private readonly Option<string?> _listen = Flag.Text(
        "--listen", "ADDRESS", "The IP address at which others reach this machine. Any but the default, loopback, needs --certificate.");
    private readonly Option<long?> _port = Flag.Whole("--port", "Listen on ports N and N + 1. By default, on any that are free.", 1, 65534);
    private readonly Option<string?> _advertise = Flag.Text(
        "--advertise", "ADDRESS[:PORT]", "Where others reach a worker behind published ports. It then listens on every address.");
    private readonly Option<bool> _verbose = Flag.Switch("--verbose", "Show the warnings of Orleans, on which the cluster runs.");

    public WorkerCommand(Terminal terminal)
        : base("worker", "Joins a cluster, and works for its solve and bench commands until Ctrl-C.")
    {
        _terminal = terminal;
        _cluster = new ClusterFlags(this, "The Redis at which the cluster meets.");
        this.AddAll(_threads, _listen, _port, _advertise, _verbose);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        ClusterAccess access = _cluster.Read(parsed) ?? throw new UsageException("a worker needs --cluster redis://HOST:PORT.");
        var endpoints = WorkerEndpoints.Parse(
            parsed.GetValue(_listen), (int?)parsed.GetValue(_port), parsed.GetValue(_advertise), access.Certificate is not null);
        int threads = (int?)parsed.GetValue(_threads) ?? Environment.ProcessorCount;
        new ClusterWorker(endpoints, threads, parsed.GetValue(_verbose), _terminal).Run(access);
        return ExitStatus.Success;
    }
}
