using System.Text.RegularExpressions;

namespace AcoGen.Data.Tests.Planning;

/// <summary>
/// One problem in many spellings, units, orders and formats, beside columns that only look like roles. Its stops and vehicles decide its
/// plan, so those are compared.
/// </summary>
internal sealed class SpellingPropertyTests
{
    private const int Trials = 400;

    private static readonly string[] Names = ["Depot", "Home Depot", "Mill", "Carpet Warehouse", "Quay"];
    private static readonly double[] Latitudes = [52.1, 52.15, 52.1512, 52.1034, 52.05], Longitudes = [5.1, 5.1, 5.18, 5.1811, 5.1];
    private static readonly double[] Kilograms = [0, 600, 750, 200, 350], Services = [0, 15, 30, 6, 45];
    private static readonly (int Opens, int Closes)[] Windows = [(420, 1080), (510, 720), (780, 900), (540, 1020), (630, 840)];

    private static readonly string[] Drivers = ["Ann", "Bob", "Cy"];
    private static readonly double[] Payloads = [1000, 1200, 800], FixedCosts = [40, 55, 30], Rates = [0.5, 0.75, 0.25];
    private static readonly (int Opens, int Closes)[] Shifts = [(420, 900), (510, 1020), (480, 990)];

    private static readonly (string Heading, object Cell)[] StopDecoys =
    [
        ("Amount due", 600.0), ("Late penalty", 5.0), ("Service charge", 12.0), ("Service level", 2.0), ("Customer since", 2019.0),
        ("Order value", 80.0), ("Parcel no", 7.0), ("Sales volume", 900.0), ("Unit weight", 25.0), ("Max vehicle weight", 7500.0),
        ("Quiet hours", "12:00-13:00"), ("Lunch from", "12:00"), ("Order placed", "07:15"), ("Last delivery", "09:40"), ("Invoice due", 30.0),
        ("Due date", "2030-01-31"), ("Open invoices", 3.0), ("Drive minutes", 14.0), ("Profit margin", 9.0), ("Floor", 3.0),
        ("Shop size", 120.0), ("Distance to depot", 11.0), ("Start of contract", 2021.0), ("Call before", "08:00"), ("Stay rating", 4.0),
        ("House number", "12-14"), ("Empty crates", 4.0), ("Waiting penalty", 2.0), ("Windows", 6.0), ("Minutes late", 8.0),
        ("Days until expiry", 9.0), ("Weight limit", 3500.0), ("Parking duration", 90.0), ("Reward points", 120.0),
    ];

    private static readonly (string Heading, object Cell)[] FleetDecoys =
    [
        ("Gross weight (kg)", 3500.0), ("Kerb weight", 2100.0), ("Fuel capacity (l)", 70.0), ("Engine size", 2.0), ("Number", 17.0),
        ("Year", 2021.0), ("Purchase price", 30000.0), ("Cost of tyres", 25.0), ("Towing capacity (kg)", 2500.0), ("Seats", 3.0),
        ("Axle load", 1800.0), ("Lease end", "2031-05-31"), ("Wheel count", 4.0), ("Engine hours", 900.0), ("Charging", "12:00-12:30"),
        ("Home phone", 5551234.0), ("Fuel (l/100km)", 9.0), ("Service due", 20000.0), ("Max speed", 120.0), ("Repair cost", 400.0),
        ("Hours worked", 32.0), ("Roof load (kg)", 150.0), ("Number of doors", 4.0), ("Locked", "yes"), ("First aid kit", "Cab"),
        ("First registered", 2019.0), ("Door lock", "Keypad"), ("First stop time", "08:20"), ("Latest service", "2030-01-31"),
        ("Latest engine start", "06:40"), ("Stops locked yesterday", 4.0),
    ];

