namespace AcoGen.Generators.Tests.Support;

/// <summary>Small whole models, whose best solutions can be worked out by hand.</summary>
internal static class ModelFixtures
{
    /// <summary>A grid. Six shifts are wanted, and three nurses can work one each, so the least cost is 3 times 2.5.</summary>
    public const string Roster = """
        using AcoGen.Modeling;

        /// <summary>A model.</summary>
        public sealed partial class Roster : Model
        {
            private const int Nurses = 3;

            [CostUnit] private readonly double _price;

            /// <summary>The instance.</summary>
            public Roster() : this(2.5) { }

            private Roster(double price) => _price = price;

            private Choices Shift { get; } = new(Nurses, 3, options: 3);

            private static int Days => 3;

            private int Shifts => Shift.Options - 1;

            [Constraint(nameof(Nurses))]
            private int Overtime(Plan plan, int nurse)
            {
                int worked = 0;
                foreach (int shift in plan.Row(Shift, nurse))
                {
                    worked += shift > 0 ? 1 : 0;
                }

                return worked - 1;
            }

            [Cost(nameof(Days), nameof(Shifts))]
            private double Uncovered(Plan plan, int day, int shift) => _price * Math.Max(0, 1 - plan.Count(Shift, day, shift + 1));
        }

        """;

    /// <summary>An ordering with derived values. The shortest job goes first, so the ends are 1, 3, 6 and 10, and add up to 20.</summary>
    public const string Sequence = """
        using AcoGen.Modeling;

        /// <summary>A model.</summary>
        public partial class Sequence : Model
        {
            [CostUnit] private static readonly int[] Durations = Array.ConvertAll("4 1 3 2".Split(), int.Parse);

            private readonly Ordering _order = new(Durations.Length);
            private readonly Derived<int> _end = new(Durations.Length);

            [Cost(nameof(_order))]
            private decimal Waiting(Plan plan, int job) => plan[_end, job];

            [Derives(nameof(_end))]
            private void Schedule(Plan plan, Span<int> end)
            {
                int time = 0;
                foreach (int job in plan.All(_order))
                {
                    time += Durations[job];
                    end[job] = time;
                }
            }
        }

        """;

    /// <summary>Lists with a greatest cost. Jobs of 18 in all are shared evenly between two machines, which end at 9.</summary>
    public const string Machines = """
        using AcoGen.Modeling;

        /// <summary>A model.</summary>
        public sealed partial class Machines([CostUnit] long[] durations) : Model
        {
            /// <summary>Creates the example.</summary>
            public Machines() : this([5, 4, 3, 3, 3]) { }

            private Lists Queues { get; } = new(durations.Length, lists: 2);

            [Cost(nameof(Queues), Greatest = true)]
            private long Makespan(Plan plan, int machine)
            {
                long end = 0;
                foreach (int job in plan.List(Queues, machine))
                {
                    end += durations[job];
                }

                return end;
            }

            [Constraint(nameof(durations))]
            private int LongestLast(Plan plan, int job) => job == 0 && plan.Next(Queues, job) >= 0 ? 1 : 0;
        }

        """;

    public static string Named(string model) => (string)typeof(ModelFixtures).GetField(model)!.GetRawConstantValue()!;

    /// <summary>Rules on the routes of a fleet.</summary>
    public const string Rules = """
        using AcoGen.Modeling;

        /// <summary>Some rules.</summary>
        public sealed partial class Tolls(int[] zones, decimal[] prices) : RouteRules
        {
            [Constraint]
            private static int TooFew(RouteView route) => 2 - route.Stops.Length;

            [Cost(nameof(prices))]
            private decimal Toll(RouteView route, int zone) => zones[route.Stops[0]] == zone ? prices[zone] : 0;
        }

        """;
}
