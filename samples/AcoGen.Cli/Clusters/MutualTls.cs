using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace AcoGen.Cli.Clusters;

/// <summary>A cluster has one certificate. Each end of a connection proves that it holds its key, so no authority is needed.</summary>
internal static class MutualTls
{
    private const string PasswordVariable = "ACOGEN_CERTIFICATE_PASSWORD";

    public static Action<TlsOptions> With(string path)
    {
        X509Certificate2 certificate = Load(path);
        return options =>
        {
            options.LocalCertificate = certificate;
            options.ClientCertificateMode = options.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
            options.RemoteCertificateValidation = (peer, _, _) => peer.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span);
            options.OnAuthenticateAsClient = (_, client) => client.TargetHost = "acogen";
        };
    }

    private static X509Certificate2 Load(string path)
    {
        byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : throw new UsageException($"--certificate: there is no file '{path}'.");
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        X509Certificate2 certificate;
        try
        {
            // Windows cannot do TLS with a key that is only in memory, so PEM takes the way through PKCS #12.
            certificate = X509CertificateLoader.LoadPkcs12(
                bytes.AsSpan().IndexOf("-----BEGIN"u8) < 0 ? bytes : FromPem().Export(X509ContentType.Pkcs12, password), password);
        }
        catch (CryptographicException)
        {
            throw Unfit($"it needs a certificate and its private key, as PEM or PKCS #12, with any password in {PasswordVariable}");
        }

        return !certificate.HasPrivateKey ? throw Unfit("it lacks the private key")
            : certificate.NotAfter < DateTime.Now ? throw Unfit($"it expired on {certificate.NotAfter:yyyy-MM-dd}")
            : certificate.Extensions.OfType<X509EnhancedKeyUsageExtension>().Any(IsOneSided)
                ? throw Unfit("its extended key usage must allow both server and client authentication")
            : certificate;

        X509Certificate2 FromPem() => bytes.AsSpan().IndexOf("ENCRYPTED PRIVATE KEY"u8) < 0
            ? X509Certificate2.CreateFromPemFile(path)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password);

        UsageException Unfit(string cause) => new($"--certificate: {path} cannot be used: {cause}.");
    }

    private static bool IsOneSided(X509EnhancedKeyUsageExtension usage) =>
        usage.EnhancedKeyUsages["1.3.6.1.5.5.7.3.1"] is null || usage.EnhancedKeyUsages["1.3.6.1.5.5.7.3.2"] is null;
}
