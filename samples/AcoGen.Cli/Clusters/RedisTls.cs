using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using AcoGen.Cli.Flags;

namespace AcoGen.Cli.Clusters;

/// <summary>TLS to Redis. It watches the handshake, since Redis refuses a client by closing the connection without a word.</summary>
internal sealed class RedisTls(ClusterAccess access)
{
    private readonly X509Certificate2? _own =
        access.RedisCertificate is { } path ? Certificates.LoadOwn(ClusterFlags.RedisCertificate, path) : null;
    private readonly X509Certificate2Collection? _authorities =
        access.RedisAuthority is { } path ? Certificates.LoadTrusted(ClusterFlags.RedisAuthority, path) : null;
    private volatile SslPolicyErrors _distrust;
    private volatile bool _wasAsked;

    /// <summary>What went wrong in a handshake, to follow the words "Redis at ADDRESS". It is null if none came far enough.</summary>
    public string? Fault =>
        _distrust.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors) ? _authorities is null
            ? $"has a certificate that this machine does not trust. Name its signer's with {ClusterFlags.RedisAuthority} FILE."
            : $"has a certificate that has expired, or that {access.RedisAuthority} has not signed."
        : _distrust != SslPolicyErrors.None ? "has a certificate for another host name. Give that name in --cluster."
        : !_wasAsked ? null
        : _own is null ? $"wants a client certificate. Give one with {ClusterFlags.RedisCertificate} FILE."
        : $"refuses the certificate {access.RedisCertificate}. It must be signed by Redis's tls-ca-cert-file.";

    public SslClientAuthenticationOptions OptionsFor(string host) => new()
    {
        TargetHost = host,
        CertificateChainPolicy = TrustPolicy(),
        RemoteCertificateValidationCallback = (_, _, _, errors) => (_distrust = errors) == SslPolicyErrors.None,
        LocalCertificateSelectionCallback = (_, _, _, server, _) =>
        {
            // It is asked once before the handshake. Having none then, it is asked again if the server wants one.
            _wasAsked |= server is not null;
            return server is null ? null! : _own!;
        },
    };

    private X509ChainPolicy? TrustPolicy()
    {
        if (_authorities is null)
        {
            return null;
        }

        var policy = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
        policy.CustomTrustStore.AddRange(_authorities);
        return policy;
    }
}
