using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>Holds a driver's breaks to what a plan's table says of those that have begun by some time.</summary>
internal sealed class StatedBreaks(Vehicle vehicle, StatedCall[] calls, double now)
{
    // As many as a vehicle may have.
    private const int MostBreaks = 8;

    private readonly double _rounding = calls[0].Rounding;

    /// <summary>
    /// Lists of breaks to try for a route that starts at a time. The first leaves each window as it is, which gives exact times wherever
    /// nothing has changed. The next two narrow it to the stated time, which may have been rounded either way. The last leaves out the
    /// rests that only filled a wait, as one with a window might be taken at the stop before.
    /// </summary>
    public IEnumerable<VrpBreak[]> Choices(double start)
    {
        var all = calls.SelectMany(call => call.Breaks);
        var costly = calls.SelectMany(call => call.Breaks.Where(pause => !(pause.End < call.Start)));
        return !calls[0].TellsBreaks || vehicle.Type.Breaks.Count == 0
            ? [[.. Possible(start)]]
            : [Held(all, start, early: null), Held(all, start, early: 0), Held(all, start, _rounding), Held(costly, start, early: null)];
    }

    /// <summary>A break that the rest of a shift has no room for would be refused.</summary>
    public IEnumerable<VrpBreak> Possible(double start) =>
        vehicle.Type.Breaks.Where(pause => pause.AfterWork is not null || Fits(pause, start));

    private bool Fits(VrpBreak pause, double time) => pause.Closes >= time && time + pause.Duration <= vehicle.Closes;

    private VrpBreak[] Held(IEnumerable<(double Start, double End)> stated, double start, double? early)
    {
        List<(double Start, double End)> taken = [.. stated.Where(each => each.Start < now)];
        List<VrpBreak> breaks = [];
        foreach (VrpBreak pause in vehicle.Breaks.Where(pause => Fits(pause, start)))
        {
            int index = taken.FindIndex(each => Is(each, pause));
            if (index >= 0)
            {
                breaks.Add(early is { } slack ? Narrowed(pause, taken[index].Start, slack) : pause);
                taken.RemoveAt(index);
            }
            else if (Fits(pause, now))
            {
                // One that was not taken lies ahead, or else the route did without it.
                breaks.Add(pause with { Opens = Math.Max(pause.Opens, now) });
            }
        }

        // A break after so much work has no time of its own. One with a window counts as such, and has.
        if (vehicle.Rest is { } rest)
        {
            breaks.AddRange(taken.Where(each => Is(each, rest)).Take(MostBreaks - 1 - breaks.Count)
                .Select(each => Narrowed(new() { Duration = rest.Duration }, each.Start, _rounding)));
            breaks.Add(rest);
        }

        return [.. breaks];
    }

    private bool Is((double Start, double End) taken, VrpBreak pause) => taken.Start + _rounding >= pause.Opens
        && taken.Start - _rounding <= pause.Closes && Math.Abs(taken.End - taken.Start - pause.Duration) <= 2 * _rounding;

    private VrpBreak Narrowed(VrpBreak pause, double start, double early) =>
        pause with { Opens = Math.Clamp(start - early, pause.Opens, pause.Closes), Closes = Math.Min(pause.Closes, start + _rounding) };
}
