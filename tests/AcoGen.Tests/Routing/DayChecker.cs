namespace AcoGen.Tests.Routing;

/// <summary>
/// Times a route by trying every choice of windows and breaks at every whole starting time. It shares no code with the product.
/// </summary>
internal sealed class DayChecker(Firm firm, VehicleType type, int[] calls)
{
    private readonly VrpBreak _lunch = type.Breaks.FirstOrDefault(pause => pause.AfterWork is null);
    private readonly VrpBreak _rest = type.Breaks.FirstOrDefault(pause => pause.AfterWork is not null);
    private double _least = double.PositiveInfinity;

    private double LatestEnd => Math.Min(type.ShiftEnd, type.IsOpenEnded ? double.PositiveInfinity : firm.Stops[calls[^1]].Closes)
        - firm.Stops[type.IsOpenEnded ? type.Start : calls[^1]].Margin;

    /// <summary>The least cost of its duration and lateness, or infinity.</summary>
    public double Cost()
    {
        VrpStop depot = firm.Stops[calls[0]];
        var loading = new Task(0, Math.Max(Math.Max(type.ShiftStart, depot.Opens), Release(0)), Math.Min(Math.Min(depot.Closes, type.ShiftEnd), type.LatestStart), depot.Service);
        Extend([loading], step: 0, depot.Service, hasEaten: _lunch is null);
        if (_lunch is not null)
        {
            Extend([loading with { Opens = Math.Max(loading.Opens, _lunch.Closes) }], step: 0, depot.Service, hasEaten: true);
        }

        return _least;
    }

    /// <summary>Requires that a route's own times follow from each other and keep every limit, and returns what they cost.</summary>
    public double Accept(VrpRoute route)
    {
        double now = route.Visits[0].Arrival, worked = 0, cost = 0;
        Assert.That(now, Is.InRange(type.ShiftStart, type.LatestStart));
        foreach (var (call, visit) in route.Visits.Index())
        {
            VrpStop stop = firm.Stops[visit.Stop];
            bool isEnd = call == calls.Length - 1 && !type.IsOpenEnded;
            Work(call > 0 ? Drive(call) : 0);
            Assert.That(visit.Arrival, Is.EqualTo(now));
            Array.ForEach([.. visit.Breaks.Where(pause => pause.End <= visit.Start)], Pause);
            Assert.That(visit.Start, Is.AtLeast(Math.Max(now, isEnd ? 0 : Release(call))));
            now = visit.Start;
            Assert.That(now, Is.EqualTo(LockedStart(call) ?? now));
            double late = isEnd ? 0 : Math.Max(0, now - Windows(stop)[^1].Closes);
            Assert.That(isEnd || call == 0 || Windows(stop).Any(window => window.Opens <= now && now <= window.Closes) || (late > 0 && stop.LatenessCost is not null));
            cost += late * (stop.LatenessCost ?? 0);
            Work(isEnd ? 0 : stop.Service);
            Array.ForEach([.. visit.Breaks.Where(pause => pause.End > visit.Start)], Pause);
            now = Math.Max(now, FreeAt(call));
            Assert.That(visit.Departure, Is.EqualTo(now));
        }

        bool hasLunch = _lunch is null || now <= _lunch.Closes || route.Visits[0].Arrival >= _lunch.Closes || route.Visits.SelectMany(visit => visit.Breaks)
            .Any(pause => pause.Start >= _lunch.Opens && pause.Start <= _lunch.Closes && pause.End - pause.Start == _lunch.Duration);
        Assert.That(hasLunch && now <= LatestEnd && route.Duration <= type.MaxDuration);
        return cost + Wages(now - route.Visits[0].Arrival);

        void Work(double time)
        {
            now += time;
            Assert.That(worked += time, Is.AtMost(_rest?.AfterWork ?? double.PositiveInfinity));
        }

        void Pause((double Start, double End) pause)
        {
            Assert.That(pause.Start, Is.AtLeast(now));
            now = pause.End;
            worked = pause.End - pause.Start >= _rest?.Duration ? 0 : worked;
        }
    }

    private static (double Opens, double Closes)[] Windows(VrpStop stop) =>
        [.. (stop.Windows.Count > 0 ? stop.Windows : [(stop.Opens, stop.Closes)]).Select(each => (each.Opens, Math.Max(each.Opens, each.Closes - stop.Margin))).Order()];

