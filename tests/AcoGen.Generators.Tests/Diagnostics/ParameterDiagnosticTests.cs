using static AcoGen.Generators.Tests.Support.Snippets;

namespace AcoGen.Generators.Tests.Diagnostics;

internal sealed class ParameterDiagnosticTests
{
    [TestCase("[AntColony<Ring>(Variant.AntSystem, [|Ants = 0|])]", "Ants cannot be 0. It must be at least 1 and at most 100000.")]
    [TestCase("[AntColony<Ring>(Variant.AntSystem, [|Alpha = double.NaN|])]", "Alpha cannot be NaN. It must be at least 0 and at most 100.")]
    [TestCase("[AntColony<Ring>(Variant.AntSystem, [|Beta = 1 / 0.0|])]", "Beta cannot be Infinity. It must be at least 0 and at most 100.")]
    [TestCase("[AntColony<Ring>(Variant.AntColonySystem, [|Q0 = 1.5|])]", "Q0 cannot be 1.5. It must be at least 0 and at most 1.")]
    [TestCase("[AntColony<Ring>(Variant.Focused, [|Candidates = 0|])]", "Candidates cannot be 0. It must be at least 2 and at most 64.")]
    [TestCase(AS + "[UpdateRule([|Evaporation = 0|])]", "Evaporation cannot be 0. It must be above 0 and at most 1.")]
    [TestCase(Mmas + "[UpdateRule([|MinTrailRatio = 1|])]", "MinTrailRatio cannot be 1. It must be at least 0 and below 1.")]
    [TestCase(AS + "[Vary(Parameters.Evaporation, [|2|], 10)]", "The final Evaporation cannot be 2. It must be above 0 and at most 1.")]
    [TestCase(AS + "[Vary([|iterations: 0|], to: 1, parameter: Parameters.Beta)]",
        "The number of iterations cannot be 0. It must be at least 1 and at most 2147483647.")]
    [TestCase(AS + "[Normalization([|(Invariance)7|])]", "Invariance cannot be 7. It must be Weak, Strong or HyperCube.")]
    [TestCase(AS + "[UpdateRule([|(Depositor)(-1)|])]", "Depositor cannot be -1. It must be AllAnts, IterationBest, BestSoFar or Scheduled.")]
    [TestCase("[AntColony<Ring>([|(Variant)99|])]", null)]
    public void A_value_out_of_range_is_refused(string attributes, string? message) => Expect.One("ACO007", attributes + Solver, message);

    [Test]
    public void The_ends_of_a_range_are_inside_it() => Expect.None(
        "[AntColony<Ring>(Variant.AntColonySystem, Ants = 1, Beta = 100, Q0 = 1), UpdateRule(Evaporation = 1, LocalEvaporation = 0)]" + Solver);

    [TestCase("[AntColony<Ring>(Variant.MaxMinAntSystem, [|Q0 = 0.5|])]" + Solver,
        "Q0 has no effect, as Variant.MaxMinAntSystem does not have it")]
    [TestCase("[AntColony<Ring>(Variant.AntColonySystem, [|Alpha = 2|])]" + Solver,
        "Alpha has no effect, as Variant.AntColonySystem fixes it at 1")]
    [TestCase("[AntColony<Order>(Variant.Focused, [|NewEdges = 2|])]" + Solver,
        "NewEdges has no effect, as Variant.Focused has it only on a tour")]
    [TestCase("[AntColony<Qap>(Variant.Focused, [|Beta = 2|])]" + Solver,
        "Beta has no effect, as Variant.Focused has no heuristic to weigh on the built-in Qap")]
    [TestCase(AS + "[UpdateRule([|MinTrailRatio = 0.1|])]" + Solver, "MinTrailRatio has no effect, as Variant.AntSystem does not have it")]
    [TestCase(Mmas + "[UpdateRule([|PBest = 0.1|], MinTrailRatio = 0.1)]" + Solver,
        "PBest has no effect, as MinTrailRatio already sets the lower limit")]
    [TestCase("[AntColony<Ring>(Variant.AntSystem, [|Tunable = Parameters.Ants | Parameters.Ranks|])]" + Solver,
        "Parameters.Ranks has no effect, as Variant.AntSystem does not have it")]
    [TestCase(AS + "[[|Vary(Parameters.Q0, 1, 10)|]]" + Solver, "Varying Q0 has no effect, as Variant.AntSystem does not have it")]
    [TestCase(Mmas + "[UpdateRule([|PBest = 0.1|])] partial class S { [TrailLimits] static (double, double) L(ColonyContext c) => (0, 1 / c.BestCost); }",
        "PBest has no effect, as the [TrailLimits] method sets the limits")]
    [TestCase(AS + "[UpdateRule([|RestartAfter = 9|])] partial class S { [RestartWhen] static bool R(ColonyContext c) => c.Iteration == 5; }",
        "RestartAfter has no effect, as the [RestartWhen] method decides on restarts")]
    [TestCase(AS + "[UpdateRule([|Depositor.BestSoFar|])] partial class S { [DepositWhen] static bool W(DepositContext c) => c.Rank < 3; }",
        "Depositor.BestSoFar has no effect, as the [DepositWhen] method decides who deposits")]
    [TestCase("[AntColony<Ring>(Variant.Elitist), UpdateRule([|ElitistWeight = 3|])]" + Strong +
        "partial class S { [Deposit] static double D(DepositContext c) => 1; }",
            "ElitistWeight has no effect, as the [Deposit] method sets each amount")]
    public void A_parameter_without_effect_is_a_warning(string source, string message) =>
        Expect.One("ACO008", source, message + ". Remove it.");

