using System.Net;
using System.Net.Sockets;
using Orleans.Configuration;

namespace AcoGen.Cli.Clusters;

/// <summary>Where a worker listens for other workers, and where they are told to find it. Clients use the next port of each.</summary>
/// <param name="Port">By default, any two that are free.</param>
/// <param name="Advertised">If it differs, as behind a container's published ports. Port 0 means the same ports.</param>
internal sealed record WorkerEndpoints(IPAddress Address, int? Port, IPEndPoint? Advertised)
{
    public static WorkerEndpoints Parse(string? listen, int? port, string? advertise, bool hasCertificate)
    {
        IPEndPoint? advertised = advertise is null ? null
            : IPEndPoint.TryParse(advertise, out IPEndPoint? given) && !IsEvery(given.Address) && given.Port < IPEndPoint.MaxPort ? given
            : throw new UsageException(
                $"--advertise takes the IP address at which others reach this worker, and any :PORT, not '{advertise}'.");
        IPAddress address = listen is null ? advertised is null ? IPAddress.Loopback : IPAddress.Any
            : IPAddress.TryParse(listen, out IPAddress? own) && (advertised is not null || !IsEvery(own)) ? own
            : throw new UsageException($"--listen takes the one IP address at which others reach this machine, not '{listen}'. " +
                "Behind a published port, use --advertise.");
        if (advertised is not null && port is null)
        {
            throw new UsageException("--advertise needs --port N, so that ports N and N + 1 can be published.");
        }

        // A published port lets strangers in even to a worker on loopback.
        IPAddress reached = IPAddress.IsLoopback(address) ? advertised?.Address ?? address : address;
        return hasCertificate || IPAddress.IsLoopback(reached) ? new(address, port, advertised)
            : throw new UsageException($"anyone who reaches {reached} could use this worker. Give it a --certificate, for mutual TLS.");
    }

    /// <summary>Finds the ports, and checks that they are free.</summary>
    public EndpointOptions Choose()
    {
        using TcpListener first = new(Address, Port ?? 0), second = new(Address, Port + 1 ?? 0);
        try
        {
            first.Start();
            second.Start();
        }
        catch (SocketException error)
        {
            string ports = Port is null ? "" : $" at ports {Port} and {Port + 1}";
            throw new UsageException($"cannot listen on {Address}{ports}: {error.Message}.");
        }

        var forWorkers = (IPEndPoint)first.LocalEndpoint;
        var forClients = (IPEndPoint)second.LocalEndpoint;
        int? published = Advertised is { Port: > 0 } ? Advertised.Port : null;
        return new()
        {
            SiloListeningEndpoint = forWorkers,
            GatewayListeningEndpoint = forClients,
            AdvertisedIPAddress = Advertised?.Address ?? Address,
            SiloPort = published ?? forWorkers.Port,
            GatewayPort = published + 1 ?? forClients.Port,
        };
    }

    public string Describe(EndpointOptions chosen) =>
        $"listening on {Address} at ports {chosen.SiloListeningEndpoint!.Port} and {chosen.GatewayListeningEndpoint!.Port}"
        + (Advertised is null ? "" : $", reached at {Advertised.Address} at ports {chosen.SiloPort} and {chosen.GatewayPort}");

    private static bool IsEvery(IPAddress address) => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);
}
