namespace AcoGen.Data;

/// <summary>
/// What a file does not say itself. <see cref="Vehicles"/>, <see cref="Capacity"/> or <see cref="Fleet"/> makes a table of stops a routing
/// problem, whose times are in minutes. An error that one of these would settle names it.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The kind of problem. By default it is detected.</summary>
    public ProblemKind? Problem { get; init; }

    /// <summary>Roles for columns, by heading or by number from 1, as in <c>lat=3,lon=4,demand=Crates,ignore=7</c>.</summary>
    /// <exception cref="ArgumentException">The text is not such a list.</exception>
    public string? Columns
    {
        get;
        init
        {
            Choice = value is null ? ColumnChoice.None : ColumnChoice.Parse(value);
            field = value;
        }
    }

    /// <summary>A point or a comma, for a table whose numbers do not show which they use.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ',' ? value : throw Invalid(nameof(DecimalMark), "a point or a comma", value);
    }

    /// <summary>A workbook's sheet, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>Which of a file's instances to take, from 1.</summary>
    public int? InstanceNumber { get; init; }

    /// <summary>Whether a row of from, to and distance holds for its own direction only.</summary>
    public bool? PairsAreOneWay { get; init; }

    /// <summary>How a routing problem's distances are rounded. The default depends on the format, and is none for a table.</summary>
    public DistanceRounding? Rounding { get; init; }

    /// <summary>The first stop or the depot, by name or by number from 1.</summary>
    public string? Start { get; init; }

    /// <summary>The last stop, likewise. A route then does not return, unless that is also the first.</summary>
    public string? End { get; init; }

    /// <summary>Whether a route is over at whichever stop it serves last.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>The most vehicles to use. It may also change the size of a research file's fleet.</summary>
    public int? Vehicles { get; init; }

    /// <summary>What a vehicle holds of each demand, in the order and the units of their columns.</summary>
    public IReadOnlyList<double>? Capacity { get; init; }

    /// <summary>A table with a vehicle, or a type of vehicle, on each row. The other options fill in what a row leaves empty.</summary>
    public DataFile? Fleet { get; init; }

    /// <summary>When the vehicles work, as in <c>08:00-17:00</c>.</summary>
    public string? Shift { get; init; }

    /// <summary>The longest that a route may take, as in <c>7:30</c> or <c>8 h</c>. A bare number counts minutes.</summary>
    public string? MaxDuration { get; init; }

    /// <summary>The cost of using a vehicle, in units of distance.</summary>
    public double? FixedCost { get; init; }

    /// <summary>The longest distance of a route.</summary>
    public double? MaxDistance { get; init; }

    /// <summary>The most stops on a route.</summary>
    public int? MaxStops { get; init; }

    /// <summary>The drivers' breaks, as in <c>30 min 11:30-13:30</c> or <c>45 min after 4.5 h</c>. A semicolon separates several.</summary>
    public string? Break { get; init; }

    /// <summary>Whether a vehicle may load again at its depot.</summary>
    public bool Reload { get; init; }

    /// <summary>How long before each deadline a vehicle is to arrive, written like <see cref="MaxDuration"/>.</summary>
    public string? Margin { get; init; }

    /// <summary>Makes every stop's deadline soft, at this cost for each minute after it.</summary>
    public double? LateCost { get; init; }

    /// <summary>The cost of each hour of a route.</summary>
    public double? HourlyCost { get; init; }

    /// <summary>
    /// The duration of a route from which <see cref="OvertimeCost"/> is paid too, written like <see cref="MaxDuration"/>.
    /// </summary>
    public string? OvertimeAfter { get; init; }

    /// <summary>The further cost of each hour of overtime.</summary>
    public double? OvertimeCost { get; init; }

    /// <summary>Evens out the routes: each costs this times the square of its hours.</summary>
    public double? Balance { get; init; }

    /// <summary>The distance driven in an hour: kilometres, where stops have latitudes and longitudes.</summary>
    public double? Speed
    {
        get;
        init => field = value is null or (> 1e-100 and < 1e100) ? value : throw Invalid(nameof(Speed), "a number above 0", value);
    }

    /// <summary>The road distances between the stops: a matrix, pairs, or a routing service's reply, which may have times too.</summary>
    public DataFile? Matrix { get; init; }

    /// <summary>The driving times between the stops, likewise.</summary>
    public DataFile? Durations { get; init; }

    internal ColumnChoice Choice { get; init; } = ColumnChoice.None;

    /// <summary>What is wanted of a file that gives a fleet's roads.</summary>
    internal Measure? Measure { get; init; }

    internal bool HasFleet => Vehicles is not null || Capacity is not null || Fleet is not null;

    /// <summary>The first option that is set and that only a table of stops with a fleet can use.</summary>
    internal string? FirstForTables =>
        Capacity is not null ? nameof(Capacity)
        : Fleet is not null ? nameof(Fleet)
        : Shift is not null ? nameof(Shift)
        : MaxDuration is not null ? nameof(MaxDuration)
        : FixedCost is not null ? nameof(FixedCost)
        : MaxDistance is not null ? nameof(MaxDistance)
        : MaxStops is not null ? nameof(MaxStops)
        : Break is not null ? nameof(Break)
        : Margin is not null ? nameof(Margin)
        : LateCost is not null ? nameof(LateCost)
        : HourlyCost is not null ? nameof(HourlyCost)
        : OvertimeAfter is not null ? nameof(OvertimeAfter)
        : OvertimeCost is not null ? nameof(OvertimeCost)
        : Balance is not null ? nameof(Balance)
        : Speed is not null ? nameof(Speed)
        : Matrix is not null ? nameof(Matrix)
        : Durations is not null ? nameof(Durations)
        : Reload ? nameof(Reload)
        : null;

    internal static ArgumentException Invalid(string option, string expected, object? value) =>
        new(FormattableString.Invariant($"ReadOptions.{option} takes {expected}, not '{value}'."));
}