    [TestCase("[AntColony<Ring>(Variant.AntColonySystem, Alpha = 1)]")]
    [TestCase("[AntColony<Ring>(Variant.AntSystem, Q0 = 0), UpdateRule(Depositor.AllAnts, LocalEvaporation = 0)]")]
    [TestCase("[AntColony<Ring>(Variant.AntSystem, Tunable = Parameters.All & ~Parameters.Ants)]")]
    public void Saying_what_the_variant_does_anyway_is_silent(string attributes) => Expect.None(attributes + Solver);

    [TestCase(AS + "[UpdateRule([|Depositor.BestSoFar|])]" + Solver,
        "Variant.AntSystem does not take Depositor.BestSoFar. Use Depositor.AllAnts.")]
    [TestCase(Mmas + "[UpdateRule([|Depositor.AllAnts|])]" + Solver,
        "Variant.MaxMinAntSystem does not take Depositor.AllAnts. Use Depositor.IterationBest, Depositor.BestSoFar or Depositor.Scheduled.")]
    [TestCase(Focused + "[Normalization([|Invariance.HyperCube|])]" + Solver,
        "Variant.Focused does not take Invariance.HyperCube. Use Invariance.Strong.")]
    [TestCase(Focused + "[LocalSearch<[|Idle|]>]" + Solver,
        "Variant.Focused does not take the local search 'Idle' on a tour. Use TwoOpt, OrOpt or LinKernighan.")]
    [TestCase(Focused + "[[|Vary(Parameters.Beta, 1, 10)|]]" + Solver,
        "Variant.Focused does not take [Vary]. Remove it, or use Variant.MaxMinAntSystem.")]
    [TestCase(Focused + "partial class S { [[|Deposit|]] static double D(DepositContext c) => 1 / c.Cost; }",
        "Variant.Focused does not take a [Deposit] method. Remove it, or use Variant.MaxMinAntSystem.")]
    [TestCase(Acs + "partial class S { [[|TrailLimits|]] static (double, double) L(ColonyContext c) => (0, 1 / c.BestCost); }",
        "Variant.AntColonySystem does not take a [TrailLimits] method. Remove it, or use Variant.MaxMinAntSystem.")]
    public void A_feature_that_the_variant_lacks_is_refused(string source, string message) => Expect.One("ACO009", source, message);

    [TestCase(Mmas + "[UpdateRule(Depositor.Scheduled), Normalization(Invariance.HyperCube), LocalSearch<Idle>]" + Solver)]
    [TestCase(Focused + "[LocalSearch<OrOpt>] partial class S { [Heuristic] static double H(Ring p, int i, int j) => 1 / p.Distance(i, j); }")]
    public void A_feature_that_the_variant_has_is_silent(string source) => Expect.None(source);

    [TestCase(AS + "[Vary([|Parameters.Ants|], 5, 10)]",
        "'Parameters.Ants' cannot vary. Name one of Alpha, Beta, Q0, Evaporation, LocalEvaporation or MinTrailRatio.")]
    [TestCase(AS + "[Vary([|Parameters.Alpha | Parameters.Beta|], 5, 10)]", null)]
    [TestCase(Mmas + "[Vary([|Parameters.MinTrailRatio|], 0.5, 10)]",
        "A MinTrailRatio that follows from PBest cannot vary. Give its first value, as in [UpdateRule(MinTrailRatio = 0.01)].")]
    public void Only_one_real_parameter_with_a_first_value_can_vary(string attributes, string? message) =>
        Expect.One("ACO012", attributes + Solver, message);

    [Test]
    public void Two_parameters_may_vary_together() =>
        Expect.None(Mmas + "[UpdateRule(MinTrailRatio = 0.1), Vary(Parameters.MinTrailRatio, 0.5, 10), Vary(Parameters.Beta, 0, 10)]" + Solver);

    [Test]
    public void One_parameter_may_not_vary_twice() => Expect.One(
        "ACO014", AS + "[Vary(Parameters.Beta, 1, 10), [|Vary(Parameters.Beta, 3, 20)|]]" + Solver,
        "The solver already has a [Vary] for Beta. Keep one of the two.");
}
