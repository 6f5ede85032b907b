namespace AcoGen.Generators.Tests.Support;

/// <summary>The parts of a declaration that most cases share.</summary>
internal static class Snippets
{
    public const string AS = "[AntColony<Ring>(Variant.AntSystem)] ";
    public const string Mmas = "[AntColony<Ring>(Variant.MaxMinAntSystem)] ";
    public const string Acs = "[AntColony<Ring>(Variant.AntColonySystem)] ";
    public const string Focused = "[AntColony<Ring>(Variant.Focused)] ";
    public const string Strong = "[Normalization(Invariance.Strong)] ";
    public const string Solver = " partial class S;";

    public const string OrderMembers = "public int Size => 3; public double Cost(ReadOnlySpan<int> s) => 1 + s[0];";
    public const string SearchMembers = "public int Improve(Span<int> buffer, int length, SearchContext context) => length;";

    public static string With(string members) => " partial class S { " + members + " }";
}
