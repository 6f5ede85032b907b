using System.CommandLine;

namespace AcoGen.Cli.Flags;

/// <summary>How to reach a cluster. It is no record, so that nothing prints the address, which may hold a password.</summary>
internal sealed class ClusterAccess(string address)
{
    public string Address => address;

    public string? Certificate { get; init; }

    /// <summary>What this end shows to Redis.</summary>
    public string? RedisCertificate { get; init; }

    /// <summary>Who has signed Redis's own certificate, if this machine does not trust them.</summary>
    public string? RedisAuthority { get; init; }
}

/// <summary>The flags that name a cluster.</summary>
internal sealed class ClusterFlags
{
    public const string Certificate = "--certificate", RedisCertificate = "--redis-certificate", RedisAuthority = "--redis-ca";

    private readonly Option<string?> _address;
    private readonly Option<string?> _certificate =
        Flag.Text(Certificate, "FILE", "The cluster's certificate for mutual TLS, with its key: .pem or .pfx.");
    private readonly Option<string?> _redisCertificate =
        Flag.Text(RedisCertificate, "FILE", "A client certificate for a Redis that wants one, with its key: .pem or .pfx.");
    private readonly Option<string?> _redisAuthority =
        Flag.Text(RedisAuthority, "FILE", "Trust a Redis whose certificate this one has signed: .pem.");

    public ClusterFlags(Command command, string purpose)
    {
        _address = Flag.Text("--cluster", "redis://HOST:PORT", purpose);
        command.AddAll([_address, .. Files]);
    }

    private Option<string?>[] Files => [_certificate, _redisCertificate, _redisAuthority];

    /// <summary>The files that no output may replace.</summary>
    public IEnumerable<string> Paths(ParseResult parsed) => Files.Select(parsed.GetValue).OfType<string>();

    public ClusterAccess? Read(ParseResult parsed)
    {
        if (parsed.GetValue(_address) is not { } address)
        {
            return Array.Find(Files, file => parsed.GetValue(file) is not null) is { } stray
                ? throw new UsageException($"{stray.Name} is for a cluster. Name one with --cluster redis://HOST:PORT.")
                : null;
        }

        return new(address)
        {
            Certificate = parsed.GetValue(_certificate),
            RedisCertificate = parsed.GetValue(_redisCertificate),
            RedisAuthority = parsed.GetValue(_redisAuthority),
        };
    }
}
