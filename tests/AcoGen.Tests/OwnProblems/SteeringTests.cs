using AcoGen.Colonies;
using AcoGen.Numerics;

namespace AcoGen.Tests.OwnProblems;

/// <summary>The parts with which Focused learns, each by itself.</summary>
internal sealed class SteeringTests
{
    [Test]
    public void Both_forms_of_Metropolis_accept_a_worsening_with_its_Boltzmann_probability([Values(0.01, 0.7, 3, 12)] double worsening)
    {
        const double Temperature = 2;
        double[] draws = [.. Enumerable.Range(0, 10_000).Select(step => (step + 0.5) / 10_000)];
        bool[] accepted = [.. draws.Select(draw => Metropolis.Accepts(worsening, Temperature, draw))];

        Assert.That(accepted.Average(each => each ? 1.0 : 0), Is.EqualTo(Math.Exp(-worsening / Temperature)).Within(1e-4));
        Assert.That(draws.Select(draw => worsening < Metropolis.Threshold(Temperature, draw)), Is.EqualTo(accepted));
        Assert.That(draws.Append(0).Any(draw => Metropolis.Accepts(worsening, temperature: 0, draw)), Is.False);
    }

    [Test]
    public void At_the_calibrated_temperature_the_asked_share_is_accepted([Values(0.003, 0.08, 0.55)] double share)
    {
        var random = new Random(1);
        double[] worsenings = [.. Enumerable.Range(0, 5000).Select(_ => 1e7 * Math.Exp(6 * random.NextDouble()))];
        double temperature = Measuring(worsenings).TemperatureFor(share);

        Assert.That(worsenings.Average(worsening => Math.Exp(-worsening / temperature)), Is.EqualTo(share).Within(10).Percent);
    }

    [Test]
    public void Each_annealing_cycle_cools_to_nothing_and_the_long_ones_grow_with_the_run()
    {
        var schedule = new AdaptiveAnnealingSchedule(size: 10, Measuring([1, 2, 5, 30, 70]));
        var lengths = new List<int>();
        schedule.Advance(1000);
        while (lengths.Sum() < 5000)
        {
            var temperatures = new List<double>();
            for (schedule.BeginCycle(isCrossover: false); !schedule.IsOver; schedule.Advance(20))
            {
                schedule.UpdateTemperature();
                temperatures.Add(schedule.Temperature);
            }

            Assert.That(temperatures, Is.Ordered.Descending);
            Assert.That(temperatures[^1], Is.LessThan(temperatures[0] / 100));
            lengths.Add(temperatures.Count);
        }

        Assert.That(lengths.Max(), Is.GreaterThan(lengths.Sum() / 6));
        Assert.That(lengths.Count(length => length < lengths.Sum() / 50), Is.GreaterThan(lengths.Count / 2));
    }

    [Test]
    public void With_penalties_a_cycle_both_breaks_rules_and_settles_the_smallest_terms([Values(1e3, 1e6, 1e9)] double penalty)
    {
        double[] temperatures = CycleOf([.. Enumerable.Repeat(penalty, 90), .. Enumerable.Repeat(100.0, 7), 1, 2, 3], out bool spans);

        Assert.That(spans);
        Assert.That(temperatures, Is.Ordered.Descending);
        Assert.That(ShareBetween(penalty / 20, penalty / 2), Is.GreaterThan(0.25));
        Assert.That(ShareBetween(5, 50), Is.GreaterThan(0.15));
        Assert.That(ShareBetween(0.2, 2), Is.GreaterThan(0.1));

        double ShareBetween(double least, double most) => temperatures.Average(each => each > least && each < most ? 1.0 : 0);
    }

    [Test]
    public void A_cost_with_terms_of_every_size_is_not_taken_for_one_with_penalties()
    {
        CycleOf([.. Enumerable.Range(0, 200).Select(step => Math.Pow(10, step / 40.0))], out bool spans);

        Assert.That(spans, Is.False);
    }

    // The first power gives the exponential distribution, and the second crowds the small worsenings as clustered cities do.
    [Test]
    public void Worsenings_without_a_gap_are_not_taken_for_penalties([Values(1, 1.3)] double power)
    {
        CycleOf([.. Enumerable.Range(0, 20_000).Select(step => Math.Pow(-Math.Log((step + 0.5) / 20_000), power))], out bool spans);

        Assert.That(spans, Is.False);
    }

    [Test]
    public void The_operator_that_pays_gets_most_of_the_ants_and_no_other_dies_out()
    {
        var (shares, random, drawn) = (new OperatorSelection(5), new RandomStream(1, 0, 0), new int[5]);
        shares.Reset();
        foreach (int paying in new[] { 3, 1 })
        {
            for (int review = 0; review < 200; review++, shares.Update())
            {
                Array.Clear(drawn);
                for (int ant = 0; ant < 1000; ant++)
                {
                    int chosen = shares.Draw(ref random);
                    drawn[chosen]++;
                    shares.Count(chosen, work: 1);
                    shares.Reward(chosen, chosen == paying ? 1 : 0);
                }
            }

            Assert.That(drawn[paying], Is.GreaterThan(800));
            Assert.That(drawn, Is.All.Positive);
        }
    }

