using StackExchange.Redis;

namespace AcoGen.Cli.Clusters;

/// <summary>Connects to the Redis that a cluster meets at. No message of its own, and none that it passes on, holds the password.</summary>
internal static class Redis
{
    private const string PasswordVariable = "ACOGEN_REDIS_PASSWORD";
    private const int DefaultPort = 6379;

    /// <summary>The address without its user and password.</summary>
    public static string Show(string address) =>
        Parse(address).GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');

    /// <summary>Hands a connection to a provider of Orleans, which then does not close it.</summary>
    public static Task<(IConnectionMultiplexer Multiplexer, bool IsShared)> Share(IConnectionMultiplexer redis) =>
        Task.FromResult((redis, true));

    /// <param name="patience">How long a provider's command may take.</param>
    public static ConnectionMultiplexer Connect(string address, TimeSpan patience)
    {
        ConfigurationOptions options = Options(Parse(address));
        options.AsyncTimeout = (int)patience.TotalMilliseconds;
        ConnectionMultiplexer? redis = null;
        try
        {
            // A command shows whether the password and the database will do.
            redis = ConnectionMultiplexer.Connect(options);
            redis.GetDatabase().KeyExists("acogen");
            return redis;
        }
        catch (Exception error) when (error is RedisException or RedisCommandException or TimeoutException)
        {
            redis?.Dispose();
            bool isDenied = error is RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure }
                || Array.Exists(["NOAUTH", "WRONGPASS", "Authentication"], error.Message.Contains);
            throw new UsageException(
                isDenied && options.Password is null ? $"Redis at {Show(address)} needs a password. Put it in {PasswordVariable}."
                : isDenied ? $"Redis at {Show(address)} refuses the password."
                : redis is not null ? $"Redis at {Show(address)} cannot be used: {error.Message}"
                : $"no Redis answers at {Show(address)}. Start redis-server there, or correct --cluster: " +
                    (options.Ssl ? "rediss:// needs TLS, with a certificate that this machine trusts." : "one with TLS is rediss://."));
        }
    }

    private static Uri Parse(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out Uri? uri)
        && uri is { Scheme: "redis" or "rediss", Host: not "", Query: "", Fragment: "" }
        && (uri.AbsolutePath.TrimStart('/') is "" || ushort.TryParse(uri.AbsolutePath.AsSpan(1), out _))
            ? uri
            : throw new UsageException(
                "--cluster takes redis://HOST:PORT, or rediss:// for TLS, and then any /DATABASE number. " +
                $"A password goes in {PasswordVariable}.");

    private static ConfigurationOptions Options(Uri uri)
    {
        string[] login = Array.ConvertAll(uri.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        string? password = login is [_, var given] ? given : Environment.GetEnvironmentVariable(PasswordVariable);
        return new()
        {
            EndPoints = { { uri.IdnHost, uri.Port < 0 ? DefaultPort : uri.Port } },
            Ssl = uri.Scheme == "rediss",
            User = login[0] is "" ? null : login[0],
            Password = password is "" ? null : password,
            DefaultDatabase = int.TryParse(uri.AbsolutePath.TrimStart('/'), out int database) ? database : 0,
            ConnectRetry = 1,
            ReconnectRetryPolicy = new LinearRetry(500),
        };
    }
}
