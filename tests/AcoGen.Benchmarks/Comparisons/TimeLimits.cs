using AcoGen.Benchmarks.Programs;
using AcoGen.Experiments;

namespace AcoGen.Benchmarks.Comparisons;

/// <summary>
/// Short and long runs beside the strongest peers. Each limit has a run of its own, since some peers plan their search by it.
/// </summary>
internal static class TimeLimits
{
    private static readonly double[] Limits = [1, 10, 100];

    /// <summary>Gives one outcome for each limit.</summary>
    private delegate Outcome[] Series(Instance instance, int seed);

    public static void RunTours(Bench bench) => Compare(
        bench, "time-tours", bench.Find("tsplib", "u1817.tsp", "rl5934.tsp", "d15112.tsp"), file => Tsplib.Read(file),
        ("LKH", bench.Lkh, ByLimit((tsp, seed, seconds) => bench.LinKernighanHelsgaun(tsp.File, seed, seconds))),
        ("GA-EAX", bench.Eax, ByEffort(least: 5, (tsp, _, members) => bench.EdgeAssembly(tsp.File, members))));

    public static void RunFleets(Bench bench) => Compare(
        bench, "time-fleets", bench.Find("vrp/cvrp", "X-n327-k20.vrp", "X-n1001-k43.vrp", "Antwerp1.vrp"), file => Vrplib.Read(file),
        ("HGS", bench.Hgs, ByLimit((vrp, seed, seconds) => bench.HybridGeneticSearch(bench.Hgs!, vrp.File, seed, $"-t {seconds} -log 0"))),
        ("FILO2", bench.Filo, ByEffort(least: 200, (vrp, seed, iterations) => bench.Filo(vrp.File, seed, iterations))),
        ("AILS-II", bench.Ails, ByLimit((vrp, _, seconds) => bench.Ails(vrp.File, seconds))));

    private static void Compare(
        Bench bench, string section, Instance[] instances, Func<string, IProblem> read, params (string Name, string? Path, Series Run)[] peers)
    {
        (string Name, string? Path, Series Run)[] programs =
            [("AcoGen", bench.Tool, ByLimit(Contest.Ours(bench, 1)[0].Run)), .. peers.Where(peer => peer.Path is not null)];
        var trials =
            from instance in instances
            from seed in Enumerable.Range(1, bench.Seeds)
            from program in programs
            select (instance, seed, program);
        var runs = bench.RunAll(trials, trial => (Key: (trial.instance, trial.program.Name), Outcomes: trial.program.Run(trial.instance, trial.seed)))
            .ToLookup(run => run.Key, run => run.Outcomes);

        Markdown.Header(["Instance", "Limit", .. programs.Select(program => program.Name)]);
        var experiment = new Experiment { Seeds = bench.Seeds };
        foreach (Instance instance in instances)
        {
            foreach (var (index, limit) in Limits.Index())
            {
                Markdown.Row([
                    instance.Name, $"{limit} s",
                    .. programs.Select(program => Cell(instance, [.. runs[(instance, program.Name)].Select(outcomes => outcomes[index])], limit)),
                ]);
            }

            var problem = new ProblemInstance(instance.Name, read(instance.File), instance.Optimum);
            Array.ForEach(programs, program => experiment.Add(new(problem, program.Name, "", Replay([.. runs[(instance, program.Name)]]))));
        }

        if (bench.Figures is { } folder)
        {
            Figure.OfCurves(experiment.Run()).Save(Path.Combine(folder, $"{section}.png"));
        }
    }

    private static Series ByLimit(Contest.Run run) => (instance, seed) => Array.ConvertAll(Limits, seconds => run(instance, seed, seconds));

    /// <summary>For a peer without a time limit. The line through its two longest runs gives the effort that should fill a limit.</summary>
    private static Series ByEffort(int least, Func<Instance, int, int, Outcome> run) => (instance, seed) =>
    {
        List<(int Effort, Outcome Outcome)> done = [(least, run(instance, seed, least)), (4 * least, run(instance, seed, 4 * least))];
        return Array.ConvertAll(Limits, limit =>
        {
            var (before, last) = (done[^2], done[^1]);
            if (before.Outcome.Seconds > limit)
            {
                return before.Outcome;
            }

            // Noise can make the longer run seem the quicker.
            double step = Math.Max(last.Outcome.Seconds - before.Outcome.Seconds, 0.1 * last.Outcome.Seconds);
            int effort = last.Effort + 1 + (int)((last.Effort - before.Effort) * (limit - last.Outcome.Seconds) / step);
            Outcome outcome = run(instance, seed, effort);
            if (effort > last.Effort)
            {
                done.Add((effort, outcome));
            }

            return outcome;
        });
    };

    /// <summary>The time is given where it is more than a tenth from the limit.</summary>
    private static string Cell(Instance instance, Outcome[] outcomes, double limit)
    {
        double excess = outcomes.Average(outcome => instance.Excess(outcome.Cost)), seconds = outcomes.Average(outcome => outcome.Seconds);
        return (double.IsFinite(excess) ? $"{excess:F3}%" : "none") + (Math.Abs(seconds - limit) > 0.1 * limit ? $" ({seconds:F1} s)" : "");
    }

    /// <summary>Reports each seed's runs as one curve: the best result that had come by each time.</summary>
    private static Runner Replay(Outcome[][] seeds) => (seed, report, _) =>
    {
        double best = double.PositiveInfinity;
        foreach (Outcome outcome in seeds[seed - 1].OrderBy(outcome => outcome.Seconds))
        {
            best = Math.Min(best, outcome.Cost);
            report(new() { BestCost = best, Elapsed = TimeSpan.FromSeconds(outcome.Seconds) });
        }

        return Task.CompletedTask;
    };
}
