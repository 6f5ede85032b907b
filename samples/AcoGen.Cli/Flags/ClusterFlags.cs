using System.CommandLine;

namespace AcoGen.Cli.Flags;

/// <summary>How to reach a cluster. It is no record, so that nothing prints the address, which may hold a password.</summary>
internal sealed class ClusterAccess(string address, string? certificate)
{
    public string Address => address;

    public string? Certificate => certificate;
}

/// <summary>The flags that name a cluster.</summary>
internal sealed class ClusterFlags
{
    private readonly Option<string?> _address;
    private readonly Option<string?> _certificate =
        Flag.Text("--certificate", "FILE", "The cluster's certificate for mutual TLS, with its key: .pem or .pfx.");

    public ClusterFlags(Command command, string purpose)
    {
        _address = Flag.Text("--cluster", "redis://HOST:PORT", purpose);
        command.AddAll(_address, _certificate);
    }

    /// <summary>The file that no output may replace.</summary>
    public string Path(ParseResult parsed) => parsed.GetValue(_certificate) ?? "";

    public ClusterAccess? Read(ParseResult parsed) =>
        parsed.GetValue(_address) is { } address ? new(address, parsed.GetValue(_certificate))
        : parsed.GetValue(_certificate) is null ? null
        : throw new UsageException("--certificate is for a cluster. Name one with --cluster redis://HOST:PORT.");
}
