using System.Text.Json;
using AcoGen.Cli.Defaults;
using AcoGen.Cli.Files;
using AcoGen.Cli.Maps;
using AcoGen.Cli.Solvers;
using AcoGen.Cli.Tables;
using AcoGen.Routing;

namespace AcoGen.Cli.Instances;

/// <summary>A vehicle routing problem, from a research file or from a planner's tables.</summary>
internal sealed record FleetInstance(string Name, Vrp Vrp) : Instance(Name)
{
    public bool IsOnGlobe { get; init; }

    /// <summary>Whether it is known how long driving takes.</summary>
    public bool HasTimes { get; init; } = Vrp.Model.IsTimed;

    public string? DistanceUnit { get; init; }

    public override IProblem Problem => Vrp;

    public override bool HasMap => IsOnGlobe;

    public override string Description =>
        $"a routing problem of {Figures.Count(Vrp.Model.Roles.Count(role => role != Routing.Role.Depot), "stop")}";

    public override IEnumerable<Search> Searches =>
        [Search.Of("strings", () => new RouteSearch(Vrp)) with { CreateWith = effort => new RouteSearch(Vrp, effort) }];

    public Wording Words => Vrp.Model.Words;

    /// <summary>A research file's stops have no names, and go by their numbers in a solution file.</summary>
    public string Label(int stop) => Vrp.Stops[stop].Name ?? $"{stop}";

    public string Label(VrpRoute route) => $"Vehicle {route.Vehicle + 1}" + (Vrp.Fleet[route.Type].Name is { } name ? $" ({name})" : "");

    public FleetInstance WithVehicles(int count) => Vrp.Fleet is [var type]
        ? this with { Vrp = new(new(Vrp.Stops, [type with { Count = count }], _ => Vrp.Model.Travel)) }
        : throw new UsageException($"--vehicles cannot say which vehicles {Name} is to have, as it has several types.");

    public override Configuration Defaults() => VrpDefaults.For(Vrp);

    public override Instance InOtherUnits(double factor) => this with { Vrp = Vrp.Scaled(factor, times: 1 / factor, loads: factor) };

    public override Evaluation ReadSolution(InputFile file) => new(RouteFile.Read(file.Tokens(), Vrp.Model));

    public override int[] ReadSolution(SolutionTable table) => new DriverSheets(this).Read(table);

    public override string? WhyNotSolution(int[] solution) =>
        PlanCost.WhyMalformed(Vrp.Model, solution) is { } reason ? $"be a list of routes, but {reason}" : null;

    public override Evaluation Judge(Evaluation read) =>
        read with { Remark = Vrp.Plan(read.Solution).Faults is [_, ..] faults ? string.Join(' ', faults) : null };

    /// <summary>Yesterday's plan lacks today's new stops.</summary>
    public override int[] Complete(int[] solution)
    {
        int[] buffer = new int[Vrp.Model.MaxLength];
        solution.CopyTo(buffer, 0);
        return buffer[..new RouteSearch(Vrp, effort: 0).Improve(buffer, solution.Length, new(seed: 0))];
    }

    public override IEnumerable<string> Explain(int[] solution) =>
        solution.Length > 0 ? Vrp.Plan(solution).Faults : new Obstacles(Vrp.Model).Certain();

    public override IReadOnlyList<MapRoute> Routes(int[] solution)
    {
        VrpPlan plan = Vrp.Plan(solution);
        return
        [
            .. plan.Routes.Select(route => new MapRoute(Label(route), [.. route.Visits.Select(Visit)], Returns: false, route.Cost)),
            .. plan.LeftOut.Count == 0
                ? []
                : new MapRoute[] { new(DriverSheets.LeftOut, [.. plan.LeftOut.Select(Place)], false, 0) { IsDriven = false } },
        ];

        MapStop Place(int stop) => new(stop + 1, Label(stop), Vrp.Stops[stop].At!.Value.Item1, Vrp.Stops[stop].At!.Value.Item2);

        MapStop Visit(VrpVisit visit) => Place(visit.Stop) with { Arrival = HasTimes ? Words.Time(visit.Arrival) : null };
    }

    public override void WriteSolution(TextWriter writer, int[] solution) => Vrplib.WriteSolution(writer, Vrp.Plan(solution));

    public override IEnumerable<object?[]> Tabulate(int[] solution) => new DriverSheets(this).Whole(Vrp.Plan(solution));

    public override IEnumerable<string> Describe(int[] solution) => new PlanReport(this, Vrp.Plan(solution)).Lines();

    public override void WriteDetails(Utf8JsonWriter json, int[] solution)
    {
        VrpPlan plan = Vrp.Plan(solution);
        new PlanReport(this, plan).Write(json, solution.Length > 0 ? plan.Faults : Explain(solution));
    }

    protected override Instance Scaled(double factor) => this with { Vrp = Vrp.Scaled(factor), DistanceUnit = null };
}
