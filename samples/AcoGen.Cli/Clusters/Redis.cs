using AcoGen.Cli.Flags;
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
    public static ConnectionMultiplexer Connect(ClusterAccess access, TimeSpan patience)
    {
        Uri uri = Parse(access.Address);
        RedisTls? tls = uri.Scheme == "rediss" ? new(access) : null;
        if (tls is null && (access.RedisCertificate ?? access.RedisAuthority) is not null)
        {
            throw new UsageException($"{ClusterFlags.RedisCertificate} and {ClusterFlags.RedisAuthority} are for TLS, which is rediss://.");
        }

        Login[] logins = LoginsOf(uri);
        return logins.Select(login => TryConnect(uri, login, tls, patience)).FirstOrDefault(redis => redis is not null)
            ?? throw new UsageException($"Redis at {Show(access.Address)} " + logins switch
            {
                [{ Password: null }] => $"needs a password. Put it in {PasswordVariable}.",
                [{ IsGuess: true }, _] =>
                    $"refuses the password. If the word before the @ is a user, put its password in {PasswordVariable}.",
                _ => "refuses the password.",
            });
    }

    public static bool IsFailure(Exception error) => error is RedisException or RedisCommandException or TimeoutException;

    /// <summary>Passes on why Redis would not do a command.</summary>
    public static string Refusal(string address, Exception error) => error.Message.StartsWith("OOM ", StringComparison.Ordinal)
        ? $"Redis at {address} is full: {error.Message}"
        : $"Redis at {address} cannot be used: {error.Message}";

    /// <summary>Its limit and policy as a sentence, if it has ever evicted a key and lets us ask.</summary>
    public static string? Evictions(IConnectionMultiplexer redis)
    {
        try
        {
            var info = redis.GetServers()[0].Info().SelectMany(section => section).ToLookup(pair => pair.Key, pair => pair.Value);
            return info["evicted_keys"].FirstOrDefault() is null or "0" ? null
                : $"Redis has evicted keys: its maxmemory is {info["maxmemory_human"].FirstOrDefault()}, and its maxmemory-policy is " +
                    $"{info["maxmemory_policy"].FirstOrDefault()}.";
        }
        catch (Exception error) when (IsFailure(error))
        {
            return null;
        }
    }

    /// <summary>Gives <see langword="null"/> if the login is refused.</summary>
    private static ConnectionMultiplexer? TryConnect(Uri uri, Login login, RedisTls? tls, TimeSpan patience)
    {
        int database = int.TryParse(uri.AbsolutePath.TrimStart('/'), out int number) ? number : 0;
        ConnectionMultiplexer? redis = null;
        try
        {
            redis = ConnectionMultiplexer.Connect(new ConfigurationOptions
            {
                EndPoints = { { uri.IdnHost, uri.Port < 0 ? DefaultPort : uri.Port } },
                Ssl = tls is not null,
                SslClientAuthenticationOptions = tls is null ? null : tls.OptionsFor,
                User = login.User,
                Password = login.Password,
                DefaultDatabase = database,
                AllowAdmin = true,
                AsyncTimeout = (int)patience.TotalMilliseconds,
                ConnectRetry = 1,
                ReconnectRetryPolicy = new LinearRetry(500),
            });

            // The library ignores the answers to its own AUTH and SELECT, and would go on as the default user, or in database 0.
            IDatabase commands = redis.GetDatabase();
            if (login.IsGuess)
            {
                commands.Execute("AUTH", login.Password!);
            }

            if (database > 0)
            {
                commands.Execute("SELECT", database);
            }

            commands.KeyExists(Membership.Name);
            return redis;
        }
        catch (Exception error) when (IsFailure(error))
        {
            redis?.Dispose();
            string address = Show(uri.OriginalString);
            return IsDenial(error) ? null : throw new UsageException(
                redis is not null && (error.Message.Contains("DB index") || error.Message.Contains("database"))
                    ? $"Redis at {address} has no database {database}."
                : redis is not null ? Refusal(address, error)
                : tls?.Fault is { } fault ? $"Redis at {address} {fault}"
                : $"no Redis answers at {address}. Start redis-server there, or correct --cluster: " +
                    (tls is null ? "one with TLS is rediss://." : "one without TLS is redis://."));
        }
    }

    private static bool IsDenial(Exception error) =>
        Array.Exists(["NOAUTH", "WRONGPASS", "ERR AUTH"], word => error.Message.Contains(word, StringComparison.Ordinal))
        || (error.InnerException is { } inner && IsDenial(inner));

    private static Uri Parse(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out Uri? uri)
        && uri is { Scheme: "redis" or "rediss", Host: not "", Query: "", Fragment: "" }
        && (uri.AbsolutePath.TrimStart('/') is "" || ushort.TryParse(uri.AbsolutePath.AsSpan(1), out _))
            ? uri
            : throw new UsageException(
                "--cluster takes redis://HOST:PORT, or rediss:// for TLS, and then any /DATABASE number. " +
                $"A password goes in {PasswordVariable}, or percent-encoded in the address.");

    /// <summary>A single word before the host is a password to redis-cli, and a user's name to others. Redis decides.</summary>
    private static Login[] LoginsOf(Uri uri)
    {
        string? fromEnvironment = OrNull(Environment.GetEnvironmentVariable(PasswordVariable));
        return Array.ConvertAll(uri.UserInfo.Split(':', 2), word => OrNull(Uri.UnescapeDataString(word))) switch
        {
            [var user, var password] => [new(user, password)],
            [{ } word] when fromEnvironment is null => [new(null, word, IsGuess: true), new(word, null)],
            [{ } word] => [new(word, fromEnvironment), new(null, word, IsGuess: true)],
            _ => [new(null, fromEnvironment)],
        };

        static string? OrNull(string? text) => text is "" ? null : text;
    }

    private readonly record struct Login(string? User, string? Password, bool IsGuess = false);
}
