#pragma warning disable
namespace AcoGen.Tours;
internal static class Knobs
{
    public static double Get(string n, double d) => Environment.GetEnvironmentVariable("K_" + n) is { } s ? double.Parse(s) : d;
    public static readonly int Depth = (int)Get("DEPTH", 12), Allowance = (int)Get("ALLOW", 4), ExchangeLevels = (int)Get("XL", 1), Seg = (int)Get("SEG", 30), Kick = (int)Get("KICK", 0);
    public static readonly double T = Get("T", 0), A = Get("A", 0), B = Get("B", 0), C = Get("C", 0);
    public static readonly int[] Breadth = [.. (Environment.GetEnvironmentVariable("K_BR") ?? "532").PadRight(50, '1').Select(c => c - '0')];
}
