using AcoGen.Tests.Checkpoints;
using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.OwnProblems;

/// <summary>Deltas of prices in cents, beside penalties so large that their rounding is far above that of the prices.</summary>
internal sealed partial class PenaltyTests : CheckpointFixture
{
    private static readonly double[] Penalties = [1e7, 1e9, 1e12];

    [Test]
    public void Correct_deltas_are_not_blamed_and_the_run_resumes([ValueSource(nameof(Penalties))] double penalty, [Values] bool isOrder)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            using IAntSolver straight = Create().After(2000), resumed = Create();
            straight.SaveCheckpoint(Saved);
            resumed.LoadCheckpoint(Saved);

            Runs.AssertIdentical(resumed, straight, iterations: 50);
            Assert.That(straight.BestCost, Is.EqualTo(straight.Problem.Cost(straight.BestSolution)).And.LessThan(penalty));

            IAntSolver Create() => isOrder ? new Seater(new Seats(seed, penalty)) : new Packer(new Bins(seed, penalty));
        }
    }

    [Test]
    public void Under_penalties_the_changes_that_have_a_delta_get_most_of_the_ants()
    {
        var seats = new Seats(seed: 1, penalty: 1e7, size: 40, barredShare: 0.7);
        using IAntSolver solver = new Seater(seats).After(3000);
        int fullCosts = 0;
        seats.OnFullCost = () => fullCosts++;
        solver.After(3000);

        Assert.That(fullCosts, Is.LessThan(0.2 * 3000 * solver.Ants));
    }

    [Test]
    public void Under_penalties_a_run_that_is_cancelled_inside_its_iterations_resumes_exactly()
    {
        // An operator's mean work then changes with every ant.
        var seats = new Seats(seed: 1, penalty: 1e7, size: 40, barredShare: 0.7) { LacksSomeDeltas = true };
        using IAntSolver resumed = new Seater(seats).After(1000);
        for (int round = 0; round < 50_000; round++)
        {
            using var cancellation = new CancellationTokenSource();
            seats.OnFullCost = cancellation.Cancel;
            resumed.Solve(default, cancellation.Token);
        }

        seats.OnFullCost = null;
        using IAntSolver straight = new Seater(seats).After((int)resumed.Iterations + 1);
        straight.SaveCheckpoint(Saved);
        byte[] expected = File.ReadAllBytes(Saved);
        resumed.After(1).SaveCheckpoint(Saved);

        Assert.That(File.ReadAllBytes(Saved), Is.EqualTo(expected));
    }

    [Test]
    public void The_progress_reports_costs_without_the_penalties_rounding([ValueSource(nameof(Penalties))] double penalty)
    {
        using var solver = new Packer(new Bins(seed: 1, penalty));
        double worst = 0;
        solver.Solve(Stop.AfterIterations(2000), progress => worst = Math.Max(worst, Math.Abs((progress.BestCost / solver.BestCost) - 1)));

        Assert.That(worst, Is.LessThan(1e-9));
    }

    [Test]
    public void Descent_blames_no_correct_delta([ValueSource(nameof(Penalties))] double penalty, [Range(0, 4)] int seed)
    {
        var (bins, seats) = (new Bins(seed, penalty), new Seats(seed, penalty));

        Assert.That(bins.Cost(Instances.Improved(new Descent(bins), new int[bins.Size], seed)), Is.LessThan(bins.Cost(new int[bins.Size])));
        Assert.That(seats.Cost(Instances.Improved(new Descent(seats), Instances.Shuffled(new(seed), seats.Size), seed)), Is.LessThan(penalty));
    }

    [Test]
    public void A_delta_that_is_wrong_by_a_cent_is_still_named([Values(1e3, 1e7)] double penalty) =>
        Assert.That(() => new Packer(new Bins(seed: 1, penalty) { Error = 0.01 }).After(2000),
            Throws.InvalidOperationException.With.Message.Contain("Bins.AssignDelta(solution"));

    /// <summary>Items go into five bins. A trade between two full bins overloads one of them on the way.</summary>
    private sealed class Bins(int seed, double penalty) : IChoiceProblem, IDeltaCost
    {
        private readonly double[,] _prices = Instances.Matrix(new Random(seed), 30, 5, limit: 1000);

        public int Size => 30;

        public double Error { get; init; }

        public int Options(int variable) => 5;

        public double Cost(ReadOnlySpan<int> solution)
        {
            double cost = 0;
            for (int item = 0; item < Size; item++)
            {
                cost += (_prices[item, solution[item]] / 100) + (item < 5 ? penalty * Overload(solution.Count(item)) : 0);
            }

            return cost;
        }

        public double AssignDelta(ReadOnlySpan<int> solution, int variable, int option)
        {
            int from = solution.Count(solution[variable]), to = solution.Count(option);
            return option == solution[variable] ? 0 : Error + ((_prices[variable, option] - _prices[variable, solution[variable]]) / 100)
                + (penalty * (Overload(from - 1) - Overload(from) + Overload(to + 1) - Overload(to)));
        }

        private static int Overload(int items) => Math.Max(0, items - 6);
    }

    /// <summary>Guests take seats, of which some are barred to each. The delta adds and takes away a penalty where no solver can see it.</summary>
    private sealed class Seats(int seed, double penalty, int size = 20, double barredShare = 0.2) : IPermutationProblem, IDeltaCost
    {
        private readonly double[,] _prices = Instances.Matrix(new Random(seed), size, size, limit: 1000);

        public int Size => size;

        public bool LacksSomeDeltas { get; init; }

        public Action OnFullCost { get; set; }

        public double Cost(ReadOnlySpan<int> solution)
        {
            OnFullCost?.Invoke();
            double cost = 0;
            for (int seat = 0; seat < Size; seat++)
            {
                cost += Price(seat, solution[seat]);
            }

            return cost;
        }

        public double SwapDelta(ReadOnlySpan<int> solution, int first, int second) => LacksSomeDeltas && first % 8 == 0 ? double.NaN
            : penalty + Price(first, solution[second]) + Price(second, solution[first])
                - (penalty + Price(first, solution[first]) + Price(second, solution[second]));

        private double Price(int seat, int guest) => _prices[seat, guest] < 1000 * barredShare ? penalty : _prices[seat, guest] / 100;
    }

    [AntColony<Bins>(Variant.Focused)]
    private sealed partial class Packer;

    [AntColony<Seats>(Variant.Focused)]
    private sealed partial class Seater;
}
