using System.Text.Json;
using AcoGen.Cli.Files;
using AcoGen.Cli.Maps;
using AcoGen.Cli.Solvers;
using AcoGen.Cli.Tables;
using AcoGen.Numerics;

namespace AcoGen.Cli.Instances;

/// <summary>A problem from a file, and all that the commands do differently for its kind.</summary>
internal abstract record Instance(string Name)
{
    public abstract IProblem Problem { get; }

    /// <summary>The unit of its costs, where that is known.</summary>
    public string? Unit { get; init; }

    /// <summary>What its table calls the costs, in a corner or over a column; and then the other columns beside a pair.</summary>
    public IReadOnlyList<string> CostHeadings { get; init; } = [];

    /// <summary>How its solution is written as a table, so that the spreadsheet that saved the instance opens it.</summary>
    public (char Separator, char DecimalMark) Punctuation { get; init; } = (',', '.');

    /// <summary>What reading its file had to assume or leave out, as sentences that start in lower case.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A cost that its file says no solution beats, or 0.</summary>
    public double StatedBound { get; init; }

    /// <summary>Whether its solutions are routes on Earth, which <see cref="Routes"/> gives.</summary>
    public virtual bool HasMap => false;

    /// <summary>Its kind and size, to follow "is".</summary>
    public abstract string Description { get; }

    /// <summary>The local searches that fit it.</summary>
    public abstract IEnumerable<Search> Searches { get; }

    public abstract Configuration Defaults();

    /// <summary>MMAS, tuned for one of the <see cref="Searches"/> or for any, where flags that the default lacks should run that.</summary>
    public virtual Configuration? MaxMinDefaults(string? search) => null;

    public Instance WithNote(bool applies, string note) => applies ? this with { Notes = [.. Notes, note] } : this;

    /// <summary>What in the instance suggests that the file does not say what was meant.</summary>
    public virtual string? Doubt() => null;

    /// <summary>What in a result does.</summary>
    public virtual string? Doubt(int[] solution, double cost) => Tolerance.IsLess(cost, StatedBound)
        ? $"the cost {Figures.Cost(cost)} is below the file's own lower bound, {Figures.Cost(StatedBound)}. " +
            $"Either that is wrong, or the file is not {Description}."
        : null;

    /// <summary>The same instance with every cost multiplied.</summary>
    public Instance InUnit(double factor)
    {
        try
        {
            return Scaled(factor) with { Unit = null, StatedBound = StatedBound * factor };
        }
        catch (ArgumentException)
        {
            throw new UsageException($"--scale {factor} takes the costs of {Name} out of the range of numbers.");
        }
    }

    /// <summary>The same, with every other quantity in another unit too.</summary>
    public virtual Instance InOtherUnits(double factor) => InUnit(factor);

    /// <summary>Reads a solution in the field's usual format for this problem.</summary>
    public abstract Evaluation ReadSolution(InputFile file);

    /// <summary>Reads a solution from a table such as <see cref="Tabulate"/> gives.</summary>
    public abstract int[] ReadSolution(SolutionTable table);

    /// <summary>What a list of nodes must do to be a solution, to follow "must"; null if it is one.</summary>
    public virtual string? WhyNotSolution(int[] solution) =>
        solution.Order().SequenceEqual(Enumerable.Range(0, Problem.Size)) ? null : $"list each number from 1 to {Problem.Size} once";

    /// <summary>Adds to a solution what it leaves out, if that can be done.</summary>
    public virtual int[] Complete(int[] solution) => solution;

    /// <summary>Why a run found no feasible solution, as far as that is known, in sentences.</summary>
    public virtual IEnumerable<string> Explain(int[] solution) => [];

    /// <summary>Puts a solution from any file in the form that the solver takes, and says why it is infeasible if it is.</summary>
    public virtual Evaluation Judge(Evaluation read) => read;

    /// <summary>A solution as routes for a map.</summary>
    public virtual IReadOnlyList<MapRoute> Routes(int[] solution) => [];

    /// <summary>Writes a solution in the field's usual format for this problem.</summary>
    public abstract void WriteSolution(TextWriter writer, int[] solution);

    /// <summary>A solution as a header and rows.</summary>
    public abstract IEnumerable<object?[]> Tabulate(int[] solution);

    /// <summary>A solution as lines for people.</summary>
    public abstract IEnumerable<string> Describe(int[] solution);

    /// <summary>Adds what only this kind of problem has to the JSON result. The solution is empty if none is feasible.</summary>
    public virtual void WriteDetails(Utf8JsonWriter json, int[] solution)
    {
    }

    protected abstract Instance Scaled(double factor);
}
