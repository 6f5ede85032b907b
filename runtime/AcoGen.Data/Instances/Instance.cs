using System.Text.Json;
using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Tables;
using AcoGen.Numerics;

namespace AcoGen.Data;

/// <summary>A problem from a file, with what else the file told: names, units, and how it was read.</summary>
public abstract class Instance
{
    private readonly List<string> _remarks = [];
    private string _fileName = "";

    private protected Instance(string name) => Name = name;

    /// <summary>The file's name, without its folder and extension.</summary>
    public string Name { get; }

    /// <summary>What a solver takes: a <see cref="Tsp"/>, <see cref="Vrp"/>, <see cref="Qap"/> or <see cref="OpenShop"/>.</summary>
    public abstract IProblem Problem { get; }

    /// <summary>Its kind and size, such as "a tour of 12 stops".</summary>
    public abstract string Description { get; }

    /// <summary>The unit of its costs, if that is known.</summary>
    public string? Unit { get; internal set; }

    /// <summary>What reading left out or took by convention. A clean file has none.</summary>
    public IReadOnlyList<Note> Notes { get; internal set; } = [];

    /// <summary>How each column of its tables was understood. A research file has none.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; internal set; } = [];

    /// <summary>What its table calls the costs, in a corner or over a column; and then the other columns beside a pair.</summary>
    internal IReadOnlyList<string> CostHeadings { get; set; } = [];

    /// <summary>The notes on its own file, while that is being read.</summary>
    internal IReadOnlyList<string> Remarks
    {
        get => _remarks;
        init => _remarks = [.. value];
    }

    /// <summary>A cost that its file says no solution beats, or 0.</summary>
    internal double StatedBound { get; set; }

    /// <summary>Whether its solutions are routes on Earth, which <see cref="Routes"/> gives.</summary>
    internal virtual bool HasMap => false;

    /// <summary>The same instance with every cost multiplied.</summary>
    /// <exception cref="ArgumentException">The factor is not above 0, or takes a cost out of the range of numbers.</exception>
    public Instance Scaled(double factor)
    {
        var scaled = (Instance)MemberwiseClone();
        scaled.Scale(factor);
        scaled.Unit = null;
        scaled.StatedBound *= factor;
        return scaled;
    }

    /// <summary>A solution as lines for people, with the file's names and clock times.</summary>
    /// <exception cref="ArgumentException">It is not a solution of this instance.</exception>
    public IReadOnlyList<string> Describe(ReadOnlySpan<int> solution)
    {
        using var scope = InvariantScope.Enter();
        return [.. Lines(Checked(solution))];
    }

    /// <summary>Why a run's result is not feasible, in sentences, as far as that is known.</summary>
    /// <param name="solution">Empty if the run found none at all.</param>
    public IReadOnlyList<string> Explain(ReadOnlySpan<int> solution)
    {
        using var scope = InvariantScope.Enter();
        return [.. Faults(solution.IsEmpty ? [] : Checked(solution))];
    }

    /// <summary>What a user should know of a solution: a cost below its file's bound, or what became of an earlier plan.</summary>
    public IReadOnlyList<Note> NotesOn(ReadOnlySpan<int> solution)
    {
        using var scope = InvariantScope.Enter();
        int[] nodes = Checked(solution);
        return [.. Changes(nodes).Prepend(Doubt(nodes)).OfType<string>().Select(text => new Note(_fileName, text))];
    }

