using AcoGen.Tests;
using Microsoft.CodeAnalysis.CSharp;
using VerifyTests;

namespace AcoGen.Generators.Tests.Snapshots;

/// <summary>The generated code, as its user will read it. Run with <c>ACOGEN_ACCEPT_SNAPSHOTS=1</c> to accept every change.</summary>
internal sealed class SnapshotTests
{
    private const string Strong = ", Normalization(Invariance.Strong)";
    private const string HyperCube = ", Normalization(Invariance.HyperCube)";

    private static readonly string Folder = Repository.File("tests/AcoGen.Generators.Tests/Snapshots/Verified");

    private static readonly Dictionary<string, string> Declarations = new Dictionary<string, string>
    {
        ["AntSystemHyperCube"] = Declare("Tsp", "AntSystem", HyperCube),
        ["MaxMinAntSystemHyperCube"] = Declare("Tsp", "MaxMinAntSystem", HyperCube),
        ["AntColonySystemHyperCube"] = Declare("Tsp", "AntColonySystem", HyperCube),
        ["BestSoFar"] = Declare("Tsp", "MaxMinAntSystem, Candidates = 16", ", UpdateRule(Depositor.BestSoFar, MinTrailRatio = 0.001)"),
        ["Scheduled"] = Declare("Tsp", "MaxMinAntSystem", ", UpdateRule(Depositor.Scheduled, RestartAfter = 250), LocalSearch<OrOpt>"),
        ["FoldedConstants"] = Declare("Tsp", "AntColonySystem, Beta = 0, Q0 = 0", ", UpdateRule(LocalEvaporation = 0)"),
        ["RealExponents"] = Declare("Tsp", "AntSystem, Alpha = 1.5, Beta = 2.5"),
        ["Permutation"] = DeclareSealed("Order", "MaxMinAntSystem"),
        ["PermutationWithHeuristic"] = Declare("Qap", "AntColonySystem, Beta = 1", ", LocalSearch<PairExchange>"),
        ["Constructive"] = DeclareSealed("Pick", "AntSystem"),
        ["Choices"] = Declare("QuickDials", "AntColonySystem", ", LocalSearch<Descent>"),
        ["FocusedPermutation"] = DeclareSealed("Order", "Focused"),
        ["FocusedShortcuts"] = Declare("QuickOrder", "Focused"),
        ["FocusedChoices"] = Declare("QuickDials", "Focused", Strong),
        ["FocusedConstructive"] = Declare("GuidedPick", "Focused"),
        ["FocusedRoutes"] = Declare("Vrp", "Focused"),
        ["FocusedRoutesTunable"] = Declare("Vrp", "Focused, Tunable = Parameters.All", Strong),
        ["FocusedAssignments"] = Declare("Qap", "Focused"),
        ["FocusedShopsTunable"] = Declare("OpenShop", "Focused, Tunable = Parameters.All", Strong),
        ["Routes"] = Declare("Vrp", "AntColonySystem", ", LocalSearch<RouteSearch>"),
        ["ChangingHeuristic"] = Declare("OpenShop", "MaxMinAntSystem", Strong),
        ["Tunable"] = Declare("Tsp", "MaxMinAntSystem, Tunable = Parameters.All"),
        ["TunableFocused"] = Declare("Tsp", "Focused, Tunable = Parameters.All", ", LocalSearch<LinKernighan>"),
        ["Vary"] = Declare("Tsp", "AntColonySystem", ", Vary(Parameters.Q0, 0.5, 100), Vary(Parameters.Beta, 0, 1000)"),
        ["CustomRules"] = Declare("Tsp", "AntSystem", Strong, """
            [InitialPheromone] static double Start(ColonyContext c) => c.Ants;
            [Deposit] static double Amount(DepositContext c) => c.ReferenceCost / c.Cost;
            [DepositWhen] static bool IsGood(DepositContext c) => c.Rank < 4;
            [TrailLimits] static (double Min, double Max) Limits(ColonyContext c) => (0.01, c.InitialPheromone);
            [Heuristic] static double Closeness(Tsp tsp, int from, int to) => 1 / Math.Sqrt(tsp.Distance(from, to));
            [RestartWhen] static bool IsStuck(ColonyContext c) => c.IterationsSinceImprovement > 100;
            """),
        ["CustomWeightAndUpdate"] = Declare("Tsp", "AntSystem", ", UpdateRule(RestartAfter = 50)", """
            [MoveWeight] static double Weight(MoveContext m) => m.Trail * m.Heuristic;
            [PheromoneUpdate(Slots = 1)] static void Update(UpdateContext c) => c.Deposit(c.Ranked(0), 1 / c.BestCost);
            """),
        ["CustomWeightAtEachStep"] = Declare("OpenShop", "MaxMinAntSystem", Strong, """
            [MoveWeight] static double Weight(MoveContext m) => m.Trail + m.Heuristic;
            """),
        ["ConstructionRules"] = Declare("Tsp", "AntColonySystem", members: """
            [AntStart] static void Start(AntContext ant) => ant.Borrow(ant.BestSoFar, ant.Index);
            [Vary(Parameters.Q0)] static double Greed(AntContext ant) => 1.0 / (1 + ant.Index);
            [MoveWeight] static double Weight(MoveContext m) => m.Trail * m.Heuristic;
            [LocalUpdate] static double Learn(TrailContext t) => (t.Trail + t.BestNextTrail) / 2;
            """),
        ["VariantType"] = """
            [AntColony<OpenShop>(typeof(Fading)), VariantParameter("fade", 0.8, Tunable = true)] public partial class Solver;

            /// <summary>A variant.</summary>
            [VariantOf(Variant.AntSystem)]
            public sealed partial class Fading(double fade = 0.9)
            {
                int _successes;
                /// <summary>A rule.</summary>
                [DaemonActions] public void Count(UpdateContext c) => _successes += c.IterationsSinceImprovement == 0 ? 1 : 0;
                /// <summary>A rule.</summary>
                [TrailUpdate] public double Fade(TrailContext t) => fade * t.Trail;
                /// <summary>A rule.</summary>
                [Vary(Parameters.Alpha)] public double Alpha(AntContext ant) => 1 + ((_successes + ant.Index) % 2);
            }
            """,
        ["PopulationOfChoices"] = DeclareSealed("Dials", "Population, Tunable = Parameters.All"),
        ["OpenPermutation"] = Declare("IPermutationProblem", "AntSystem"),
        ["OpenTour"] = Declare("ITourProblem", "AntSystem"),
        ["OpenConstructive"] = Declare("Pick", "AntSystem"),
        ["OpenFocusedPermutation"] = Declare("Order", "Focused"),
        ["OpenFocusedConstructive"] = Declare("Pick", "Focused"),
        ["GridModel"] = ModelFixtures.Roster + Declare("Roster", "Focused"),
        ["OrderingModel"] = ModelFixtures.Sequence + Declare("Sequence", "MaxMinAntSystem"),
        ["ListsModel"] = ModelFixtures.Machines + Declare("Machines", "Focused", Strong),
        ["RouteRules"] = ModelFixtures.Rules + Declare("Vrp", "Focused"),
        ["OpenFocusedModel"] = Declare("AcoGen.Modeling.Model", "Focused, Tunable = Parameters.All"),
        ["Nested"] = $"namespace Routing; internal partial record struct Planner<T> {{ {Declare("Tsp", "AntSystem")} }}",
    }
    .Concat(Enum.GetNames<Variant>().SelectMany(variant => new Dictionary<string, string>
    {
        [variant] = Declare("Tsp", variant),
        [variant + "Strong"] = Declare("Tsp", variant, Strong),
    }))
    .ToDictionary();

