namespace AcoGen.Data.Instances;

/// <summary>A page shows each by its name, and styles it by that name in lower case.</summary>
internal enum ActivityKind
{
    Driving,
    Waiting,
    Break,

    /// <summary>A call: loading at the start, serving a stop, or the return, which takes no time.</summary>
    Service,
}

/// <summary>One thing that a driver does.</summary>
/// <param name="Order">The place in the route of the call that it is or leads up to, from 0 for the start.</param>
/// <param name="Visit">That call.</param>
internal sealed record Activity(ActivityKind Kind, double Start, double End, int Order, VrpVisit Visit)
{
    public double Duration => End - Start;

    /// <summary>How far it drives.</summary>
    public double Distance { get; init; }

    /// <summary>Whether it is one of the calls with which its vehicle must begin.</summary>
    public bool IsLocked { get; init; }

    /// <summary>The limits that are broken here, as clauses whose subject is the vehicle.</summary>
    public IReadOnlyList<string> Breaches { get; init; } = [];

    /// <summary>The breaches on one line, or null if there are none.</summary>
    public string? Breach => Breaches.Count > 0 ? string.Join("; ", Breaches) : null;
}
