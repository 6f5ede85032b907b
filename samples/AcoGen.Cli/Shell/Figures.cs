namespace AcoGen.Cli;

/// <summary>Numbers for people. Files and JSON get every digit instead.</summary>
internal static class Figures
{
    /// <summary>Enough digits for any published cost, and few enough to hide the rounding of a sum.</summary>
    public static string Cost(double cost) => double.IsFinite(cost) ? $"{cost:G12}" : "none";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