    /// <summary>Adds to an open JSON object the member <c>solution</c>, and any <c>labels</c>, <c>routes</c> or <c>starts</c>.</summary>
    /// <param name="solution">Empty if the run found none at all.</param>
    public void WriteJsonMembers(Utf8JsonWriter json, ReadOnlySpan<int> solution)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var scope = InvariantScope.Enter();
        int[] nodes = solution.IsEmpty ? [] : Checked(solution);
        json.WriteStartArray("solution");
        Array.ForEach(nodes, node => json.WriteNumberValue(NodeInFile(node) + 1));
        json.WriteEndArray();
        WriteDetails(json, nodes);
    }

    internal Instance Noting(bool applies, string remark)
    {
        _remarks.AddRange(applies ? [remark] : []);
        return this;
    }

    /// <summary>Puts the notes on its own file before those on the files of its fleet and roads.</summary>
    internal void GatherNotes(InputFile file)
    {
        _fileName = file.Name;
        IEnumerable<string> own = Doubt() is { } doubt ? [.. _remarks, doubt] : _remarks;
        Notes = [.. file.Notes.Concat(own.Select(text => new Note(file.Name, text))).Concat(Notes).DistinctBy(note => note.ToString())];
    }

    internal int[] Checked(ReadOnlySpan<int> solution) => WhyNotSolution([.. solution]) is { } rule
        ? throw new ArgumentException($"This is not a solution of {Name}. Counted from 1, it must {rule}.", nameof(solution))
        : [.. solution];

    /// <summary>Reads a solution in the field's usual format for this problem.</summary>
    internal abstract Evaluation ReadSolution(InputFile file);

    /// <summary>Reads a solution from a table such as <see cref="Tabulate"/> gives.</summary>
    internal abstract Evaluation ReadSolution(SolutionTable table);

    /// <summary>What a list of nodes must do to be a solution, to follow "must"; null if it is one.</summary>
    internal virtual string? WhyNotSolution(int[] solution)
    {
        bool[] isListed = new bool[Problem.Size];
        int listed = 0;
        foreach (int node in solution)
        {
            if ((uint)node < (uint)isListed.Length && !isListed[node])
            {
                isListed[node] = true;
                listed++;
            }
        }

        return listed == solution.Length && listed == isListed.Length ? null : $"list each number from 1 to {Problem.Size} once";
    }

    /// <summary>Makes an infeasible solution feasible, and says what that took; or gives null.</summary>
    internal virtual Evaluation? Repair(int[] solution) => null;

    /// <summary>A node's number, from 0, in the problem as it was read. It differs only after a fleet was split.</summary>
    private protected virtual int NodeInFile(int node) => node;

    /// <summary>Puts a solution from any file in the form that the solver takes, and says why it is infeasible if it is.</summary>
    internal virtual Evaluation Judge(Evaluation read) => read;

    /// <summary>A solution as routes for a map.</summary>
    internal virtual IReadOnlyList<MapRoute> Routes(int[] solution) => [];

    /// <summary>Writes a solution in the field's usual format for this problem.</summary>
    internal abstract void WriteSolution(TextWriter writer, int[] solution);

    /// <summary>A solution as a header and rows.</summary>
    internal abstract IEnumerable<object?[]> Tabulate(int[] solution);

    private protected abstract IEnumerable<string> Lines(int[] solution);

    private protected virtual IEnumerable<string> Faults(int[] solution) => [];

    /// <summary>What in the instance suggests that the file does not say what was meant.</summary>
    private protected virtual string? Doubt() => null;

    private protected virtual string? Doubt(int[] solution) => Problem.Cost(solution) is var cost && Tolerance.IsLess(cost, StatedBound)
        ? $"the cost {Figures.Cost(cost)} is below the file's own lower bound, {Figures.Cost(StatedBound)}. " +
            $"Either that is wrong, or the file is not {Description}."
        : null;

    /// <summary>What a solution has changed in the earlier one that it was to follow, and what it could not.</summary>
    private protected virtual IEnumerable<string> Changes(int[] solution) => [];

    /// <summary>Adds what only this kind of problem has to the JSON of a solution.</summary>
    private protected virtual void WriteDetails(Utf8JsonWriter json, int[] solution)
    {
    }

    /// <summary>Multiplies the costs of a fresh copy.</summary>
    private protected abstract void Scale(double factor);
}