    [Test]
    public void An_even_draw_gives_each_of_the_first_operators_the_same_work()
    {
        var (shares, random) = (new OperatorSelection(4), new RandomStream(1, 0, 0));
        int[] works = [1, 10, 2, 1];
        for (int ant = 0; ant < 4000; ant++)
        {
            shares.Count(ant % 4, works[ant % 4]);
        }

        shares.Reward(2, 1000);
        int[] drawn = [.. Enumerable.Range(0, 32_000).Select(_ => shares.DrawEvenly(count: 3, ref random))];

        Assert.That(works.Select((work, index) => work * drawn.Count(index.Equals)), Is.EqualTo([20_000, 20_000, 20_000, 0]).Within(1500));
    }

    [Test]
    public void The_elites_are_the_best_few_costs_each_with_its_latest_solution()
    {
        var (elites, random) = (new RankedArchive(maxLength: 1, nodeCount: 0), new Random(1));
        int[] costs = [.. Enumerable.Range(0, 100).Select(_ => random.Next(30))];
        foreach (var (number, cost) in costs.Index())
        {
            elites.Offer([number], cost);
        }

        Assert.That(elites.Count, Is.InRange(2, costs.Distinct().Count() - 1));
        Assert.That(Enumerable.Range(0, elites.Count).Select(rank => elites[rank].Buffer[0]),
            Is.EqualTo(costs.Distinct().Order().Take(elites.Count).Select(cost => Array.LastIndexOf(costs, cost))));
    }

    [Test]
    public void A_value_is_drawn_in_proportion_to_its_trail()
    {
        var (table, random) = (new TrailTable(rows: 1), new RandomStream(1, 0, 0));
        table.Randomize(0, count: 4, ref random);
        int[] drawn = [.. Enumerable.Range(0, 20_000).Select(_ => table.Draw(0, ref random))];

        Assert.That(Enumerable.Range(0, 4).Select(value => drawn.Count(value.Equals) / 20_000.0),
            Is.EqualTo(Enumerable.Range(0, 4).Select(value => table.Share(0, value))).Within(0.02));
        Assert.That(Enumerable.Range(0, 100).Select(_ => table.DrawOther(0, held: 2, ref random)), Has.None.EqualTo(2));
    }

    [Test]
    public void A_deposit_raises_a_trail_and_later_ones_evaporate_it()
    {
        var (table, random) = (new TrailTable(rows: 2), new RandomStream(1, 0, 0));
        table.Randomize(0, count: 4, ref random);
        table.Randomize(1, count: 4, ref random);

        table.Deposit(0, value: 7);
        double first = table.Share(0, 7);
        Array.ForEach([.. Enumerable.Repeat(7, 20)], value => table.Deposit(0, value));
        Assert.That((first > 0, table.Share(0, 7) > first, table.Share(1, 7)), Is.EqualTo((true, true, 0)));

        Array.ForEach([.. Enumerable.Range(8, 100)], value => table.Deposit(0, value));
        Assert.That(table.Share(0, 7), Is.Zero);
    }

    [Test]
    public void A_long_cycle_that_only_finds_the_best_cost_again_gives_most_of_the_time_to_short_ones()
    {
        Assert.That(ShareOfShortCycles(isTrapped: false), Is.InRange(0.15, 0.3));
        Assert.That(ShareOfShortCycles(isTrapped: true), Is.InRange(0.45, 0.75));

        static double ShareOfShortCycles(bool isTrapped)
        {
            var schedule = new AdaptiveAnnealingSchedule(size: 10, Measuring([.. Enumerable.Range(1, 1000).Select(size => (double)size)]));
            double now = 1000, inShortCycles = 0;
            schedule.Advance((int)now);
            for (bool isShort = false; now < 1e7 || isShort;)
            {
                schedule.BeginCycle(isCrossover: false);
                int length = 0;
                for (; !schedule.IsOver; length += 50)
                {
                    schedule.Advance(50);
                }

                Assert.That(schedule.SpansPenalties, Is.False);
                isShort = length < now / 4;
                inShortCycles += isShort ? length : 0;
                now += length;
                if (isTrapped)
                {
                    schedule.NoteReturnToBest();
                }
            }

            return inShortCycles / now;
        }
    }

    private static double[] CycleOf(double[] worsenings, out bool spansPenalties)
    {
        var schedule = new AdaptiveAnnealingSchedule(size: 10, Measuring(worsenings));
        var temperatures = new List<double>();
        schedule.Advance(10_000);
        for (schedule.BeginCycle(isCrossover: false); !schedule.IsOver; schedule.Advance(20))
        {
            schedule.UpdateTemperature();
            temperatures.Add(schedule.Temperature);
        }

        spansPenalties = schedule.SpansPenalties;
        return [.. temperatures];
    }

    private static TemperatureCalibration Measuring(double[] worsenings)
    {
        var calibration = new TemperatureCalibration();
        Array.ForEach(worsenings, calibration.Record);
        return calibration;
    }
}
