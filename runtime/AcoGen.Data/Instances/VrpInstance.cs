using System.Text.Json;
using AcoGen.Data.Files;
using AcoGen.Data.Instances;
using AcoGen.Data.Maps;
using AcoGen.Data.Tables;
using AcoGen.Routing;

namespace AcoGen.Data;

/// <summary>A vehicle routing problem, from a research file or from a planner's tables.</summary>
public sealed class VrpInstance : Instance
{
    // After a split of the fleet, each new type's index in the user's file.
    private int[]? _origins;
    private DaySoFar? _day;

    internal VrpInstance(string name, Vrp vrp)
        : base(name)
    {
        Vrp = vrp;
        HasTimes = vrp.Model.IsTimed;
    }

    /// <summary>What a solver takes.</summary>
    public Vrp Vrp { get; private set; }

    internal bool IsOnGlobe { get; set; }

    /// <summary>Whether it is known how long driving takes.</summary>
    internal bool HasTimes { get; set; }

    internal string? DistanceUnit { get; set; }

    /// <summary>How its plan is written as a table, so that the spreadsheet that saved the stops opens it.</summary>
    internal (char Separator, char DecimalMark) Punctuation { get; set; } = (',', '.');

    internal IReadOnlyList<CarriedColumn> Carried { get; set; } = [];

    /// <inheritdoc/>
    public override IProblem Problem => Vrp;

    internal override bool HasMap => IsOnGlobe;

    /// <inheritdoc/>
    public override string Description =>
        $"a routing problem of {Figures.Count(Vrp.Model.Roles.Count(role => role != Routing.Role.Depot), "stop")}";

    internal Wording Words => Vrp.Model.Words;

    /// <summary>The heading of each dimension of the demands.</summary>
    internal IReadOnlyList<string> LoadNames => (Words as ClockWording)?.Loads
        ?? [.. Enumerable.Range(1, Vrp.Stops.Max(stop => stop.Demand.Count)).Select(dimension => $"demand {dimension}")];

    /// <summary>
    /// Gives a plan that was read, and a copy of this instance, in which each route has the vehicle that the file gave it. The copy's
    /// <see cref="Vrp"/> may have other types, so use the two together.
    /// </summary>
    /// <param name="plan">From <see cref="SolutionFile.Read(Instance, DataFile)"/> or <see cref="SolutionFile.ReadStart"/>.</param>
    /// <param name="moveCost">What the copy charges for each stop of the plan that another vehicle serves.</param>
    public (VrpInstance Instance, SavedSolution Plan) KeepVehicles(SavedSolution plan, double moveCost = 0)
    {
        using var scope = InvariantScope.Enter();
        Check(plan, moveCost);
        if (!plan.Source.IsStart && WhyMidday(plan.Source.Listed) is { } reason)
        {
            throw new InputFormatException(plan.Source.FileName, 0, reason);
        }

        var split = new FleetSplit(Vrp.Model, plan.Source.Listed);

        // A plan that is to be judged must keep the routes for which there is no vehicle.
        bool staysAsItIs = !(split.HasEnoughVehicles || plan.Source.IsStart)
            || (moveCost == 0 && (split.IsInOrder || split.Origins.Count > DataChecks.MaxTypes));
        return staysAsItIs ? (this, plan) : Copy(split, ProblemOf(split, plan, moveCost), plan.Source);
    }

    /// <summary>
    /// Does as <see cref="KeepVehicles"/> does, for planning again in the middle of the day. What the plan has done by then is locked, as
    /// in <see cref="Vrp.ReplanFrom"/>, at the times that its file gives. The rest of it is repaired, and gets any new stops.
    /// </summary>
    /// <param name="now">Such as <c>12:00</c> or <c>2030-01-31 12:00</c>; or a number, where the stops' times are numbers.</param>
    /// <param name="plan">
    /// From <see cref="SolutionFile.ReadStart"/>; or from <see cref="SolutionFile.Read(Instance, DataFile)"/>, to judge it without a
    /// repair.
    /// </param>
    /// <param name="moveCost">What the copy charges for each stop of the plan that another vehicle serves.</param>
    /// <param name="areFullyLoaded">See <see cref="Vrp.ReplanFrom"/>.</param>
    /// <exception cref="ArgumentException">The time is malformed or ambiguous, or it is not known how long driving takes.</exception>
    /// <exception cref="InputFormatException">It is not certain where a vehicle is, as when a stop that it has served is gone.</exception>
    public (VrpInstance Instance, SavedSolution Plan) ReplanFrom(
        string now, SavedSolution plan, double moveCost = 0, bool areFullyLoaded = false)
    {
        ArgumentNullException.ThrowIfNull(now);
        using var scope = InvariantScope.Enter();
        Check(plan, moveCost);
        if (!HasTimes)
        {
            throw new ArgumentException("A time to plan from needs driving times. Add ReadOptions.Speed or ReadOptions.Durations.");
        }

        var split = FleetSplit.WithUnavailable(Vrp.Model, plan.Source.Listed);
        if (!plan.Source.IsStart && !split.HasEnoughVehicles)
        {
            throw new InputFormatException(plan.Source.FileName, 0, "it has more routes than the fleet has vehicles.");
        }

        var day = new DaySoFar(ProblemOf(split, plan, moveCost), split, plan.Source, now, areFullyLoaded, LoadNames);
        var (copy, start) = Copy(split, day.Problem, plan.Source with { Notes = [.. plan.Source.Notes, .. day.Notes] });
        copy._day = day;
        return (copy, start);
    }

