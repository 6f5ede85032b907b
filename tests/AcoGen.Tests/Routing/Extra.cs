namespace AcoGen.Tests.Routing;

/// <summary>The limits and costs of a rich problem, which a made-up one may have in any mix.</summary>
[Flags]
internal enum Extra
{
    None = 0,
    Lunch = 1,
    Rest = 2,
    SeveralWindows = 4,
    Skills = 8,
    Reloads = 16,
    Releases = 32,
    Returns = 64,
    Speeds = 128,
    RouteSizes = 256,
    Margins = 512,
    Wages = 1024,
    Lateness = 2048,
    Balance = 4096,
    MoveCosts = 8192,
    Locks = 16384,
    All = 32767,
}
