using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace AcoGen.Cli.Clusters;

/// <summary>Reads the certificate that a flag names.</summary>
internal static class Certificates
{
    private const string PasswordVariable = "ACOGEN_CERTIFICATE_PASSWORD";

    /// <summary>One of our own, with its private key.</summary>
    public static X509Certificate2 LoadOwn(string flag, string path)
    {
        byte[] bytes = Read(flag, path);
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        X509Certificate2 certificate;
        try
        {
            // Windows cannot do TLS with a key that is only in memory, so PEM takes the way through PKCS #12.
            certificate = X509CertificateLoader.LoadPkcs12(
                IsPem(bytes) ? FromPem().Export(X509ContentType.Pkcs12, password) : bytes, password);
        }
        catch (CryptographicException)
        {
            throw Unfit(
                flag, path, $"it needs a certificate and its private key, as PEM or PKCS #12, with any password in {PasswordVariable}");
        }

        return !certificate.HasPrivateKey ? throw Unfit(flag, path, "it lacks the private key")
            : certificate.NotAfter < DateTime.Now ? throw Unfit(flag, path, $"it expired on {certificate.NotAfter:yyyy-MM-dd}")
            : certificate;

        X509Certificate2 FromPem() => bytes.AsSpan().IndexOf("ENCRYPTED PRIVATE KEY"u8) < 0
            ? X509Certificate2.CreateFromPemFile(path)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password);
    }

    /// <summary>Those of others: any number as PEM, or one as DER.</summary>
    public static X509Certificate2Collection LoadTrusted(string flag, string path)
    {
        byte[] bytes = Read(flag, path);
        X509Certificate2Collection trusted = [];
        try
        {
            trusted.ImportFromPemFile(path);
            return trusted.Count > 0 ? trusted : new(X509CertificateLoader.LoadCertificate(bytes));
        }
        catch (CryptographicException)
        {
            throw Unfit(flag, path, "it holds no certificate");
        }
    }

    public static UsageException Unfit(string flag, string path, string cause) => new($"{flag}: {path} cannot be used: {cause}.");

    private static bool IsPem(byte[] bytes) => bytes.AsSpan().IndexOf("-----BEGIN"u8) >= 0;

    private static byte[] Read(string flag, string path) =>
        File.Exists(path) ? File.ReadAllBytes(path) : throw new UsageException($"{flag}: there is no file '{path}'.");
}
