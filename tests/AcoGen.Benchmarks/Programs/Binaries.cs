namespace AcoGen.Benchmarks.Programs;

/// <summary>How to call our tool and each peer, and how to read what it prints.</summary>
internal static class Binaries
{
    public static string BuiltTool => Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "AcoGen.Cli.exe" : "AcoGen.Cli");

    public static Outcome AcoGen(this Bench bench, string file, int seed, string flags) => Outcome.Of(
        bench.Tool, ["solve", file, .. Split($"--json --seed {seed} {flags}")], bench.Scratch, "{\"cost\":", "\"seconds\":");

    /// <summary>ACOTSP and ACOQAP, which share their flags and output.</summary>
    public static Outcome AcoTspQap(this Bench bench, string program, string file, int seed, string flags) =>
        Outcome.Of(program, ["-i", file, .. Split($"-r 1 --seed {seed} --quiet {flags}")], bench.Scratch, "try 0, Best", "t_avgtotal =");

    public static Outcome Faco(this Bench bench, string file, int seed, string flags) => Outcome.Of(
        bench.FocusedAco!, ["-p", file, .. Split($"--threads 1 --picture=false --seed {seed} {flags}")], bench.Scratch, "final cost:", "execution time:");

    /// <summary>Focused ACO has no time limit, so trial runs find the number of iterations that fills one.</summary>
    public static int FacoIterationsIn(this Bench bench, string file, double seconds)
    {
        for (int iterations = 20; ; iterations *= 3)
        {
            if (bench.Faco(file, 1, $"-i {iterations}") is var trial && trial.LoopSeconds > seconds / 5)
            {
                return (int)Math.Ceiling(iterations * seconds / trial.LoopSeconds);
            }
        }
    }

    /// <summary>LKH's limit leaves out its preprocessing, which these settings keep short.</summary>
    public static Outcome LinKernighanHelsgaun(this Bench bench, string file, int seed, double seconds)
    {
        string parameters = Path.Combine(bench.Scratch, Path.GetRandomFileName());
        File.WriteAllText(parameters, $"""
            PROBLEM_FILE = {file}
            SEED = {seed}
            TIME_LIMIT = {seconds}
            RUNS = 1
            MAX_TRIALS = 1000000
            CANDIDATE_SET_TYPE = POPMUSIC
            INITIAL_PERIOD = 100
            TRACE_LEVEL = 0

            """);
        return Outcome.Of(bench.Lkh!, [parameters], bench.Scratch, "Cost.min =", "Time.max =");
    }

    /// <summary>GA-EAX, with its authors' 30 children. Its result is a file, whose second number is the cost.</summary>
    public static Outcome EdgeAssembly(this Bench bench, string file, int members)
    {
        string name = Path.GetRandomFileName();
        Outcome outcome = Outcome.Of(bench.Eax!, ["1", name, $"{members}", "30", file], bench.Scratch, null, null);
        return outcome with { Cost = Numbers.Parse(Split(File.ReadAllText(Path.Combine(bench.Scratch, $"{name}_Result")))[1]) };
    }

    /// <summary>HGS-CVRP and HGS-VRPTW. The routes that they write are costed here, as ours are.</summary>
    public static Outcome HybridGeneticSearch(this Bench bench, string program, string file, int seed, string flags)
    {
        string routes = Path.Combine(bench.Scratch, Path.GetRandomFileName());
        Outcome outcome = Outcome.Of(program, [file, routes, .. Split($"-seed {seed} {flags}")], bench.Scratch, null, null);
        Vrp vrp = Vrplib.Read(file);
        return outcome with { Cost = File.Exists(routes) ? vrp.Cost(Vrplib.ReadSolution(routes, vrp)) : double.PositiveInfinity };
    }

    /// <summary>FILO2. Its result is a file, whose first number is the cost.</summary>
    public static Outcome Filo(this Bench bench, string file, int seed, int iterations)
    {
        string folder = Path.Combine(bench.Scratch, Path.GetRandomFileName()) + Path.DirectorySeparatorChar;
        Outcome outcome = Outcome.Of(
            bench.Filo!, [file, "--outpath", folder, .. Split($"--coreopt-iterations {iterations} --seed {seed}")], bench.Scratch, null, null);
        return outcome with { Cost = Numbers.Parse(File.ReadAllText(Directory.GetFiles(folder, "*.out")[0]).Split('\t')[0]) };
    }

    /// <summary>AILS-II, which takes no seed. It prints no cost until it has finished an iteration.</summary>
    public static Outcome Ails(this Bench bench, string file, double seconds)
    {
        const string Label = "solution quality:";
        string[] flags = Split($"-rounded true -stoppingCriterion Time -limit {seconds}");
        Outcome outcome = Outcome.Of(
            "java", ["-XX:+UseSerialGC", "-cp", bench.Ails!, "SearchMethod.AILSII", "-file", file, .. flags], bench.Scratch, null, null);
        bool hasCost = outcome.Text.Contains(Label, StringComparison.Ordinal);
        return outcome with { Cost = hasCost ? Numbers.After(Label, outcome.Text) : double.PositiveInfinity };
    }

    private static string[] Split(string flags) => flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