    /// <summary>
    /// Gives a copy of this instance whose <see cref="Vrp"/> has rules of one's own, so that its files and pages show their costs and
    /// breaches. It comes after any <see cref="KeepVehicles"/> or <see cref="ReplanFrom"/>, as those change the indexes of the types.
    /// </summary>
    /// <exception cref="ArgumentException">The locked stops of a vehicle break one of the rules.</exception>
    public VrpInstance With(Modeling.RouteRules rules)
    {
        var copy = (VrpInstance)MemberwiseClone();
        copy.Vrp = Vrp.With(rules);
        return copy;
    }

    internal int TypeInFile(int type) => _origins?[type] ?? type;

    /// <summary>The stops that a plan gives another vehicle than the one that they prefer.</summary>
    internal int[] Moved(VrpPlan plan) =>
        [.. plan.Routes.SelectMany(route => route.Stops.Where(stop => Vrp.Model.MoveCostOf(stop, Vrp.Model.Vehicles[route.Type]) > 0))];

    internal bool IsRequired(int stop) => Vrp.Model.IsRequired(Vrp.Model.JobOf(stop));

    /// <summary>A research file's stops have no names, and go by their numbers in a solution file.</summary>
    internal string Label(int stop) => Vrp.Stops[stop].Name ?? $"{stop}";

    internal string Label(VrpRoute route) => Words.Vehicle(route.Vehicle, route.Type);

    internal void SetVehicles(int count, Func<string, Exception> fault)
    {
        Travel travel = Vrp.Model.Travel;
        Vrp = Vrp.Fleet is [var type] && count > 0 ? new(new(Vrp.Stops, [type with { Count = count }], _ => travel))
            : count <= 0 ? throw ReadOptions.Invalid(nameof(ReadOptions.Vehicles), "a number above 0", count)
            : throw fault("ReadOptions.Vehicles cannot say which vehicles to have, as there are several types. " +
                "Leave it out, and change the vehicles in the file.");
    }

    internal override Evaluation ReadSolution(InputFile file)
    {
        List<int> numbers = [];
        return new(RouteFile.Read(file.Tokens(), Vrp.Model, numbers)) { Vehicles = numbers };
    }

    internal override Evaluation ReadSolution(SolutionTable table) => new PlanReader(this, table).Read();

    internal override string? WhyNotSolution(int[] solution) =>
        PlanCost.WhyMalformed(Vrp.Model, solution) is { } reason ? $"be a list of routes, but {reason}" : null;

    internal override Evaluation Judge(Evaluation read) =>
        read with { Remark = Vrp.Plan(read.Solution).Faults is [_, ..] faults ? string.Join(' ', faults) : WhyMidday(read) };

    internal override Evaluation? Repair(int[] solution)
    {
        // Routes that keep their limits cost the repair only one pass each.
        int[] kept = PlanRepair.WithinLimits(Vrp.Model, solution), repaired = Vrp.Repair(kept);
        int[] removed = [.. solution.Except(kept).Where(node => node < Vrp.Model.Places && Vrp.Model.Roles[node] != Routing.Role.Depot)];
        int[] missing = [.. Vrp.Plan(repaired).LeftOut.Where(IsRequired)];
        return new(repaired, missing.Length > 0
            ? $"it could not be repaired in full, as no room was found for {Figures.FirstFew(missing.Select(Words.Stop))}."
            : removed.Length == 0 ? "what it leaves out was added where it is cheapest."
            : $"it no longer keeps every limit, so these were planned anew: {Figures.FirstFew(removed.Select(Words.Stop))}.");
    }

