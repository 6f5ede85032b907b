using System.Security.Cryptography.X509Certificates;
using AcoGen.Cli.Flags;
using Orleans.Connections.Security;

namespace AcoGen.Cli.Clusters;

/// <summary>A cluster has one certificate. Each end of a connection proves that it holds its key, so no authority is needed.</summary>
internal static class MutualTls
{
    public static Action<TlsOptions> With(string path)
    {
        X509Certificate2 certificate = Certificates.LoadOwn(ClusterFlags.Certificate, path);
        if (certificate.Extensions.OfType<X509EnhancedKeyUsageExtension>().Any(IsOneSided))
        {
            throw Certificates.Unfit(
                ClusterFlags.Certificate, path, "its extended key usage must allow both server and client authentication");
        }

        return options =>
        {
            options.LocalCertificate = certificate;
            options.ClientCertificateMode = options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
            options.RemoteCertificateValidation = (peer, _, _) => peer.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span);
            options.OnAuthenticateAsClient = (_, client) => client.TargetHost = "acogen";
        };
    }

    private static bool IsOneSided(X509EnhancedKeyUsageExtension usage) =>
        usage.EnhancedKeyUsages["1.3.6.1.5.5.7.3.1"] is null || usage.EnhancedKeyUsages["1.3.6.1.5.5.7.3.2"] is null;
}
