namespace AcoGen.Generators.Reading;

/// <summary>The metadata names of the runtime's types, from the namespace <c>AcoGen</c> on.</summary>
internal static class RuntimeNames
{
    public const string AntColony = "AntColonyAttribute`1";
    public const string UpdateRule = "UpdateRuleAttribute";
    public const string Normalization = "NormalizationAttribute";
    public const string LocalSearch = "LocalSearchAttribute`1";
    public const string Vary = "VaryAttribute";
    public const string VariantOf = "VariantOfAttribute";
    public const string VariantParameter = "VariantParameterAttribute";
    public const string CostUnit = "CostUnitAttribute";

    public const string Problem = "IProblem";
    public const string PermutationProblem = "IPermutationProblem";
    public const string ChoiceProblem = "IChoiceProblem";
    public const string TourProblem = "ITourProblem";
    public const string ConstructiveProblem = "IConstructiveProblem`1";
    public const string StaticHeuristic = "IHeuristic";
    public const string ChangingHeuristic = "IHeuristic`1";

    public const string DeltaCost = "IDeltaCost";
    public const string PrefixCost = "IPrefixCost";
    public const string PossibleMoves = "IPossibleMoves";
    public const string ColonyContext = "ColonyContext";
    public const string DepositContext = "DepositContext";
    public const string MoveContext = "MoveContext";
    public const string UpdateContext = "UpdateContext";
    public const string AntContext = "AntContext";
    public const string TrailContext = "TrailContext";
    public const string AntSolution = "AntSolution";
    public const string SolverOptions = "SolverOptions";
    public const string RandomStream = "RandomStream";
    public const string TourSearch = "TourSearch";
    public const string Qap = "Qap";
    public const string OpenShop = "OpenShop";
    public const string Vrp = "Vrp";

    public const string Modeling = "Modeling.";
    public const string Model = Modeling + "Model";
    public const string Constraint = Modeling + "ConstraintAttribute";
    public const string Cost = Modeling + "CostAttribute";
    public const string Derives = Modeling + "DerivesAttribute";
    public const string Decision = Modeling + "Decision";
    public const string Derived = Modeling + "Derived`1";
    public const string Cells = Modeling + "Cells";
    public const string Ordering = Modeling + "Ordering";
    public const string Plan = Modeling + "Plan";
    public const string RouteRules = Modeling + "RouteRules";
    public const string RouteView = Modeling + "RouteView";
    public const string Members = Modeling + "Members";
}