    private double Drive(int call) => firm.Durations[calls[call - 1], calls[call]] / type.RelativeSpeed;

    private double? LockedStart(int call) => call > 0 && call <= type.LockedStarts.Count ? type.LockedStarts[call - 1] : null;

    private double FreeAt(int call) => call == type.LockedStops.Count && call + 1 < calls.Length - (type.IsOpenEnded ? 0 : 1) ? type.LockedUntil : 0;

    private double Release(int call) => firm.Customers.Contains(calls[call]) ? 0
        : calls.Skip(call + 1).TakeWhile(firm.Customers.Contains).Select(stop => firm.Stops[stop].Release).DefaultIfEmpty().Max();

    private double Wages(double duration) =>
        (type.DurationCost * duration) + (type.OvertimeCost * Math.Max(0, duration - type.OvertimeAfter)) + (type.BalanceCost * duration * duration);

    /// <summary>Even steps are drives and odd ones are services. A break may come before any.</summary>
    private void Extend(Task[] day, int step, double worked, bool hasEaten, bool hasRested = false)
    {
        if (worked > _rest?.AfterWork || Run(day, day[0].Opens) is null)
        {
            return;
        }

        int call = (step / 2) + 1;
        if (call == calls.Length || (call == calls.Length - 1 && step % 2 == 1 && !type.IsOpenEnded))
        {
            Judge([.. day, new(0, 0, Math.Min(LatestEnd, hasEaten ? double.PositiveInfinity : _lunch.Closes), 0)]);
        }

        if (call == calls.Length - 1 && step % 2 == 1 && !type.IsOpenEnded)
        {
            return;
        }

        if (!hasEaten)
        {
            Extend([.. day, new(0, _lunch.Opens, _lunch.Closes, _lunch.Duration)], step, _lunch.Duration >= _rest?.Duration ? 0 : worked, true, hasRested);
        }

        if (_rest is not null && !hasRested && worked > 0)
        {
            Extend([.. day, new(0, 0, double.PositiveInfinity, _rest.Duration)], step, 0, hasEaten, hasRested: true);
        }

        if (call < calls.Length && step % 2 == 0)
        {
            Extend([.. day, new(Drive(call), FreeAt(call - 1) + Drive(call), double.PositiveInfinity, 0)], step + 1, worked + Drive(call), hasEaten);
        }
        else if (call < calls.Length && firm.Stops[calls[call]] is var stop)
        {
            foreach (var window in Windows(stop))
            {
                double? price = window == Windows(stop)[^1] ? stop.LatenessCost : null;
                Task service = new(0, Math.Max(Math.Max(window.Opens, Release(call)), LockedStart(call) ?? 0), window.Closes, stop.Service, price);
                Task done = new(0, 0, LockedStart(call) + stop.Service ?? double.PositiveInfinity, 0);
                Extend([.. day, service, done], step + 1, worked + stop.Service, hasEaten);
            }
        }
    }

    /// <summary>A later start counts only while it makes nothing later than it must be.</summary>
    private void Judge(Task[] day)
    {
        var soonest = Run(day, day[0].Opens);
        for (double start = day[0].Opens; soonest is not null && Run(day, start) is { } run && run.Late == soonest.Value.Late; start++)
        {
            _least = run.End - start <= type.MaxDuration ? Math.Min(_least, run.Cost + Wages(run.End - start)) : _least;
            if (run.End > soonest.Value.End || (Wages(Firm.Horizon) == 0 && run.End - start <= type.MaxDuration))
            {
                break;
            }
        }
    }

    private static (double End, double Late, double Cost)? Run(Task[] day, double now)
    {
        double late = 0, cost = 0;
        foreach (Task task in day)
        {
            now = Math.Max(now + task.Drive, task.Opens);
            if (now > task.Closes && task.Price is null)
            {
                return null;
            }

            late += Math.Max(0, now - task.Closes);
            cost += Math.Max(0, now - task.Closes) * (task.Price ?? 0);
            now += task.Duration;
        }

        return (now, late, cost);
    }

    private readonly record struct Task(double Drive, double Opens, double Closes, double Duration, double? Price = null);
}
