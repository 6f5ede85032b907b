using AcoGen.Modeling;

namespace AcoGen.Tests.Routing;

/// <summary>Rules of each shape: some only get worse with more stops, and some get better.</summary>
[Flags]
internal enum House
{
    None = 0,
    NoMixing = 1,
    AtLeastTwo = 2,
    Together = 4,
    Zones = 8,
    ShortChanged = 16,
    Wear = 32,
    All = 63,
}

/// <param name="costUnit">Multiplies each cost. The distances must be in the same unit.</param>
/// <param name="breachUnit">Multiplies one constraint, and divides another.</param>
internal sealed partial class HouseRules(House house, double costUnit = 1, double breachUnit = 1) : RouteRules
{
    private const int Zones = 3;

    public override long Fingerprint => (long)house;

    /// <summary>The same rules for the independent checker.</summary>
    public double Plainly(int[] stops, double distance) =>
        (Has(House.NoMixing) && stops.Any(stop => stop % 4 == 0) && stops.Any(stop => stop % 4 == 1))
        || (Has(House.AtLeastTwo) && stops.Length < 2) || (Has(House.Together) && stops.Contains(2) != stops.Contains(4))
            ? double.PositiveInfinity
            : (Has(House.Zones) ? 7 * stops.DistinctBy(stop => stop % Zones).Count() : 0)
                + (Has(House.ShortChanged) ? 9 * Math.Max(0, 3 - stops.Length) : 0) + (Has(House.Wear) ? distance * stops.Length / 4 : 0);

    private static int Count(RouteView route, int modulus, int remainder)
    {
        int count = 0;
        foreach (int stop in route.Stops)
        {
            count += stop % modulus == remainder ? 1 : 0;
        }

        return count;
    }

    private bool Has(House rule) => (house & rule) != 0;

    [Constraint]
    private double Mixed(RouteView route) => Has(House.NoMixing) ? breachUnit * Math.Min(Count(route, 4, 0), Count(route, 4, 1)) : 0;

    [Constraint]
    private double TooFew(RouteView route) => Has(House.AtLeastTwo) ? (2 - route.Stops.Length) / breachUnit : 0;

    [Constraint]
    private int Apart(RouteView route) => Has(House.Together) && route.Stops.Contains(2) != route.Stops.Contains(4) ? 1 : 0;

    [Cost(nameof(Zones))]
    private double Toll(RouteView route, int zone) => Has(House.Zones) && Count(route, Zones, zone) > 0 ? 7 * costUnit : 0;

    [Cost]
    private double ShortChanged(RouteView route) => Has(House.ShortChanged) ? 9 * costUnit * Math.Max(0, 3 - route.Stops.Length) : 0;

    [Cost]
    private double Wear(RouteView route) => Has(House.Wear) ? route.Distance * route.Stops.Length / 4 : 0;
}
