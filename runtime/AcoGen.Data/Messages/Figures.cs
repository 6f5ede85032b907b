namespace AcoGen.Data;

/// <summary>Numbers for people. Files and JSON get every digit instead.</summary>
internal static class Figures
{
    /// <summary>Enough digits for any published cost, and few enough to hide the rounding of a sum.</summary>
    public static string Cost(double cost) => double.IsFinite(cost) ? $"{cost:G12}" : "none";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few of some names, and how many more there are.</summary>
    public static string FirstFew(IEnumerable<string> names)
    {
        const int Most = 5;
        string[] all = [.. names];
        return string.Join(", ", all.Take(Most)) + More(all.Length, Most);
    }

    /// <summary>What ends a list of which only so many are shown.</summary>
    public static string More(int count, int shown) => count > shown ? $" and {count - shown} more" : "";
}
