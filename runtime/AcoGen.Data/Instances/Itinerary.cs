using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>A route as the list of what its driver does. The text, the tables, the maps and the page are all made from it.</summary>
internal sealed class Itinerary
{
    public Itinerary(RoutingModel model, VrpRoute route)
    {
        Route = route;
        Activities = [.. List(model, route)];
        Calls = [.. Activities.Where(activity => activity.Kind == ActivityKind.Service)];
    }

    public VrpRoute Route { get; }

    /// <summary>In the order of time, without gaps. After a road that is missing, times may be infinite.</summary>
    public IReadOnlyList<Activity> Activities { get; }

    /// <summary>The activities that are the route's visits, one for each.</summary>
    public IReadOnlyList<Activity> Calls { get; }

    public bool HasBreach => Activities.Any(activity => activity.Breaches.Count > 0);

    public static Itinerary[] AllOf(RoutingModel model, VrpPlan plan) => [.. plan.Routes.Select(route => new Itinerary(model, route))];

    private static IEnumerable<Activity> List(RoutingModel model, VrpRoute route)
    {
        List<string>[] breaches = new VisitBreaches(model, route).Find();
        int locked = route.Calls.AsSpan().CommonPrefixLength([.. model.Fleet[route.Type].LockedStops]);
        foreach (var (order, visit) in route.Visits.Index())
        {
            if (order > 0)
            {
                VrpVisit last = route.Visits[order - 1];
                yield return new(ActivityKind.Driving, last.Departure, visit.Arrival, order, visit)
                {
                    Distance = model.Travel.Distance(last.Stop, visit.Stop),
                };
            }

            double now = visit.Arrival;
            IEnumerable<Activity> atStop =
                visit.Breaks.Select(pause => new Activity(ActivityKind.Break, pause.Start, pause.End, order, visit))
                .Append(new(ActivityKind.Service, visit.Start, visit.End, order, visit)
                {
                    Breaches = breaches[order],
                    IsLocked = order > 0 && order <= locked,
                });
            foreach (Activity activity in atStop.OrderBy(activity => (activity.Start, activity.End)))
            {
                if (Numerics.Tolerance.IsLess(now, activity.Start))
                {
                    yield return new(ActivityKind.Waiting, now, activity.Start, order, visit);
                }

                yield return activity;
                now = activity.End;
            }

            // A vehicle that has done its locked calls may wait there for the new plan.
            if (Numerics.Tolerance.IsLess(now, visit.Departure))
            {
                yield return new(ActivityKind.Waiting, now, visit.Departure, order, visit);
            }
        }
    }
}
