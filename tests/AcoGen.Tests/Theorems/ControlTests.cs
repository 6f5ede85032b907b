using AcoGen.Tests.Problems;
using AcoGen.Tests.Solvers;

namespace AcoGen.Tests.Theorems;

/// <summary>Solvers that break the paper's conditions. If these did not diverge, the tests of the theorems would show nothing.</summary>
internal sealed partial class ControlTests
{
    private static readonly Tsp Cities = Examples.Matrix(35, symmetric: true);

    private static IEnumerable<double> Scales => Instances.Scales;

    [TestCaseSource(nameof(Scales))]
    public void A_fixed_initial_pheromone_under_the_classic_deposit_diverges(double scale)
    {
        InvarianceReport report = InvarianceCheck.AcrossScales(factor => new FixedStart(Cities.Scaled(factor)), scale);

        // The first ants see equal trails in any unit.
        Assert.That((report.Verdict, report.Iteration), Is.EqualTo((InvarianceVerdict.Neither, 2)));
    }

    [TestCaseSource(nameof(Scales))]
    public void A_constant_offset_in_the_heuristic_diverges(double scale)
    {
        InvarianceReport report = InvarianceCheck.AcrossScales(factor => new OffsetHeuristic(Cities.Scaled(factor)), scale);

        Assert.That((report.Verdict, report.Iteration), Is.EqualTo((InvarianceVerdict.Neither, 1)));
    }

    [Test]
    public void Remark_4_is_strongly_invariant_but_not_equivalent_to_AS()
    {
        using IAntSolver remark = new RemarkFour(Cities), classic = new OnTours.As(Cities);

        Assert.That(InvarianceCheck.AcrossScales(scale => new RemarkFour(Cities.Scaled(scale)), iterations: 20).Verdict,
            Is.EqualTo(InvarianceVerdict.Strong));
        Assert.That(InvarianceCheck.Compare(remark, classic).Verdict, Is.EqualTo(InvarianceVerdict.Neither));
    }

#pragma warning disable ACO016, ACO017 // These two are meant to depend on the unit.
    [AntColony<Tsp>(Variant.AntSystem)]
    private sealed partial class FixedStart
    {
        [InitialPheromone]
        private static double Initial(ColonyContext c) => 0.1;
    }

    [AntColony<Tsp>(Variant.AntSystem)]
    private sealed partial class OffsetHeuristic
    {
        [Heuristic]
        private static double Closeness(Tsp problem, int from, int to) => 1 / (problem.Distance(from, to) + 0.1);
    }
#pragma warning restore ACO016, ACO017

    [AntColony<Tsp>(Variant.AntSystem), Normalization(Invariance.Strong)]
    private sealed partial class RemarkFour
    {
        [InitialPheromone]
        private static double Initial(ColonyContext c) => 1.0 / c.Ants;

        [Deposit]
        private static double Amount(DepositContext c) => c.ReferenceCost / c.Cost;
    }
}
