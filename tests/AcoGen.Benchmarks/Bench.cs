using System.Collections.Concurrent;

namespace AcoGen.Benchmarks;

/// <summary>What the command line gave, and a scratch folder for the programs to work in.</summary>
internal sealed class Bench(string data, int seeds, int jobs) : IDisposable
{
    public int Seeds => seeds;

    public int Jobs => jobs;

    public string Scratch { get; } = Directory.CreateTempSubdirectory("acogen-bench-").FullName;

    public double? Seconds { get; init; }

    public bool HasOrTools { get; init; }

    /// <summary>Our tool: an installed one, or else the one that was built with the benchmarks.</summary>
    public required string Tool { get; init; }

    public string? AcoTsp { get; init; }

    public string? AcoQap { get; init; }

    public string? FocusedAco { get; init; }

    public string? Lkh { get; init; }

    public string? Eax { get; init; }

    public string? Hgs { get; init; }

    public string? HgsVrptw { get; init; }

    public string? Filo { get; init; }

    /// <summary>The folder of AILS-II's classes.</summary>
    public string? Ails { get; init; }

    /// <summary>The folder in which sections save their figures.</summary>
    public string? Figures { get; init; }

    /// <summary>The time limit that the command line gave, or else a section's own.</summary>
    public TimeSpan LimitOr(double seconds) => TimeSpan.FromSeconds(Seconds ?? seconds);

    public string PathOf(string set, string name) => Path.Combine(data, set, name);

    /// <summary>The instances of a set whose file names match a pattern.</summary>
    public Instance[] Find(string set, params string[] patterns)
    {
        string folder = Path.Combine(data, set);
        var optima = Optima(set);
        return
        [
            .. patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern).Order())
                .Select(path => new Instance(path, optima[Path.GetFileNameWithoutExtension(path)])),
        ];
    }

    /// <summary>Every instance of a set that has a best known cost.</summary>
    public IEnumerable<Instance> All(string set, string extension) =>
        Optima(set).Select(row => new Instance(PathOf(set, row.Key + extension), row.Value));

    /// <summary>Does some runs, as many at once as the command line allows, and gives their results in order.</summary>
    public TResult[] RunAll<TRun, TResult>(IEnumerable<TRun> runs, Func<TRun, TResult> run) =>
    [
        .. Partitioner.Create(runs, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithDegreeOfParallelism(jobs).Select(run),
    ];

    public void Dispose() => Directory.Delete(Scratch, recursive: true);

    private Dictionary<string, double> Optima(string set) => File.ReadLines(PathOf(set, "optima.tsv")).Skip(1)
        .Select(line => line.Split('\t')).ToDictionary(row => row[0], row => Numbers.Parse(row[1]));
}

internal sealed record Instance(string File, double Optimum)
{
    public string Name => Path.GetFileNameWithoutExtension(File);

    /// <summary>How far a cost is above the optimum, in percent.</summary>
    public double Excess(double cost) => 100 * ((cost / Optimum) - 1);
}
