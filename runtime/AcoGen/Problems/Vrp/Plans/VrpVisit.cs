namespace AcoGen;

/// <summary>One call of a <see cref="VrpRoute"/>, at a stop or a depot.</summary>
public sealed class VrpVisit
{
    internal VrpVisit(int stop, double distance, double arrival, double start, double departure, double[] load)
    {
        Stop = stop;
        Distance = distance;
        Arrival = arrival;
        Start = start;
        Departure = departure;
        Load = load;
    }

    /// <summary>The index of the stop.</summary>
    public int Stop { get; }

    /// <summary>The distance driven on this route so far.</summary>
    public double Distance { get; }

    /// <summary>When the vehicle arrives.</summary>
    public double Arrival { get; }

    /// <summary>When service begins, after any wait for the stop to open.</summary>
    public double Start { get; }

    /// <summary>When the vehicle leaves.</summary>
    public double Departure { get; }

    /// <summary>What is aboard as it leaves, in each dimension.</summary>
    public IReadOnlyList<double> Load { get; }

    /// <summary>When its service ends. That is its <see cref="Departure"/>, unless a break or a wait follows.</summary>
    public double End { get; internal init; }

    /// <summary>The breaks that the driver takes here, before or after the service.</summary>
    public IReadOnlyList<(double Start, double End)> Breaks { get; internal init; } = [];

    /// <summary>By how long its service, or the end of a route, misses its deadline, less any margin; 0 if it is on time.</summary>
    public double Lateness { get; internal init; }
}
