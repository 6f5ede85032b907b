using System.Text.Json;
using AcoGen.Routing;

namespace AcoGen.Data.Instances;

/// <summary>A fleet's plan, for people and as JSON.</summary>
internal sealed class PlanReport(VrpInstance fleet, VrpPlan plan)
{
    private const int TimeWidth = 7;

    private readonly Wording _words = fleet.Words;
    private readonly bool _hasLoads = fleet.Vrp.Stops.Any(stop => stop.Demand.Count + stop.ReturnLoad.Count > 0);
    private readonly Itinerary[] _itineraries = Itinerary.AllOf(fleet.Vrp.Model, plan);

    public IEnumerable<string> Lines()
    {
        bool areNamed = fleet.Vrp.Stops[0].Name is not null;
        int width = _itineraries.SelectMany(each => each.Calls).Select(call => Time(call.Visit.Arrival).Length).Append(TimeWidth).Max();
        foreach (Itinerary itinerary in _itineraries)
        {
            VrpRoute route = itinerary.Route;
            IEnumerable<string> lines = areNamed
                ? [$"{fleet.Label(route)}: {Summary(route)}", .. itinerary.Calls.Select(call => Line(call, width))]
                : [$"{fleet.Label(route)}: {string.Join(' ', route.Calls)}", .. itinerary.Calls.Where(call => call.Breach is not null)
                    .Select(call => $"  {_words.Stop(call.Visit.Stop)}{Mark(call)}")];
            foreach (string line in lines)
            {
                yield return line;
            }
        }

        foreach (var stops in plan.LeftOut.GroupBy(fleet.IsRequired).OrderBy(stops => stops.Key))
        {
            string kind = stops.Key ? "LEFT OUT, though required" : "Optional, and left out";
            yield return $"{kind}: {string.Join(areNamed ? ", " : " ", stops.Select(fleet.Label))}";
        }
    }

    public void Write(Utf8JsonWriter json, IEnumerable<string> faults)
    {
        WriteAll(json, "routes", _itineraries, itinerary =>
        {
            VrpRoute route = itinerary.Route;
            json.WriteStartObject();
            json.WriteNumber("vehicle", route.Vehicle + 1);
            json.WriteString("type", fleet.Vrp.Fleet[route.Type].Name ?? $"{fleet.TypeInFile(route.Type) + 1}");
            WriteNumber(json, "cost", route.Cost);
            WriteNumber(json, "distance", route.Distance);
            WriteTime(json, "duration", route.Duration);
            WriteAll(json, "visits", itinerary.Calls, call => WriteStop(json, call.Visit.Stop, call));
            json.WriteEndObject();
        });
        WriteAll(json, "leftOut", plan.LeftOut, stop => WriteStop(json, stop, null));
        if (fleet.Vrp.Model.HasMoveCosts)
        {
            WriteAll(json, "moved", fleet.Moved(plan), stop => WriteStop(json, stop, null));
        }

        WriteAll(json, "faults", faults, json.WriteStringValue);
    }

    private static void WriteAll<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        items.ToList().ForEach(write);
        json.WriteEndArray();
    }

    /// <summary>A plan from a file may take a road that is missing, and JSON has no infinity.</summary>
    public static void WriteNumber(Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private static string Mark(Activity call) => call.Breach is { } breach ? $"  <- BREACH: {breach}" : "";

    private void WriteStop(Utf8JsonWriter json, int stop, Activity? call)
    {
        json.WriteStartObject();
        json.WriteNumber("stop", stop + 1);
        json.WriteString("name", fleet.Label(stop));
        if (call?.Visit is { } visit)
        {
            WriteTime(json, "arrival", visit.Arrival);
            WriteTime(json, "start", visit.Start);
            WriteTime(json, "departure", visit.Departure);
            WriteAll(json, "demand", _hasLoads ? fleet.Vrp.Model.DemandOf(stop).ToArray() : [], json.WriteNumberValue);
            WriteAll(json, "load", _hasLoads ? visit.Load : [], json.WriteNumberValue);
            if (visit.Breaks.Count > 0)
            {
                WriteAll(json, "breaks", visit.Breaks, pause =>
                {
                    json.WriteStartObject();
                    WriteNumber(json, "start", pause.Start);
                    WriteNumber(json, "end", pause.End);
                    json.WriteEndObject();
                });
            }

            if (visit.Lateness > 0)
            {
                WriteNumber(json, "lateness", visit.Lateness);
            }
        }

        if (call?.IsLocked == true)
        {
            json.WriteBoolean("locked", true);
        }

        if (call?.Breaches is [_, ..] breaches)
        {
            WriteAll(json, "breaches", breaches, json.WriteStringValue);
        }

        json.WriteEndObject();
    }

    private void WriteTime(Utf8JsonWriter json, string name, double time)
    {
        if (fleet.HasTimes)
        {
            WriteNumber(json, name, time);
        }
    }

    private string Summary(VrpRoute route) => string.Join(", ", [
        Figures.Count(route.Stops.Count, "stop"),
        !double.IsFinite(route.Distance) ? "a road is missing"
            : fleet.DistanceUnit is { } unit ? $"{route.Distance:0.#} {unit}"
            : $"distance {Wording.Number(route.Distance)}",
        .. fleet.HasTimes && double.IsFinite(route.Duration) ? (string[])[_words.Duration(route.Duration)] : [],
        .. Enumerable.Range(0, _hasLoads ? route.Visits[0].Load.Count : 0)
            .Select(dimension => $"load {_words.Load(route.Visits.Max(visit => visit.Load[dimension]), dimension)}"),
    ]);

    private string Time(double time) => double.IsFinite(time) ? _words.Time(time) : "?";

    private string Line(Activity call, int width)
    {
        VrpVisit visit = call.Visit;
        string arrival = fleet.HasTimes ? $"{Time(visit.Arrival).PadLeft(width)}  " : "";
        string wait = fleet.HasTimes && Time(visit.Start) != Time(visit.Arrival) ? $", wait until {Time(visit.Start)}" : "";
        string late = visit.Lateness > 0 && fleet.Vrp.Model.IsSoft(visit.Stop) ? $", {_words.Duration(visit.Lateness)} late" : "";
        string breaks = string.Concat(visit.Breaks.Select(pause => $", break {Time(pause.Start)} to {Time(pause.End)}"));
        return $"  {arrival}{fleet.Label(visit.Stop)}{wait}{late}{breaks}{(call.IsLocked ? ", locked" : "")}{Mark(call)}";
    }
}
