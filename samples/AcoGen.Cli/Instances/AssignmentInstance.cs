using AcoGen.Cli.Defaults;
using AcoGen.Cli.Files;
using AcoGen.Cli.Solvers;
using AcoGen.Cli.Tables;

namespace AcoGen.Cli.Instances;

internal sealed record AssignmentInstance(string Name, Qap Qap) : Instance(Name)
{
    /// <summary>A solution file states its cost in the instance's own unit, whatever <c>--scale</c> says.</summary>
    private readonly Qap _unscaled = Qap;

    public override IProblem Problem => Qap;

    public override string Description => $"a quadratic assignment of size {Qap.Size}";

    public override IEnumerable<Search> Searches =>
    [
        Search.Of("2opt", () => new PairExchange(Qap)),
        Search.Of("tabu", () => new RobustTabu(Qap)) with { CreateWith = moves => new RobustTabu(Qap, moves) },
    ];

    public override Configuration Defaults() => QapDefaults.For(Qap);

    public override Configuration MaxMinDefaults(string? search) =>
        QapDefaults.ForMaxMin(Qap, descends: "2opt".Equals(search, StringComparison.OrdinalIgnoreCase));

    protected override Instance Scaled(double factor) => this with { Qap = Qap.Scaled(factor) };

    public override Evaluation ReadSolution(InputFile file)
    {
        QapSolution read = Qaplib.ReadSolution(file.ToStream(), file.Name, _unscaled);
        return new Evaluation(read.Solution, read switch
        {
            { IsInverted: true } => "the file lists the inverse permutation, the facility at each location. It was read inverted.",
            { StatesWrongCost: true } => $"the file states a wrong cost, {read.StatedCost}. Its permutation costs {read.Cost}.",
            _ => null,
        });
    }

    public override int[] ReadSolution(SolutionTable table)
    {
        int[] facilities = table.Permutation("facility", Qap.Size, row => table.Index(row, "facility", Qap.Size));
        int[] locations = table.Permutation("location", Qap.Size, row => table.Index(row, "location", Qap.Size));
        Array.Sort(facilities, locations);
        return locations;
    }

    public override void WriteSolution(TextWriter writer, int[] solution) => Qaplib.WriteSolution(writer, Qap, solution);

    public override IEnumerable<object?[]> Tabulate(int[] solution) =>
        [["facility", "location"], .. solution.Select(object?[] (location, facility) => [facility + 1, location + 1])];

    public override IEnumerable<string> Describe(int[] solution) =>
        [$"Location of each facility: {string.Join(' ', solution.Select(location => location + 1))}"];
}
