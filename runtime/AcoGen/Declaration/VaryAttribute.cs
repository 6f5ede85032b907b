namespace AcoGen;

/// <summary>Moves a parameter in a straight line from its declared value to another, where it then stays.</summary>
/// <param name="parameter">One of Alpha, Beta, Q0, Evaporation, LocalEvaporation and MinTrailRatio.</param>
/// <param name="to">The final value.</param>
/// <param name="iterations">The number of iterations after which the final value is reached.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class VaryAttribute(Parameters parameter, double to, int iterations) : Attribute
{
    /// <summary>The parameter that varies.</summary>
    public Parameters Parameter { get; } = parameter;

    /// <summary>The final value.</summary>
    public double To { get; } = to;

    /// <summary>The number of iterations after which the final value is reached.</summary>
    public int Iterations { get; } = iterations;
}
