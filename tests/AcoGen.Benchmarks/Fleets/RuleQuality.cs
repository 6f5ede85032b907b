using AcoGen.Benchmarks.Models;
using AcoGen.Modeling;

namespace AcoGen.Benchmarks.Fleets;

/// <summary>What a user's rules cost in quality at equal time: one that adds nothing, and built-in features written again as rules.</summary>
internal static partial class RuleQuality
{
    public static void Run(Bench bench)
    {
        Vrp[] capacitated = Read("vrp/cvrp", "X-n157-k13.vrp", "X-n327-k20.vrp", "X-n627-k43.vrp");
        Vrp[] days = [.. Enumerable.Range(1, 3).Select(MadeUpDay.Draw)];
        TimeSpan limit = bench.LimitOr(5);
        Markdown.Header($"For {limit.TotalSeconds} s", "Mean change in cost", "Worst");
        Print("A rule that adds nothing, three X instances", capacitated, vrp => vrp.With(new Nothing()));
        Print("The same, with time windows", [.. Read("vrp/solomon", "R201.txt", "RC101.txt"), .. Read("vrp/vrptw", "R1_10_1.vrp")], vrp => vrp.With(new Nothing()));
        Print("The same, three made-up days", days, vrp => vrp.With(new Nothing()));
        Print("Capacity as a constraint, three X instances", [.. capacitated.Select(vrp => Vrp.FromCoordinates(vrp.Stops, vrp.Fleet))], vrp =>
            Vrp.FromCoordinates(vrp.Stops, vrp.Fleet.Select(type => type with { Capacity = [] })).With(new Capacity(vrp.Fleet[0].Capacity[0])));
        Print("Balance as a cost, three made-up days", days, vrp =>
            Vrp.FromCoordinates(vrp.Stops, vrp.Fleet.Select(type => type with { BalanceCost = 0 }), MadeUpDay.Speed).With(new Balance(vrp.Fleet[0].BalanceCost)));

        Vrp[] Read(string set, params string[] names) => [.. names.Select(name => Vrplib.Read(bench.PathOf(set, name)))];

        void Print(string title, Vrp[] problems, Func<Vrp, Vrp> withRules)
        {
            double[] changes = bench.RunAll(problems, vrp => 100 * ((MeanCost(withRules(vrp)) / MeanCost(vrp)) - 1));
            Markdown.Row(title, $"{changes.Average():+0.00;-0.00}%", $"{changes.Max():+0.00;-0.00}%");
        }

        double MeanCost(Vrp vrp) => Enumerable.Range(1, bench.Seeds).Average(seed => Router.CostOf(vrp, seed, Stop.AfterTime(limit)));
    }

    /// <summary>It reads every stop, as a real rule would.</summary>
    private sealed partial class Nothing : RouteRules
    {
        [Cost]
        private static int StrayStops(RouteView route)
        {
            int count = 0;
            foreach (int stop in route.Stops)
            {
                count += stop < 0 ? 1 : 0;
            }

            return count;
        }
    }

    private sealed partial class Capacity(double most) : RouteRules
    {
        [Constraint]
        private double Overload(RouteView route) => route.Load(0) - most;
    }

    private sealed partial class Balance(double price) : RouteRules
    {
        [Cost]
        private double Squared(RouteView route) => price * route.Duration * route.Duration;
    }
}