    [Test]
    public void Each_spelling_gives_the_same_problem_or_a_refusal_that_names_its_column()
    {
        int refused = 0;
        List<string> faults = [];
        for (int seed = 0; seed < Trials; seed++)
        {
            var random = new Random(seed);
            Spelt[] decoys = [.. Decoys(StopDecoys, Names.Length, random)], fleetDecoys = [.. Decoys(FleetDecoys, Drivers.Length, random)];
            Spelt[] stops = [.. StopColumns(random), .. decoys], fleet = [.. FleetColumns(random), .. fleetDecoys];
            random.Shuffle(stops);
            random.Shuffle(fleet);

            // A decoy may put a true column in doubt, as a kerb weight does a "max weight".
            Spelt[] all = decoys.Length + fleetDecoys.Length > 0 ? [.. stops, .. fleet] : [];
            try
            {
                var options = new ReadOptions { Speed = 30, Fleet = Spelt.Save("fleet", fleet, random) };
                VrpInstance read = InstanceReader.ReadVrp(Spelt.Save("stops", stops, random), options);
                faults.AddRange(Summary(read.Vrp).SequenceEqual(Clean()) ? [] : [$"Seed {seed} is misread: " +
                    string.Join(", ", read.Columns.Select(column => $"{column.Heading} as {column.Role} {column.FirstValues[1]}"))]);
            }
            catch (InputFormatException refusal)
            {
                refused++;
                faults.AddRange(all.Any(column => refusal.Message.Contains($"'{column.Heading}'")) ? [] : [$"Seed {seed}: {refusal.Message}"]);
            }
        }

        Assert.That(faults.Count, Is.Zero, string.Join('\n', faults.Take(20)));
        Assert.That(refused, Is.InRange(Trials / 10, 3 * Trials / 4));
    }

    private static string[] Clean() =>
    [
        .. Names.Select((name, i) => $"{name} {(Latitudes[i], Longitudes[i])} {Kilograms[i] / Payloads[0]:F6} {Windows[i]} {Services[i]:F4} "),
        .. Drivers.Select((name, i) => $"{name} 1 0 {Payloads[i] / Payloads[0]:F6} {FixedCosts[i]} {Rates[i]:F6} {Shifts[i]} 480 {60:F4}"),
    ];

    /// <summary>Loads are shares of the first van, which no choice of unit changes.</summary>
    private static string[] Summary(Vrp vrp) => vrp.Model.IsRich ? ["rich"] :
    [
        .. vrp.Stops.Select(stop => $"{stop.Name} {stop.At} {stop.Demand.Sum() / vrp.Fleet[0].Capacity.Sum():F6} " +
            $"{(Math.Round(stop.Opens, 4), Math.Round(stop.Closes, 4))} {stop.Service:F4} {stop.Prize}{stop.PickupOf}{stop.DeliveryOf}"),
        .. vrp.Fleet.Select(type => $"{type.Name} {type.Count} {type.End ?? type.Start} {type.Capacity.Sum() / vrp.Fleet[0].Capacity.Sum():F6} " +
            $"{type.FixedCost} {type.DistanceCost:F6} {(Math.Round(type.ShiftStart, 4), Math.Round(type.ShiftEnd, 4))} {type.MaxDuration} " +
            $"{type.LatestStart - type.ShiftStart:F4}"),
    ];

    private static IEnumerable<Spelt> Decoys((string Heading, object Cell)[] all, int rows, Random random) => random
        .GetItems(all, random.Next(3)).Distinct().Select(decoy => new Spelt(decoy.Heading, [.. Enumerable.Repeat(decoy.Cell, rows)]));