    private protected override IEnumerable<string> Changes(int[] solution)
    {
        if (Vrp.Model.HasMoveCosts)
        {
            yield return Moved(Vrp.Plan(solution)) is not [_, ..] moved ? "no stop was moved to another vehicle."
                : $"{Figures.Count(moved.Length, "stop")} moved to another vehicle, at a cost of " +
                    $"{Figures.Cost(moved.Sum(stop => Vrp.Stops[stop].MoveCost))}: {string.Join(", ", moved.Select(Words.Stop))}.";
        }

        foreach (string cause in _day?.Explain(Vrp.Plan(solution)) ?? [])
        {
            yield return cause;
        }
    }

    private protected override int NodeInFile(int node) =>
        node < Vrp.Model.Places ? node : Vrp.Model.Places + TypeInFile(node - Vrp.Model.Places);

    private protected override IEnumerable<string> Faults(int[] solution) =>
        solution.Length > 0 ? Vrp.Plan(solution).Faults : new Obstacles(Vrp.Model).Certain();

    internal override IReadOnlyList<MapRoute> Routes(int[] solution)
    {
        VrpPlan plan = Vrp.Plan(solution);
        return
        [
            .. Itinerary.AllOf(Vrp.Model, plan)
                .Select(each => new MapRoute(Label(each.Route), [.. each.Calls.Select(Visit)], Returns: false, each.Route.Cost)),
            .. plan.LeftOut.Count == 0
                ? []
                : new MapRoute[] { new(DriverSheets.LeftOut, [.. plan.LeftOut.Select(Place)], false, 0) { IsDriven = false } },
        ];

        MapStop Place(int stop) => new(stop + 1, Label(stop), Vrp.Stops[stop].At!.Value.Item1, Vrp.Stops[stop].At!.Value.Item2);

        MapStop Visit(Activity call) => Place(call.Visit.Stop) with
        {
            Arrival = HasTimes && double.IsFinite(call.Visit.Arrival) ? Words.Time(call.Visit.Arrival) : null,
            Breach = call.Breach,
        };
    }

    internal override void WriteSolution(TextWriter writer, int[] solution) => Vrplib.WriteSolution(writer, Vrp.Plan(solution));

    internal override IEnumerable<object?[]> Tabulate(int[] solution) => new DriverSheets(this, Vrp.Plan(solution)).Whole();

    private protected override IEnumerable<string> Lines(int[] solution) => new PlanReport(this, Vrp.Plan(solution)).Lines();

    private protected override void WriteDetails(Utf8JsonWriter json, int[] solution)
    {
        VrpPlan plan = Vrp.Plan(solution);
        new PlanReport(this, plan).Write(json, solution.Length > 0 ? plan.Faults : Faults(solution));
    }

    private protected override void Scale(double factor)
    {
        Vrp = Vrp.Scaled(factor);
        DistanceUnit = null;
    }

    private static Vrp ProblemOf(FleetSplit split, SavedSolution plan, double moveCost) => split.Origins.Count <= DataChecks.MaxTypes
        ? split.Problem(moveCost)
        : throw new InputFormatException(
            plan.Source.FileName, 0, $"it has too many routes to be followed, as only {DataChecks.MaxTypes} vehicles can be told apart.");

    private void Check(SavedSolution plan, double moveCost)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (moveCost is not (>= 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(moveCost), "The cost of a move must be finite, and 0 or more.");
        }

        if (Vrp.Model.HasRules)
        {
            throw new InvalidOperationException("This changes the indexes of the vehicle types. Do it first, and then add the rules.");
        }

        Checked(plan.Source.Listed.Solution);
    }

    /// <summary>Only the time that a plan was made from tells when its vehicles could go on, and its file does not have that.</summary>
    private string? WhyMidday(Evaluation plan) => (
        from route in plan.Routes
        where route.Table.Has("locked")
        from call in route.Calls
        where !call.IsGone && Cells.YesOrNo(route.Table.Text(call.Row, "locked")) == true
            && Vrp.Model.Roles[call.Stop] != Routing.Role.Depot && !Vrp.Model.Locks.Has(call.Stop)
        select $"it locks {Words.Stop(call.Stop)}, so it seems to have been made in the middle of the day, and its times depend on when. " +
            "Give that time with VrpInstance.ReplanFrom; or to time it from the start of the day, delete its column 'locked'.")
        .FirstOrDefault();

    private (VrpInstance Instance, SavedSolution Plan) Copy(FleetSplit split, Vrp problem, ListedSolution source)
    {
        var copy = (VrpInstance)MemberwiseClone();
        copy.Vrp = problem;
        copy._origins = [.. split.Origins.Select(TypeInFile)];
        var listed = new Evaluation(split.Solution) { Routes = split.Renumbered(source.Listed.Routes) };
        return (copy, (source with { Listed = copy.Judge(listed) }).For(copy));
    }
}
