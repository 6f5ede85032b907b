using System.Globalization;
using AcoGen.Generators.Model;

namespace AcoGen.Generators.Emit;

/// <summary>The loop being written: its model, its text, and the expressions that all its parts use.</summary>
internal sealed class Loop(SolverModel model, CodeWriter code)
{
    public const string Services = "global::AcoGen.CompilerServices";

    /// <summary>
    /// For a method with a long loop, which must not wait for the JIT's second tier. If the JIT inlined it into its caller, it would run
    /// out of budget for inlining the steps of the loop.
    /// </summary>
    public const string Optimized = $"[{MethodImpl}({MethodImpl}Options.AggressiveOptimization | {MethodImpl}Options.NoInlining)]";

    public const string Inlined = $"[{MethodImpl}({MethodImpl}Options.AggressiveInlining)]";

    private const string MethodImpl = "global::System.Runtime.CompilerServices.MethodImpl";

    private readonly HashSet<Parameter> _used = [];
    private readonly List<OptionalInterface> _usedInterfaces = [];

    public SolverModel Model { get; } = model;

    public CodeWriter Code { get; } = code;

    public bool UsesProblem { get; private set; }

    /// <summary>The settings that the text refers to. Only those become members.</summary>
    public IEnumerable<Setting> UsedSettings => Model.Settings.Where(setting => _used.Contains(setting.Parameter));

    /// <summary>The optional interfaces that the text calls. Each becomes a field.</summary>
    public IReadOnlyList<OptionalInterface> UsedInterfaces => _usedInterfaces;

    public bool HasCandidates => !Model.IsAlways(Parameter.Candidates, 0);

    public bool WeighsHeuristic => !Model.IsAlways(Parameter.Beta, 0);

    /// <summary>Whether each ant needs weights of its own. A beta for a heuristic that changes is applied at each step anyway.</summary>
    public bool WeighsByAnt => VariesByAnt(Parameter.Alpha) || (VariesByAnt(Parameter.Beta) && !HasChangingHeuristic);

    /// <summary>Whether the heuristic is asked at each step, and not tabulated.</summary>
    public bool HasChangingHeuristic => Model.Rules.Heuristic is null && Model.Problem.Heuristic == HeuristicKind.Changing;

    /// <summary>Whether only the instance shows if there is such a heuristic.</summary>
    public bool DiscoversChangingHeuristic => Model.DiscoversHeuristic && Model.Problem.Kind == ProblemKind.Constructive;

    public bool Restarts =>
        Model.Rules.RestartWhen is not null || Model.Find(Parameter.RestartAfter) is { IsTunable: true } or { Value: > 0 };

    /// <summary>A parameter's current value.</summary>
    public string this[Parameter parameter]
    {
        get
        {
            _used.Add(parameter);
            return parameter.ToString();
        }
    }

    public static string Literal(double value) =>
        double.IsNaN(value) ? "double.NaN" : (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A parameter's value from the user's method, which is asked only once the trails have their unit.</summary>
    public static string FromRule(Setting setting, string context, string otherwise) =>
        $"CanLearn ? InRange(global::AcoGen.Parameters.{setting.Parameter}, {setting.Rule!.Method}({context})) : {otherwise}";

    /// <summary>A call of a heuristic that was found on the instance.</summary>
    public static string DiscoveredHeuristic(string receiver, string arguments) =>
        $"{Services}.Declaration.ClampHeuristic({receiver}.Heuristic({arguments}))";

    /// <summary>A parameter's value in the first iteration.</summary>
    public string First(Parameter parameter) => (Model.Find(parameter) is { VariesByIteration: true } ? "First" : "") + this[parameter];

    /// <summary>A parameter's value for the <c>ant</c> that is choosing.</summary>
    public string ForAnt(Parameter parameter) => VariesByAnt(parameter) ? $"ant.{parameter}" : this[parameter];

    public bool VariesByAnt(Parameter parameter) => Model.Find(parameter) is { VariesByAnt: true };

    /// <summary>A power, as multiplications where the exponent allows. They match the runtime's <c>Power</c> bit for bit.</summary>
    public string Power(string operand, Parameter exponent) => Model.Find(exponent) switch
    {
        { IsConstant: true, Value: 0 } => "1",
        null or { IsConstant: true, Value: 1 } => operand,
        { IsConstant: true, Value: 2 } => $"{operand} * {operand}",
        { IsConstant: true, Value: 3 } => $"{operand} * {operand} * {operand}",
        _ => $"Power({operand}, {this[exponent]})",
    };

    /// <summary>A member of the problem, called directly unless the problem keeps it behind its interface.</summary>
    public string OnProblem(string member, string contract)
    {
        UsesProblem = true;
        return $"{Receiver("_problem", member, contract)}.{member}";
    }

    /// <summary>A member of a problem on the general contract.</summary>
    public string OnState(string member) => OnProblem(member, $"IConstructiveProblem<{Model.Problem.StateType}>");

    /// <summary>A call of the heuristic that changes, for the ant's <c>state</c>.</summary>
    public string ChangingHeuristic(string node) => DiscoversChangingHeuristic
        ? DiscoveredHeuristic(Discovered(OptionalInterface.ChangingHeuristic(Model.Problem)), $"state, {node}")
        : $"{OnProblem("Heuristic", $"IHeuristic<{Model.Problem.StateType}>")}(state, {node})";

    /// <summary>The field that holds an optional interface, and is null if the instance lacks it.</summary>
    public string Discovered(OptionalInterface optional)
    {
        if (!_usedInterfaces.Contains(optional))
        {
            _usedInterfaces.Add(optional);
        }

        return optional.Field;
    }

    /// <summary>Opens a block for code that needs a changing heuristic, unless the declared type has one.</summary>
    public IDisposable? IfChangingHeuristic() => DiscoversChangingHeuristic
        ? Code.Block($"if ({Discovered(OptionalInterface.ChangingHeuristic(Model.Problem))} is not null)")
        : null;

    /// <summary>A call of the heuristic that stays the same throughout a run, or null if there is none but a tour's 1/distance.</summary>
    public string? StaticHeuristic(string problem, string from, string to)
    {
        string? call = Model.Rules.Heuristic is { } rule ? $"{rule}({problem}, {from}, {to})"
            : Model.Problem.Heuristic == HeuristicKind.Static ? $"{Receiver(problem, "Heuristic", "IHeuristic")}.Heuristic({from}, {to})"
            : null;
        UsesProblem |= call is not null && problem == "_problem";
        return call;
    }

    private string Receiver(string problem, string member, string contract) =>
        Model.Problem.IndirectMembers.Contains(member) ? $"((global::AcoGen.{contract}){problem})" : problem;
}