    private static IEnumerable<Spelt> StopColumns(Random random) =>
    [
        Column(random, "name|Customer|Stop name|LOCATION", Names, name => name),
        Column(random, "lat|Latitude|Lat (deg)", Latitudes, degrees => degrees),
        Column(random, "lon|Longitude|lng", Longitudes, degrees => degrees),
        Load(random, "weight|Order weight|Demand|Load|Net weight", Kilograms),
        Pick(random,
            Column(random, "service|Service time|Unloading (min)|Stop duration|Dwell time", Services, minutes => minutes),
            Column(random, "Service time (s)|service seconds", Services, minutes => 60 * minutes),
            Column(random, "Service (hours)", Services, minutes => minutes / 60),
            Column(random, "Service|Duration|Time on site", Services, minutes => $"{minutes} min"),
            Column(random, "Service|Handling time", Services, minutes => $"0:{minutes:00}")),
        .. Hours(random, Windows, "window|Time window|Opening hours|Delivery slot", "opens|Ready time|Earliest|Window start|From|Not before",
            "closes|Due time|Latest arrival|Window end|Until|Deliver by"),
    ];

    private static IEnumerable<Spelt> FleetColumns(Random random) =>
    [
        Column(random, "Driver|Name|driver name", Drivers, name => name),
        Load(random, "Capacity|Payload|Max weight|Max load|Load capacity", Payloads),
        Pick(random,
            Column(random, "Fixed cost|Day rate|Cost per day (€)", FixedCosts, cost => cost),
            Column(random, "Fixed cost|Daily cost", FixedCosts, cost => $"€{cost}")),
        Pick(random,
            Column(random, "Cost per km|€/km|Rate per km", Rates, rate => rate),
            Column(random, "Fuel cost per 100 km|Cost / 100km", Rates, rate => 100 * rate),
            Column(random, "Cost per mile", Rates, rate => rate * 1.609344)),
        Pick(random,
            Column(random, "Max duration|Maximum shift time", Drivers, _ => "8 h"),
            Column(random, "Max hours|Shift length (h)", Drivers, _ => 8.0),
            Column(random, "Max route time (min)|Duration", Drivers, _ => 480.0)),
        Column(random, "Latest start|Start by|Latest shift start|Start no later than", Shifts, shift => $"{(shift.Opens / 60) + 1:00}:{shift.Opens % 60:00}"),
        .. Hours(random, Shifts, "Shift|Working hours|Available", "Start|Shift start|Available from|Start time", "Finish|Shift end|End time|Until"),
    ];

    private static Spelt Load(Random random, string headings, double[] kilograms) => Pick(random,
        Column(random, headings, kilograms, load => load, " (kg)"),
        Column(random, headings, kilograms, load => load / 1000, " [t]"),
        Column(random, headings, kilograms, load => load / 0.45359237, " lbs"),
        Column(random, headings, kilograms, load => $"{load} kg"));

    private static Spelt[] Hours(Random random, (int Opens, int Closes)[] hours, string ranges, string opens, string closes)
    {
        Func<int, string> clock = Pick<Func<int, string>>(random,
            time => $"{time / 60:00}:{time % 60:00}",
            time => $"{time / 60}:{time % 60:00}:00",
            time => $"{time / 60}h{time % 60:00}",
            time => $"{(((time / 60) + 11) % 12) + 1}{(time % 60 > 0 ? $":{time % 60}" : "")} {(time < 720 ? "am" : "pm")}");
        string dash = Pick(random, "-", " - ", " to ", "–");
        return random.Next(2) == 0
            ? [Column(random, ranges, hours, each => clock(each.Opens) + dash + clock(each.Closes))]
            : [Column(random, opens, hours, each => clock(each.Opens)), Column(random, closes, hours, each => clock(each.Closes))];
    }

    private static Spelt Column<T>(Random random, string headings, T[] values, Func<T, object> cell, string unit = "")
    {
        string heading = Pick(random, headings.Split('|')) + unit;
        string camel = Regex.Replace(heading, " ([a-z])(?=[a-z]{3})", match => match.Groups[1].Value.ToUpperInvariant());
        return new(Pick(random, heading, heading, camel, heading.ToUpperInvariant(), heading.Replace(' ', '_')), [.. values.Select(cell)]);
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
