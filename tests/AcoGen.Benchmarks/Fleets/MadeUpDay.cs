namespace AcoGen.Benchmarks.Fleets;

/// <summary>Draws a day of deliveries for vans with a shift, a lunch break and a price on balance, in kilometres and minutes.</summary>
internal static class MadeUpDay
{
    private const int Customers = 150;
    private const int Hour = 60;

    // The depot is in the middle of a square, whose corners are 71 minutes away. So every stop can be served within its window.
    private const double Side = 60;
    public const double Speed = 0.6;

    private const int Towns = 5;
    private const double TownRadius = 4;
    private const double ShareInTowns = 0.6;
    private const double ShareWithWindows = 0.4;

    // The demands fill about ten vans. The fixed cost and the price on balance together favour routes of sqrt(100 / 0.0005) = 447 minutes,
    // which the shift allows, so the number of vans and the balance between them are both real choices.
    private static readonly VehicleType Van = new()
    {
        Count = 14,
        Capacity = [160],
        ShiftStart = 8 * Hour,
        ShiftEnd = 17 * Hour,
        FixedCost = 100,
        BalanceCost = 0.0005,
        Breaks = [new() { Duration = 30, Opens = 11.5 * Hour, Closes = 13 * Hour }],
    };

    public static Vrp Draw(int seed)
    {
        var random = new Random(seed);
        (double X, double Y)[] towns = [.. Enumerable.Range(0, Towns).Select(_ => Anywhere(margin: TownRadius))];
        VrpStop depot = new() { At = (Side / 2, Side / 2) };
        return Vrp.FromCoordinates([depot, .. Enumerable.Range(0, Customers).Select(_ => Customer())], [Van], Speed);

        VrpStop Customer()
        {
            VrpStop stop = new()
            {
                At = random.NextDouble() < ShareInTowns ? Near(towns[random.Next(Towns)]) : Anywhere(margin: 0),
                Demand = [random.Next(1, 20)],
                Service = random.Next(10, 26),
            };
            int opens = random.Next(8, 15) * Hour;
            return random.NextDouble() < ShareWithWindows ? stop with { Opens = opens, Closes = opens + (2 * Hour) } : stop;
        }

        (double, double) Anywhere(double margin) => (Between(margin, Side - margin), Between(margin, Side - margin));

        (double, double) Near((double X, double Y) town)
        {
            double distance = Between(0, TownRadius), angle = Between(0, Math.Tau);
            return (town.X + (distance * Math.Cos(angle)), town.Y + (distance * Math.Sin(angle)));
        }

        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
    }
}
