using static System.FormattableString;

namespace AcoGen.Routing;

/// <summary>Says why required stops are left out: what rules a stop out by itself, and then what the fleet lacks.</summary>
internal sealed class Obstacles(RoutingModel model)
{
    private const int MostNamed = 10;

    private readonly Wording _words = model.Words;
    private readonly Vehicle[] _vehicles = [.. model.Vehicles.Where(vehicle => vehicle.Count > 0)];
    private readonly ShortestWays _ways = new(model);

    /// <summary>What rules out every plan, whatever a search would find.</summary>
    public IEnumerable<string> Certain() => Explain(model.Jobs, namesOthers: false);

    public IEnumerable<string> Explain(IReadOnlyList<int> leftOut, bool namesOthers = true)
    {
        int[] missing = [.. leftOut.Where(stop => model.JobOf(stop) == stop && model.IsRequired(stop))];
        if (missing.Length > 0 && _vehicles.Length == 0)
        {
            return ["The fleet has no vehicles."];
        }

        var reasons = missing.Select(job => (Job: job, Why: WhyUnservable(job))).ToLookup(reason => reason.Why is null);
        int[] others = [.. reasons[true].Select(reason => reason.Job)];
        IEnumerable<string> sentences = reasons[false].Select(reason => $"{_words.Stop(reason.Job)} {reason.Why}.");
        if (others.Length > 0)
        {
            string[] lacks = [.. Lacks([.. reasons[false].Select(reason => reason.Job)])];
            string names = string.Join(", ", others.Take(MostNamed).Select(_words.Stop))
                + (others.Length > MostNamed ? Invariant($" and {others.Length - MostNamed} more") : "");
            string advice = lacks.Length > 0 ? ""
                : others.All(CanBeServedAlone) ? " A vehicle could serve each alone, so more vehicles or a longer search may help."
                : " Some can be served only together with other stops, if at all." + RulesBrokenAlone(others);
            string unserved = $"{names} {(others.Length == 1 ? "is" : "are")} required, and not served.{advice}";
            sentences = [.. sentences, .. lacks, .. namesOthers ? [unserved] : (string[])[]];
        }

        return sentences.Select(sentence => char.ToUpperInvariant(sentence[0]) + sentence[1..]);
    }

    private int[] StopsOf(int job) => model.Partners[job] < 0 ? [job] : [job, model.Partners[job]];

    private bool CanBeServedAlone(int job) => model.Locks.Has(job)
        || _vehicles.Any(vehicle => double.IsFinite(PlanCost.OfRoute(model, vehicle, vehicle.AfterLock(StopsOf(job)))));

    private string RulesBrokenAlone(int[] jobs) => string.Concat(
        from job in jobs.Take(MostNamed)
        where model.HasRules && !CanBeServedAlone(job)
        from breach in _vehicles.SelectMany(vehicle => Breaches.OfRules(model, vehicle, vehicle.AfterLock(StopsOf(job)))).Take(1)
        select $" A route to {_words.Stop(job)} alone {breach}.");

    /// <summary>Why no route at all can serve a job, or null if one may.</summary>
    private string? WhyUnservable(int job)
    {
        int[] stops = StopsOf(job);
        Vehicle[] allowed = [.. _vehicles.Where(vehicle => stops.All(vehicle.MayServe) && !(stops.Length > vehicle.Type.MaxStops))];
        if (allowed.Length == 0)
        {
            string[] skills = [.. stops.SelectMany(stop => model.Stops[stop].Skills).Distinct().Select(skill => $"'{skill}'")];
            return skills is [] ? "cannot be served: no vehicle that is available may serve it"
                : $"cannot be served: no vehicle that may serve it has {string.Join(" and ", skills)}";
        }

        Vehicle[] fitting = [.. allowed.Where(vehicle => PlanCost.Holds(model, vehicle, stops))];
        if (fitting.Length == 0)
        {
            double[] load = [.. Enumerable.Range(0, model.Dimensions).Select(dimension => PlanCost.PeakLoad(model, stops, dimension))];
            return $"fits no vehicle{(allowed.Length < _vehicles.Length ? " that may serve it" : "")}: {WhyTooLarge(load, allowed)}";
        }

        if (CanBeServedAlone(job) || !fitting.All(vehicle => _ways.RuleOut(vehicle, stops)))
        {
            return null;
        }

        VrpRoute soonest = fitting.Select(vehicle => new VrpRoute(model, vehicle, 0, vehicle.AfterLock(stops)))
            .MinBy(route => (route.Visits[0].Lateness > 0, route.Visits.First(visit => visit.Stop == job).Arrival))!;
        string which = fitting.Length == _vehicles.Length ? "a vehicle"
            : fitting.Length < allowed.Length ? "a vehicle that is large enough"
            : "a vehicle that may serve it and";
        string breach = Breaches.OfTimes(model, soonest) ?? $"drives {Wording.Number(soonest.Distance)}, which is more than it may";
        return $"cannot be served: {which} that goes straight there {breach}";
    }

    private string WhyTooLarge(double[] demand, Vehicle[] vehicles)
    {
        int[] dimensions = [.. Enumerable.Range(0, demand.Length)];
        int over = Array.FindIndex(dimensions, dimension => vehicles.All(vehicle => demand[dimension] > vehicle.Capacity[dimension]));
        return over < 0
            ? $"none holds both {string.Join(" and ", dimensions.Select(dimension => _words.Load(demand[dimension], dimension)))}"
            : $"it needs {_words.Load(demand[over], over)}, and the largest holds "
                + Wording.Number(vehicles.Max(vehicle => vehicle.Type.Capacity[over]));
    }

    // A pair's load leaves the vehicle again, so only what comes from the depot adds up, and only without reloads.
    private IEnumerable<string> Lacks(HashSet<int> unservable)
    {
        int[] jobs = [.. model.Jobs.Where(job => model.IsRequired(job) && model.Roles[job] == Role.Single && !unservable.Contains(job))];
        for (int dimension = 0; dimension < model.Dimensions && !model.HasReloads; dimension++)
        {
            double needed = jobs.Sum(job => model.DemandOf(job)[dimension]);
            double held = _vehicles.Sum(vehicle =>
                vehicle.Count * (vehicle.Type.Capacity is { Count: > 0 } limits ? limits[dimension] : needed));
            if (needed > Limit.Lenient(held))
            {
                yield return $"the fleet lacks a capacity of {_words.Load(needed - held, dimension)}: "
                    + $"the stops need {Wording.Number(needed)}, and it holds {Wording.Number(held)}.";
            }
        }
    }
}
