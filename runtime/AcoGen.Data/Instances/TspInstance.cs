using System.Text.Json;
using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Tables;
using AcoGen.Files;
using AcoGen.Problems;
using AcoGen.Tours;

namespace AcoGen.Data;

/// <summary>A travelling salesman problem, with the names and places of its stops where the file gives them.</summary>
public sealed class TspInstance : Instance
{
    internal TspInstance(string name, Tsp tsp)
        : base(name) => Tsp = tsp;

    /// <summary>What a solver takes.</summary>
    public Tsp Tsp { get; private set; }

    /// <summary>How many different places the stops are at. The search takes stops that share one as a single stop.</summary>
    public int PlaceCount => (Places.Of(Tsp)?.Problem ?? Tsp).Size;

    internal string[]? Labels { get; set; }

    /// <summary>Each stop's x and y, or its latitude and longitude in degrees.</summary>
    internal (double First, double Second)[]? Points { get; set; }

    /// <summary>Each stop's z, if it has one.</summary>
    internal double[]? Heights { get; set; }

    internal bool IsOnGlobe { get; set; }

    internal override bool HasMap => IsOnGlobe;

    /// <inheritdoc/>
    public override IProblem Problem => Tsp;

    /// <inheritdoc/>
    public override string Description =>
        $"{(Tsp.IsSymmetric ? "a" : "an asymmetric")} {(Tsp.IsClosed ? "tour" : "path")} of {Figures.Count(Tsp.Size, "stop")}";

    internal static TspInstance From(string name, TsplibFile file)
    {
        Tsp tsp = file.Problem;
        bool isOnGlobe = file is { IsOnGlobe: true, Display: null } && tsp.Dimensions > 0;
        Func<int, (double, double)>? locate = file.Display is { } display ? stop => (display[2 * stop], display[(2 * stop) + 1])
            : tsp.Dimensions > 0 ? tsp.MapPoint
            : null;
        return new TspInstance(name, tsp)
        {
            Points = locate is null ? null : [.. Enumerable.Range(0, tsp.Size).Select(locate)],
            IsOnGlobe = isOnGlobe,
            Remarks = file.Remarks,
        };
    }

    /// <summary>A stop's name, or else its number from 1.</summary>
    /// <param name="stop">As a solution has it, from 0.</param>
    public string Label(int stop) => Labels?[stop] ?? $"{stop + 1}";

    /// <summary>How its costs were read, where they are a matrix or pairs.</summary>
    internal ColumnReading DescribeCosts(string fileName) => ColumnReading.OfMatrix(
        fileName, CostHeadings is [var heading, ..] ? heading : "", Role.Cost.Name(), Unit, Tsp.Size, Label, to => Tsp.Distance(0, to));

    internal TspInstance WithEnds(ReadOptions options, Func<string, Exception> fault)
    {
        int? first = options.Start is { } start ? FindStop(start, cause => fault($"ReadOptions.Start: {cause}")) : null;
        int? last = options.End is { } end ? FindStop(end, cause => fault($"ReadOptions.End: {cause}")) : null;
        if (first is { } depot && (first == last || (last is null && !options.IsOpenEnded)))
        {
            Tsp = !options.IsOpenEnded ? Tsp.StartingAt(depot) : throw fault(
                "ReadOptions.IsOpenEnded asks for a route that does not return, " +
                "but ReadOptions.Start and ReadOptions.End are the same stop.");
        }
        else
        {
            Tsp = Tsp.FixedEdges.Count == 0 ? Tsp.AsPath(first, last) : throw fault(
                "it has fixed edges, so its route must return to its start. Remove ReadOptions.IsOpenEnded and ReadOptions.End.");
        }

        return this;
    }

    private protected override string? Doubt() => Tsp.Dimensions == 0 ? TourDoubts.FreeEdge(this) : null;

    private protected override string? Doubt(int[] solution) => TourDoubts.LostInRounding(this, solution);

    private protected override void Scale(double factor) => Tsp = Tsp.Scaled(factor);

    /// <summary>A list with a stop's name on each line is read as a table of one column.</summary>
    internal override Evaluation ReadSolution(InputFile file)
    {
        TextInput input = file.Tokens();
        bool hasNames = input.NextLine() && input.RestOfLine.ToString() is var first && Labels?.Contains(first) == true
            && Cells.IsText(first);
        return new(hasNames ? ReadTour(SolutionTable.OfNames(file)) : Tsplib.ReadTour(file.ToStream(), file.Name, Tsp));
    }