    private static IEnumerable<string> Names => Declarations.Keys;

    [OneTimeSetUp]
    public void InitializeVerify()
    {
        VerifySourceGenerators.Initialize();
        VerifierSettings.AssignTargetAssembly(typeof(SnapshotTests).Assembly);
    }

    [TestCaseSource(nameof(Names))]
    public async Task The_output_compiles_without_a_warning_and_matches_its_snapshot(string name)
    {
        var build = new UserProject(Declarations[name]) { Parsing = new(LanguageVersion.Latest, DocumentationMode.Diagnose) }.Build()
            .AssertClean();
        var settings = new VerifySettings();
        settings.UseFileName(name);
        settings.DisableDiff();
        if (Environment.GetEnvironmentVariable("ACOGEN_ACCEPT_SNAPSHOTS") == "1")
        {
            settings.AutoVerify(includeBuildServer: true);
        }

        using var verifier = new InnerVerifier(Folder, settings, nameof(SnapshotTests), name, null, new PathInfo(Folder));
        await verifier.Verify(build.Driver);
    }

    [Test]
    public void No_snapshot_is_left_without_its_declaration() => Assert.That(
        Directory.GetFiles(Folder, "*.verified.*").Select(path => Path.GetFileName(path).Split('#')[0]).Distinct(), Is.EquivalentTo(Names));

    /// <summary>Declares a solver on a sealed subclass of a fixture, so that no instance can have more than its type shows.</summary>
    private static string DeclareSealed(string problem, string arguments) =>
        $"{Declare("Sealed" + problem, arguments)}\n/// <summary>A problem.</summary>\npublic sealed class Sealed{problem} : {problem};";

    private static string Declare(string problem, string arguments, string attributes = "", string members = "") =>
        $"[AntColony<{problem}>(Variant.{arguments}){attributes}] public partial class Solver {{ {members} }}";
}
