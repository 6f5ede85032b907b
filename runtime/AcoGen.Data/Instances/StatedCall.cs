using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>A call with the times that a plan's table gives it. They are read only for planning in the middle of the day.</summary>
internal sealed class StatedCall
{
    private readonly SolutionTable _table;
    private readonly ClockWording? _clock;

    public StatedCall(SolutionTable table, ListedCall call, Wording words)
    {
        _table = table;
        _clock = words is ClockWording { IsClock: true } clock && !table.CountsMinutes ? clock : null;
        Listed = call;
        Arrival = Time(Cell("arrival"));
        Start = Time(Cell("start"));
        Departure = Time(Cell("departure"));
        Breaks = [.. Cell("break").Split(';', StringSplitOptions.RemoveEmptyEntries).Select(Break)];
    }

    public ListedCall Listed { get; }

    public double? Arrival { get; }

    public double? Start { get; }

    public double? Departure { get; }

    public (double Start, double End)[] Breaks { get; }

    /// <summary>Whether the table has a column for breaks, so that an empty cell means none.</summary>
    public bool TellsBreaks => _table.Has("break");

    /// <summary>How far a true time may lie from these. A clock shows whole minutes, and a number has three decimals or more.</summary>
    public double Rounding => _clock is null ? 0.0005 : 0.5;

    /// <summary>What the table has the stop get, in one dimension. A table names that, and JSON numbers it.</summary>
    public double? Demand(string load, int dimension) =>
        NumberText.TryParse((Cell($"{load} here") + Cell($"demand {dimension}")).Replace(',', '.'), '.', out double amount) ? amount : null;

    public InputFormatException Error(string cause) => _table.Error(Listed.Row, cause);

    private string Cell(string heading) => _table.Has(heading) ? _table.Text(Listed.Row, heading) : "";

    private (double, double) Break(string text) =>
        text.Split(" to ", StringSplitOptions.TrimEntries) is [var first, var last] && Time(first) is { } start && Time(last) is { } end
            ? (start, end)
            : throw Fault("a break must be written like 12:00 to 12:30", text);

    private double? Time(string text) => text is "" || Cells.IsMissingMark(text) ? null
        : _clock is not null ? _clock.Reader.Read(text, rule => Fault(rule, text)).Minutes
        : NumberText.TryParse(text.Replace(',', '.'), '.', out double number) && double.IsFinite(number) ? number
        : throw Fault("a time must be a number, as the stops' times are", text);

    private InputFormatException Fault(string rule, string text) => Error($"{rule}, but is {TextInput.Quote(text)}.");
}