    internal override Evaluation ReadSolution(SolutionTable table) => new(ReadTour(table));

    /// <summary>By the stops' numbers, or else by their names. Stops of one name and place are taken in turn.</summary>
    private int[] ReadTour(SolutionTable table)
    {
        bool isNumbered = table.Has("stop") && table.Rows.All(row => !Cells.IsText(table.Text(row, "stop")));
        string heading = isNumbered ? "stop" : table.NameHeading ?? "name";
        table.DropReturn(heading, Tsp.Size);
        if (isNumbered)
        {
            return table.Permutation("stop", Tsp.Size, row => table.Index(row, "stop", Tsp.Size));
        }

        var unused = Enumerable.Range(0, Tsp.Size).GroupBy(Label)
            .Where(named => named.All(stop => stop == named.First() || (Points is not null && Points[stop] == Points[named.First()])))
            .ToDictionary(named => named.Key, named => new Queue<int>(named));
        return table.Permutation("stop", Tsp.Size, row => unused.GetValueOrDefault(table.Text(row, heading)) is { Count: > 0 } stops
            ? stops.Dequeue()
            : FindStop(table.Text(row, heading), cause => table.Error(row, cause)));
    }

    /// <summary>Turns a closed tour to its start, and says why a route is infeasible if it is.</summary>
    internal override Evaluation Judge(Evaluation read)
    {
        int[] listed = read.Solution;
        int turn = Tsp is { IsClosed: true, Start: { } depot } ? Array.IndexOf(listed, depot) : 0;
        int[] route = [.. listed[turn..], .. listed[..turn]];
        int gap = Array.FindIndex(Tsp.Legs(route), leg => leg == double.PositiveInfinity);
        return new Evaluation(route, double.IsFinite(Tsp.Cost(route)) ? null
            : gap >= 0 ? $"there is no edge from {Label(route[gap])} to {Label(route[(gap + 1) % route.Length])}."
            : Tsp.Start is { } start && route[0] != start ? $"the route does not start at {Label(start)}."
            : Tsp.End is { } end && route[^1] != end ? $"the route does not end at {Label(end)}."
            : "the tour leaves out a fixed edge.");
    }

    internal override void WriteSolution(TextWriter writer, int[] solution) => Tsplib.WriteTour(writer, Tsp, solution);

    internal override IReadOnlyList<MapRoute> Routes(int[] solution) =>
    [
        new(Name, [.. solution.Select(stop => new MapStop(stop + 1, Label(stop), Points![stop].First, Points[stop].Second))],
            Tsp.IsClosed, Tsp.Cost(solution)),
    ];

    internal override IEnumerable<object?[]> Tabulate(int[] solution)
    {
        string[] axes = Points is null ? [] : IsOnGlobe ? ["latitude", "longitude"] : Heights is null ? ["x", "y"] : ["x", "y", "z"];
        yield return ["order", "stop", "name", .. axes, "leg"];
        double[] legs = Tsp.Legs(solution);
        foreach (var (index, stop) in solution.Index())
        {
            object[] place = Points is null ? [] : [Points[stop].First, Points[stop].Second];
            object[] height = Heights is null ? [] : [Heights[stop]];
            yield return [index + 1, stop + 1, Label(stop), .. place, .. height, index < legs.Length ? legs[index] : null];
        }
    }

    private protected override IEnumerable<string> Lines(int[] solution)
    {
        if (Labels is null)
        {
            return [$"{(Tsp.IsClosed ? "Tour" : "Path")}: {string.Join(' ', solution.Select(Label))}"];
        }

        double[] legs = [0, .. Tsp.Legs(solution)];
        return legs.Select((leg, index) => $"{(index == 0 ? "" : $"+{leg:0.###}"),12}  {Label(solution[index % solution.Length])}");
    }

    private protected override void WriteDetails(Utf8JsonWriter json, int[] solution)
    {
        if (Labels is not null)
        {
            json.WriteStartArray("labels");
            Array.ForEach(solution, stop => json.WriteStringValue(Labels[stop]));
            json.WriteEndArray();
        }
    }

    private int FindStop(string text, Func<string, Exception> fault) =>
        StopFinder.Find(text, Labels, Tsp.Size, (one, other) => Points is not null && Points[one] == Points[other], fault);
}
