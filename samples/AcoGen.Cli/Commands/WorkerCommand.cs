using System.CommandLine;
using System.Net;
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
    private readonly Option<bool> _verbose = Flag.Switch("--verbose", "Show the warnings of Orleans, on which the cluster runs.");

    public WorkerCommand(Terminal terminal)
        : base("worker", "Joins a cluster, and works for its solve and bench commands until Ctrl-C.")
    {
        _terminal = terminal;
        _cluster = new ClusterFlags(this, "The Redis at which the cluster meets.");
        this.AddAll(_threads, _listen, _port, _verbose);
        SetAction(Run);
    }

    internal static IPAddress AddressToListenOn(string text, bool hasCertificate) =>
        !IPAddress.TryParse(text, out IPAddress? address) || address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any)
            ? throw new UsageException($"--listen takes the one IP address at which others reach this machine, not '{text}'.")
        : hasCertificate || IPAddress.IsLoopback(address) ? address
        : throw new UsageException($"anyone who reaches {address} could use this worker. Give it a --certificate, for mutual TLS.");

    private int Run(ParseResult parsed)
    {
        ClusterAccess access = _cluster.Read(parsed) ?? throw new UsageException("a worker needs --cluster redis://HOST:PORT.");
        IPAddress address =
            parsed.GetValue(_listen) is { } text ? AddressToListenOn(text, access.Certificate is not null) : IPAddress.Loopback;
        int threads = (int?)parsed.GetValue(_threads) ?? Environment.ProcessorCount;
        new ClusterWorker(address, (int?)parsed.GetValue(_port), threads, parsed.GetValue(_verbose), _terminal).Run(access);
        return ExitStatus.Success;
    }
}
