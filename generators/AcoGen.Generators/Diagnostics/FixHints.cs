using System.Collections.Immutable;

namespace AcoGen.Generators.Diagnostics;

/// <summary>The keys of the properties through which a diagnostic tells its code fix what to do.</summary>
internal static class FixHints
{
    /// <summary>Present where deleting the underlined modifier, argument or attribute mends the fault.</summary>
    public const string Remove = nameof(Remove);

    /// <summary>The header that a custom rule must have.</summary>
    public const string Signature = nameof(Signature);

    /// <summary>The reference cost, as the underlined expression can name it.</summary>
    public const string ReferenceCost = nameof(ReferenceCost);

    /// <summary>The power of the reference cost by which to multiply the underlined expression.</summary>
    public const string Power = nameof(Power);

    public static ImmutableDictionary<string, string?> Removable { get; } = ImmutableDictionary<string, string?>.Empty.Add(Remove, "");
}
