namespace AcoGen.Cli.Solvers;

/// <summary>What the command line calls the library's choices.</summary>
internal static class Names
{
    public static readonly (string Name, Variant Value)[] Variants =
    [
        ("as", Variant.AntSystem),
        ("mmas", Variant.MaxMinAntSystem),
        ("acs", Variant.AntColonySystem),
        ("eas", Variant.Elitist),
        ("ras", Variant.RankBased),
        ("bwas", Variant.BestWorst),
        ("focused", Variant.Focused),
    ];

    public static readonly (string Name, Invariance Value)[] Normalizations =
        [("weak", Invariance.Weak), ("strong", Invariance.Strong), ("hypercube", Invariance.HyperCube)];

    public static readonly (string Name, Depositor Value)[] Depositors =
        [("iteration-best", Depositor.IterationBest), ("best-so-far", Depositor.BestSoFar), ("scheduled", Depositor.Scheduled)];

    public static string Of(Variant variant) => Array.Find(Variants, entry => entry.Value == variant).Name;

    public static string Of(Invariance invariance) => Array.Find(Normalizations, entry => entry.Value == invariance).Name;

    public static string Of(StopReason reason) => reason.ToString().ToLowerInvariant();
}
